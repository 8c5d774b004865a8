#!/usr/bin/python3
"""Compare every EPSG grid with PROJ's, and renew the list of those that agree.

    releng/projections/compare.py

It needs pyproj (Debian: python3-pyproj), and prints the grids that differ.
"""

from __future__ import annotations

import itertools
import math
import subprocess
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pyproj
from pyproj.database import query_crs_info
from pyproj.enums import PJType

ROOT = Path(__file__).resolve().parents[2]
LIST = ROOT / "bundles/org.plumbline.projection/src/org/plumbline/projection/internal/tested-codes.txt"
AGREE = 2e-4  # metres: above the 0.1 mm between the ellipsoids of WGS 84 and GRS 80, which sources mix up
REFINABLE = 1e-3  # degrees: from an inverse this good, the refinement converges
SHARES = (0.02, 0.5, 0.98)  # of the area's width and height
SIGNS = {"north": (0, 1), "south": (0, -1), "east": (1, 1), "west": (1, -1)}


@dataclass(frozen=True)
class Sample:
    code: int
    latitude: float
    longitude: float
    north: float
    east: float
    semi_major: float
    semi_minor: float


def samples_of(code: int) -> Iterator[Sample]:
    whole = pyproj.CRS.from_epsg(code)
    crs = whole.sub_crs_list[0] if whole.is_compound else whole
    base, area = crs.geodetic_crs, whole.area_of_use
    if not crs.is_projected or base is None or area is None:
        return
    ellipsoid, meridian = crs.ellipsoid, crs.prime_meridian
    assert ellipsoid is not None and meridian is not None
    forward = pyproj.Transformer.from_crs(base, crs)
    per_degree = math.radians(1) / base.axis_info[0].unit_conversion_factor
    offset = math.degrees(meridian.longitude * meridian.unit_conversion_factor)
    for up, across in itertools.product(SHARES, SHARES):
        latitude = area.south + up * (area.north - area.south)
        longitude = area.west + across * ((area.east - area.west) % 360 or 360)
        angles = [per_degree * latitude, per_degree * math.remainder(longitude - offset, 360)]
        first, second = angles if base.axis_info[0].direction == "north" else angles[::-1]
        grid = [0.0, 0.0]
        polar = crs.axis_info[0].direction == crs.axis_info[1].direction
        for axis, value in zip(crs.axis_info, forward.transform(first, second)):
            # Both axes of a polar grid point south, or both north, so their names must tell.
            index, sign = (int(axis.name == "Easting"), 1) if polar else SIGNS[axis.direction]
            grid[index] = sign * value * axis.unit_conversion_factor
        axes = ellipsoid.semi_major_metre, ellipsoid.semi_minor_metre
        yield Sample(code, latitude, longitude, grid[0], grid[1], *axes)


def all_samples() -> list[Sample]:
    kinds = [PJType.PROJECTED_CRS, PJType.COMPOUND_CRS]
    found = query_crs_info(auth_name="EPSG", pj_types=kinds, allow_deprecated=True)
    samples: list[Sample] = []
    for code in sorted({int(info.code) for info in found}):
        try:
            samples += list(samples_of(code))
        except pyproj.exceptions.ProjError:
            print(f"{code}: PROJ cannot project it")
    return samples


def gap(sample: Sample, line: str) -> float:
    north, east, semi_major, flattening, latitude, longitude = map(float, line.split())
    turned = math.remainder(longitude - sample.longitude, 360) if math.isfinite(longitude) else math.nan
    gaps = [
        math.hypot(north - sample.north, east - sample.east),
        abs(semi_major - sample.semi_major),
        abs(semi_major * (1 - flattening) - sample.semi_minor),
    ]
    returns = math.hypot(latitude - sample.latitude, turned) < REFINABLE
    return max(gaps) if returns and math.isfinite(sum(gaps)) else math.inf


def ranges(codes: list[int]) -> Iterator[str]:
    for _, pairs in itertools.groupby(enumerate(codes), lambda pair: pair[1] - pair[0]):
        run = [code for _, code in pairs]
        yield f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0])


def main() -> None:
    samples = all_samples()
    lines = subprocess.run(
        [ROOT / "plumbline", "java", Path(__file__).with_name("Project.java")],
        input="".join(f"{one.code} {one.latitude} {one.longitude}\n" for one in samples),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout.splitlines()
    worst: dict[int, float] = {}
    for sample, line in zip(samples, lines, strict=True):
        if line != "absent":
            worst[sample.code] = max(worst.get(sample.code, 0), gap(sample, line))
    agreeing = [code for code, metres in worst.items() if metres <= AGREE]
    for code, metres in worst.items():
        if metres > AGREE:
            print(f"{code}: {metres:.4f} m, {pyproj.CRS.from_epsg(code).name}")
    absent = len({sample.code for sample in samples}) - len(worst)
    print(f"{len(agreeing)} of {len(worst)} grids agree, and {absent} more are missing.")
    title = f"# The grids that agree with PROJ {pyproj.proj_version_str} to 0.2 mm. Renew with releng/projections/compare.py."
    body = textwrap.fill(" ".join(ranges(agreeing)), 120, break_on_hyphens=False)
    LIST.write_text(f"{title}\n{body}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
