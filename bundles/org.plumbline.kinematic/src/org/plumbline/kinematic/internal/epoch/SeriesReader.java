package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;

/** Reads each mover's series from the tied epochs (D2). */
final class SeriesReader {
    /** Of a held point's own weight; rounding lies at about a hundredth of this. */
    private static final double NO_INFORMATION = 1e-7;

    /** One more random motion than a point has axes, so that together they show all directions in which it is loose. */
    private static final int MOTIONS = 4;

    /** A free motion is of the size 1 or more somewhere. A part of it below this is rounding. */
    private static final double UNMOVED = 1e-7;

    final double[] values;

    private final TiedEpochs epochs;
    private final Visits visits;
    private final Solution solution;
    private final double[] pulls;
    private final Places stable;
    private final double centring;
    private final List<double[]> loose;
    private final double[] base;
    private final List<double[]> ties;

    /**
     * @param values those of the parameters
     * @param pulls the weighted errors of the pseudo-observations
     * @param stable the common positions to which those belong
     * @param centring its variance, at the scale of the solution
     * @param ties for each independent error of the common positions, how it changes the solution
     */
    SeriesReader(
            TiedEpochs epochs,
            Solution solution,
            double[] values,
            double[] pulls,
            Places stable,
            double centring,
            List<double[]> ties) {
        this.ties = ties;
        this.values = values;
        this.epochs = epochs;
        this.solution = solution;
        this.pulls = pulls;
        this.stable = stable;
        this.centring = centring;
        visits = epochs.visits;
        loose = epochs.freeMotions(MOTIONS);
        base = visits.still.model().origin();
        // The selected inverse uses all cores by itself, so it is made before they are taken.
        solution.covariance(epochs.firstUnknown(), epochs.firstUnknown());
    }

    /** Whether its epoch determines a parameter. */
    boolean determines(int parameter) {
        return loose.stream().allMatch(motion -> Math.abs(motion[parameter]) <= UNMOVED);
    }

    /**
     * The series of each of some movers, from its start values; an empty one for the others.
     *
     * @param shots by visit, the places of the side shots
     */
    List<Series> read(BitSet movers, BitSet held, IntFunction<@Nullable Place> shots, double varianceFactor) {
        return IntStream.range(0, visits.moverCount())
                .parallel()
                .mapToObj(mover -> new Series(
                                visits.mover(mover).axes().length,
                                movers.get(mover) ? places(mover, held.get(mover), shots) : List.of(),
                                held.get(mover))
                        .withChangingTies()
                        .map(place -> place.scaled(varianceFactor)))
                .toList();
    }

    private List<Place> places(int mover, boolean held, IntFunction<@Nullable Place> shots) {
        List<Place> places = new ArrayList<>();
        for (int visit : visits.of(mover).toArray()) {
            Place place = shots.apply(visit);
            if (place == null) {
                int[] parameters = epochs.layout.parametersOf(visit);
                int row = epochs.firstRowOf(visit);
                place = row < 0 ? free(visit, parameters) : held(visit, parameters, row);
                place = held || ties.isEmpty() ? place : place.withTies(at(ties, parameters));
            }
            if (place.rank() > 0) {
                places.add(place);
            }
        }
        return places;
    }

    private static double[][] at(List<double[]> vectors, int[] parameters) {
        double[][] parts = new double[vectors.size()][parameters.length];
        for (int i = 0; i < parts.length; i++) {
            for (int k = 0; k < parameters.length; k++) {
                parts[i][k] = vectors.get(i)[parameters[k]];
            }
        }
        return parts;
    }

    /** As if it alone were freed. */
    private Place held(int visit, int[] parameters, int row) {
        double[][] weight = solution.covariance(parameters);
        double[] pull = new double[parameters.length];
        double floor = 0;
        for (int i = 0; i < parameters.length; i++) {
            double variance = epochs.variance(row + i, centring);
            for (int j = 0; j < parameters.length; j++) {
                weight[i][j] = ((i == j ? 1 : 0) - weight[i][j] / epochs.variance(row + j, centring)) / variance;
            }
            pull[i] = -pulls[row + i];
            floor = Math.max(floor, NO_INFORMATION / Math.max(variance, epochs.ownVariance(row + i)));
        }
        GeneralInverse covariance = GeneralInverse.of(weight, floor);
        double[] value = covariance.times(pull);
        int[] positions = visits.mover(visits.moverOf(visit)).positions();
        for (int k = 0; k < value.length; k++) {
            value[k] += stable.coordinates()[visits.firstValue(visit) + k] - base[positions[k]];
        }
        return Place.of(
                visits.time(visit),
                value,
                covariance.rank() == value.length ? weight : sandwich(weight, covariance.matrix()),
                covariance.rank());
    }

