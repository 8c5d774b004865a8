package org.plumbline.network.internal.start.search;

/** A position in the plane, or a vector, with the arithmetic of complex numbers. */
record PlaneVector(double x, double y) {
    static PlaneVector polar(double length, double angle) {
        return new PlaneVector(length * Math.cos(angle), length * Math.sin(angle));
    }

    PlaneVector plus(PlaneVector other) {
        return new PlaneVector(x + other.x, y + other.y);
    }

    PlaneVector minus(PlaneVector other) {
        return new PlaneVector(x - other.x, y - other.y);
    }

    PlaneVector times(double factor) {
        return new PlaneVector(factor * x, factor * y);
    }

    PlaneVector times(PlaneVector other) {
        return new PlaneVector(x * other.x - y * other.y, x * other.y + y * other.x);
    }

    PlaneVector mirrored() {
        return new PlaneVector(x, -y);
    }

    double dot(PlaneVector other) {
        return x * other.x + y * other.y;
    }

    double cross(PlaneVector other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double angle() {
        return Math.atan2(y, x);
    }
}
