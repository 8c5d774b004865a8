package org.plumbline.network.internal.problem;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.model.Solution;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.storage.ObservationStore;

/** Finds the points that a gross error would move without being noticed, such as side shots and the stations of an open traverse. */
final class UncheckedPoints {
    /** A share of a coordinate's standard deviation. Observations that are nearly unchecked leak far less into the checked points. */
    private static final double NOTICEABLE = 0.02;

    /** Errors can cancel at a point by chance, but hardly so many times. */
    private static final int TRIALS = 3;

    /** The axes of a point. */
    private static final int AXES = 3;

    private final ObservationStore observations;
    private final int[] used;
    private final int pointCount;
    private final IntBinaryOperator parameterOf;
    private final Solution solution;
    private final BitSet uncontrolled = new BitSet();
    private final BitSet unchecked = new BitSet();

    /** Two points, the lower index first. */
    private record Line(int lower, int higher) {
        static Line of(int first, int second) {
            return new Line(Math.min(first, second), Math.max(first, second));
        }
    }

    /** Takes the parameter of a point's coordinate, which is negative if that is not estimated. */
    UncheckedPoints(
            ObservationStore observations,
            int[] used,
            int pointCount,
            IntBinaryOperator parameterOf,
            Solution solution) {
        this.observations = observations;
        this.used = used;
        this.pointCount = pointCount;
        this.parameterOf = parameterOf;
        this.solution = solution;
    }

    /** By the index of the point, whether it is estimated or not. */
    BitSet find() {
        unchecked.set(0, pointCount);
        for (int row = 0; row < used.length; row++) {
            if (solution.model().isRemoved(row)) {
                continue;
            }
            uncontrolled.set(row, !Double.isFinite(solution.outlierVariance(row)));
            for (int end = 0; !uncontrolled.get(row) && end < observations.pointCount(used[row]); end++) {
                unchecked.clear(observations.point(used[row], end));
            }
        }
        if (!uncontrolled.isEmpty()) {
            markLooseEnds();
            // In a free network every error moves every point, through the datum.
            if (solution.defect() == 0) {
                markMoved();
            } else {
                markBridges();
            }
        }
        return unchecked;
    }

    /** Gives all uncontrolled observations an error at once. Bearings and coordinates are spared, since they may be the datum. */
    private void markMoved() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Random random = new Random(trial);
            double[] errors = new double[used.length];
            uncontrolled.stream()
                    .filter(row -> !isDatum(observations.kind(used[row])))
                    .forEach(row -> errors[row] = (random.nextBoolean() ? 1 : -1)
                            * (1 + random.nextDouble())
                            * Math.sqrt(solution.model().covariance().get(row, row)));
            double[] shifts = solution.influenceTimes(errors);
            for (int point = unchecked.nextClearBit(0); point < pointCount; point = unchecked.nextClearBit(point + 1)) {
                for (int axis = 0; axis < AXES; axis++) {
                    int parameter = parameterOf.applyAsInt(point, axis);
                    if (parameter >= 0
                            && Math.abs(shifts[parameter]) > NOTICEABLE * solution.standardDeviation(parameter)) {
                        unchecked.set(point);
                    }
                }
            }
        }
    }

    /** Marks both ends of an uncontrolled observation that joins two checked parts. A direction does so only beside another such. */
    private void markBridges() {
        IntPredicate joinsChecked = row -> !solution.model().isRemoved(row)
                && !isDatum(observations.kind(used[row]))
                && ends(row).noneMatch(unchecked::get);
        IntPredicate isDirection = row -> observations.kind(used[row]) == Kind.DIRECTION;
        int[] targets = new int[observations.setCount()];
        IntStream.range(0, used.length)
                .filter(isDirection.and(joinsChecked))
                .forEach(row -> targets[observations.set(used[row])]++);
        int[] bridges = uncontrolled.stream()
                .filter(joinsChecked)
                .filter(row -> !isDirection.test(row) || targets[observations.set(used[row])] > 1)
                .toArray();
        IntStream.of(bridges).flatMap(this::ends).forEach(unchecked::set);
    }

    private IntStream ends(int row) {
        return IntStream.range(0, observations.pointCount(used[row])).map(end -> observations.point(used[row], end));
    }

    private static boolean isDatum(Kind kind) {
        return kind.isCoordinate() || kind == Kind.AZIMUTH || kind == Kind.GEODETIC_AZIMUTH;
    }

    /** Takes away, one after another, the points that hang on a single line with an uncontrolled observation. */
    private void markLooseEnds() {
        Map<Line, Boolean> loose = new HashMap<>();
        int[] lines = new int[pointCount];
        for (int row = 0; row < used.length; row++) {
            int index = used[row];
            if (solution.model().isRemoved(row) || !observations.kind(index).needsPosition()) {
                continue;
            }
            lines[observations.from(index)] += observations.kind(index).isCoordinate() ? 2 : 0;
            for (int end = 1; end < observations.pointCount(index); end++) {
                loose.merge(
                        Line.of(observations.from(index), observations.point(index, end)),
                        uncontrolled.get(row),
                        Boolean::logicalOr);
            }
        }
        // With one line left, the sum of a point's neighbours is that neighbour.
        long[] neighbours = new long[pointCount];
        for (Line line : loose.keySet()) {
            lines[line.lower]++;
            lines[line.higher]++;
            neighbours[line.lower] += line.higher;
            neighbours[line.higher] += line.lower;
        }
        Deque<Integer> ends = new ArrayDeque<>(IntStream.range(0, pointCount)
                .filter(point -> lines[point] == 1)
                .boxed()
                .toList());
        while (!ends.isEmpty()) {
            int point = ends.remove();
            int other = (int) neighbours[point];
            if (lines[point] == 1
                    && parameterOf.applyAsInt(point, 0) >= 0
                    && loose.getOrDefault(Line.of(point, other), false)) {
                unchecked.set(point);
                neighbours[other] -= point;
                if (--lines[other] == 1) {
                    ends.add(other);
                } else if (lines[other] == 0) {
                    unchecked.set(other, unchecked.get(other) || parameterOf.applyAsInt(other, 0) >= 0);
                }
            }
        }
    }
}
