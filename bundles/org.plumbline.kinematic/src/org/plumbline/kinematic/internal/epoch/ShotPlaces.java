package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.Partition;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.result.Unit;

/**
 * Places the side shots, from the tied epochs. A shot's equations and its station's covariance give what adjusting it with the rest
 * would.
 */
final class ShotPlaces {
    /** From start values a metre off it takes three, and from the far side of the station some ten. */
    private static final int MOST_STEPS = 40;

    /** As a share of a reading's deviation: the misclosure at which a shot has found its place. */
    private static final double SETTLED = 1e-4;

    /** In radians. A longer turn about the station is taken in several steps, as one would overshoot. */
    private static final double LONGEST_TURN = 0.5;

    /** In metres. A shorter step changes the derivatives of a sight of 10 m by a thousandth at most. */
    private static final double KEEPS_DERIVATIVES = 0.01;

    private final SeriesReader reader;
    private final TiedEpochs epochs;
    private final Visits visits;
    private final Model weights;
    private final Places places;
    private final Partition byEpoch;
    private final int[] shots;

    /** The places have the solution of the epochs, and get those of the shots as well. */
    ShotPlaces(SeriesReader reader, TiedEpochs epochs, SideShots all, Model weights, Places places) {
        this.reader = reader;
        this.epochs = epochs;
        this.weights = weights;
        this.places = places;
        visits = epochs.visits;
        shots = all.visits().stream().toArray();
        byEpoch =
                Partition.byLabel(Arrays.stream(shots).map(visits::epochOf).toArray(), visits.timeline.epochs.count());
    }

    /** Puts each shot's place at the index of its visit. */
    void addTo(@Nullable Place[] found) {
        IntStream.range(0, byEpoch.count()).parallel().forEach(epoch -> {
            int[] own = byEpoch.members(epoch);
            Arrays.setAll(own, k -> shots[own[k]]);
            if (own.length > 0) {
                place(epoch, own, found);
            }
        });
    }

    private void place(int epoch, int[] own, @Nullable Place[] found) {
        int[] firstRow = new int[own.length + 1];
        IntStream.Builder used = IntStream.builder();
        for (int k = 0; k < own.length; k++) {
            int next = k + 1;
            firstRow[next] = firstRow[k];
            visits.forEachEquation(own[k], equation -> {
                if (!weights.isRemoved(equation)) {
                    used.add(equation);
                    firstRow[next]++;
                }
            });
        }
        int[] equations = used.build().toArray();
        IntToDoubleFunction values = places.at(visits, epoch);
        SparseMatrix design = visits.still.designOf(equations, values);
        for (int step = 0; step < MOST_STEPS; step++) {
            double longest = 0;
            double[] misclosures = visits.still.misclosuresOf(equations, values);
            for (int k = 0; k < own.length; k++) {
                longest = Math.max(
                        longest, advance(own[k], equations, firstRow[k], firstRow[k + 1], design, misclosures));
            }
            if (longest == 0) {
                break;
            }
            if (longest > KEEPS_DERIVATIVES) {
                design = visits.still.designOf(equations, values);
            }
        }
        for (int k = 0; k < own.length; k++) {
            found[own[k]] = placeOf(own[k], equations, firstRow[k], firstRow[k + 1], design);
        }
    }

    /** The derivatives of some rows by a visit's own coordinates. */
    private double[][] partials(int visit, int from, int to, SparseMatrix design) {
        int[] positions = visits.mover(visits.moverOf(visit)).positions();
        double[][] partials = new double[to - from][positions.length];
        for (int row = from; row < to; row++) {
            for (int k = 0; k < positions.length; k++) {
                partials[row - from][k] = design.get(row, positions[k]);
            }
        }
        return partials;
    }

    /** Takes the shortest step that meets a shot's readings, and returns its length; zero if they are met already. */
    private double advance(int visit, int[] equations, int from, int to, SparseMatrix design, double[] all) {
        double[] misclosures = new double[to - from];
        boolean met = true;
        for (int row = from; row < to; row++) {
            int equation = equations[row];
            double misclosure = all[row];
            met &= !(misclosure * misclosure
                    > SETTLED * SETTLED * weights.covariance().get(equation, equation));
            misclosures[row - from] = Math.abs(misclosure) > LONGEST_TURN
                            && visits.still.catalogue().unit(equation) != Unit.METRE
                    ? Math.copySign(LONGEST_TURN, misclosure)
                    : misclosure;
        }
        if (met) {
            return 0;
        }
        double[][] partials = partials(visit, from, to, design);
        double[] shares = GeneralInverse.of(DenseAlgebra.timesTransposed(partials, partials), 0)
                .times(misclosures);
        double[] step = new double[partials[0].length];
        for (int i = 0; i < shares.length; i++) {
            DenseAlgebra.addMultiple(step, shares[i], partials[i]);
        }
        for (int k = 0; k < step.length; k++) {
            places.coordinates()[visits.firstValue(visit) + k] += step[k];
        }
        return Math.sqrt(DenseAlgebra.dot(step, step));
    }

    private Place placeOf(int visit, int[] equations, int from, int to, SparseMatrix design) {
        int mover = visits.moverOf(visit);
        int[] rows = new int[to - from];
        Arrays.setAll(rows, k -> from + k);
        int[] given = SideShots.foreignParameters(visits, mover, design, rows);
        double[][] byGiven = new double[to - from][given.length];
        double[][] readings = new double[to - from][to - from];
        for (int row = from; row < to; row++) {
            for (int k = 0; k < given.length; k++) {
                byGiven[row - from][k] = design.get(row, given[k]);
            }
            for (int other = from; other < to; other++) {
                readings[row - from][other - from] = weights.covariance().get(equations[row], equations[other]);
            }
        }
        Arrays.setAll(given, k -> epochs.parameterAt(given[k], visits.time(visit)));
        int first = visits.firstValue(visit);
        return reader.shot(
                visit,
                Arrays.copyOfRange(
                        places.coordinates(), first, first + visits.mover(mover).axes().length),
                partials(visit, from, to, design),
                readings,
                given,
                byGiven);
    }
}
