package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.kinematic.internal.trajectory.OneEpoch;
import org.plumbline.kinematic.internal.trajectory.StraightLine;
import org.plumbline.kinematic.internal.trajectory.SumOfTerms;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.result.Quantity;

/** The adjustment in which the stable points keep one position through time, and all others have one per epoch (D2). */
final class StableModel {
    final Layout layout;
    final Solution solution;

    private final Visits visits;
    private final Subset core;
    private final MovingProblem problem;

    /** The stable points' rates, which only the test of centring frees (D4). */
    private final BitSet rates = new BitSet();

    /** The fixed coordinates that are relied on. */
    private final BitSet given = new BitSet();

    private @Nullable Drop drift;

    /** What is held once the rates are free; found on first use. */
    private @Nullable BitSet drifters;

    StableModel(Visits visits, Subset core, Ties ties, Places start) {
        this.visits = visits;
        this.core = core;
        layout = new Layout(visits, core, visits.still.parameters());
        for (int mover = 0; mover < visits.moverCount(); mover++) {
            OptionalInt first = visits.of(mover).filter(ties.visits()::get).findFirst();
            if (first.isPresent()) {
                hold(mover, first.getAsInt(), ties);
            } else {
                layout.free(mover, Double.NaN);
            }
        }
        problem = layout.problem();
        // With all epochs at the same start values, whatever is undetermined is exactly so.
        BitSet held = problem.model().held();
        held.or(rates);
        held.or(given);
        held = layout.heldWithoutDefect(problem.model().withHeld(held));
        double[] values = layout.valuesAt(start);
        double[] stated = visits.still.model().origin();
        given.stream().forEach(position -> values[position] = stated[position]);
        MovingProblem anchored = problem.anchored();
        solution = Settling.of(
                anchored,
                anchored.linearise(problem.model(), values).withStart(values).withHeld(held));
    }

    private StableModel(StableModel other, Solution solution) {
        this.solution = solution;
        layout = other.layout;
        visits = other.visits;
        core = other.core;
        problem = other.problem;
        rates.or(other.rates);
        given.or(other.given);
        drifters = other.drifters;
    }

    /** Under other components of the same equations. */
    StableModel withComponents(List<Component> components) {
        return new StableModel(
                this, Settling.of(problem.anchored(), solution.model().withComponents(components)));
    }

    private void hold(int index, int firstTied, Ties ties) {
        Mover mover = visits.mover(index);
        ParameterBlock rate = layout.blocks.add(
                mover.id(),
                "rate",
                Quantity.VELOCITY,
                Collections.nCopies(mover.axes().length, ""),
                ParameterBlock.State.FREE,
                false);
        Arrays.stream(rate.indices()).forEach(rates::set);
        List<Term> terms = new ArrayList<>(visits.offsets(index));
        layout.present(index)
                .filter(visit -> !ties.visits().get(visit))
                .forEach(visit -> terms.add(new OneEpoch(visits.time(visit))));
        layout.follow(
                index,
                SumOfTerms.of(
                        mover.id(),
                        new StraightLine(mover.positions(), rate, visits.time(firstTied)),
                        terms,
                        layout.blocks));
        if (ties.given() && Ties.isGiven(visits, firstTied)) {
            Arrays.stream(mover.positions()).forEach(given::set);
        }
    }

    /** The same with the stable points' rates free. */
    Solution drifting() {
        if (drifters == null) {
            BitSet held = solution.model().held();
            held.andNot(rates);
            drifters = problem.model().withHeld(held).withDefectHeld().held();
        }
        Solution drifting = solution.model().withHeld(drifters).solve();
        drift = new Drop(
                Math.max(0, solution.sumOfSquares() - drifting.sumOfSquares()),
                solution.degreesOfFreedom() - drifting.degreesOfFreedom());
        return drifting;
    }

    /** The test of those rates together (K6). */
    Drop drift() {
        if (drift == null) {
            drifting();
        }
        return Objects.requireNonNull(drift);
    }

    /** How the common positions at some tied visits follow from the parameters, with a row for each coordinate. */
    SparseMatrix positionsAt(int[] tied, boolean withRates) {
        int count = Arrays.stream(tied)
                .map(visit -> visits.mover(visits.moverOf(visit)).axes().length)
                .sum();
        SparseMatrix.Builder rows = SparseMatrix.builder(count, solution.model().parameterCount());
        int next = 0;
        for (int visit : tied) {
            Trajectory trajectory = layout.trajectory(visits.moverOf(visit));
            for (int k = 0; k < trajectory.positions().length; k++) {
                int row = next++;
                Trajectory.Derivatives add = (parameter, share) -> {
                    if (!given.get(parameter) && (withRates || !rates.get(parameter))) {
                        rows.add(row, parameter, share);
                    }
                };
                add.add(trajectory.positions()[k], 1);
                trajectory.derive(k, visits.time(visit), solution::parameter, add);
            }
        }
        return rows.build();
    }

    /** Its model with all observations in their places, those of the side shots being left out. */
    Model widenedTo(Model all) {
        Model own = solution.model();
        return all.linearisedAt(
                        own.origin(),
                        core.scattered(own.design(), own.parameterCount()).build(),
                        core.scattered(own.misclosures()),
                        List.of())
                .withStart(own.origin())
                .withHeld(own.held())
                .withWeightFactors(core.scattered(own.weightFactors()));
    }
}
