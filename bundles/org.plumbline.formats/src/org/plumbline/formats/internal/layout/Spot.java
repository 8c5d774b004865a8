package org.plumbline.formats.internal.layout;

/** A position in a plane, in metres. Bearings turn from north to east. */
public record Spot(double north, double east) {
    public static final Spot ORIGIN = new Spot(0, 0);
    public static final Spot UNKNOWN = new Spot(Double.NaN, Double.NaN);

    public static Spot polar(double bearing, double distance) {
        return new Spot(distance * Math.cos(bearing), distance * Math.sin(bearing));
    }

    public boolean isKnown() {
        return !Double.isNaN(north + east);
    }

    public Spot plus(Spot other) {
        return new Spot(north + other.north, east + other.east);
    }

    public Spot minus(Spot other) {
        return new Spot(north - other.north, east - other.east);
    }

    Spot times(double factor) {
        return new Spot(factor * north, factor * east);
    }

    /** The position with north and east exchanged. */
    @SuppressWarnings("ArgumentSelectionDefectChecker")
    Spot mirrored() {
        return new Spot(east, north);
    }

    public double distanceTo(Spot other) {
        double along = other.north - north;
        double across = other.east - east;
        return Math.sqrt(along * along + across * across);
    }

    public double bearingTo(Spot other) {
        return Math.atan2(other.east - east, other.north - north);
    }
}
