package org.plumbline.network.internal.frame;

/** North, east and up at a latitude and a longitude (G1). Sines and cosines stand for the angles, so that no line costs trigonometry. */
public record LocalAxes(double sinLatitude, double cosLatitude, double sinLongitude, double cosLongitude) {
    public static LocalAxes at(double latitude, double longitude) {
        return new LocalAxes(Math.sin(latitude), Math.cos(latitude), Math.sin(longitude), Math.cos(longitude));
    }

    /** Those whose up is a given direction, of any length. At a pole they are those of Greenwich's meridian. */
    public static LocalAxes around(Vector up) {
        double level = Math.sqrt(up.x() * up.x() + up.y() * up.y());
        double length = up.length();
        return level == 0
                ? new LocalAxes(up.z() / length, 0, 0, 1)
                : new LocalAxes(up.z() / length, level / length, up.y() / level, up.x() / level);
    }

    public double latitude() {
        return Math.atan2(sinLatitude, cosLatitude);
    }

    /** From -pi to pi. */
    public double longitude() {
        return Math.atan2(sinLongitude, cosLongitude);
    }

    public Vector up() {
        return new Vector(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    /** The parts of a geocentric vector along north, east and up. */
    public Vector local(Vector geocentric) {
        double outward = cosLongitude * geocentric.x() + sinLongitude * geocentric.y();
        return new Vector(
                cosLatitude * geocentric.z() - sinLatitude * outward,
                cosLongitude * geocentric.y() - sinLongitude * geocentric.x(),
                cosLatitude * outward + sinLatitude * geocentric.z());
    }

    /** The geocentric vector with these parts. */
    public Vector geocentric(double north, double east, double up) {
        double outward = cosLatitude * up - sinLatitude * north;
        return new Vector(
                cosLongitude * outward - sinLongitude * east,
                sinLongitude * outward + cosLongitude * east,
                cosLatitude * north + sinLatitude * up);
    }

    public Vector geocentric(Vector local) {
        return geocentric(local.x(), local.y(), local.z());
    }

    /** Those at a larger latitude and longitude. The steps are true to their cube, which is a nanometre for a shift of 100 m. */
    public LocalAxes stepped(double latitudeStep, double longitudeStep) {
        double northCos = cosine(latitudeStep);
        double northSin = latitudeStep * (1 + northCos) / 2;
        double eastCos = cosine(longitudeStep);
        double eastSin = longitudeStep * (1 + eastCos) / 2;
        return new LocalAxes(
                sinLatitude * northCos + cosLatitude * northSin,
                cosLatitude * northCos - sinLatitude * northSin,
                sinLongitude * eastCos + cosLongitude * eastSin,
                cosLongitude * eastCos - sinLongitude * eastSin);
    }

    private static double cosine(double step) {
        return (4 - step * step) / (4 + step * step);
    }
}
