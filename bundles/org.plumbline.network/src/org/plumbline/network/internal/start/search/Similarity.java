package org.plumbline.network.internal.start.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plane similarity transformation, which takes one centre to the other and multiplies by a complex factor. */
record Similarity(PlaneVector fromCentre, PlaneVector ontoCentre, PlaneVector factor, boolean mirrored) {

    /** In square metres. Points within about a millimetre of their centre give no turn. */
    private static final double ONE_PLACE = 1e-6;

    /** In metres. The mirror image must fit worse by this much as well, or two nearly exact fits would be ranked by noise. */
    private static final double MIRROR_MARGIN = 0.1;

    /** The mirror image must fit so many times worse, which noise alone does not bring about. */
    private static final int MIRROR_FACTOR = 3;

    /** The least-squares fit; empty if the points coincide. */
    static Optional<Similarity> fit(List<PlaneVector> from, List<PlaneVector> onto, boolean mirrored) {
        Similarity shift = new Similarity(centre(from), new PlaneVector(0, 0), new PlaneVector(1, 0), mirrored);
        PlaneVector ontoCentre = centre(onto);
        PlaneVector sum = new PlaneVector(0, 0);
        double squares = 0;
        for (int i = 0; i < from.size(); i++) {
            PlaneVector offset = shift.apply(from.get(i));
            sum = sum.plus(onto.get(i).minus(ontoCentre).times(offset.mirrored()));
            squares += offset.dot(offset);
        }
        return squares < ONE_PLACE || sum.length() == 0
                ? Optional.empty()
                : Optional.of(new Similarity(shift.fromCentre, ontoCentre, sum.times(1 / squares), mirrored));
    }

    /** The fit with or without a reflection, if one is clearly the better. */
    static Optional<Similarity> fitEitherWay(List<PlaneVector> from, List<PlaneVector> onto) {
        List<Similarity> both = Stream.of(false, true)
                .flatMap(mirrored -> fit(from, onto, mirrored).stream())
                .sorted(Comparator.comparingDouble(fit -> fit.misfit(from, onto)))
                .toList();
        return both.size() == 2
                        && both.get(1).misfit(from, onto)
                                > MIRROR_MARGIN + MIRROR_FACTOR * both.get(0).misfit(from, onto)
                ? Optional.of(both.get(0))
                : Optional.empty();
    }

    PlaneVector apply(PlaneVector place) {
        PlaneVector offset = place.minus(fromCentre);
        return ontoCentre.plus((mirrored ? offset.mirrored() : offset).times(factor));
    }

    private double misfit(List<PlaneVector> from, List<PlaneVector> onto) {
        return IntStream.range(0, from.size())
                .mapToDouble(i -> apply(from.get(i)).minus(onto.get(i)).length())
                .max()
                .orElse(0);
    }

    private static PlaneVector centre(List<PlaneVector> places) {
        return places.stream().reduce(new PlaneVector(0, 0), PlaneVector::plus).times(1.0 / places.size());
    }
}
