package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.linalg.DenseAlgebra;

/**
 * The places of some coordinates of a point, at the epochs that say anything of them.
 *
 * @param places by ascending time
 * @param held whether the point is among the stable points that the places refer to
 * @param colour its noise; empty if the epochs are taken as independent
 */
public record Series(int axes, List<Place> places, boolean held, Optional<Colour> colour) {
    /** From so many epochs on, a series tells its own noise (N5). */
    public static final int LONG = 100;

    /** Fewer epochs say nothing of their noise, even in a pool. */
    public static final int FEWEST_FOR_NOISE = 8;

    /** An error of the stable points that raises no test's variance by more than this share is not worth its column. */
    private static final double NEGLIGIBLE_TIE = 0.02;

    public Series(int axes, List<Place> places, boolean held) {
        this(axes, places, held, Optional.empty());
    }

    public boolean isLong() {
        return size() >= LONG;
    }

    public boolean hasOwnNoise() {
        return colour.filter(Colour::own).isPresent();
    }

    /** A colour without a direction is none. */
    public Series under(Colour other) {
        return new Series(axes, places, held, Optional.of(other).filter(one -> !one.channels()
                .isEmpty()));
    }

    public Series asIndependent() {
        return new Series(axes, places, held);
    }

    /** Some of its places, under the same noise. */
    public Series only(List<Place> some) {
        Series fewer = new Series(axes, some, held);
        return colour.map(own -> fewer.under(own.on(some))).orElse(fewer);
    }

    public int size() {
        return places.size();
    }

    public Place first() {
        return places.get(0);
    }

    public Place last() {
        return places.get(places.size() - 1);
    }

    public double[] times() {
        return places.stream().mapToDouble(Place::time).toArray();
    }

    public int completeCount() {
        return (int) places.stream().filter(Place::isComplete).count();
    }

    public Series withoutLast() {
        return only(places.subList(0, places.size() - 1));
    }

    /** The noise was found under the old weights, so the epochs become independent. */
    public Series map(UnaryOperator<Place> change) {
        return new Series(axes, places.stream().map(change).toList(), held);
    }

    /**
     * Keeps of the ties only the combinations that change from epoch to epoch. While all epochs see the same stable points there are
     * none, since an error in those then shifts every place alike.
     */
    public Series withChangingTies() {
        int count = places.isEmpty() ? 0 : first().ties().length;
        if (count == 0) {
            return this;
        }
        double[][] total = new double[axes][axes];
        double[][] sums = new double[count][axes];
        double[][] normals = new double[count][count];
        for (Place place : places) {
            double[][] weighted = DenseAlgebra.timesTransposed(place.ties(), place.weight());
            for (int i = 0; i < count; i++) {
                DenseAlgebra.addMultiple(sums[i], 1, weighted[i]);
                DenseAlgebra.addMultiple(normals[i], 1, DenseAlgebra.times(place.ties(), weighted[i]));
            }
            for (int k = 0; k < axes; k++) {
                DenseAlgebra.addMultiple(total[k], 1, place.weight()[k]);
            }
        }
        GeneralInverse mean = GeneralInverse.of(total, Place.NO_WEIGHT * GeneralInverse.largestDiagonal(total));
        double trace = 0;
        for (int i = 0; i < count; i++) {
            DenseAlgebra.addMultiple(normals[i], -1, DenseAlgebra.times(sums, mean.times(sums[i])));
            trace += normals[i][i];
        }
        if (trace <= NEGLIGIBLE_TIE) {
            return map(place -> Place.of(place.time(), place.value(), place.weight(), place.rank()));
        }
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(normals);
        List<double[]> kept = IntStream.range(0, count)
                .filter(k -> eigen.values()[k] > NEGLIGIBLE_TIE)
                .mapToObj(k -> eigen.vectors()[k])
                .toList();
        return map(place -> place.withTies(
                kept.stream().map(shares -> combined(place.ties(), shares)).toArray(double[][]::new)));
    }

    private double[] combined(double[][] shifts, double[] shares) {
        double[] sum = new double[axes];
        for (int i = 0; i < shares.length; i++) {
            DenseAlgebra.addMultiple(sum, shares[i], shifts[i]);
        }
        return sum;
    }
}
