package org.plumbline.diagnosis.internal.trial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.internal.search.Probes;
import org.plumbline.diagnosis.internal.search.Standardised;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;

/** The evidence on one network. It may lack a solution, and even a problem, where the network could not be adjusted. */
public final class Examination implements Evidence {
    /** So many of a large network's worst set-ups are looked at. A mistake that passes the test is among them. */
    private static final int MOST_SET_UPS = 300;

    /** In standard deviations. A change to the input is no small matter, and chance never comes near this. */
    private static final double GROSS = 10;

    /** So many suspects reach every point that a common mistake could lie at. */
    private static final int MOST_SUSPECTS = 60;

    private final Network network;
    private final @Nullable Solution solution;
    private final @Nullable Probes probes;
    private final SparseMatrix design;
    private final SparseMatrix uses;
    private final int[] indices;
    private final Kind[] kinds;
    private final String[] groups;
    private final double[] times;
    private final double[] computed;

    /** For each row the first of its set-up, or -1 if it is no sight. */
    private final int[] setUpStarts;

    private final Map<String, Catalogue.Point> points = new HashMap<>();
    private final IntToDoubleFunction coordinates;
    private final double[] weightedErrors;
    private final double[] sizes;
    private final int[] suspects;
    private final int[] leftOutOfWhole;

    /** Of a network from which no problem could be made. Every row is suspect. */
    static Examination of(Network network) {
        return new Examination(
                network,
                IntStream.range(0, network.observationCount())
                        .filter(i -> !network.isSwitchedOff(i))
                        .toArray(),
                null,
                null,
                new double[0],
                null);
    }

    /** Only for a cause to renew a proposal. No row is suspected. */
    static Examination of(Trial trial) {
        return of(trial.problem(), Probes.none(trial.whole()), new double[0], null);
    }

    /**
     * Of a solution in which no row is removed.
     *
     * @param misses for each row, by how many standard deviations it misses the soundest coordinates that are known
     * @param part the excerpt that the problem is of, if any
     */
    static Examination of(Problem problem, Probes probes, double[] misses, @Nullable Excerpt part) {
        return new Examination(
                Network.behind(problem).orElseThrow(),
                IntStream.range(0, probes.solution().model().observationCount())
                        .map(row -> problem.catalogue().number(row) - 1)
                        .toArray(),
                problem,
                probes,
                misses,
                part);
    }

    private Examination(
            Network network,
            int[] indices,
            @Nullable Problem problem,
            @Nullable Probes probes,
            double[] misses,
            @Nullable Excerpt part) {
        this.network = network;
        this.indices = indices;
        this.probes = probes;
        solution = probes == null ? null : probes.solution();
        kinds = new Kind[indices.length];
        groups = new String[indices.length];
        times = new double[indices.length];
        computed =
                solution == null ? new double[indices.length] : solution.model().misclosures();
        String[] stations = new String[indices.length];
        IntStream.range(0, indices.length).parallel().forEach(row -> {
            Observation observation = network.observation(indices[row]);
            kinds[row] = observation.kind();
            groups[row] = observation.group();
            computed[row] = observation.value() - computed[row];
            times[row] = Double.isNaN(observation.time())
                    ? network.surveyOf(indices[row]).epoch()
                    : observation.time();
            stations[row] = observation.from();
        });
        setUpStarts = new int[indices.length];
        for (int row = 0; row < indices.length; row++) {
            boolean goesOn = row > 0
                    && setUpStarts[row - 1] >= 0
                    && stations[row].equals(stations[row - 1])
                    && network.setOf(indices[row]) == network.setOf(indices[row - 1]);
            setUpStarts[row] = kinds[row].axis() >= 0 ? -1 : goesOn ? setUpStarts[row - 1] : row;
        }
        if (problem == null || probes == null || solution == null) {
            design = SparseMatrix.builder(indices.length, 0).build();
            coordinates = parameter -> Double.NaN;
            weightedErrors = new double[indices.length];
            sizes = weightedErrors;
            suspects = IntStream.range(0, indices.length).toArray();
            leftOutOfWhole = new int[0];
        } else {
            double[] origin =
                    Arrays.copyOf(solution.model().origin(), problem.model().parameterCount());
            design = origin.length == solution.model().parameterCount()
                    ? solution.model().design()
                    : problem.design(origin);
            coordinates = parameter -> problem.catalogue().planeCoordinate(parameter, i -> origin[i]);
            problem.catalogue().points().forEach(point -> points.put(point.id(), point));
            weightedErrors = solution.weightedErrors();
            sizes = probes.standardised();
            int[] own = Arrays.stream(Standardised.largest(misses, MOST_SUSPECTS))
                    .filter(row -> misses[row] > GROSS)
                    .toArray();
            int[] ofWhole = part == null
                    ? new int[0]
                    : rowsFor(indices, part.suspects()).toArray();
            // An excerpt could blame any part of a loop, where the whole network cannot.
            suspects = own.length == 0 || ofWhole.length == 0 ? own : ofWhole;
            leftOutOfWhole = part == null
                    ? new int[0]
                    : rowsFor(indices, part.leftOut())
                            .filter(solution::isControlled)
                            .toArray();
        }
        uses = design.transpose();
    }

