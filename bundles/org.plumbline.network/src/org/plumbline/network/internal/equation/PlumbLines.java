package org.plumbline.network.internal.equation;

import org.plumbline.network.Kind;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Lets the plumb lines of the flat frame converge, for a survey that states its latitude. At a station the true plumb
 * line leans away from the network's centre by the distance over the Earth's radius; z stays Cartesian, and is not a height
 * above the curved surface. The effect is so small that it is taken at the start values, and has no derivatives.
 *
 * @param centre the mean of x, y and z
 */
public record PlumbLines(FunctionalModel uncorrected, Places start, double[] centre) implements Correction {
    /** That of GRS 80, in metres. Any other ellipsoid changes the correction by less than two parts in 10,000. */
    private static final double POLAR_RADIUS = 6_356_752.314;

    /** That of GRS 80. */
    private static final double ECCENTRICITY_SQUARED = 0.006_694_380;

    /** In metres. It keeps a plumb sight from dividing by zero. */
    private static final double LEAST_LEVEL = 1e-9;

    @Override
    public void correct(Prediction prediction) {
        int index = prediction.observation();
        double latitude = uncorrected.data().surveyOf(index).latitude();
        if (Double.isNaN(latitude) || !prediction.kind().isAngular()) {
            return;
        }
        ObservationStore observations = uncorrected.data().observations();
        double radius = POLAR_RADIUS / (1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2)) + centre[Places.Z];
        int station = observations.from(index);
        double leanX = (start.coordinate(station, Places.X) - centre[Places.X]) / radius;
        double leanY = (start.coordinate(station, Places.Y) - centre[Places.Y]) / radius;
        if (prediction instanceof ComputedObservation sight && sight.leanAxis() >= 0) {
            prediction.add(-Math.signum(prediction.line(Places.Z)) * (sight.leanAxis() == Places.X ? leanX : leanY));
            return;
        }
        for (int end = 1; end < observations.pointCount(index); end++) {
            int target = observations.point(index, end);
            double x = offset(station, target, Places.X);
            double y = offset(station, target, Places.Y);
            double rise = offset(station, target, Places.Z) + observations.lift(index);
            double level = Math.max(Math.hypot(x, y), LEAST_LEVEL);
            double effect = prediction.kind().needsHeight()
                    ? (prediction.kind() == Kind.ZENITH_ANGLE ? 1 : -1) * (leanX * x + leanY * y) / level
                    : (end == 1 ? 1 : -1) * uncorrected.sense(index) * rise * (x * leanY - y * leanX) / (level * level);
            // Points without heights are taken as level with each other.
            if (!Double.isNaN(effect)) {
                prediction.add(-effect);
            }
        }
    }

    private double offset(int station, int target, int axis) {
        return start.coordinate(target, axis) - start.coordinate(station, axis);
    }
}
