package org.plumbline.network.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.ComputedObservation;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.start.search.Approximation;
import org.plumbline.network.internal.start.search.Coordinates;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Finds names that stand for different places in different files, as those of temporary stations do, and gives each place
 * a point of its own. Taken for one point, they would be a gross error or an absurd velocity.
 */
public final class ReusedNames {
    /** In metres. A mark that is monitored seldom moves this far, and a temporary station is seldom set up this close. */
    private static final double APART = 1;

    /** Places must also differ by this share of the point's shortest sight, which rough start values do not. */
    private static final double APART_SHARE = 0.02;

    private final NetworkData data;
    private final ObservationStore observations;
    /** For each survey, the new names of its points. */
    private final List<Map<String, String>> renamed = new ArrayList<>();

    private final Map<String, NetworkPoint> added = new LinkedHashMap<>();
    private final Map<String, Geolocation> geoidOfAdded = new HashMap<>();

    /** The model may have auxiliary heights, which the network as it was given has not. */
    public ReusedNames(FunctionalModel model, NetworkData given) {
        data = given;
        observations = data.observations();
        Map<Integer, Map<String, double[]>> places = new HashMap<>();
        for (int survey = 0; survey < data.surveys().size(); survey++) {
            renamed.add(new HashMap<>());
            // The reduction of field work has settled its names by their shape, which wrong control cannot upset.
            if (data.surveys().get(survey).isFieldWork()) {
                continue;
            }
            Coordinates placed = placedBy(survey, model);
            ComputedObservation evaluation = model.at(placed);
            Map<Integer, Double> shortest = new TreeMap<>();
            for (int i = 0; i < observations.size(); i++) {
                for (int end = 0;
                        end < observations.pointCount(i)
                                && observations.survey(i) == survey
                                && observations.kind(i).axis() < 0;
                        end++) {
                    double length = evaluation.sightLength(i);
                    if (!Double.isNaN(length)) {
                        shortest.merge(observations.point(i, end), length, Math::min);
                    }
                }
            }
            for (Map.Entry<Integer, Double> sighted : shortest.entrySet()) {
                if (data.points().get(sighted.getKey()).position() == Status.ADJUSTED) {
                    file(
                            survey,
                            sighted.getKey(),
                            new double[] {placed.x(sighted.getKey()), placed.y(sighted.getKey())},
                            Math.max(APART, APART_SHARE * sighted.getValue()),
                            places.computeIfAbsent(sighted.getKey(), point -> new LinkedHashMap<>()));
                }
            }
        }
    }

    /** The coordinates that one survey gives by itself, from the fixed and the constrained points. */
    private Coordinates placedBy(int survey, FunctionalModel model) {
        UsableObservations own = new UsableObservations(
                model.data(),
                IntStream.range(0, observations.size())
                        .filter(i -> observations.survey(i) != survey)
                        .mapToObj(i -> i + 1)
                        .collect(Collectors.toSet()),
                new DiagnosticLog());
        Coordinates placed =
                Coordinates.declared(model.data(), (point, part) -> own.status(point, part) != Status.ADJUSTED);
        Approximation.complete(model, own, placed, false);
        return placed;
    }

    private void file(int survey, int point, double[] place, double limit, Map<String, double[]> known) {
        String id = data.id(point);
        String name = known.entrySet().stream()
                .filter(entry -> Math.hypot(entry.getValue()[0] - place[0], entry.getValue()[1] - place[1]) < limit)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(known.isEmpty() ? id : id + "@" + (survey + 1));
        known.put(name, place);
        if (name.equals(id)) {
            return;
        }
        renamed.get(survey).put(id, name);
        NetworkPoint given = data.points().get(point);
        if (data.earth().crs() != null) {
            geoidOfAdded.put(
                    name,
                    Geolocation.NONE.withUndulation(
                            data.earth().geolocation(point).undulation()));
        }
        added.putIfAbsent(
                name,
                new NetworkPoint(
                        name,
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        given.position(),
                        given.height() == Status.UNUSED ? Status.UNUSED : Status.ADJUSTED,
                        given.location()));
    }

    /** The network with the places told apart; empty if no name is used for two. */
    public Optional<Network> separated() {
        if (added.isEmpty()) {
            return Optional.empty();
        }
        NetworkBuilder network = Network.builder();
        data.diagnostics().forEach(network::report);
        network.report(NetworkMessages.NAME_REUSED.with(Words.list(List.copyOf(added.keySet()))));
        data.earth().passTo(network);
        Arrays.stream(data.declared())
                .forEach(point ->
                        network.point(data.points().get(point), data.earth().geolocation(point)));
        added.forEach((name, point) -> network.point(point, geoidOfAdded.getOrDefault(name, Geolocation.NONE)));
        for (int survey = 0, i = 0; survey < renamed.size(); survey++) {
            network.survey(data.surveys().get(survey));
            Map<String, String> names = renamed.get(survey);
            for (; i < observations.size() && observations.survey(i) == survey; i++) {
                if (i > 0 && observations.set(i) != observations.set(i - 1)) {
                    network.newSet();
                }
                network.add(data.observation(i).withPoints(id -> names.getOrDefault(id, id)));
            }
        }
        data.covariances().forEach((row, column, value) -> {
            if (row < column) {
                network.covariance(row, column, value);
            }
        });
        return Optional.of(network.build());
    }
}
