package org.plumbline.network.internal.approximate;

/** A position in the plane, or a vector, with the arithmetic of complex numbers. */
record Place(double x, double y) {
    static Place polar(double length, double angle) {
        return new Place(length * Math.cos(angle), length * Math.sin(angle));
    }

    Place plus(Place other) {
        return new Place(x + other.x, y + other.y);
    }

    Place minus(Place other) {
        return new Place(x - other.x, y - other.y);
    }

    Place times(double factor) {
        return new Place(factor * x, factor * y);
    }

    Place times(Place other) {
        return new Place(x * other.x - y * other.y, x * other.y + y * other.x);
    }

    Place mirrored() {
        return new Place(x, -y);
    }

    double dot(Place other) {
        return x * other.x + y * other.y;
    }

    double cross(Place other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double angle() {
        return Math.atan2(y, x);
    }
}