    /** The same evidence on its problem, with only those suspects that lie in a part. */
    Examination within(Excerpt part, Problem problem) {
        if (Arrays.stream(suspects).allMatch(row -> part.indices().get(indices[row]))) {
            return this;
        }
        double[] misses = new double[indices.length];
        IntStream.range(0, suspects.length)
                .filter(rank -> part.indices().get(indices[suspects[rank]]))
                .forEach(rank -> misses[suspects[rank]] = GROSS + suspects.length - rank);
        return of(problem, probes(), misses, null);
    }

    private static IntStream rowsFor(int[] indices, int[] observations) {
        return Arrays.stream(observations)
                .flatMap(index -> IntStream.range(0, indices.length).filter(row -> indices[row] == index));
    }

    /** Of an excerpt: its checked rows that the whole network has left out as grossly wrong. */
    int[] leftOutOfWhole() {
        return leftOutOfWhole;
    }

    Solution solution() {
        return Objects.requireNonNull(solution);
    }

    Probes probes() {
        return Objects.requireNonNull(probes);
    }

    /** As many as there are tests, roughly: each row alone, and about as many hypotheses. */
    int testCount() {
        return 2 * indices.length;
    }

    /** The rows that share a parameter with a row, at most so many for each parameter, and those nearest in the input first. */
    IntStream neighbours(int row, int most) {
        return IntStream.range(design.start(row), design.end(row))
                .map(design::column)
                .flatMap(parameter -> {
                    int from = Math.max(uses.start(parameter), uses.find(parameter, row) - most / 2);
                    return IntStream.range(from, Math.min(uses.end(parameter), from + most))
                            .map(uses::column);
                });
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public int rowCount() {
        return indices.length;
    }

    @Override
    public int indexOf(int row) {
        return indices[row];
    }

    @Override
    public Observation observation(int row) {
        return network.observation(indices[row]);
    }

    @Override
    public Location location(int row) {
        return new Location(
                network.surveyOf(indices[row]).name(), observation(row).line());
    }

    @Override
    public double computed(int row) {
        return computed[row];
    }

    @Override
    public String group(int row) {
        return groups[row];
    }

    @Override
    public double time(int row) {
        return times[row];
    }

    @Override
    public int[] rowsOf(Predicate<Kind> wanted) {
        return IntStream.range(0, kinds.length)
                .filter(row -> wanted.test(kinds[row]))
                .toArray();
    }

    @Override
    public int[] rowsAt(String point) {
        if (solution == null) {
            return IntStream.range(0, kinds.length)
                    .filter(row -> Routes.pointsOf(observation(row)).anyMatch(point::equals))
                    .toArray();
        }
        return IntStream.range(0, 3)
                .map(axis -> parameter(point, axis))
                .filter(parameter -> parameter >= 0)
                .flatMap(parameter -> IntStream.range(uses.start(parameter), uses.end(parameter))
                        .map(uses::column))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public List<int[]> setUps() {
        int[] firsts = IntStream.range(0, kinds.length)
                .filter(row -> setUpStarts[row] == row)
                .toArray();
        double[] excess = new double[firsts.length];
        Arrays.setAll(excess, k -> {
            double sum = 0;
            int checked = 0;
            for (int row = firsts[k]; row < kinds.length && setUpStarts[row] == firsts[k]; row++) {
                sum += sizes[row] * sizes[row];
                checked += sizes[row] > 0 ? 1 : 0;
            }
            return (sum - checked) / Math.sqrt(checked + 1);
        });
        return Arrays.stream(Standardised.largest(excess, MOST_SET_UPS))
                .sorted()
                .mapToObj(k -> setUpOf(firsts[k]))
                .toList();
    }

    @Override
    public int[] setUpOf(int row) {
        int first = setUpStarts[row];
        return first < 0
                ? new int[] {row}
                : IntStream.range(first, kinds.length)
                        .takeWhile(other -> setUpStarts[other] == first)
                        .toArray();
    }

    @Override
    public boolean isChecked(int row) {
        return solution != null && solution.isControlled(row);
    }

    @Override
    public double weightedError(int row) {
        return weightedErrors[row];
    }

    private int parameter(String id, int axis) {
        Catalogue.Point point = points.get(id);
        int place = point == null ? -1 : point.axes().indexOf("xyz".charAt(axis));
        return point == null || place < 0 ? -1 : point.parameters()[place];
    }

    @Override
    public double derivative(int row, String point, int axis) {
        int parameter = parameter(point, axis);
        return parameter < 0 ? 0 : design.get(row, parameter);
    }

    @Override
    public double coordinate(String point, int axis) {
        int parameter = parameter(point, axis);
        return parameter < 0 ? Double.NaN : coordinates.applyAsDouble(parameter);
    }

    @Override
    public int[] suspects() {
        return suspects.clone();
    }
}
