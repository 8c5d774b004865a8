package org.plumbline.network.internal.frame;

/**
 * A similarity between reference frames, so small that two of them add up (G13). It turns the position vector.
 *
 * @param shift in metres
 * @param turn in radians about X, Y and Z
 */
public record Helmert(Vector shift, double scale, Vector turn) {
    public static final Helmert NONE = new Helmert(Vector.ZERO, 0, Vector.ZERO);

    public Helmert plus(double factor, Helmert other) {
        return new Helmert(
                shift.plus(factor, other.shift), scale + factor * other.scale, turn.plus(factor, other.turn));
    }

    public Vector ofVector(Vector vector) {
        return vector.plus(scale, vector).plus(1, turn.cross(vector));
    }

    public Vector ofPosition(Vector position) {
        return ofVector(position).plus(1, shift);
    }
}
