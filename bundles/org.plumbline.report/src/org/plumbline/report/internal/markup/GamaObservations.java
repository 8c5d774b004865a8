package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.util.BitSet;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Unit;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;

/**
 * The {@code observations} element of Gama's results.
 *
 * @param critical the standardised residual beyond which it is significant
 */
record GamaObservations(
        XmlOut xml, Solution solution, AdjustedNetwork adjusted, GamaUnknowns unknowns, double critical) {
    /** Below this degree of control, in percent, Gama takes an observation as unchecked and gives no test. */
    private static final double UNCONTROLLED = 0.1;
    /** Below this one it estimates an error only from a significant residual. */
    private static final double WEAKLY_CONTROLLED = 5;
    /** With a ratio of the reference deviations below this the fit is exact, and residuals are only rounding. */
    private static final double EXACT_FIT = 1e-9;

    void write(int[] used) throws IOException {
        Network network = adjusted.network();
        BitSet correlatedSets = new BitSet();
        network.covariances().forEach((row, column, value) -> correlatedSets.set(network.setOf(row)));
        xml.open("observations");
        for (int index : used) {
            Observation observation = network.observation(index);
            Kind kind = observation.kind();
            xml.open(element(kind), "extern", observation.label());
            xml.text(kind.isCoordinate() ? "id" : "from", observation.from());
            if (kind == Kind.ANGLE) {
                xml.text("left", observation.backsight());
            }
            if (!kind.isCoordinate()) {
                xml.text(kind == Kind.ANGLE ? "right" : "to", observation.to());
            }
            figures(observation, adjusted.modelIndex(index), correlatedSets.get(network.setOf(index)));
            xml.close(element(kind));
        }
        xml.close("observations");
    }

    private static String element(Kind kind) {
        return switch (kind) {
            case SLOPE_DISTANCE -> "slope-distance";
            case ZENITH_ANGLE -> "zenith-angle";
            case HEIGHT_DIFFERENCE -> "height-diff";
            case X, Y, Z -> "coordinate-" + kind.label();
            default -> kind.label();
        };
    }

    private void figures(Observation observation, int row, boolean correlated) throws IOException {
        Kind kind = observation.kind();
        Model model = solution.model();
        double small = XmlOut.deviationUnit(kind.isAngular() ? Unit.GON : Unit.METRE);
        // A lowered weight is an extra error that is independent of the others (B13).
        double variance = model.covariance().get(row, row) + (1 / model.weightFactor(row) - 1) / model.weight(row);
        double residualVariance = Math.min(variance, solution.errorVariance(row));
        double residual = -solution.error(row);
        double atMarks = observation.value() + toMarks(observation);
        xml.number("obs", kind.isAngular() ? XmlOut.gon(atMarks) : atMarks);
        xml.number("adj", kind.isAngular() ? XmlOut.gon(atMarks + residual) : atMarks + residual);
        xml.number("stdev", adjusted.deviationScale() * Math.sqrt(variance - residualVariance) / small);
        xml.number(
                "qrr",
                residualVariance
                        / Math.pow(small * adjusted.network().surveys().get(0).sigmaApriori(), 2));
        double control = 100 * (1 - Math.sqrt(1 - residualVariance / variance));
        xml.number("f", control);
        if (control < UNCONTROLLED) {
            return;
        }
        double standardised = adjusted.deviationScale() < EXACT_FIT
                ? 0
                : Math.abs(residual) / Math.sqrt(residualVariance) / adjusted.deviationScale();
        xml.number("std-residual", standardised);
        if (!correlated && (control >= WEAKLY_CONTROLLED || standardised > critical)) {
            double error = -solution.outlier(row);
            xml.number("err-obs", unknowns.sign(kind.axis()) * error / small);
            xml.number("err-adj", unknowns.sign(kind.axis()) * (error - residual) / small);
        }
    }

    /** What takes a slope distance or a zenith angle from the instrument and the target to their marks. */
    private double toMarks(Observation observation) {
        double lift = observation.targetHeight() - observation.instrumentHeight();
        Kind kind = observation.kind();
        if (lift == 0 || (kind != Kind.SLOPE_DISTANCE && kind != Kind.ZENITH_ANGLE)) {
            return 0;
        }
        NetworkPoint from = adjusted.points().get(unknowns.point(observation.from()));
        NetworkPoint to = adjusted.points().get(unknowns.point(observation.to()));
        double level = Math.hypot(to.x() - from.x(), to.y() - from.y());
        double rise = to.z() - from.z();
        return kind == Kind.SLOPE_DISTANCE
                ? Math.hypot(level, rise) - Math.hypot(level, rise + lift)
                : (observation.value() > Math.PI ? -1 : 1) * (Math.atan2(level, rise) - Math.atan2(level, rise + lift));
    }
}
