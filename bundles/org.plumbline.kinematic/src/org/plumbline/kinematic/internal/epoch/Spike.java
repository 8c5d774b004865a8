package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Distributions;
import org.plumbline.model.Model;

/**
 * A place that leaves the line between its two neighbours in time while those agree, and whose observations nothing checks within
 * their epoch (D1). It is taken for a wrong reading.
 *
 * @param departure from that line, in metres
 * @param observation the one that the departure changes most
 */
public record Spike(int mover, double time, double[] departure, int observation, double surprise) {
    /** Neighbours whose difference is less likely than this do not agree: the point has stepped, or moves fast. */
    private static final double NEIGHBOURS_AGREE = 1e-3;

    /** A point with more observations for each axis is a station, whose place no single reading can spoil. */
    private static final int MOST_PER_AXIS = 2;

    /** Whether one wrong reading could shift a visit's place with nothing in its epoch to show it. */
    public static boolean isUnchecked(Visits visits, FreeEpochs free, int visit) {
        Model weights = free.weighted().model();
        return visits.equationCount(visit)
                        <= MOST_PER_AXIS * visits.mover(visits.moverOf(visit)).axes().length
                && !visits.anyEquation(
                        visit, i -> !weights.isRemoved(i) && !free.unchecked().get(i));
    }

    /**
     * Those that can go together. A wrong reading of a stable point shifts its whole epoch, and one in a line all that lies beyond,
     * so there only the worst counts.
     *
     * @param places those of the series, if points that are not held are among them
     * @param isWrong whether an error of some size in an observation may be rejected
     */
    static List<Spike> find(
            Visits visits,
            FreeEpochs free,
            List<Series> series,
            Optional<Places> places,
            Levels levels,
            BiPredicate<Integer, Double> isWrong) {
        List<List<Excursion>> excursions = IntStream.range(0, series.size())
                .parallel()
                .mapToObj(mover -> excursions(visits, free, mover, series.get(mover)))
                .toList();
        double widening = widening(excursions);
        double level = levels.perPoint() / visits.timeline.epochs.count();
        Map<Double, List<Spike>> byTime = new TreeMap<>();
        for (int mover = 0; mover < series.size(); mover++) {
            for (Excursion excursion : excursions.get(mover)) {
                Drop drop = new Drop(excursion.drop.form() / widening, excursion.drop.degrees());
                if (drop.surprise() > -Math.log(level) / 2
                        && Noise.pValue(drop, Double.POSITIVE_INFINITY) < level
                        && Distributions.chiSquareTail(excursion.neighbours() / widening, excursion.departure.length)
                                > NEIGHBOURS_AGREE) {
                    of(visits, free, mover, excursion, series.get(mover).held() ? Optional.empty() : places, isWrong)
                            .ifPresent(spike -> byTime.computeIfAbsent(spike.time, time -> new ArrayList<>())
                                    .add(spike));
                }
            }
        }
        List<Spike> chosen = new ArrayList<>();
        for (List<Spike> together : byTime.values()) {
            boolean apart = together.stream()
                    .allMatch(spike -> !series.get(spike.mover).held()
                            && visits.equationCount(visits.at(spike.mover, spike.time)) <= spike.departure.length);
            List<Spike> held = together.stream()
                    .filter(spike -> series.get(spike.mover).held())
                    .toList();
            chosen.addAll(
                    apart
                            ? together
                            : List.of(Collections.max(
                                    held.isEmpty() ? together : held, Comparator.comparingDouble(Spike::surprise))));
        }
        return chosen;
    }

    /** A place against the line between its neighbours. */
    private record Excursion(double time, double[] departure, Drop drop, Place before, Place after) {
        /** The weighted square of the neighbours' difference. */
        double neighbours() {
            return after.blurred(before.errors()).form(DenseAlgebra.difference(after.value(), before.value()));
        }
    }

    private static List<Excursion> excursions(Visits visits, FreeEpochs free, int mover, Series series) {
        List<Excursion> found = new ArrayList<>();
        double[][][] errors = series.places().stream()
                .map(place -> place.isComplete() ? place.errors() : new double[0][])
                .toArray(double[][][]::new);
        for (int e = 1; e + 1 < series.size(); e++) {
            Place before = series.places().get(e - 1);
            Place place = series.places().get(e);
            Place after = series.places().get(e + 1);
            if (!before.isComplete()
                    || !after.isComplete()
                    || visits.offsets(mover).stream()
                            .anyMatch(offset -> offset.at(before.time()) != offset.at(after.time()))
                    || !isUnchecked(visits, free, visits.at(mover, place.time()))) {
                continue;
            }
            double share = (place.time() - before.time()) / (after.time() - before.time());
            double[] span = DenseAlgebra.difference(after.value(), before.value());
            double[] departure = DenseAlgebra.difference(place.value(), before.value());
            DenseAlgebra.addMultiple(departure, -share, span);
            Place blurred = place.blurred(errors[e - 1], 1 - share).blurred(errors[e + 1], share);
            found.add(new Excursion(
                    place.time(), departure, new Drop(blurred.form(departure), place.rank()), before, after));
        }
        return found;
    }

    /** Weights that are not yet estimated may be too high. The median excursion shows by how much, whatever the spikes are. */
    private static double widening(List<List<Excursion>> excursions) {
        double[] medians = IntStream.rangeClosed(0, 3)
                .mapToDouble(rank -> Distributions.chiSquareLimit(0.5, Math.max(1, rank)))
                .toArray();
        double[] ratios = excursions.stream()
                .flatMap(List::stream)
                .mapToDouble(excursion -> excursion.drop.form() / medians[excursion.drop.degrees()])
                .sorted()
                .toArray();
        return ratios.length == 0 ? 1 : Math.max(1, ratios[(ratios.length - 1) / 2]);
    }

    /** With the point back on the line. A reading from the other face takes it so far that no derivative would tell. */
    private static double misclosure(Visits visits, int mover, int equation, Places places, double[] departure) {
        IntToDoubleFunction values = places.at(visits, visits.timeline.epochs.ofEquations()[equation]);
        return visits.still.misclosure(
                equation,
                parameter -> values.applyAsDouble(parameter)
                        - (visits.ownerOf(parameter) == mover ? departure[visits.coordinateOf(parameter)] : 0));
    }

    private static Optional<Spike> of(
            Visits visits,
            FreeEpochs free,
            int mover,
            Excursion excursion,
            Optional<Places> places,
            BiPredicate<Integer, Double> isWrong) {
        Model weights = free.weighted().model();
        int[] used = visits.equations(visits.at(mover, excursion.time))
                .filter(i -> !weights.isRemoved(i))
                .toArray();
        double[] changes = Arrays.stream(used)
                .mapToDouble(i -> Math.abs(places.map(known -> misclosure(visits, mover, i, known, excursion.departure))
                        .orElseGet(() -> DenseAlgebra.dot(visits.partials(mover, i), excursion.departure)
                                * Math.sqrt(visits.still.model().covariance().get(i, i)))))
                .toArray();
        int worst = DenseAlgebra.indexOfLargest(
                used.length, k -> changes[k] / Math.sqrt(weights.covariance().get(used[k], used[k])));
        return worst >= 0 && isWrong.test(used[worst], changes[worst])
                ? Optional.of(
                        new Spike(mover, excursion.time, excursion.departure, used[worst], excursion.drop.surprise()))
                : Optional.empty();
    }
}