    private Place free(int visit, int[] parameters) {
        double[] value = new double[parameters.length];
        Arrays.setAll(value, k -> values[parameters[k]]);
        double[][] identity = new double[value.length][];
        Arrays.setAll(identity, k -> DenseAlgebra.unit(value.length, k));
        return seenBy(visit, value, identity, solution.covariance(parameters), at(loose, parameters));
    }

    /**
     * A side shot.
     *
     * @param partials of its readings by its coordinates
     * @param readings their covariance
     * @param given the parameters from which it is taken
     * @param byGiven the partials by those
     */
    Place shot(
            int visit,
            double[] coordinates,
            double[][] partials,
            double[][] readings,
            int[] given,
            double[][] byGiven) {
        // Each reading is turned into the metres by which it moves the point.
        double[] metres = new double[partials.length];
        for (int i = 0; i < metres.length; i++) {
            double share = 1 / Math.sqrt(DenseAlgebra.dot(partials[i], partials[i]));
            metres[i] = share;
            DenseAlgebra.addMultiple(partials[i], share - 1, partials[i].clone());
            DenseAlgebra.addMultiple(byGiven[i], share - 1, byGiven[i].clone());
        }
        double[][] covariance = sandwich(byGiven, solution.covariance(given));
        for (int i = 0; i < metres.length; i++) {
            for (int j = 0; j < metres.length; j++) {
                covariance[i][j] += metres[i] * readings[i][j] * metres[j];
            }
        }
        Place place = seenBy(
                visit, coordinates, partials, covariance, DenseAlgebra.timesTransposed(at(loose, given), byGiven));
        if (ties.isEmpty() || place.rank() == 0) {
            return place;
        }
        double[][] back = DenseAlgebra.timesTransposed(
                transposed(partials),
                GeneralInverse.of(DenseAlgebra.timesTransposed(partials, partials), 0)
                        .matrix());
        // The readings stay as they are, so the point makes up for what its station's shift would change in them.
        for (double[] row : back) {
            Arrays.setAll(row, i -> -row[i]);
        }
        return place.withTies(
                DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(at(ties, given), byGiven), back));
    }

    /**
     * A place of which some linear functions are known.
     *
     * @param motions changes of those functions that nothing notices
     */
    private Place seenBy(
            int visit, double[] coordinates, double[][] functions, double[][] covariance, double[][] motions) {
        int mover = visits.moverOf(visit);
        int axes = coordinates.length;
        for (int k = 0; k < axes; k++) {
            coordinates[k] -= base[visits.mover(mover).positions()[k]];
            for (int i = 0; centring > 0 && visits.isCentred(mover, k) && i < functions.length; i++) {
                for (int j = 0; j < functions.length; j++) {
                    covariance[i][j] += centring * functions[i][k] * functions[j][k];
                }
            }
        }
        double[][] known = functions;
        double[][] spread = covariance;
        double[][] unseen = motions.length == 0
                ? motions
                : Arrays.stream(motions)
                        .filter(motion -> DenseAlgebra.dot(motion, motion) > UNMOVED * UNMOVED)
                        .toArray(double[][]::new);
        if (unseen.length > 0) {
            double[][] seen = complement(DenseAlgebra.orthonormal(unseen, UNMOVED), functions.length);
            known = DenseAlgebra.timesTransposed(seen, transposed(functions));
            spread = sandwich(seen, covariance);
        }
        if (known.length == 0) {
            return Place.of(visits.time(visit), coordinates, new double[axes][axes], 0);
        }
        GeneralInverse weight = GeneralInverse.of(spread, 0);
        return Place.of(visits.time(visit), coordinates, sandwich(transposed(known), weight.matrix()), weight.rank());
    }

    private static double[][] transposed(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int k = 0; k < transposed.length; k++) {
                transposed[k][i] = matrix[i][k];
            }
        }
        return transposed;
    }

    /** An orthonormal basis of the directions across some orthonormal ones. */
    private static double[][] complement(double[][] directions, int axes) {
        double[][] all = DenseAlgebra.orthonormal(
                Stream.concat(
                                Arrays.stream(directions),
                                IntStream.range(0, axes).mapToObj(k -> DenseAlgebra.unit(axes, k)))
                        .toArray(double[][]::new),
                UNMOVED);
        return Arrays.copyOfRange(all, directions.length, all.length);
    }

    private static double[][] sandwich(double[][] outer, double[][] symmetric) {
        return DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(outer, symmetric), outer);
    }
}
