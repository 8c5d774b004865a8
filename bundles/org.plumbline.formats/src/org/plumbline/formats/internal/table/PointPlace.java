package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.earth.Undulation;

/**
 * The coordinates in one row of a table of points.
 *
 * @param values those that the row gives, in metres or radians, or NaN
 * @param kinds what each of them is when it is observed
 * @param geolocation all that is not x, y or z
 */
record PointPlace(double[] values, List<Kind> kinds, Geolocation geolocation) {
    private static final List<Kind> GRID = List.of(Kind.X, Kind.Y, Kind.Z);
    private static final List<Kind> GEOCENTRIC = List.of(Kind.GEOCENTRIC_X, Kind.GEOCENTRIC_Y, Kind.GEOCENTRIC_Z);

    /** In metres: three figures that are each rounded to the centimetre can differ by this much. */
    private static final double HEIGHTS_AGREE = 0.015;

    static PointPlace local(Row row) {
        if ((row.has("x") && row.has("north")) || (row.has("y") && row.has("east"))) {
            row.columns().remark(TableMessages.TWO_PAIRS_OF_COORDINATES.at(row.location()));
        }
        return new PointPlace(
                new double[] {
                    row.metres(row.firstOf("x", "north")), row.metres(row.firstOf("y", "east")), row.metres("z")
                },
                GRID,
                Geolocation.NONE);
    }

    static PointPlace in(Crs crs, Row row) {
        Undulation geoid =
                new Undulation(row.metres("geoid"), row.value("xi", Measure.ANGLE), row.value("eta", Measure.ANGLE));
        // In a CRS without a grid, x, y and z can only be geocentric.
        boolean bare = crs.projection().isEmpty()
                && row.has("x")
                && "z".equals(row.header().words(row.header().place("z")));
        boolean onGrid = !bare && Stream.of("x", "y", "north", "east").anyMatch(row::has);
        boolean geographic = row.has("latitude") || row.has("longitude");
        boolean geocentric = bare
                || Stream.of("geocentric x", "geocentric y", "geocentric z").anyMatch(row::has);
        if (Stream.of(onGrid, geographic, geocentric).filter(given -> given).count() > 1) {
            row.columns()
                    .remark(GeodesyMessages.TWO_POSITIONS.at(
                            row.location(), geocentric ? "geocentric coordinates" : "grid coordinates"));
        }
        if (geocentric) {
            return geocentric(crs, row, bare ? "" : "geocentric ", geoid);
        }
        if (onGrid && crs.gridUnit() != 1) {
            checkUnit(crs, row, row.firstOf("x", "north"));
        }
        double[] values = onGrid || !geographic
                ? local(row).values
                : new double[] {row.geographic("latitude", "NS"), row.geographic("longitude", "EW"), row.metres("z")};
        Geolocation place =
                geographic && !onGrid ? Geolocation.NONE.withPosition(values[0], values[1]) : Geolocation.NONE;
        double ellipsoidal = row.metres("ellipsoidal height");
        boolean isEllipsoidal = Double.isNaN(values[2]) && !Double.isNaN(ellipsoidal);
        Undulation whole = withSeparation(geoid, ellipsoidal - values[2], row);
        values[2] = isEllipsoidal ? ellipsoidal : values[2];
        return new PointPlace(
                values,
                List.of(
                        geographic && !onGrid ? Kind.LATITUDE : Kind.X,
                        geographic && !onGrid ? Kind.LONGITUDE : Kind.Y,
                        isEllipsoidal ? Kind.ELLIPSOIDAL_HEIGHT : Kind.Z),
                place.withUndulation(whole).withEllipsoidalHeight(isEllipsoidal ? ellipsoidal : Double.NaN));
    }

    /** The two feet differ by 2 ppm, which is 0.6 m in a false easting of a million. */
    private static void checkUnit(Crs crs, Row row, String column) {
        String own = Amount.of(row.text(column)).unit();
        String unit = own.isEmpty() ? row.columns().unit(column) : own;
        String wanted = Stream.of("ftUS", "ft")
                .filter(foot -> Measure.LENGTH.size(foot) == crs.gridUnit())
                .findFirst()
                .orElse("m");
        if (unit.isEmpty() && row.has(column)) {
            throw row.fault(GeodesyMessages.GRID_UNIT_MISSING, row.header().title(column), crs, wanted);
        }
        if (Measure.isFoot(unit) && Measure.isFoot(wanted) && !Measure.isSame(unit, wanted)) {
            row.columns().remark(GeodesyMessages.OTHER_FOOT.at(row.location(), unit, crs, wanted));
        }
    }

    private static PointPlace geocentric(Crs crs, Row row, String prefix, Undulation geoid) {
        double[] values = Stream.of("x", "y", "z")
                .mapToDouble(axis -> row.metres(prefix + axis))
                .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw row.fault(GeodesyMessages.PART_OF_GEOCENTRIC, row.text("point"));
        }
        Geolocation place = Geolocation.NONE.withGeocentric(crs.ellipsoid(), values[0], values[1], values[2]);
        double height = prefix.isEmpty() ? Double.NaN : row.metres("z");
        return new PointPlace(
                values,
                GEOCENTRIC,
                place.withUndulation(withSeparation(geoid, place.ellipsoidalHeight() - height, row)));
    }

    /** Takes the difference of the row's two heights, which is NaN unless it has both. */
    private static Undulation withSeparation(Undulation stated, double difference, Row row) {
        if (Math.abs(difference - stated.separation()) > HEIGHTS_AGREE) {
            throw row.fault(
                    GeodesyMessages.HEIGHTS_DISAGREE,
                    row.text("point"),
                    Unit.METRE.describe(Math.abs(difference - stated.separation())));
        }
        if (!Double.isNaN(difference) && Double.isNaN(stated.separation())) {
            row.columns()
                    .remark(GeodesyMessages.GEOID_FROM_HEIGHTS.at(
                            new Location(row.location().file(), 0)));
        }
        return stated.or(new Undulation(difference, Double.NaN, Double.NaN));
    }

    boolean has(int axis) {
        return !Double.isNaN(values[axis]);
    }

    /** x, y or z; NaN where the geolocation has it. */
    double coordinate(int axis) {
        return kinds.get(axis) == GRID.get(axis) ? values[axis] : Double.NaN;
    }

    boolean isSameAs(PointPlace other) {
        return Arrays.equals(values, other.values) && kinds.equals(other.kinds);
    }
}
