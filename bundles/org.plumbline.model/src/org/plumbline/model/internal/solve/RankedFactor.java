package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.linalg.internal.SparseFactor;
import org.plumbline.model.internal.ModelMessages;

/**
 * A factor of the system together with its rank. A small pivot may mean a defect, but also very unequal weights or a long
 * traverse. So it only makes a suspect, and the equations themselves decide: the defect is real if there is a motion
 * of the suspect that changes none of them.
 */
final class RankedFactor {
    /**
     * A pivot below such a share of its diagonal entry is tested for a defect. The first is generous, since rounding can
     * leave that much of a zero pivot in a large network. The others serve where weak geometry gives too many suspects.
     */
    private static final double[] SUSPICIOUS = {1e-7, 1e-10, 1e-13};

    /** The precision of a double. A pivot that has proved sound is dropped only below this share of its diagonal. */
    private static final double ROUNDING = 2e-16;

    /** A motion that changes no equation by more than this share of its size is a true defect, not a weakness. */
    private static final double UNSEEN = 1e-10;

    /** Each suspect that is tried alone costs a solve. With more of them, a stricter limit is tried first. */
    private static final int TRIED_SINGLY = 32;

    /** The numbers in a basis of the free motions, which take 1.6 GB. */
    private static final double MOST_STORED = 2e8;

    /** The operations to make that basis orthonormal, which take some ten seconds. */
    private static final double MOST_WORK = 100 * MOST_STORED;

    /** A correlate's pivot below this share of its diagonal entry is lost in rounding. */
    private static final double ZERO_BORDER_PIVOT = 1e-14;

    final NormalSystem system;
    private final ExpectedDefect expected;
    private final BitSet held;
    private final BitSet cleared = new BitSet();
    private SparseFactor factor;
    private int[] dependent = {};

    /** The parameters that the idealised equations leave free to move, if there are such equations. */
    private final @Nullable BitSet movable;

    /**
     * What idealised equations leave undetermined.
     *
     * @param dependent the parameters that must be held beyond the anchors of the expected defect
     * @param movable all that a free motion moves
     */
    record Verdict(int[] dependent, BitSet movable) {}

    /** Whatever idealised equations leave undetermined is so here, though its pivot is not zero. */
    RankedFactor(NormalSystem system, BitSet heldParameters, ExpectedDefect expected, @Nullable Verdict deciding) {
        this.system = system;
        this.expected = expected;
        held = (BitSet) heldParameters.clone();
        Arrays.stream(expected.anchors()).forEach(held::set);
        int[] decided = deciding == null ? new int[0] : deciding.dependent;
        Arrays.stream(decided).forEach(held::set);
        movable = deciding == null ? null : deciding.movable;
        int level = 0;
        factor = factor(SUSPICIOUS[level]);
        while (!settles()) {
            if (dependent.length > TRIED_SINGLY && level + 1 < SUSPICIOUS.length) {
                level++;
            } else if (!clearInnocent()) {
                break;
            }
            factor = factor(SUSPICIOUS[level]);
        }
        dependent = IntStream.concat(Arrays.stream(dependent), Arrays.stream(decided))
                .toArray();
    }

    /** Of some parameters that the free motions move, those that do not move merely because the motions are inexact. */
    BitSet trulyMoved(BitSet moved) {
        BitSet kept = (BitSet) moved.clone();
        if (movable != null) {
            kept.and(movable);
        }
        return kept;
    }

    /** For a large defect one random motion stands in for the basis, since it moves all that any does. */
    Verdict verdict() {
        List<double[]> motions = new ArrayList<>(List.of(expected.motions()));
        if (dependent.length <= TRIED_SINGLY) {
            Arrays.stream(dependent)
                    .forEach(parameter -> motions.add(motionOf(new int[] {parameter}, new SplittableRandom(0))));
        } else {
            motions.add(motionOf(dependent, new SplittableRandom(0)));
        }
        return new Verdict(dependent, Datum.movedBy(Dense.orthonormal(motions.toArray(double[][]::new), 0)));
    }

    SparseFactor factor() {
        return factor;
    }

    int defect() {
        return expected.motions().length + dependent.length;
    }

