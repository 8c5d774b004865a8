package org.plumbline.network.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.internal.AdjustmentSummary;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Ellipse;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.Unknowns;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.ground.Placement;
import org.plumbline.network.internal.start.search.Coordinates;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** A solution in the network's terms: the summary, and the tables of points and observations. */
final class NetworkFindings implements AdjustedNetwork {
    private static final String AXES = "xyz";
    private static final List<String> GRID_TITLES = List.of("North", "East", "Height");

    private final NetworkProblem problem;
    private final NetworkData data;
    private final ObservationStore observations;
    private final NetworkParameters parameters;

    /** The adjusted values; of what is no parameter, only fixed and held coordinates are known. */
    private final Unknowns unknowns;

    private final Places places;
    private final Placement placement;

    private final Solution solution;

    private final double scale;
    private final ObservationResults results;
    private final List<NetworkPoint> points;
    private final Ellipse[] ellipses;

    NetworkFindings(NetworkProblem problem, Solution solution, String removalReason) {
        this.problem = problem;
        this.solution = solution;

        data = problem.data;
        parameters = problem.parameters;
        unknowns = parameters.at(
                solution::parameter,
                Coordinates.declared(
                        data,
                        (point, part) -> problem.selection.status(point, part) == Status.FIXED
                                || problem.selection.isHeld(point, part)));
        places = problem.places(unknowns);
        placement = new Placement(data, places);
        EarthAssumptions.requireGeoid(data, problem.selection, places);
        observations = data.observations();
        scale = problem.catalogue.deviationScale(solution);
        results =
                new ObservationResults(problem, solution, removalReason, () -> problem.functional.at(places, unknowns));
        NetworkPoint[] adjusted = new NetworkPoint[data.declared().length];
        Parallel.rows(adjusted.length, (from, to) -> IntStream.range(from, to)
                .forEach(row -> adjusted[row] = adjusted(data.declared()[row])));
        points = List.of(adjusted);
        ellipses = new Ellipse[points.size()];
        Arrays.setAll(
                ellipses,
                row -> isEstimated(row, 0) || isEstimated(row, 1)
                        ? Ellipse.of(solution.covariance(new int[] {parameter(row, 0), parameter(row, 1)}), scale)
                        : Ellipse.UNDEFINED);
    }

    @Override
    public Network network() {
        return problem.network;
    }

    @Override
    public List<NetworkPoint> points() {
        return points;
    }

    Unknowns unknowns() {
        return unknowns;
    }

    /** The undeclared ones too, in the order in which they were named. */
    List<NetworkPoint> allPoints() {
        List<NetworkPoint> all = new ArrayList<>(data.points());
        IntStream.range(0, points.size()).forEach(row -> all.set(data.declared()[row], points.get(row)));
        return all;
    }

    @Override
    public double[] onMap(int point) {
        return placement.onMap(data.declared()[point]);
    }

    @Override
    public int parameter(int point, int axis) {
        return isAuxiliary(data.declared()[point], Part.of(axis)) ? -1 : parameters.of(data.declared()[point], axis);
    }

    @Override
    public int modelIndex(int observation) {
        return results.modelIndex(observation);
    }

    @Override
    public double deviationScale() {
        return scale;
    }

    @Override
    public List<Orientation> orientations() {
        double[] start = problem.model().origin();
        return Arrays.stream(parameters.orientedDirections())
                .mapToObj(i -> {
                    int parameter = parameters.orientationOf(observations.set(i));
                    return new Orientation(data.id(observations.from(i)), parameter, start[parameter]);
                })
                .toList();
    }

