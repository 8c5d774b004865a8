package org.plumbline.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.Size;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Distributions;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/**
 * Tests the constrained points of a free network against their given coordinates. No residual shows a wrong one, but it shifts every result.
 * The worst point is set aside and the rest fitted again, for as long as a majority is left, so that two cannot mask each other.
 */
final class DatumPoints {
    /** In metres. Given coordinates that scatter more widely about the network, and far beyond its precision, are mere start values. */
    private static final double START_VALUES = 0.02;

    /** In standard deviations: see {@link #START_VALUES}. */
    private static final double FAR_BEYOND = 5;

    /** In metres. Coordinates are seldom given more closely, and one that was changed by more is not the given one. */
    private static final double LEAST_DEVIATION = 5e-4;

    /** The given coordinates are taken to be as precise as the adjusted ones, which doubles the variance. */
    private static final double BOTH = 2;

    /** Of the risk of the whole diagnosis. Start values that scatter by chance may use that much of it. */
    private static final double SHARE_OF_RISK = 0.1;

    /** If more points than this are off, or more than one in so many while the rest agree only roughly, the coordinates were never meant to agree. */
    private static final int MOST_DISPLACED = 5;

    /** See {@link #MOST_DISPLACED}. */
    private static final int POINTS_PER_MISTAKE = 3;

    /** With so many points, one hardly moves the datum, so their scatter tells at once whether they are start values. */
    private static final int MANY = 50;

    private final Network network;
    private final Problem problem;
    private final Solution solution;
    private final double risk;
    private final double[] given;
    private final Set<String> fieldFiles;
    private final List<Catalogue.Point> points;
    private final DatumFit.Offsets offsets;

    /** See {@link Bend#doubts}. */
    private final List<IntToDoubleFunction> unsure;

    /** What is wrong with the given coordinates. */
    record Doubt(
            String claim,
            Location location,
            List<Size> sizes,
            double statistic,
            Consequence consequence,
            String cure) {}

    private record Part(NetworkPoint point, String axes, int[] parameters) {}

    private DatumPoints(Network network, Problem problem, Solution solution, Bend bend, double risk) {
        this.network = network;
        this.problem = problem;
        this.solution = solution;
        this.risk = risk;
        given = problem.model().origin();
        fieldFiles = network.surveys().stream()
                .filter(Survey::isFieldWork)
                .map(Survey::name)
                .collect(Collectors.toSet());
        points = problem.catalogue().points();
        double[] shifts = bend.shifts();
        unsure = bend.doubts();
        offsets = new DatumFit.Offsets(
                i -> solution.parameter(i) - shifts[i] - given[i],
                i -> BOTH * solution.covariance(i, i)
                        + LEAST_DEVIATION * LEAST_DEVIATION
                        + unsure.stream()
                                .mapToDouble(shift -> Math.pow(shift.applyAsDouble(i), 2))
                                .sum());
    }

    static List<Doubt> test(
            Network network,
            Problem problem,
            Solution solution,
            Bend bend,
            double risk,
            Consumer<Diagnostic> messages) {
        return solution.defect() == 0
                ? List.of()
                : new DatumPoints(network, problem, solution, bend, risk).doubts(messages);
    }

    private List<Doubt> doubts(Consumer<Diagnostic> messages) {
        Map<String, NetworkPoint> declared = new HashMap<>();
        network.points().stream()
                .filter(point -> point.position() == Status.CONSTRAINED || point.height() == Status.CONSTRAINED)
                .forEach(point -> declared.put(point.id(), point));
        BitSet dependent = solution.datumDependent();
        List<Doubt> found = new ArrayList<>();
        for (String axes : List.of("xy", "z")) {
            List<Part> parts = points.stream()
                    .filter(point -> point.axes().contains(axes) && declared.containsKey(point.id()))
                    .map(point -> new Part(
                            Objects.requireNonNull(declared.get(point.id())),
                            axes,
                            Arrays.copyOfRange(
                                    point.parameters(),
                                    point.axes().indexOf(axes),
                                    point.axes().indexOf(axes) + axes.length())))
                    .filter(part ->
                            isGiven(part) && Arrays.stream(part.parameters).anyMatch(dependent::get))
                    .toList();
            List<Doubt> own = parts.size() < 3 ? List.of() : doubtsOf(parts);
            found.addAll(own);
            if (own.isEmpty()) {
                untested(parts).ifPresent(messages);
            }
        }
        return found;
    }

