package org.plumbline.network.internal;

import java.util.function.IntToDoubleFunction;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;

/** What each kind of observation would read at given coordinates, and how that changes with them. */
public final class Measuring {
    /** Metres. A shorter line has no direction, and gives no derivatives. */
    private static final double NO_LENGTH = 1e-9;

    private final NetworkData data;
    private final ObservationStore observations;
    private final Frame frame = new LocalFrame();
    private final double[] senses;

    /** Receives one derivative. */
    @FunctionalInterface
    public interface Derivatives {
        void add(int slot, double slope);
    }

    /** With {@code reversed}, all angles are taken to turn the other way than stated. */
    public Measuring(NetworkData data, boolean reversed) {
        this.data = data;
        observations = data.observations();
        senses = data.surveys().stream()
                .mapToDouble(survey -> survey.axes().isLeftHanded() == survey.isClockwise() != reversed ? 1 : -1)
                .toArray();
    }

    public NetworkData data() {
        return data;
    }

    public Frame frame() {
        return frame;
    }

    /** 1 if the observation's angles turn from +x towards +y, otherwise -1. */
    public double sense(int index) {
        return senses[observations.survey(index)];
    }

    /** The angle from north to +x, in the sense of the observation's angles. */
    public double northToX(int index) {
        Axes axes = data.surveyOf(index).axes();
        return (axes.isLeftHanded() ? 1 : -1) * sense(index) * axes.azimuthOfX();
    }

    /** A reading less what the slots give; for an angle, within half a turn. */
    public double misclosure(int index, double reading, IntToDoubleFunction slots) {
        double difference = reading - computed(index, slots);
        return observations.kind(index).isAngular() ? Angles.wrap(difference) : difference;
    }

    public double computed(int index, IntToDoubleFunction slots) {
        Kind kind = observations.kind(index);
        int to = observations.to(index);
        return switch (kind) {
            case DIRECTION -> bearing(index, to, slots) - slots.applyAsDouble(data.orientationSlot(index));
            case ANGLE -> bearing(index, to, slots) - bearing(index, observations.backsight(index), slots);
            case AZIMUTH -> bearing(index, to, slots) + northToX(index);
            case DISTANCE, SLOPE_DISTANCE -> sightLength(index, slots);
            case ZENITH_ANGLE -> face(index) * Math.atan2(level(index, to, slots), rise(index, slots));
            case X, Y, Z -> slots.applyAsDouble(3 * observations.from(index) + kind.axis());
            case HEIGHT_DIFFERENCE, DX, DY, DZ -> offset(index, to, kind.axis(), slots);
        };
    }

    /** The length of the line of sight of an angle or a distance; for an angle with two, the shorter. */
    public double sightLength(int index, IntToDoubleFunction slots) {
        double level = level(index, observations.to(index), slots);
        if (observations.kind(index) == Kind.ANGLE) {
            return Math.min(level, level(index, observations.backsight(index), slots));
        }
        double rise = observations.kind(index).needsHeight() ? rise(index, slots) : 0;
        return Math.sqrt(level * level + rise * rise);
    }

    /** Gives every derivative that the kind has, also where it is zero, so that the pattern never changes. */
    public void derive(int index, IntToDoubleFunction slots, Derivatives slopes) {
        Kind kind = observations.kind(index);
        int to = observations.to(index);
        switch (kind) {
            case DIRECTION, AZIMUTH, ANGLE -> {
                deriveBearing(index, to, 1, slots, slopes);
                if (kind == Kind.DIRECTION) {
                    slopes.add(data.orientationSlot(index), -1);
                }
                if (kind == Kind.ANGLE) {
                    deriveBearing(index, observations.backsight(index), -1, slots, slopes);
                }
            }
            case DISTANCE, SLOPE_DISTANCE -> {
                double reciprocal = reciprocal(sightLength(index, slots));
                alongPlane(index, reciprocal, slots, slopes);
                if (kind == Kind.SLOPE_DISTANCE) {
                    between(index, to, 2, rise(index, slots) * reciprocal, slopes);
                }
            }
            case ZENITH_ANGLE -> {
                double reciprocal = reciprocal(sightLength(index, slots));
                double scale = face(index) * reciprocal * reciprocal;
                double level = level(index, to, slots);
                alongPlane(index, scale * rise(index, slots) * reciprocal(level), slots, slopes);
                between(index, to, 2, -scale * level, slopes);
            }
            default -> deriveLinear(index, kind, slopes);
        }
    }

    private void deriveLinear(int index, Kind kind, Derivatives slopes) {
        // x and y always appear together, so that a point's ellipse lies on the pattern.
        for (int axis = kind.needsHeight() ? 2 : 0; axis <= (kind.needsHeight() ? 2 : 1); axis++) {
            double slope = axis == kind.axis() ? 1 : 0;
            if (kind.isCoordinate()) {
                slopes.add(3 * observations.from(index) + axis, slope);
            } else {
                between(index, observations.to(index), axis, slope, slopes);
            }
        }
    }

    private void deriveBearing(int index, int target, double sign, IntToDoubleFunction slots, Derivatives slopes) {
        double reciprocal = reciprocal(level(index, target, slots));
        double scale = sign * sense(index) * reciprocal * reciprocal;
        between(index, target, 0, -scale * offset(index, target, 1, slots), slopes);
        between(index, target, 1, scale * offset(index, target, 0, slots), slopes);
    }

    private void alongPlane(int index, double scale, IntToDoubleFunction slots, Derivatives slopes) {
        for (int axis = 0; axis < 2; axis++) {
            between(
                    index,
                    observations.to(index),
                    axis,
                    scale * offset(index, observations.to(index), axis, slots),
                    slopes);
        }
    }

    private void between(int index, int target, int axis, double slope, Derivatives slopes) {
        slopes.add(3 * observations.from(index) + axis, -slope);
        slopes.add(3 * target + axis, slope);
    }

    private double offset(int index, int target, int axis, IntToDoubleFunction slots) {
        return frame.offset(slots, observations.from(index), target, axis);
    }

    private double bearing(int index, int target, IntToDoubleFunction slots) {
        return sense(index) * Math.atan2(offset(index, target, 1, slots), offset(index, target, 0, slots));
    }

    private double level(int index, int target, IntToDoubleFunction slots) {
        double x = offset(index, target, 0, slots);
        double y = offset(index, target, 1, slots);
        return Math.sqrt(x * x + y * y);
    }

    private double rise(int index, IntToDoubleFunction slots) {
        return offset(index, observations.to(index), 2, slots) + observations.lift(index);
    }

    private double face(int index) {
        return observations.value(index) > Math.PI ? -1 : 1;
    }

    private static double reciprocal(double length) {
        return length < NO_LENGTH ? 0 : 1 / length;
    }
}