    /** The parameters that it holds to settle the defect. */
    int[] settling() {
        return IntStream.concat(Arrays.stream(expected.anchors()), Arrays.stream(dependent))
                .toArray();
    }

    /** An orthonormal basis of the motions that the equations do not see. */
    double[][] nullSpace() {
        if ((double) dependent.length * dependent.length * system.parameterCount() > MOST_WORK
                || (double) dependent.length * system.parameterCount() > MOST_STORED) {
            throw ModelMessages.DEFECT_TOO_LARGE.refusal(dependent.length);
        }
        Stream<double[]> found = Arrays.stream(dependent)
                .mapToObj(parameter -> motionOf(new int[] {parameter}, new SplittableRandom(0)));
        return Dense.orthonormal(
                Stream.concat(Arrays.stream(expected.motions()), found).toArray(double[][]::new), 0);
    }

    double[] randomMotion(SplittableRandom random) {
        double[] motion = dependent.length == 0 ? new double[system.parameterCount()] : motionOf(dependent, random);
        double size = Math.sqrt(motion.length);
        for (double[] known : expected.motions()) {
            Kernels.subtractOne(motion, known, size * random.nextDouble(-1, 1), 0, motion.length);
        }
        return motion;
    }

    private SparseFactor factor(double suspicious) {
        double[] floors = new double[system.size()];
        for (int unknown = 0; unknown < floors.length; unknown++) {
            double share = unknown >= system.parameterCount()
                    ? ZERO_BORDER_PIVOT
                    : cleared.get(unknown) ? ROUNDING : suspicious;
            floors[unknown] = held.get(unknown) ? SparseFactor.HOLD : share * system.reference[unknown];
        }
        return new SparseFactor(system.structure.symbolic, system.values, floors);
    }

    private boolean settles() {
        for (int unknown = system.parameterCount(); unknown < system.size(); unknown++) {
            if (factor.pivot(unknown) == 0) {
                throw Weights.notDefinite();
            }
        }
        dependent = IntStream.range(0, system.parameterCount())
                .filter(parameter -> factor.pivot(parameter) == 0 && !held.get(parameter))
                .toArray();
        return dependent.length == 0 || isUnseen(motionOf(dependent, new SplittableRandom(1)));
    }

    /** Clears the suspects whose motion the equations do see, and says whether there were any. */
    private boolean clearInnocent() {
        int[] innocent = Arrays.stream(dependent)
                .filter(parameter -> !isUnseen(motionOf(new int[] {parameter}, new SplittableRandom(0))))
                .toArray();
        if (innocent.length > 0 && Arrays.stream(innocent).allMatch(cleared::get)) {
            throw ModelMessages.NORMALS_SINGULAR.refusal();
        }
        Arrays.stream(innocent).forEach(cleared::set);
        return innocent.length > 0;
    }

    /** Moves the given parameters at random and lets the others follow; the second pass removes rounding errors. */
    private double[] motionOf(int[] parameters, SplittableRandom random) {
        double[] motion = new double[system.parameterCount()];
        for (int parameter : parameters) {
            motion[parameter] = random.nextDouble(1, 2);
        }
        for (int pass = 0; pass < 2; pass++) {
            Kernels.subtractOne(
                    motion, factor.solve(system.rightSide(system.design.times(motion))), 1, 0, motion.length);
        }
        return motion;
    }

    /** Compares each equation's change with the motion's size, in units that do not depend on those of the parameters. */
    private boolean isUnseen(double[] motion) {
        double size = 0;
        for (int i = 0; i < motion.length; i++) {
            size = Math.max(size, Math.abs(motion[i]) * Math.sqrt(system.reference[i]));
        }
        SparseMatrix design = system.design;
        for (int row = 0; row < design.rowCount(); row++) {
            double scale = 0;
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                if (system.reference[design.column(entry)] > 0 && !held.get(design.column(entry))) {
                    scale += Math.abs(design.value(entry)) / Math.sqrt(system.reference[design.column(entry)]);
                }
            }
            if (!system.struck.get(row) && Math.abs(design.rowTimes(row, motion)) > UNSEEN * scale * size) {
                return false;
            }
        }
        return true;
    }
}
