package org.plumbline.ui.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Setup;
import org.plumbline.model.Location;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;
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

    private static Optional<Crs> crsOf(Result result) {
        return result.detail(AdjustedNetwork.class)
                .flatMap(adjusted -> adjusted.network().crs());
    }

    /** How far a point has moved between two runs in a CRS, in metres. The grids may differ or be missing, so the angles tell. */
    private static double shiftOnGround(Table before, int old, Table after, int row, Ellipsoid ellipsoid) {
        ToDoubleFunction<String> change =
                name -> after.column(name).number(row) - before.column(name).number(old);
        double latitude = after.column("latitude").number(row);
        return length(
                change.applyAsDouble("latitude") * ellipsoid.meridianRadius(Math.sin(latitude)),
                Math.IEEEremainder(change.applyAsDouble("longitude"), 2 * Math.PI)
                        * ellipsoid.primeVerticalRadius(Math.sin(latitude))
                        * Math.cos(latitude),
                change.applyAsDouble("z"));
    }

    private static double shiftInPlane(Table before, int old, Table after, int row) {
        return length(Stream.of("x", "y", "z")
                .mapToDouble(name ->
                        after.column(name).number(row) - before.column(name).number(old))
                .toArray());
    }

    private static double length(double... parts) {
        return Math.sqrt(Arrays.stream(parts)
                .map(part -> part * part)
                .filter(Double::isFinite)
                .sum());
    }

    private static List<String> changes(Result before, Result after) {
        List<String> changes = new ArrayList<>();
        Function<String, String> step = name -> Words.number(before.adjustment().figure(name)) + " to "
                + Words.number(after.adjustment().figure(name));
        changes.add("Sigma0 went from " + step.apply("sigma0Aposteriori") + ", and the degrees of freedom from "
                + before.solution().degreesOfFreedom() + " to "
                + after.solution().degreesOfFreedom() + ".");
        Optional<Crs> crs = crsOf(after);
        if (crsOf(before).isPresent() != crs.isPresent()) {
            changes.add("Only one of the two runs has a CRS, so their coordinates are not compared.");
            return changes;
        }
        Table earlier = before.adjustment().table("points").orElse(null);
        Table points = after.adjustment().table("points").orElse(null);
        if (earlier == null || points == null) {
            return changes;
        }
        Map<String, Integer> rows = IntStream.range(0, earlier.rowCount())
                .boxed()
                .collect(Collectors.toMap(earlier.column("id")::text, row -> row));
        double[] shifts = new double[points.rowCount()];
        Arrays.setAll(shifts, row -> {
            Integer old = rows.get(points.column("id").text(row));
            return old == null
                    ? 0
                    : crs.isPresent()
                            ? shiftOnGround(earlier, old, points, row, crs.get().ellipsoid())
                            : shiftInPlane(earlier, old, points, row);
        });
        IntStream.range(0, shifts.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> shifts[row]))
                .ifPresent(row -> changes.add(
                        shifts[row] < UNCHANGED
                                ? "No coordinate changed."
                                : "The largest change of a point is " + Unit.METRE.describe(shifts[row]) + ", at "
                                        + points.column("id").text(row) + "."));
        return changes;
    }
}
