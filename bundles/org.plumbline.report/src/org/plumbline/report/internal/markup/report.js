// @ts-check
"use strict";

/** @param {HTMLTableCellElement} heading */
function sortBy(heading) {
  const body = heading.closest("table")?.tBodies[0];
  if (!body) return;
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement?.children ?? []) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = [...body.rows].map((row) => ({ row, text: row.cells[heading.cellIndex]?.textContent ?? "" }));
  const numeric = !heading.classList.contains("text");
  keyed.sort((a, b) => {
    // Undefined cells go last either way.
    if (!a.text || !b.text) return Number(!a.text) - Number(!b.text);
    const gap = numeric ? parseFloat(a.text) - parseFloat(b.text) : NaN;
    return sign * (gap || a.text.localeCompare(b.text, "en", { numeric: true }));
  });
  body.append(...keyed.map((entry) => entry.row));
}

/** @param {HTMLElement} frame holds one map for each colouring; all share the view */
function makeZoomable(frame) {
  const view = { step: 0, x: 0, y: 0 };
  const box = frame.querySelector("svg")?.viewBox.baseVal ?? { width: 1, height: 1 };
  const lastStep = (frame.querySelector("svg")?.querySelectorAll(".scales").length ?? 1) - 1;
  const unitsPerPixel = () => box.width / frame.clientWidth;

  function show() {
    const zoom = 2 ** (view.step / 2);
    frame.style.setProperty("--zoom", String(zoom));
    for (const map of frame.children) {
      map.querySelector(".network")?.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${zoom})`);
      map.querySelectorAll(".scales").forEach((bars, step) => {
        bars.setAttribute("display", step === view.step ? "inline" : "none");
      });
    }
  }

  /** @type {(change: number, x: number, y: number) => void} */
  const zoomAbout = (change, x, y) => {
    const step = Math.max(0, Math.min(lastStep, view.step + change));
    const factor = 2 ** ((step - view.step) / 2);
    Object.assign(view, { step, x: x + (view.x - x) * factor, y: y + (view.y - y) * factor });
    if (change === 0) Object.assign(view, { step: 0, x: 0, y: 0 });
    show();
  };

  for (const button of document.querySelectorAll("[data-zoom]")) {
    const change = Number(button.getAttribute("data-zoom"));
    button.addEventListener("click", () => zoomAbout(change, 0.4 * box.width, box.height / 2));
  }
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey || event.deltaY === 0) return;
    event.preventDefault();
    const { left, top } = frame.getBoundingClientRect();
    const scale = unitsPerPixel();
    zoomAbout(-Math.sign(event.deltaY), (event.clientX - left) * scale, (event.clientY - top) * scale);
  });
  frame.addEventListener("pointermove", (event) => {
    if (event.buttons !== 1) return;
    view.x += event.movementX * unitsPerPixel();
    view.y += event.movementY * unitsPerPixel();
    show();
  });
  const colouring = document.getElementById("colouring");
  colouring?.addEventListener("click", () => {
    if (frame.firstElementChild) frame.append(frame.firstElementChild);
    colouring.textContent = colouring.textContent === "Colour by residual" ? "Colour by control" : "Colour by residual";
  });
}

for (const heading of document.querySelectorAll("th")) heading.addEventListener("click", () => sortBy(heading));
const maps = document.getElementById("maps");
if (maps) makeZoomable(maps);
