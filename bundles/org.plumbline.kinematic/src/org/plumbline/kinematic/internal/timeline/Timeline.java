package org.plumbline.kinematic.internal.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.trajectory.Epochs;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.model.Location;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Years;

/** When each equation was measured, and which coordinates therefore get which rates. */
public final class Timeline {
    /** Those of a mean year. */
    public static final double DAYS_A_YEAR = 365.25;

    /** The same. */
    public static final double HOURS_A_YEAR = 24 * DAYS_A_YEAR;

    public final Epochs epochs;
    public final double referenceTime;
    public final List<Mover> movers = new ArrayList<>();

    /** The given parameters, and then a block of rates for each mover that has any. */
    public final Parameters parameters;

    /** For each given parameter, the time at which it holds. */
    private final double[] anchors;

    private final DoubleFunction<String> dates;
    private final Context context;
    private final Parameters.Builder blocks;

    public Timeline(Problem problem, Settings settings, Context context) {
        this.context = context;
        Model model = problem.model();
        epochs = epochsOf(problem, settings);
        warnOfSharedEpochs(problem.catalogue(), settings);
        String chosen = settings.text(KinematicOptions.REFERENCE_TIME);
        referenceTime = chosen.isEmpty()
                ? IntStream.range(0, model.equationCount())
                        .mapToDouble(epochs::timeOf)
                        .average()
                        .orElse(0)
                : settings.year(KinematicOptions.REFERENCE_TIME, chosen);
        anchors = new double[model.parameterCount()];
        Arrays.fill(anchors, Double.NaN);
        List<Catalogue.Point> points = problem.catalogue().points();

        BitSet[] seenByParameter = new BitSet[anchors.length];
        points.forEach(point -> Arrays.stream(point.parameters()).forEach(i -> seenByParameter[i] = new BitSet()));
        model.decidingDesign().forEach((row, parameter, partial) -> {
            anchors[parameter] = Double.isNaN(anchors[parameter]) ? epochs.timeOf(row) : anchors[parameter];
            if (seenByParameter[parameter] != null) {
                seenByParameter[parameter].set(epochs.ofEquations()[row]);
            }
        });
        Arrays.setAll(anchors, i -> Double.isNaN(anchors[i]) ? referenceTime : anchors[i]);
        Map<String, SortedSet<Double>> breaks = timesByPoint(settings, KinematicOptions.BREAKS, points);
        BitSet datum = model.datum();
        blocks = problem.parameters().toBuilder();
        for (Catalogue.Point point : points) {
            Map<Part, List<Integer>> parts = new LinkedHashMap<>();
            for (int k = 0; k < point.parameters().length; k++) {
                int parameter = point.parameters()[k];
                ParameterBlock.State state = model.isHeld(parameter)
                        ? ParameterBlock.State.FIXED
                        : datum.get(parameter) ? ParameterBlock.State.DATUM : ParameterBlock.State.FREE;
                parts.computeIfAbsent(new Part(state, seenByParameter[parameter]), key -> new ArrayList<>())
                        .add(k);
            }
            SortedSet<Double> wanted = new TreeSet<>(breaks.getOrDefault("", new TreeSet<>()));
            wanted.addAll(breaks.getOrDefault(point.id(), new TreeSet<>()));
            parts.forEach((part, coordinates) -> movers.add(mover(point, part, coordinates, wanted)));
        }
        parameters = blocks.build();
        dates = wording(problem.catalogue());
        if (movers.stream().noneMatch(Mover::isRepeated)) {
            throw KinematicMessages.NO_COMMON_POINTS.refusal();
        }
    }

    /** Stations whose coordinates are observed have their own clocks. So the hour is told only if one of them has two epochs in a day. */
    private DoubleFunction<String> wording(Catalogue catalogue) {
        boolean observed =
                IntStream.range(0, epochs.ofEquations().length).allMatch(i -> "coordinates".equals(catalogue.kind(i)));
        ToDoubleFunction<Mover> shortestGap = mover -> IntStream.range(1, mover.seen().length)
                .mapToDouble(k -> time(mover.seen()[k]) - time(mover.seen()[k - 1]))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Years.wording(movers.stream()
                .filter(mover -> observed)
                .min(Comparator.comparingDouble(shortestGap))
                .map(mover ->
                        Arrays.stream(mover.seen()).mapToDouble(this::time).toArray())
                .orElse(epochs.times()));
    }

    /** What the coordinates of one mover have in common. */
    private record Part(ParameterBlock.State state, BitSet seen) {}

    private Mover mover(Catalogue.Point point, Part part, List<Integer> coordinates, SortedSet<Double> wanted) {
        int[] positions =
                coordinates.stream().mapToInt(k -> point.parameters()[k]).toArray();
        int[] axes = coordinates.stream()
                .mapToInt(k -> "xyz".indexOf(point.axes().charAt(k)))
                .toArray();
        int[] seen = part.seen.stream().toArray();
        double[] breaks =
                resolvable(wanted, Arrays.stream(seen).mapToDouble(this::time).toArray());
        if (breaks.length < wanted.size() && seen.length > 1) {
            context.report(KinematicMessages.BREAK_IGNORED.with(point.id()));
        }
        List<ParameterBlock> segments = seen.length < 2 ? List.of() : addRates(point.id(), axes, breaks.length + 1);
        // Fixed coordinates were known when the series began, whatever the reference time.
        double anchor = segments.isEmpty()
                ? anchors[positions[0]]
                : part.state == ParameterBlock.State.FIXED ? time(0) : referenceTime;
        int[] rates = IntStream.range(0, axes.length)
                .flatMap(coordinate -> segments.stream().mapToInt(block -> block.index(coordinate)))
                .toArray();
        return new Mover(point.id(), axes, positions, rates, segments, breaks, anchor, part.state, seen);
    }

