"""Places in grids, with the coordinates that PROJ gives them."""

from __future__ import annotations

import dataclasses
import itertools
import math
import random
from collections.abc import Iterator

import pyproj
from pyproj.database import query_crs_info
from pyproj.enums import PJType

SHARES = (0.02, 0.5, 0.98)  # of the area's width and height
SIGNS = {"north": (0, 1), "south": (0, -1), "east": (1, 1), "west": (1, -1)}
MADE_UP_EACH = 300
ELLIPSOIDS = sorted(pyproj.get_ellps_map())
MERIDIANS = sorted(pyproj.get_prime_meridians_map())
DATUMS = ["WGS84", "NAD83", "NAD27", "GGRS87", "potsdam", "carthage", "hermannskogel", "ire65", "nzgd49", "OSGB36"]
# The parameters of each method, besides its false origin.
METHODS = {
    "tmerc": "lat_0 lon_0 k",
    "etmerc": "lat_0 lon_0 k",
    "lcc": "lat_0 lon_0 k lat_1 lat_2",
    "lcca": "lat_0 lon_0 k",
    "aea": "lat_0 lon_0 lat_1 lat_2",
    "laea": "lat_0 lon_0",
    "cea": "lon_0 lat_ts",
    "merc": "lon_0 lat_ts k",
    "omerc": "lat_0 lonc k alpha gamma no_uoff",
    "somerc": "lat_0 lon_0 k",
    "stere": "lat_0 lon_0 k lat_ts",
    "sterea": "lat_0 lon_0 k",
    "krovak": "lat_0 lon_0 k",
    "mod_krovak": "lat_0 lon_0 k",
    "aeqd": "lat_0 lon_0 guam",
    "cass": "lat_0 lon_0 hyperbolic",
    "poly": "lat_0 lon_0",
    "bonne": "lon_0 lat_1",
    "col_urban": "lat_0 lon_0 h_0",
    "ortho": "lat_0 lon_0 k alpha",
    "eqearth": "lon_0",
}


@dataclasses.dataclass(frozen=True)
class Sample:
    """Angles are in degrees, and lengths in metres."""

    crs: str
    latitude: float
    longitude: float
    north: float
    east: float
    semi_major: float
    semi_minor: float


def grid_of(name: str) -> pyproj.CRS:
    whole = pyproj.CRS(name)
    return whole.sub_crs_list[0] if whole.is_compound else whole


def from_greenwich(crs: pyproj.CRS) -> float:
    assert crs.prime_meridian is not None
    return math.degrees(crs.prime_meridian.longitude * float(crs.prime_meridian.unit_conversion_factor))


def across(name: str, west: float, south: float, east: float, north: float) -> Iterator[Sample]:
    crs = grid_of(name)
    base, ellipsoid = crs.geodetic_crs, crs.ellipsoid
    assert base is not None and ellipsoid is not None
    forward = pyproj.Transformer.from_crs(base, crs)
    per_degree = math.radians(1) / base.axis_info[0].unit_conversion_factor
    offset = from_greenwich(crs)
    for up, along in itertools.product(SHARES, SHARES):
        latitude = south + up * (north - south)
        longitude = west + along * ((east - west) % 360 or 360)
        angles = [per_degree * latitude, per_degree * math.remainder(longitude - offset, 360)]
        first, second = angles if base.axis_info[0].direction == "north" else angles[::-1]
        grid = [0.0, 0.0]
        polar = crs.axis_info[0].direction == crs.axis_info[1].direction
        for axis, value in zip(crs.axis_info, forward.transform(first, second, errcheck=True)):
            # Both axes of a polar grid point south, or both north, so their names must tell.
            index, sign = (int(axis.name == "Easting"), 1) if polar else SIGNS[axis.direction]
            grid[index] = sign * value * axis.unit_conversion_factor
        axes = ellipsoid.semi_major_metre, ellipsoid.semi_minor_metre
        yield Sample(name, latitude, longitude, grid[0], grid[1], *axes)