    Findings toFindings(Context context) {
        Survey first = data.surveys().get(0);
        Findings.Builder findings = AdjustmentSummary.of(
                        solution,
                        problem.catalogue.isMeasured(),
                        first.sigmaApriori(),
                        data.isPosterior(solution.varianceFactor()),
                        first.confidence(),
                        context)
                .figure("axes", "Axes", first.axes().toString());
        long lost = Arrays.stream(data.declared())
                .filter(point -> !pointReason(point).isEmpty())
                .count();
        long unused = IntStream.range(0, observations.size())
                .filter(i -> !List.of("", "rejected", UsableObservations.SPENT).contains(results.reason(i)))
                .count();
        if (lost + unused > 0) {
            findings.state(
                    true,
                    "Left out: " + Words.count(unused, "observation")
                            + (lost == 0 ? "" : " and all or part of " + Words.count(lost, "point"))
                            + ". The messages say why.");
        }
        IntToDoubleFunction error = row -> Math.sqrt(IntStream.range(0, Places.AXES)
                .filter(axis -> isEstimated(row, axis))
                .mapToDouble(axis -> Math.pow(deviation(row, axis), 2))
                .sum());
        IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.comparingDouble(error::applyAsDouble))
                .filter(row -> error.applyAsDouble(row) > 0)
                .ifPresent(row -> findings.state(
                                false,
                                "The least precise point is " + points.get(row).id() + ", with a point error of "
                                        + Unit.METRE.describe(error.applyAsDouble(row)) + ".")
                        .figure("largestPointError", "Largest point error", Quantity.LENGTH, error.applyAsDouble(row)));
        EarthSummary.addTo(findings, problem, solution);
        BitSet unchecked = unchecked(findings);
        return findings.table(pointTable(context, unchecked))
                .table(results.table())
                .detail(this)
                .build();
    }

    private NetworkPoint adjusted(int point) {
        NetworkPoint given = data.points().get(point);
        Function<Part, Status> status =
                part -> problem.selection.reason(point, part).isEmpty() && !isHeld(point, part)
                        ? part.statusOf(given)
                        : Status.UNUSED;
        NetworkPoint placed = placement.applyTo(
                point, given.withPosition(status.apply(Part.POSITION), 0, 0).withHeight(status.apply(Part.HEIGHT), 0));
        return isAuxiliary(point, Part.HEIGHT) ? placed.withHeight(Status.UNUSED, Double.NaN) : placed;
    }

    private boolean isAuxiliary(int point, Part part) {
        return part == Part.HEIGHT && problem.selection.hasAuxiliaryHeight(point);
    }

    private boolean isHeld(int point, Part part) {
        return problem.selection.isHeld(point, part) && problem.selection.status(point, part) != Status.FIXED;
    }

    private boolean isEstimated(int row, int axis) {
        return parameter(row, axis) >= 0 && !parameters.isFixed(parameter(row, axis));
    }

    /** The parameter of a coordinate, by the index of its point; or -1 if it is not estimated. */
    private int estimated(int point, int axis) {
        int parameter = parameters.of(point, axis);
        return parameter >= 0 && !parameters.isFixed(parameter) && !isAuxiliary(point, Part.of(axis)) ? parameter : -1;
    }

    private double deviation(int row, int axis) {
        return isEstimated(row, axis) ? scale * solution.standardDeviation(parameter(row, axis)) : Double.NaN;
    }

    private String pointReason(int point) {
        String reason = problem.selection.reason(point, Part.POSITION);
        return reason.isEmpty() && !isAuxiliary(point, Part.HEIGHT)
                ? problem.selection.reason(point, Part.HEIGHT)
                : reason;
    }

    /** Says how many points a gross error would move unnoticed, and returns their rows. */
    private BitSet unchecked(Findings.Builder findings) {
        BitSet marked =
                new UncheckedPoints(observations, problem.used, data.points().size(), this::estimated, solution).find();
        BitSet rows = new BitSet();
        IntStream.range(0, points.size())
                .filter(row -> marked.get(data.declared()[row])
                        && IntStream.range(0, Places.AXES).anyMatch(axis -> isEstimated(row, axis)))
                .forEach(rows::set);
        int count = rows.cardinality();
        findings.figure("uncheckedPoints", "Points that nothing checks", Quantity.COUNT, count)
                .state(
                        false,
                        count == 0
                                ? "No point rests on observations that nothing checks."
                                : (count == 1 ? "1 point rests" : count + " points rest")
                                        + " on observations that nothing checks, as side shots do: a gross error there would not show.");
        return rows;
    }

    private Table pointTable(Context context, BitSet unchecked) {
        Optional<GeodeticColumns> geodetic = data.earth().crs() == null
                ? Optional.empty()
                : Optional.of(new GeodeticColumns(placement, problem.selection::hasAuxiliaryHeight));
        geodetic.flatMap(GeodeticColumns::doubt).ifPresent(context::report);
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("id", "Point", row -> points.get(row).id())));
        geodetic.ifPresent(more -> columns.addAll(more.position()));
        IntStream.range(0, Places.AXES)
                .forEach(axis -> columns.add(Column.of(
                        AXES.substring(axis, axis + 1),
                        geodetic.isPresent() ? GRID_TITLES.get(axis) : AXES.substring(axis, axis + 1),
                        Quantity.COORDINATE,
                        row -> points.get(row).coordinate(axis))));
        IntStream.range(0, Places.AXES)
                .forEach(axis -> columns.add(Column.of(
                        "s" + AXES.charAt(axis),
                        "s" + (geodetic.isPresent() ? "NEU" : AXES).charAt(axis),
                        Quantity.LENGTH,
                        row -> deviation(row, axis))));
        columns.addAll(List.of(
                Column.of("major", "Ellipse a", Quantity.LENGTH, row -> ellipses[row].major())
                        .as(Role.MAJOR),
                Column.of("minor", "Ellipse b", Quantity.LENGTH, row -> ellipses[row].minor())
                        .as(Role.MINOR),
                Column.of(
                                "direction",
                                geodetic.isPresent() ? "Ellipse azimuth" : "Ellipse from x",
                                Quantity.ANGLE,
                                row -> ellipses[row].direction())
                        .as(Role.DIRECTION),
                Column.text("position", "Position", row -> role(row, Part.POSITION)),
                Column.text("height", "Height", row -> role(row, Part.HEIGHT)),
                Column.text("excluded", "Left out", row -> pointReason(data.declared()[row]))));
        geodetic.ifPresent(more -> columns.addAll(more.details()));
        if (!unchecked.isEmpty() || data.surveys().stream().anyMatch(Survey::isFieldWork)) {
            columns.add(Column.flag("unchecked", "Unchecked", unchecked::get));
        }
        return new Table("points", "Points", Table.Subject.POINT, points.size(), columns);
    }

    private String role(int row, Part part) {
        int point = data.declared()[row];
        if (isAuxiliary(point, part)) {
            return "auxiliary";
        }
        if (isHeld(point, part)) {
            return part.isStatedBy(data.points().get(point)) ? "held" : "";
        }
        Status status = part.statusOf(points.get(row));
        int released = data.earth().geolocation(point).releasedAxis();
        if (part == Part.POSITION && status == Status.FIXED && released >= 0) {
            return released == Places.X ? "fixed east" : "fixed north";
        }
        return switch (status) {
            case UNUSED -> "";
            case ADJUSTED -> "adjusted";
            case CONSTRAINED -> "constrained";
            case FIXED -> "fixed";
        };
    }
}
