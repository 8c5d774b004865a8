package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.plumbline.kinematic.Deformation;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.table.PointRow;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Distributions;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.result.Ellipse;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** The velocity of each point, and the verdict on them. */
final class Velocities {

    /** So many moving points fit into one sentence. The table has the rest. */
    private static final int NAMED = 5;

    private final Motion motion;
    private final MotionCriterion criterion;
    private final Map<Integer, Double> nonCentralities = new HashMap<>();
    private final double ellipseScale;
    private final BitSet datumDependent;

    Velocities(Motion motion) {
        this.motion = motion;
        criterion = motion.criterion();
        ellipseScale = criterion.ellipseScale();
        datumDependent = motion.solution().datumDependent();
    }

    List<Deformation.Velocity> addTo(Findings.Builder findings, HypothesisTest global) {
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        motion.all().forEach(mover -> parts.putIfAbsent(mover.id(), new ArrayList<>()));
        for (int i = 0; i < motion.movers().size(); i++) {
            Objects.requireNonNull(parts.get(motion.movers().get(i).id())).add(i);
        }
        List<Deformation.Velocity> rows = parts.entrySet().stream()
                .map(point -> velocity(point.getKey(), point.getValue()))
                .toList();
        state(findings, rows, global);
        findings.table(PointRow.table(
                rows.stream()
                        .map(row -> PointRow.of(
                                row, !parts.getOrDefault(row.id(), List.of()).isEmpty()))
                        .toList(),
                motion.model().columns()));
        return rows;
    }

    private static double speed(Deformation.Velocity velocity) {
        return VectorColumns.length(velocity.components());
    }

    private Deformation.Velocity velocity(String id, List<Integer> parts) {
        double[] components = VectorColumns.undefined();
        double[] deviations = VectorColumns.undefined();
        Ellipse ellipse = Ellipse.UNDEFINED;
        DoubleStream.Builder detectable = DoubleStream.builder();
        DoubleStream.Builder pValues = DoubleStream.builder();
        for (int index : parts) {
            Mover mover = motion.movers().get(index);
            SoftRateConstraints.Estimate estimate =
                    motion.verdict().state().estimates().get(index);
            if (estimate.rank() > 0) {
                pValues.add(criterion.pValue(estimate));
            }
            // Without full rank some direction of its motion is unknown, and a figure for it would mislead.
            boolean partlySeen = motion.verdict().state().free().get(index)
                    && Arrays.stream(mover.rates()).anyMatch(datumDependent::get)
                    && motion.verdict().state().free().cardinality()
                            < motion.movers().size();
            if (estimate.rank() < mover.rates().length || partlySeen) {
                continue;
            }
            double[][] latest = estimate.selection(mover.ratesIn(mover.segments() - 1));
            double[][] covariance = estimate.covarianceOf(latest);
            for (int k = 0; k < latest.length; k++) {
                components[mover.axes()[k]] = DenseAlgebra.dot(latest[k], estimate.values());
                deviations[mover.axes()[k]] = criterion.scale() * Math.sqrt(covariance[k][k]);
            }
            if (latest.length > 1) {
                ellipse = Ellipse.of(covariance, ellipseScale);
            }
            double shift = nonCentralities.computeIfAbsent(
                    estimate.rank(),
                    rank -> Distributions.nonCentrality(
                            motion.verdict().level(), motion.model().settings().number(KinematicOptions.POWER), rank));
            detectable.add(criterion.scale()
                    * Math.sqrt(shift * DenseAlgebra.eigen(covariance).values()[latest.length - 1]));
        }
        return new Deformation.Velocity(
                id,
                parts.stream().anyMatch(motion.verdict().moving()::get),
                components,
                deviations,
                ellipse,
                detectable.build().max().orElse(Double.NaN),
                pValues.build().min().orElse(Double.NaN));
    }

    private void state(Findings.Builder findings, List<Deformation.Velocity> rows, HypothesisTest global) {
        List<Deformation.Velocity> moving = rows.stream()
                .filter(Deformation.Velocity::moving)
                .sorted(Comparator.comparingDouble(row -> -speed(row)))
                .toList();
        Unit unit = motion.context().catalogue().unit(0) == Unit.NONE ? Unit.NONE : Unit.METRE;
        DoubleFunction<String> perYear = value -> unit.describe(value) + (unit == Unit.NONE ? "" : "/year");
        boolean alarm = global.pValue(criterion.known()) < criterion.significance();
        String unnoticed = rows.stream()
                .filter(row -> !row.moving() && row.detectable() > 0)
                .max(Comparator.comparingDouble(Deformation.Velocity::detectable))
                .map(row -> "steady motion below " + perYear.apply(row.detectable()) + " could go unnoticed at "
                        + row.id() + ", the least sensitive of the points that seem stable.")
                .orElse("");
        if (moving.isEmpty()) {
            findings.lead(
                    alarm || unnoticed.isEmpty(),
                    (alarm
                                    ? "The global test finds deformation (p = "
                                            + Words.number(global.pValue(criterion.known()))
                                            + ") that no single point can be shown to cause"
                                    : "No point shows a significant rate")
                            + ", but "
                            + (unnoticed.isEmpty() ? "the epochs determine no point's whole velocity." : unnoticed));
        } else {
            findings.raise("moving")
                    .lead(
                            true,
                            moving.size() + " of " + rows.size() + " points " + (moving.size() == 1 ? "moves" : "move")
                                    + (moving.size() > NAMED ? ", the fastest being " : ": ")
                                    + moving.stream()
                                            .limit(NAMED)
                                            .map(row -> row.id()
                                                    + (Double.isNaN(speed(row))
                                                            ? ""
                                                            : " at " + perYear.apply(speed(row))))
                                            .collect(Collectors.joining(", "))
                                    + (motion.moving().stream().anyMatch(mover -> mover.segments() > 1)
                                            ? ". These speeds hold since the last break; the earlier ones are in the table of rates between the breaks."
                                            : "."));
            if (!unnoticed.isEmpty()) {
                findings.lead(false, "A " + unnoticed);
            }
        }
        findings.figure("moving", "Moving points", Quantity.COUNT, moving.size())
                .figure("scale", "Variance factor of the tests", criterion.known() ? "known" : "posterior");
    }
}