    private List<Doubt> doubtsOf(List<Part> parts) {
        Optional<Doubt> scale = parts.get(0).axes.length() > 1 ? scale(parts) : Optional.empty();
        if (scale.isPresent()) {
            return List.of(scale.get());
        }
        return parts.size() > MANY && areStartValues(parts, new DatumFit(offsets, new double[0][], new int[0]))
                ? List.of()
                : displaced(parts, FreeMotions.of(problem));
    }

    /** Says so if given coordinates are missed, and no point could be blamed. */
    private Optional<Diagnostic> untested(List<Part> parts) {
        ToDoubleFunction<Part> miss = part -> Math.sqrt(Arrays.stream(part.parameters)
                .mapToDouble(i -> Math.pow(offsets.values().applyAsDouble(i), 2))
                .sum());
        return parts.stream()
                .filter(part -> miss.applyAsDouble(part)
                        > FAR_BEYOND
                                * Math.sqrt(Arrays.stream(part.parameters)
                                        .mapToDouble(offsets.variances())
                                        .sum()))
                .max(Comparator.comparingDouble(miss))
                .map(part -> DiagnosisMessages.DATUM_UNTESTED.at(
                        part.point.location(),
                        part.axes.length() > 1 ? "positions" : "heights",
                        Unit.METRE.describe(miss.applyAsDouble(part)),
                        part.point.id()));
    }

    /** Start values that were computed, here or by the reduction of a field book, are not the user's. */
    private boolean isGiven(Part part) {
        int axis = part.axes.charAt(0) - 'x';
        if (part.point.status(axis) != Status.CONSTRAINED
                || fieldFiles.contains(part.point.location().file())) {
            return false;
        }
        double start = problem.catalogue().coordinate(part.parameters[0], i -> given[i]);
        return Double.isNaN(start) || Math.abs(start - part.point.coordinate(axis)) < LEAST_DEVIATION;
    }

