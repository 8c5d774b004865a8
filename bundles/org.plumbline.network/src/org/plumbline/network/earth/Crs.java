package org.plumbline.network.earth;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.internal.reference.ReferenceFrame;

/** A coordinate reference system: a reference frame with its ellipsoid, and perhaps a grid. It is immutable. */
public final class Crs {
    private final String code;
    private final String name;
    private final String frame;
    private final Ellipsoid ellipsoid;
    private final @Nullable Projection projection;
    private final double gridUnit;
    private final double epoch;

    private Crs(
            String code,
            String name,
            String frame,
            Ellipsoid ellipsoid,
            @Nullable Projection projection,
            double gridUnit,
            double epoch) {
        this.gridUnit = gridUnit;
        this.code = code;
        this.name = name;
        this.frame = frame;
        this.ellipsoid = ellipsoid;
        this.projection = projection;
        this.epoch = epoch;
    }

    /**
     * A system of latitudes and longitudes, with no grid and no epoch.
     *
     * @param code how users name it, such as "EPSG:25832"
     * @param name such as "ETRS89 / UTM zone 32N"
     * @param frame the name of its reference frame or datum, such as "ETRS89"; empty if that is not known
     */
    public static Crs of(String code, String name, String frame, Ellipsoid ellipsoid) {
        return new Crs(code, name, frame, ellipsoid, null, 1, Double.NaN);
    }

    /** The system of a well-known reference frame, by a name such as "ITRF2014" or by one of its EPSG codes. It has no grid. */
    public static Optional<Crs> ofFrame(String nameOrCode) {
        return ReferenceFrame.named(nameOrCode)
                .map(known -> of(known.code(), known.name(), known.name(), known.ellipsoid()));
    }

    /** A copy with a grid, whose own coordinates are in a unit of so many metres. The projection's are in metres all the same. */
    public Crs withProjection(Projection grid, double unit) {
        return new Crs(code, name, frame, ellipsoid, grid, unit, epoch);
    }

    /** A copy whose coordinates hold at a decimal year. This matters only in a frame in which the plates move. */
    public Crs at(double year) {
        return new Crs(code, name, frame, ellipsoid, projection, gridUnit, year);
    }

    /** How users name it. */
    public String code() {
        return code;
    }

    /** Its full name. */
    public String name() {
        return name;
    }

    /** The name of its reference frame or datum; empty if that is not known. */
    public String frame() {
        return frame;
    }

    /** Its ellipsoid. */
    public Ellipsoid ellipsoid() {
        return ellipsoid;
    }

    /** Its grid, if it has one. */
    public Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }

    /** The metres in the unit in which its grid is defined. */
    public double gridUnit() {
        return gridUnit;
    }

    /** The decimal year at which its coordinates hold, or NaN. */
    public double epoch() {
        return epoch;
    }

    /** Its code and its name. */
    @Override
    public String toString() {
        return name.isEmpty() || name.equals(code) ? code : code + " (" + name + ")";
    }
}