def of_code(name: str) -> list[Sample]:
    grid, area = grid_of(name), pyproj.CRS(name).area_of_use
    if not grid.is_projected or area is None or grid.coordinate_operation is None:
        return []
    method = grid.coordinate_operation
    if area.east - area.west == 360 and method.method_name == "Transverse Mercator":
        # A withdrawn zone has no area of its own, and the whole world stands in for it.
        meridian = next(float(one.value) for one in method.params if one.name == "Longitude of natural origin")
        return list(across(name, meridian - 3, -80, meridian + 3, 80))
    return list(across(name, *area.bounds))


def epsg() -> list[Sample]:
    kinds = [PJType.PROJECTED_CRS, PJType.COMPOUND_CRS]
    found = query_crs_info(auth_name="EPSG", pj_types=kinds, allow_deprecated=True)
    samples: list[Sample] = []
    for code in sorted({int(info.code) for info in found}):
        try:
            samples += of_code(f"EPSG:{code}")
        except pyproj.exceptions.ProjError:
            print(f"EPSG:{code}: PROJ cannot project it")
    return samples


def made_up_grid(method: str, chance: random.Random) -> list[Sample]:
    """A grid as a user might write it: parameters are left out, or are zero, or lie at a pole or by the date line."""
    poles = [90, -90] if method in ("tmerc", "lcc", "aea", "laea", "stere", "aeqd", "ortho") else []
    latitude = chance.choice([0, *poles, *(chance.uniform(-75, 75) for _ in range(5))])
    longitude = chance.choice([0, 179.5, *(chance.uniform(-180, 180) for _ in range(4))])
    if method.endswith("krovak"):
        latitude, longitude = 49.5, chance.uniform(16, 25)
    middle = max(-80, min(80, latitude))
    values = {
        "lat_0": chance.choice([0, latitude, latitude, latitude]),
        "lat_1": chance.choice([0, *[middle - chance.uniform(0, 3)] * 5]),
        "lat_2": chance.choice([0, *[middle + chance.uniform(0, 3)] * 5]),
        "lat_ts": middle,
        "lon_0": longitude,
        "lonc": longitude,
        "k": chance.uniform(0.999, 1.001),
        "alpha": chance.choice([-90, 0, 90, 180, 270, *[chance.uniform(-90, 360)] * 7]),
        "gamma": chance.choice([0, chance.uniform(-90, 90)]),
        "h_0": chance.uniform(0, 3000),
        "x_0": chance.uniform(-1e6, 1e6),
        "y_0": chance.uniform(-1e6, 1e6),
    }
    keys = [key for key in f"{METHODS[method]} x_0 y_0".split() if key.startswith("lon") or chance.random() < 0.8]
    words = [f"+{key}={values[key]:.9f}" if key in values else f"+{key}" for key in keys]
    figures = ["+ellps=GRS80", "+ellps=bessel", "+ellps=intl +a=6378500", "+a=6378137 +es=0.0067", "+R=6371000"]
    figures += [f"+ellps={chance.choice(ELLIPSOIDS)}" for _ in range(3)]
    # PROJ has no EPSG method for lcca, and then shifts a named datum to WGS 84, which is no part of a projection.
    figures += [] if method == "lcca" else [f"+datum={chance.choice(DATUMS)}"]
    figure = "+ellps=bessel" if method.endswith("krovak") else chance.choice(figures)
    meridian = chance.choice(MERIDIANS) if chance.random() < 0.2 and "datum" not in figure else "greenwich"
    name = " ".join([f"+proj={method}", *words, figure, f"+pm={meridian}"])
    longitude += from_greenwich(pyproj.CRS(f"+proj=longlat +pm={meridian}"))
    if "lat_0" in METHODS[method] and not {"lat_1", "lat_2"} & set(keys):
        middle = max(-80, min(80, values["lat_0"])) if "lat_0" in keys or method.endswith("krovak") else 0
    try:
        return list(across(name, longitude - 1, middle - 1, longitude + 1, middle + 1))
    except pyproj.exceptions.ProjError:
        return []


def made_up() -> list[Sample]:
    chance = random.Random(1)
    return [sample for method in METHODS for _ in range(MADE_UP_EACH) for sample in made_up_grid(method, chance)]
