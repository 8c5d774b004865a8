package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Catalogue;

/** The series of the points whose coordinates are observed and nothing else, as a GNSS station's are. They need no adjustment. */
final class ObservedSeries {
    private final Visits visits;
    private final Model weights;
    private final SparseMatrix design;
    private final double[] misclosures;

    ObservedSeries(Visits visits, Model weights) {
        this.visits = visits;
        this.weights = weights;
        design = visits.still.model().design();
        misclosures = visits.still.model().misclosures();
    }

    /** The movers whose equations are all of their own coordinates, with no other unknown. */
    static BitSet movers(Visits visits) {
        Catalogue catalogue = visits.still.catalogue();
        SparseMatrix design = visits.still.model().design();
        return visits.movers(mover -> visits.of(mover)
                .noneMatch(visit -> visits.anyEquation(visit, equation -> {
                    boolean foreign = !"coordinates".equals(catalogue.kind(equation));
                    for (int entry = design.start(equation); entry < design.end(equation); entry++) {
                        foreign |= visits.ownerOf(design.column(entry)) != mover;
                    }
                    return foreign;
                })));
    }

    /** From its start values, at which a problem that is not linear is taken as linear. */
    Series of(int mover) {
        List<Place> places = new ArrayList<>();
        visits.of(mover).mapToObj(this::place).filter(place -> place.rank() > 0).forEach(places::add);
        return new Series(visits.mover(mover).axes().length, places, false);
    }

    /** Those of a linear problem in which every mover is one of these. */
    Congruence.Whole whole() {
        List<Series> series = IntStream.range(0, visits.moverCount())
                .parallel()
                .mapToObj(this::of)
                .toList();
        Places places = Places.atStart(visits);
        for (int mover = 0; mover < series.size(); mover++) {
            for (Place place : series.get(mover).places()) {
                int first = visits.firstValue(visits.at(mover, place.time()));
                for (int k = 0; k < place.value().length; k++) {
                    places.coordinates()[first + k] += place.value()[k];
                }
            }
        }
        return new Congruence.Whole(series, places, parameter -> true);
    }

    private Place place(int visit) {
        int[] positions = visits.mover(visits.moverOf(visit)).positions();
        int[] rows = Arrays.stream(visits.equationsOf(visit))
                .filter(row -> !weights.isRemoved(row))
                .toArray();
        double[][] covariance = new double[rows.length][rows.length];
        double[][] partials = new double[positions.length][rows.length];
        double[] readings = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            readings[i] = misclosures[rows[i]];
            for (int j = 0; j < rows.length; j++) {
                covariance[i][j] = weights.covariance().get(rows[i], rows[j])
                        / Math.sqrt(weights.weightFactor(rows[i]) * weights.weightFactor(rows[j]));
            }
            for (int k = 0; k < positions.length; k++) {
                partials[k][i] = design.get(rows[i], positions[k]);
            }
        }
        if (rows.length == 0) {
            return Place.of(visits.time(visit), new double[positions.length], partials, 0);
        }
        double[][] weighted = DenseAlgebra.timesTransposed(
                partials, GeneralInverse.of(covariance, 0).matrix());
        double[][] normals = DenseAlgebra.timesTransposed(weighted, partials);
        GeneralInverse cofactors =
                GeneralInverse.of(normals, Place.NO_WEIGHT * GeneralInverse.largestDiagonal(normals));
        return Place.of(
                visits.time(visit), cofactors.times(DenseAlgebra.times(weighted, readings)), normals, cofactors.rank());
    }
}