    private static int[] parametersOf(List<Part> parts) {
        return parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.parameters))
                .toArray();
    }

    private static boolean areStartValues(List<Part> parts, DatumFit fit) {
        return 2
                        * parts.stream()
                                .filter(part -> Arrays.stream(part.parameters)
                                        .anyMatch(i -> Math.abs(fit.rest(i))
                                                > Math.max(START_VALUES, FAR_BEYOND * Math.sqrt(fit.variance(i)))))
                                .count()
                >= parts.size();
    }

    /** Ground distances fit a free network perfectly, whatever grid its constrained points are in. A few of these show it as well as all. */
    private Optional<Doubt> scale(List<Part> all) {
        List<Part> parts = IntStream.range(0, all.size())
                .filter(k -> k % (1 + all.size() / MANY) == 0)
                .mapToObj(all::get)
                .toList();
        double[][] motions = new double[4][given.length];
        for (Catalogue.Point point : points) {
            for (int axis = 0; point.axes().startsWith("xy") && axis < 2; axis++) {
                int parameter = point.parameters()[axis];
                double lever = given[parameter] - given[parts.get(0).parameters[axis]];
                motions[axis][parameter] = 1;
                motions[2][point.parameters()[1 - axis]] = axis == 0 ? lever : -lever;
                motions[3][parameter] = lever;
            }
        }
        DatumFit rigid = new DatumFit(offsets, Arrays.copyOf(motions, 3), parametersOf(parts));
        DatumFit scaled = new DatumFit(offsets, motions, parametersOf(parts));
        double gain = rigid.sumOfSquares - scaled.sumOfSquares;
        boolean onePoint = parts.stream().anyMatch(part -> rigid.form(part.parameters, true) > gain);
        // What is left of a prism constant looks much like a scale, and does not average out over the points.
        double widening = 1
                + unsure.stream()
                        .map(shift -> new DatumFit(
                                new DatumFit.Offsets(shift, offsets.variances()), motions, parametersOf(parts)))
                        .mapToDouble(fit -> Math.pow(fit.amount(3) / scaled.deviation(3), 2))
                        .sum();
        if (onePoint || !standsOut(gain / widening, 1, scaled, parts.size()) || areStartValues(parts, scaled)) {
            return Optional.empty();
        }
        return Optional.of(new Doubt(
                "the network differs from the given coordinates of its constrained points by a scale",
                parts.get(0).point.location(),
                List.of(new Size(
                        "network", Quantity.SCALE_FACTOR, scaled.amount(3), Math.sqrt(widening) * scaled.deviation(3))),
                gain / widening / scaled.varianceFactor(),
                Consequence.ofShifts(points, scaled::shift, solution::standardDeviation, "moves"),
                "If they are in a map grid, name that with --crs; otherwise state the distances' scale with --scale."));
    }

    private List<Doubt> displaced(List<Part> parts, double[][] motions) {
        List<Part> rest = new ArrayList<>(parts);
        List<Part> aside = new ArrayList<>();
        List<Doubt> found = List.of();
        boolean agreeing = false;
        DatumFit fit = new DatumFit(offsets, motions, parametersOf(rest));
        int size = parts.get(0).parameters.length;
        while (2 * (rest.size() - 1) > parts.size() && aside.size() < 2 * MOST_DISPLACED) {
            DatumFit before = fit;
            // Among many points, the one with the largest offset is the one whose removal gains most.
            double[] forms = rest.stream()
                    .mapToDouble(part ->
                            rest.size() > MANY ? before.squares(part.parameters) : before.form(part.parameters, true))
                    .toArray();
            aside.add(rest.remove(DenseAlgebra.indexOfLargest(forms.length, k -> forms[k])));
            DatumFit after = new DatumFit(offsets, motions, parametersOf(rest));
            double gain = before.sumOfSquares - after.sumOfSquares;
            if (after.degrees < 1 || after.rank < before.rank || !isSignificant(gain, size, parts.size())) {
                break;
            }
            if (standsOut(gain, size, after, parts.size()) && !areStartValues(rest, after)) {
                found = aside.stream().map(part -> doubt(part, after)).toList();
                agreeing = rest.size() > 2 && after.sumOfSquares <= BOTH * after.degrees;
            }
            fit = after;
        }
        return found.size()
                        > Math.min(
                                MOST_DISPLACED,
                                agreeing ? parts.size() : Math.max(1, parts.size() / POINTS_PER_MISTAKE))
                ? List.of()
                : found;
    }

    private boolean isSignificant(double gain, int size, int tests) {
        return Distributions.chiSquareTail(gain, size) < SHARE_OF_RISK * risk / tests;
    }

    /** Where the rest agree about as closely as the network can tell, they are no start values, and less proof is needed. */
    private boolean standsOut(double gain, int size, DatumFit rest, int tests) {
        double factor = rest.sumOfSquares / rest.degrees;
        return isSignificant(gain / rest.varianceFactor(), size, tests)
                && ((rest.degrees > 1 && factor <= BOTH)
                        || Distributions.fisherTail(gain / size / Math.max(factor, Math.ulp(gain)), size, rest.degrees)
                                < (factor < FAR_BEYOND ? 1 : SHARE_OF_RISK) * risk / tests);
    }

    private Doubt doubt(Part part, DatumFit rest) {
        double[][] covariance = rest.covariance(part.parameters, false);
        return new Doubt(
                "the constrained point " + part.point.id() + " does not lie at its given "
                        + (part.axes.length() > 1 ? "position" : "height"),
                part.point.location(),
                IntStream.range(0, part.parameters.length)
                        .mapToObj(k -> new Size(
                                "correction to " + part.axes.charAt(k),
                                Quantity.LENGTH,
                                rest.rest(part.parameters[k]),
                                Math.sqrt(rest.varianceFactor() * covariance[k][k])))
                        .toList(),
                rest.form(part.parameters, false) / rest.varianceFactor(),
                Consequence.ofShifts(points, rest::shift, solution::standardDeviation, "moves"),
                "Correct its coordinates, or make it an adjusted point, so that it no longer defines the datum.");
    }
}
