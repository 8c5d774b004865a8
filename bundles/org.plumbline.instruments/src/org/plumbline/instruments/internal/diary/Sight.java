package org.plumbline.instruments.internal.diary;

import org.plumbline.formats.internal.field.Sighting;

/**
 * The three readings of a total station, in radians and metres. What is missing is NaN.
 *
 * @param distance along the slope, or horizontal if there is no zenith angle
 */
public record Sight(double circle, double zenith, double distance) {
    /** In metres. No distance meter reaches further. */
    private static final double LONGEST = 1e5;

    /** In radians: far below the last digit of any instrument. */
    private static final double EXACT = 1e-9;

    /** A zero distance is none, and a sight without one may have a dummy for its zenith angle. */
    public static Sight of(double circle, double zenith, double distance) {
        if (distance < 0 || distance > LONGEST) {
            throw Damage.of("the distance", Double.toString(distance), "one that can be measured");
        }
        double upright = Sighting.turn(zenith);
        if (distance > 0) {
            if (Math.abs(Math.sin(upright)) < EXACT) {
                throw new Damage("the zenith angle is exactly vertical, which gives no direction");
            }
            return new Sight(Sighting.turn(circle), upright, distance);
        }
        boolean dummy = Math.abs(Math.sin(2 * upright)) < EXACT;
        return new Sight(
                Sighting.turn(circle + (dummy && Math.sin(upright) < -EXACT ? Math.PI : 0)),
                dummy ? Double.NaN : upright,
                Double.NaN);
    }

    /** From a horizontal distance, with either a zenith angle or the rise from the instrument's axis to the target. */
    public static Sight level(double circle, double horizontal, double zenith, double rise) {
        double upright = Double.isNaN(zenith) && horizontal > 0 ? Sighting.zenith(horizontal, rise) : zenith;
        return of(circle, upright, Double.isNaN(upright) ? horizontal : horizontal / Math.abs(Math.sin(upright)));
    }

    /** For a sight that its file calls face two. A zenith angle is trusted before that label. */
    public Sight inSecondFace() {
        return Double.isNaN(zenith) ? new Sight(Sighting.turn(circle + Math.PI), zenith, distance) : this;
    }

    /** The sight to a point that lies so many metres beyond the prism, to its right and above it. */
    public Sight offset(double beyond, double right, double above) {
        if (Double.isNaN(distance)) {
            throw new Damage("an offset needs the distance to the prism");
        }
        boolean level = Double.isNaN(zenith);
        double along = (level ? distance : distance * Math.abs(Math.sin(zenith))) + beyond;
        double horizontal = Math.hypot(along, right);
        double rise = distance * Math.cos(zenith) + above;
        double upright = Math.atan2(horizontal, rise);
        return of(
                circle + Math.atan2(right, along),
                zenith > Math.PI ? -upright : upright,
                level ? horizontal : Math.hypot(horizontal, rise));
    }
}
