package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.Family;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Regressor;
import org.plumbline.kinematic.internal.trajectory.Season;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Years;

/** The terms that the user has asked for, checked against the epochs (D5). */
public final class CoursePlan {
    /** A season is inseparable if the other terms leave less than this share of its variance, as with one survey a year. */
    private static final double SEASON_LEFT = 1e-4;

    /** The same for a regressor. A level of 400 ± 5 m still leaves its square some hundred times as much. */
    private static final double REGRESSOR_LEFT = 1e-8;

    private static final List<String> SEASONS = List.of("annual", "semiannual");

    /** The seasons and the regressors. */
    final List<Term> given = new ArrayList<>();

    final Set<Family> searched = EnumSet.noneOf(Family.class);

    final NoiseMode noise;

    private final Map<String, List<Term>> offsets = new HashMap<>();
    private final Timeline timeline;

    public CoursePlan(Timeline timeline, Settings settings, Context context) {
        this.timeline = timeline;
        noise = KinematicOptions.noise(settings);
        List<String> words = Stream.concat(
                        SEASONS.stream(), Arrays.stream(Family.values()).map(Family::word))
                .toList();
        settings.list(KinematicOptions.TERMS).stream()
                .mapToInt(word -> settings.indexAmong(KinematicOptions.TERMS, word, words))
                .distinct()
                .sorted()
                .forEach(index -> {
                    if (index < SEASONS.size()) {
                        given.addAll(season(index + 1));
                    } else {
                        searched.add(Family.valueOf(words.get(index).toUpperCase(Locale.ROOT)));
                    }
                });
        String file = settings.text(KinematicOptions.REGRESSORS);
        if (!file.isEmpty()) {
            Table table = context.table(file);
            double[] needed = DoubleStream.concat(
                            Arrays.stream(timeline.epochs.times()),
                            settings.list(KinematicOptions.AT).stream()
                                    .mapToDouble(time -> settings.year(KinematicOptions.AT, time)))
                    .toArray();
            table.columns().stream()
                    .skip(1)
                    .forEach(column -> given.add(regressor(table, column, needed, new Location(file, 0))));
        }
        inseparable(timeline.epochs.times(), List.of(Drift.STEADY), given).ifPresent(term -> {
            throw SeriesMessages.TERM_INSEPARABLE.refusal(term.name(), timeline.epochs.count());
        });
        if (settings.list(KinematicOptions.OFFSETS).stream().anyMatch(item -> !item.contains("@"))) {
            throw SeriesMessages.OFFSET_WITHOUT_POINT.refusal();
        }
        Timeline.timesByPoint(
                        settings, KinematicOptions.OFFSETS, context.catalogue().points())
                .forEach(this::addOffsets);
    }

    static List<Term> season(int cycles) {
        return List.of(new Season(cycles, false), new Season(cycles, true));
    }

    private Regressor regressor(Table table, Column column, double[] needed, Location file) {
        int[] filled = IntStream.range(0, table.rowCount())
                .filter(row -> !Double.isNaN(column.number(row)))
                .toArray();
        double[] times = Arrays.stream(filled)
                .mapToDouble(table.columns().get(0)::number)
                .toArray();
        for (double time : needed) {
            if (times.length == 0 || time < times[0] || time > times[times.length - 1]) {
                DoubleFunction<String> dates =
                        Years.wording(DoubleStream.concat(Arrays.stream(times), DoubleStream.of(time))
                                .toArray());
                throw SeriesMessages.REGRESSOR_TOO_SHORT.refusalAt(
                        file,
                        column.name(),
                        times.length == 0
                                ? "no values"
                                : "values from " + dates.apply(times[0]) + " to "
                                        + dates.apply(times[times.length - 1]),
                        dates.apply(time));
            }
        }
        return new Regressor(
                column.name(),
                times,
                Arrays.stream(filled).mapToDouble(column::number).toArray());
    }

    private void addOffsets(String id, SortedSet<Double> times) {
        double[] seen = timeline.movers.stream()
                .filter(mover -> mover.id().equals(id))
                .flatMapToInt(mover -> Arrays.stream(mover.seen()))
                .distinct()
                .mapToDouble(timeline::time)
                .toArray();
        List<Term> steps =
                times.stream().<Term>map(time -> new Step(time, true)).toList();
        inseparable(seen, List.of(), steps).ifPresent(step -> {
            throw SeriesMessages.OFFSET_INSEPARABLE.refusal(id, timeline.date(step.onset()));
        });
        offsets.put(id, steps);
    }

    /** By point, ascending. */
    public Map<String, List<Term>> offsets() {
        return offsets;
    }

    /** A mover's offsets and its line. */
    List<Term> straight(Mover mover) {
        return Stream.concat(offsets.getOrDefault(mover.id(), List.of()).stream(), mover.trajectory().terms().stream())
                .toList();
    }

    /** Those, and the seasons and the regressors unless its epochs are too few for them. */
    List<Term> givenTerms(Mover mover, Series series) {
        List<Term> straight = straight(mover);
        return given.isEmpty() || inseparable(series.times(), straight, given).isPresent()
                ? straight
                : Stream.concat(straight.stream(), given.stream()).toList();
    }

    /** The first of some terms that the times cannot tell from a constant, from the known terms and from the earlier ones. */
    static Optional<Term> inseparable(double[] times, List<Term> known, List<Term> terms) {
        List<double[]> basis = new ArrayList<>();
        for (Term term : Stream.concat(known.stream(), terms.stream()).toList()) {
            double first = term.at(times[0]);
            double mean = Arrays.stream(times)
                    .map(time -> term.at(time) - first)
                    .average()
                    .orElse(0);
            double[] rest = Arrays.stream(times)
                    .map(time -> term.at(time) - first - mean)
                    .toArray();
            double least = term instanceof Season
                    ? SEASON_LEFT * times.length / 2
                    : REGRESSOR_LEFT * DenseAlgebra.dot(rest, rest);
            for (double[] earlier : basis) {
                DenseAlgebra.addMultiple(
                        rest, -DenseAlgebra.dot(earlier, rest) / DenseAlgebra.dot(earlier, earlier), earlier);
            }
            if (DenseAlgebra.dot(rest, rest) > least) {
                basis.add(rest);
            } else if (!known.contains(term)) {
                return Optional.of(term);
            }
        }
        return Optional.empty();
    }
}