    /** Refuses a problem that has no two epochs. */
    public static Epochs epochsOf(Problem problem, Settings settings) {
        Catalogue catalogue = problem.catalogue();
        double[] times = IntStream.range(0, problem.model().equationCount())
                .mapToDouble(catalogue::time)
                .toArray();
        IntStream.range(0, times.length)
                .filter(i -> Double.isNaN(times[i]))
                .findFirst()
                .ifPresent(i -> {
                    throw KinematicMessages.NO_EPOCH.refusalAt(fileOf(catalogue, i), cure(catalogue));
                });
        Epochs epochs = Epochs.of(times, settings.number(KinematicOptions.PAUSE, 0) / HOURS_A_YEAR);
        if (epochs.count() < 2) {
            throw KinematicMessages.ONE_EPOCH.refusalAt(
                    fileOf(catalogue, 0),
                    Years.wording().apply(epochs.times()[0]),
                    settings.text(KinematicOptions.PAUSE).isEmpty() ? cure(catalogue) : "shorten kinematic.pause");
        }
        return epochs;
    }

    public static boolean isNetwork(Catalogue catalogue) {
        return catalogue.unit(0) != Unit.NONE;
    }

    private static Location fileOf(Catalogue catalogue, int equation) {
        return new Location(
                catalogue.location(isNetwork(catalogue) ? equation : 0).file(), 0);
    }

    private static String cure(Catalogue catalogue) {
        return isNetwork(catalogue)
                ? "give each file its date with --epoch, or a decimal year in its epoch attribute"
                : "give 'times', one per equation, or name the rates in kinematic.rates";
    }

    private void warnOfSharedEpochs(Catalogue catalogue, Settings settings) {
        if (!isNetwork(catalogue) || !settings.text(KinematicOptions.PAUSE).isEmpty()) {
            return;
        }
        for (int epoch = 0; epoch < epochs.count(); epoch++) {
            // Files with no kind of observation in common, such as GNSS and levelling, are the parts of one survey.
            Map<String, String> firstFileOfKind = new HashMap<>();
            Set<String> named = new HashSet<>();
            for (int equation : epochs.equations().members(epoch)) {
                String file = catalogue.location(equation).file();
                String kind = catalogue.kind(equation);
                // So are the files of different GNSS stations.
                String first = firstFileOfKind.computeIfAbsent(
                        "coordinates".equals(kind) ? kind + ' ' + catalogue.station(equation) : kind, key -> file);
                if (!first.equals(file) && named.add(file)) {
                    context.report(KinematicMessages.SAME_EPOCH.at(new Location(file, 0), first, cure(catalogue)));
                }
            }
        }
    }

    public double time(int epoch) {
        return epochs.times()[epoch];
    }

    public double lastTime() {
        return time(epochs.count() - 1);
    }

    /** A time in words: its date, with the hour if epochs share a day. */
    public String date(double time) {
        return dates.apply(time);
    }

    /** The times of a problem that has the equations of some epochs. */
    public MovingProblem.Times timesOf(Epochs some) {
        return new MovingProblem.Times(some, anchors);
    }

    /** The movers that were measured at two epochs or more. */
    public List<Mover> repeated() {
        return movers.stream().filter(Mover::isRepeated).toList();
    }

    /** The problem in which each of those follows its line. */
    public MovingProblem lines(Problem still) {
        return new MovingProblem(
                still,
                timesOf(epochs),
                repeated().stream().map(Mover::trajectory).toList(),
                parameters);
    }

    /** A block for each segment. They are not listed, as rates have tables of their own. */
    private List<ParameterBlock> addRates(String id, int[] axes, int segments) {
        List<String> parts = Arrays.stream(axes)
                .mapToObj(axis -> "xyz".substring(axis, axis + 1))
                .toList();
        List<ParameterBlock> rates = new ArrayList<>();
        for (int segment = 1; segment <= segments; segment++) {
            rates.add(blocks.add(
                    id,
                    segments == 1 ? "rate" : "rate " + segment,
                    Quantity.VELOCITY,
                    parts,
                    ParameterBlock.State.DATUM,
                    false));
        }
        return rates;
    }

    /** An option's list of POINT@TIME, by point; times without a point are under the empty name. */
    public static Map<String, SortedSet<Double>> timesByPoint(
            Settings settings, Option option, List<Catalogue.Point> points) {
        Map<String, SortedSet<Double>> times = new HashMap<>();
        for (String item : settings.list(option)) {
            int at = item.lastIndexOf('@');
            String id = at < 0 ? "" : item.substring(0, at).strip();
            if (at >= 0) {
                settings.indexAmong(
                        option, id, points.stream().map(Catalogue.Point::id).toList());
            }
            times.computeIfAbsent(id, key -> new TreeSet<>()).add(settings.year(option, item.substring(at + 1)));
        }
        return times;
    }

    private static double[] resolvable(SortedSet<Double> wanted, double[] seen) {
        DoubleStream.Builder kept = DoubleStream.builder();
        double since = seen.length == 0 ? Double.NaN : seen[0];
        for (double time : wanted) {
            double start = since;
            if (Arrays.stream(seen).anyMatch(one -> one > start && one <= time) && seen[seen.length - 1] > time) {
                kept.add(time);
                since = time;
            }
        }
        return kept.build().toArray();
    }
}
