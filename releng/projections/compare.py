#!/usr/bin/env python3
"""Compare Plumbline's grids with PROJ's, and renew the list of the EPSG codes that agree.

    releng/projections/compare.py

It tries every EPSG grid by its code, those that are missing by their PROJ string, and made-up PROJ strings. It prints the EPSG
grids that differ, and fails if a PROJ string differs without a warning, or if one of EPSG's is refused.
It needs pyproj with PROJ 9.9 or later, as conda-forge has.
"""

from __future__ import annotations

import dataclasses
import functools
import itertools
import math
import subprocess
import sys
import textwrap
import warnings
from collections.abc import Iterator
from pathlib import Path

import pyproj

sys.dont_write_bytecode = True
import samples
from samples import Sample

ROOT = Path(__file__).resolve().parents[2]
LIST = ROOT / "bundles/org.plumbline.projection/src/org/plumbline/projection/internal/tested-codes.txt"
AGREE = 2e-4  # metres: above the 0.1 mm between the ellipsoids of WGS 84 and GRS 80, which sources mix up
REFINABLE = 1e-3  # degrees: from an inverse this good, the refinement converges
ALL_ZONES = "+proj=tmerczoned"  # no single grid, and so refused
BY_EXAMPLE = {22700, 31300}  # PROJ lacks their methods, so GridsTest holds them to EPSG's worked examples


@dataclasses.dataclass
class Outcome:
    warned: bool
    gap: float = 0


def gap(sample: Sample, figures: list[str]) -> float:
    north, east, semi_major, flattening, latitude, longitude = map(float, figures)
    turned = math.remainder(longitude - sample.longitude, 360) if math.isfinite(longitude) else math.nan
    gaps = [
        math.hypot(north - sample.north, east - sample.east),
        abs(semi_major - sample.semi_major),
        abs(semi_major * (1 - flattening) - sample.semi_minor),
    ]
    returns = math.hypot(latitude - sample.latitude, turned) < REFINABLE
    return max(gaps) if returns and math.isfinite(sum(gaps)) else math.inf


def compare(title: str, places: list[Sample]) -> dict[str, Outcome]:
    """Leaves out the grids that Plumbline lacks or refuses."""
    lines = subprocess.run(
        [ROOT / "plumbline", "java", Path(__file__).with_name("Project.java")],
        input="".join(f"{one.latitude} {one.longitude} {one.crs}\n" for one in places),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout.splitlines()
    outcomes: dict[str, Outcome] = {}
    for sample, line in zip(places, lines, strict=True):
        if line != "missing":
            warned, *figures = line.split()
            outcome = outcomes.setdefault(sample.crs, Outcome(warned == "true"))
            outcome.gap = max(outcome.gap, gap(sample, figures))
    agreeing = sum(outcome.gap <= AGREE for outcome in outcomes.values())
    missing = len({sample.crs for sample in places}) - len(outcomes)
    print(f"{title}: {agreeing} of {len(outcomes)} agree, and {missing} more are missing or refused.")
    return outcomes


@functools.cache
def proj_string(code: str) -> str:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        # The code at the end keeps apart the grids that share a string.
        return f"{samples.grid_of(code).to_proj4()} +title={code}"


def method_of(name: str) -> str:
    return name.split()[0].removeprefix("+proj=")


def ranges(codes: list[int]) -> Iterator[str]:
    for _, pairs in itertools.groupby(enumerate(codes), lambda pair: pair[1] - pair[0]):
        run = [code for _, code in pairs]
        yield f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0])


def renew_list(by_code: dict[str, Outcome]) -> None:
    agreeing = {int(name.removeprefix("EPSG:")) for name, outcome in by_code.items() if outcome.gap <= AGREE}
    title = f"# The grids that agree with PROJ {pyproj.proj_version_str} to 0.2 mm, or with EPSG's example. Renew with releng/projections/compare.py."
    body = textwrap.fill(" ".join(ranges(sorted(agreeing | BY_EXAMPLE))), 120, break_on_hyphens=False)
    LIST.write_text(f"{title}\n{body}\n", encoding="utf-8")


def main() -> None:
    places = samples.epsg()
    by_code = compare("By code", places)
    renew_list(by_code)
    rest = [dataclasses.replace(one, crs=proj_string(one.crs)) for one in places if one.crs not in by_code]
    by_string = compare("The rest, by PROJ string", rest)
    for name, outcome in (by_code | by_string).items():
        if outcome.gap > AGREE:
            print(f"{outcome.gap:.4f} m: {name}")
    strings = by_string | compare("Made-up strings", samples.made_up())
    silent = [f"{one.gap:.4f} m: {name}" for name, one in strings.items() if one.gap > AGREE and not one.warned]
    faults = [f"differs without a warning by {line}" for line in silent]
    faults += [f"refused: {name}" for name in {one.crs for one in rest} - set(by_string) if ALL_ZONES not in name]
    faults += [f"always refused: {method}" for method in set(samples.METHODS) - {method_of(name) for name in strings}]
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
