package org.plumbline.ui.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Setup;
import org.plumbline.model.Location;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.report.internal.view.Charts;
import org.plumbline.report.internal.view.MapScene;
import org.plumbline.report.internal.view.PointSeries;
import org.plumbline.report.internal.view.ShownTable;

/**
 * A result with all that the views need of it, prepared outside the display's thread.
 *
 * @param setup what was run
 * @param changes what differs from the run before, in sentences
 */
public record Outcome(
        Setup setup,
        Result result,
        MapScene byControl,
        MapScene byResidual,
        List<ShownTable> tables,
        double[] residuals,
        List<PointSeries> series,
        List<String> changes) {

    /** In metres. A smaller shift is below the digits that any table shows. */
    private static final double UNCHANGED = 1e-6;

    static Outcome of(Setup setup, Result result, @Nullable Outcome earlier) {
        List<ShownTable> tables = result.allFindings().stream()
                .flatMap(findings -> findings.tables().stream())
                .sorted(Comparator.comparing(table -> "rows".equals(table.name())))
                .map(table -> new ShownTable(result, table))
                .toList();
        MapScene scene = new MapScene(result, true);
        List<String> changes = earlier == null || !earlier.setup.files().equals(setup.files())
                ? List.of()
                : changes(earlier.result, result);
        return new Outcome(
                setup,
                result,
                scene,
                scene.byControl ? new MapScene(result, false) : scene,
                tables,
                Charts.standardised(result),
                PointSeries.in(result),
                changes);
    }

    public Optional<Observation> observation(int number) {
        return network()
                .filter(network -> number >= 1 && number <= network.observationCount())
                .map(network -> network.observation(number - 1));
    }

    /** Where the selected thing stands in the input. */
    public Optional<Location> locationOf(Choice choice) {
        Optional<Location> observed = observation(choice.observation()).flatMap(one -> network()
                .map(network ->
                        new Location(network.surveyOf(choice.observation() - 1).name(), one.line())));
        return observed.or(() -> network()
                .flatMap(network -> network.points().stream()
                        .filter(point -> point.id().equals(choice.point()))
                        .findFirst())
                .map(NetworkPoint::location));
    }

    private Optional<Network> network() {
        return result.detail(AdjustedNetwork.class).map(AdjustedNetwork::network);
    }

    private static List<String> changes(Result before, Result after) {
        List<String> changes = new ArrayList<>();
        Function<String, String> step = name -> Words.number(before.adjustment().figure(name)) + " to "
                + Words.number(after.adjustment().figure(name));
        changes.add("Sigma0 went from " + step.apply("sigma0Aposteriori") + ", and the degrees of freedom from "
                + before.solution().degreesOfFreedom() + " to "
                + after.solution().degreesOfFreedom() + ".");
        Function<Result, List<NetworkPoint>> points = result -> result.detail(AdjustedNetwork.class)
                .map(AdjustedNetwork::points)
                .orElse(List.of());
        Map<String, NetworkPoint> old =
                points.apply(before).stream().collect(Collectors.toMap(NetworkPoint::id, point -> point));
        ToDoubleFunction<NetworkPoint> shift = point -> Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(axis -> Math.pow(
                        point.coordinate(axis)
                                - old.getOrDefault(point.id(), point).coordinate(axis),
                        2))
                .filter(Double::isFinite)
                .sum());
        points.apply(after).stream()
                .max(Comparator.comparingDouble(shift))
                .ifPresent(point -> changes.add(
                        shift.applyAsDouble(point) < UNCHANGED
                                ? "No coordinate changed."
                                : "The largest change of a point is " + Unit.METRE.describe(shift.applyAsDouble(point))
                                        + ", at " + point.id() + "."));
        return changes;
    }
}
