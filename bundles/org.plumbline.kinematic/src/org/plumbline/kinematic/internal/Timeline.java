package org.plumbline.kinematic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.trajectory.Epochs;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.linalg.Partition;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Location;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** When each equation was measured, and which coordinates therefore get which rates. */
final class Timeline {

    final double[] times;
    /** The distinct times, ascending. */
    final double[] epochs;

    /** The equations of each. */
    final Partition byEpoch;

    final double referenceTime;
    final List<Mover> movers = new ArrayList<>();
    /** For each given parameter, the time at which it holds. */
    final double[] anchors;

    /** The given parameters, and then a block of rates for each mover that has any. */
    final Parameters parameters;

    Timeline(Problem problem, Settings settings, Context context) {
        Model model = problem.model();
        times = IntStream.range(0, model.equationCount())
                .mapToDouble(problem.catalogue()::time)
                .toArray();
        Epochs sorted = Epochs.of(times);
        epochs = sorted.times();
        byEpoch = sorted.equations();
        requireEpochs(problem.catalogue(), model, context);
        String chosen = settings.text(KinematicEstimator.REFERENCE_TIME);
        referenceTime = chosen.isEmpty()
                ? Arrays.stream(times).average().orElse(0)
                : settings.year(KinematicEstimator.REFERENCE_TIME, chosen);
        SparseMatrix uses = model.decidingDesign().transpose();
        IntFunction<double[]> seen = parameter -> IntStream.range(uses.start(parameter), uses.end(parameter))
                .mapToDouble(entry -> times[uses.column(entry)])
                .sorted()
                .distinct()
                .toArray();
        anchors = IntStream.range(0, model.parameterCount())
                .mapToDouble(parameter -> uses.end(parameter) > uses.start(parameter)
                        ? times[uses.column(uses.start(parameter))]
                        : referenceTime)
                .toArray();
        List<Catalogue.Point> points = problem.catalogue().points();
        Map<String, SortedSet<Double>> breaks = breaks(settings, points);
        Parameters.Builder blocks = problem.parameters().toBuilder();
        for (Catalogue.Point point : points) {
            Map<List<Object>, List<Integer>> parts = IntStream.range(0, point.parameters().length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            k -> List.of(
                                    model.isHeld(point.parameters()[k]),
                                    Arrays.toString(seen.apply(point.parameters()[k]))),
                            LinkedHashMap::new,
                            Collectors.toList()));
            for (List<Integer> part : parts.values()) {
                int[] positions =
                        part.stream().mapToInt(k -> point.parameters()[k]).toArray();
                double[] own = seen.apply(positions[0]);
                SortedSet<Double> wanted = new TreeSet<>(breaks.getOrDefault("", new TreeSet<>()));
                wanted.addAll(breaks.getOrDefault(point.id(), new TreeSet<>()));
                double[] kept = resolvable(wanted, own);
                if (kept.length < wanted.size() && own.length > 1) {
                    context.report(KinematicMessages.BREAK_IGNORED.with(point.id()));
                }
                int[] axes = part.stream()
                        .mapToInt(k -> "xyz".indexOf(point.axes().charAt(k)))
                        .toArray();
                List<ParameterBlock> rates =
                        own.length < 2 ? List.of() : addRates(blocks, point.id(), axes, kept.length + 1);
                boolean fixed = model.isHeld(positions[0]);
                // Fixed coordinates were known when the series began, whatever the reference time.
                double anchor = rates.isEmpty() ? anchors[positions[0]] : fixed ? epochs[0] : referenceTime;
                for (int position : positions) {
                    anchors[position] = anchor;
                }
                movers.add(Mover.of(point.id(), axes, positions, rates, kept, anchor, fixed));
            }
        }
        parameters = blocks.build();
    }

    /** The problem in which every mover with rates follows its trajectory. */
    Problem moving(Problem still) {
        return new MovingProblem(
                still,
                new MovingProblem.Times(times, anchors),
                movers.stream()
                        .filter(mover -> mover.rates().length > 0)
                        .map(Mover::trajectory)
                        .toList(),
                parameters);
    }

    /** A block for each segment. They are not listed, as rates have tables of their own. */
    private static List<ParameterBlock> addRates(Parameters.Builder blocks, String id, int[] axes, int segments) {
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

    private void requireEpochs(Catalogue catalogue, Model model, Context context) {
        boolean network = catalogue.unit(0) != Unit.NONE;
        IntFunction<String> file =
                equation -> catalogue.location(network ? equation : 0).file();
        String cure = network
                ? "give each file its date with --epoch, or a decimal year in its epoch attribute"
                : "give 'times', one per equation, or name the rates in kinematic.rates";
        IntStream.range(0, times.length)
                .filter(i -> Double.isNaN(times[i]))
                .findFirst()
                .ifPresent(i -> {
                    throw KinematicMessages.NO_EPOCH.refusalAt(new Location(file.apply(i), 0), cure);
                });
        if (epochs.length < 2) {
            throw KinematicMessages.ONE_EPOCH.refusalAt(new Location(file.apply(0), 0), Words.exact(epochs[0]), cure);
        }
        Map<Double, String> firstFile = new HashMap<>();
        for (int i = 0; network && i < model.equationCount(); i++) {
            if (i > 0 && times[i] == times[i - 1] && file.apply(i).equals(file.apply(i - 1))) {
                continue;
            }
            String other = firstFile.putIfAbsent(times[i], file.apply(i));
            if (other != null && !other.equals(file.apply(i))) {
                context.report(KinematicMessages.SAME_EPOCH.at(new Location(file.apply(i), 0), other, cure));
            }
        }
    }

    /** By point; those for all points under the empty name. */
    private static Map<String, SortedSet<Double>> breaks(Settings settings, List<Catalogue.Point> points) {
        Map<String, SortedSet<Double>> breaks = new HashMap<>();
        for (String item : settings.list(KinematicEstimator.BREAKS)) {
            int at = item.lastIndexOf('@');
            String id = at < 0 ? "" : item.substring(0, at).strip();
            if (at >= 0) {
                settings.indexAmong(
                        KinematicEstimator.BREAKS,
                        id,
                        points.stream().map(Catalogue.Point::id).toList());
            }
            breaks.computeIfAbsent(id, key -> new TreeSet<>())
                    .add(settings.year(KinematicEstimator.BREAKS, item.substring(at + 1)));
        }
        return breaks;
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
