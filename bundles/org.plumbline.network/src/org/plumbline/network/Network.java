package org.plumbline.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Undulation;
import org.plumbline.network.internal.ground.Placement;
import org.plumbline.network.internal.nuisance.Nuisances;
import org.plumbline.network.internal.problem.NetworkProblem;
import org.plumbline.network.internal.problem.Preparation;
import org.plumbline.network.internal.storage.NetworkData;

/**
 * Points and observations from one or more surveys: in local coordinates on a flat or a curved Earth, or in a {@link Crs}. With a CRS,
 * x and y are the north and east of its grid in metres, and z is the height above the geoid. It is immutable.
 *
 * <pre>{@code
 * Network network = Network.builder()
 *         .point(NetworkPoint.named("A").withHeight(Status.FIXED, 100))
 *         .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, Double.NaN))
 *         .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", 1.234, 0.001))
 *         .build();
 * Result result = Adjustment.using(List.of()).run(network.problem());
 * }</pre>
 */
public final class Network {
    private final NetworkData data;
    private final Set<Integer> excluded;

    Network(NetworkData data) {
        this(data, Set.of());
    }

    private Network(NetworkData data, Set<Integer> excluded) {
        this.data = data;
        this.excluded = excluded;
    }

    /** The network from which a problem was made, {@link #excluding} what was switched off; empty if it is no network's. */
    public static Optional<Network> behind(Problem problem) {
        return problem instanceof NetworkProblem made ? Optional.of(made.network()) : Optional.empty();
    }

    /** Starts an empty network. */
    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** The surveys, in the order given. The first one's statistical settings hold for the adjustment. */
    public List<Survey> surveys() {
        return data.surveys();
    }

    /** The CRS of the results, if the network has one. */
    public Optional<Crs> crs() {
        return Optional.ofNullable(data.earth().crs());
    }

    /** Whether its Earth is flat, no scale, constant or turn acts on its observations, and it has no vertical angle, as in GNU Gama. */
    public boolean isPlain() {
        return data.frame().isCartesian()
                && Nuisances.stated(data).isEmpty()
                && IntStream.range(0, observationCount())
                        .noneMatch(i -> data.observations().kind(i) == Kind.VERTICAL_ANGLE);
    }

    /** The declared points. In a CRS without a grid, their x and y are NaN. */
    public List<NetworkPoint> points() {
        Placement placement =
                new Placement(data, (point, axis) -> data.points().get(point).coordinate(axis));
        return Arrays.stream(data.declared())
                .mapToObj(point -> placement.applyTo(point, data.points().get(point)))
                .toList();
    }

    /** Whether x, y and z say all that is known of every point: none has a geoid of its own, an ellipsoidal height or a released axis. */
    public boolean hasPlainPoints() {
        return Arrays.stream(data.declared())
                .mapToObj(data.earth()::geolocation)
                .allMatch(known -> Double.isNaN(known.ellipsoidalHeight())
                        && known.releasedAxis() < 0
                        && Undulation.UNKNOWN.equals(known.undulation()));
    }

    /** The number of scalar observations. */
    public int observationCount() {
        return data.observations().size();
    }

    /** The observation at an index, which is its number less one. */
    public Observation observation(int index) {
        return data.observation(index);
    }

    /** The survey of an observation. */
    public Survey surveyOf(int index) {
        return data.surveyOf(index);
    }

    /** The set of an observation. Sets are runs of observations, and the directions of one share an orientation. */
    public int setOf(int index) {
        return data.observations().set(index);
    }

    /** The stated covariances between different observations, with both triangles. */
    public SparseMatrix covariances() {
        return data.covariances();
    }

    /** The effects that are stated for the whole network, and overrule those of its surveys. */
    public List<Nuisance> nuisances() {
        return data.earth().nuisances();
    }

    /** See {@link NetworkBuilder#projectionHeight}; NaN if none is stated. */
    public double projectionHeight() {
        return data.earth().projectionHeight();
    }

    /** See {@link NetworkBuilder#plate}; empty if none is stated. */
    public String plate() {
        return data.earth().plate();
    }

    /** The warnings and notes from its reading. */
    public List<Diagnostic> messages() {
        return data.diagnostics();
    }

    /** A copy that carries further warnings and notes into its result. */
    public Network withMessages(List<Diagnostic> more) {
        return new Network(
                data.withDiagnostics(Stream.concat(data.diagnostics().stream(), more.stream())
                        .toList()),
                excluded);
    }

    /** A copy in which further observations are switched off, by their numbers. They keep their numbers and their rows. */
    public Network excluding(Set<Integer> numbers) {
        return new Network(
                data, Stream.concat(excluded.stream(), numbers.stream()).collect(Collectors.toUnmodifiableSet()));
    }

    /** Whether the observation at an index is excluded, or is {@link Observation#ignored ignored} by its file. */
    public boolean isSwitchedOff(int index) {
        return data.observations().isIgnored(index) || (!excluded.isEmpty() && excluded.contains(index + 1));
    }

    /** Starts a changed copy. */
    public NetworkEdit edit() {
        return new NetworkEdit(this, data);
    }

    /**
     * Prepares the adjustment: finds start values, and leaves out with a warning what the observations do not determine.
     * If no observation has a value, it is a plan.
     *
     * @throws AdjustmentException if the data contradict themselves or have no datum
     */
    public Problem problem() {
        return problem(Set.of());
    }

    /** The same, with some observations switched off by their numbers. */
    public Problem problem(Set<Integer> excludedNumbers) {
        return new Preparation(this, network -> network.data, excluding(excludedNumbers).excluded, false).prepare();
    }

    /** Prepares a plan: precision and reliability from the coordinates alone, whatever values there are. */
    public Problem plan() {
        return new Preparation(this, network -> network.data, Set.of(), true).prepare();
    }
}
