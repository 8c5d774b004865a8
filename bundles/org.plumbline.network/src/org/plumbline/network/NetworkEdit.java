package org.plumbline.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.internal.ground.Placement;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Makes a changed copy of a network, on the same Earth and with the same covariances. What is switched off becomes
 * {@link Observation#ignored ignored}, and the messages from the reading stay behind. Each kind of change replaces an earlier one.
 *
 * <pre>{@code
 * Network freed = network.edit().point(control.withPosition(Status.ADJUSTED, Double.NaN, Double.NaN)).build();
 * }</pre>
 */
public final class NetworkEdit {
    private final Network network;
    private final NetworkData data;
    private final Map<String, NetworkPoint> points = new LinkedHashMap<>();
    private UnaryOperator<Survey> surveys = survey -> survey;
    private BiFunction<Integer, Observation, Observation> observations = (index, observation) -> observation;
    private @Nullable IntPredicate kept;

    NetworkEdit(Network network, NetworkData data) {
        this.network = network;
        this.data = data;
    }

    /** Replaces the point of this name, or adds it. Its coordinates are of the same kind as those of {@link Network#points}. */
    public NetworkEdit point(NetworkPoint point) {
        points.put(point.id(), point);
        return this;
    }

    /** Changes the settings of the surveys. */
    public NetworkEdit surveys(UnaryOperator<Survey> change) {
        surveys = change;
        return this;
    }

    /** Changes the observations, each of which comes with its index. */
    public NetworkEdit observations(BiFunction<Integer, Observation, Observation> change) {
        observations = change;
        return this;
    }

    /** Keeps only some observations, by their indices, and only the points that these name. They are numbered anew. */
    public NetworkEdit only(IntPredicate wanted) {
        kept = wanted;
        return this;
    }

    /**
     * Makes the copy.
     *
     * @throws org.plumbline.model.AdjustmentException if the changes are impossible, as {@link NetworkBuilder#build} judges
     */
    public Network build() {
        NetworkBuilder copy = Network.builder();
        data.earth().passTo(copy);
        ObservationStore all = data.observations();
        int[] indices = IntStream.range(0, all.size())
                .filter(kept == null ? index -> true : kept)
                .toArray();
        BitSet named = new BitSet();
        for (int index : indices) {
            IntStream.range(0, all.pointCount(index)).forEach(end -> named.set(all.point(index, end)));
        }
        // Points go with the first survey, which therefore states the grid that their coordinates are in.
        Survey first = surveys.apply(data.surveys().get(0));
        copy.survey(network.crs().map(first::withCrs).orElse(first));
        declare(copy, kept == null ? point -> true : named::get);
        if (!first.crs().equals(network.crs())) {
            copy.survey(first);
        }
        int begun = 0;
        for (int k = 0; k < indices.length; k++) {
            int index = indices[k];
            if (all.survey(index) > begun) {
                begin(copy, begun, all.survey(index));
                begun = all.survey(index);
            } else if (k > 0 && all.set(index) != all.set(indices[k - 1])) {
                copy.newSet();
            }
            Observation given = data.observation(index);
            copy.add(network.isSwitchedOff(index) ? given.ignored() : observations.apply(index, given));
        }
        begin(copy, begun, data.surveys().size() - 1);
        data.covariances().forEach((row, column, value) -> {
            int one = Arrays.binarySearch(indices, row);
            int other = Arrays.binarySearch(indices, column);
            if (one >= 0 && other > one) {
                copy.covariance(one, other, value);
            }
        });
        return copy.build();
    }

    /** A survey without observations may still state settings for the others. */
    private void begin(NetworkBuilder copy, int after, int last) {
        IntStream.rangeClosed(after + 1, last)
                .forEach(survey -> copy.survey(surveys.apply(data.surveys().get(survey))));
    }

    private void declare(NetworkBuilder copy, IntPredicate wanted) {
        Map<String, NetworkPoint> added = new LinkedHashMap<>(points);
        Placement placement =
                new Placement(data, (point, axis) -> data.points().get(point).coordinate(axis));
        for (int point : data.declared()) {
            NetworkPoint changed = added.remove(data.id(point));
            Geolocation place = data.earth().geolocation(point);
            if (!wanted.test(point)) {
                continue;
            }
            if (changed == null) {
                copy.point(data.points().get(point), place);
            } else {
                copy.point(
                        changed,
                        moved(place, placement.applyTo(point, data.points().get(point)), changed));
            }
        }
        added.values().forEach(copy::point);
    }

    /** A geolocation comes before x, y and z, so it must not keep what they have changed. */
    private static Geolocation moved(Geolocation place, NetworkPoint given, NetworkPoint changed) {
        if (Geolocation.NONE.equals(place)) {
            return place;
        }
        Geolocation located = Double.compare(given.x(), changed.x()) == 0 && Double.compare(given.y(), changed.y()) == 0
                ? place
                : place.withPosition(Double.NaN, Double.NaN);
        return Double.compare(given.z(), changed.z()) == 0 ? located : located.withEllipsoidalHeight(Double.NaN);
    }
}
