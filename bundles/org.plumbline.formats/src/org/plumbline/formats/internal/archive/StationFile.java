package org.plumbline.formats.internal.archive;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Correlated;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/** Takes the positions of one file into the network, as observed coordinates with their times and covariances. */
final class StationFile {
    private static final List<Kind> KINDS = List.of(Kind.X, Kind.Y, Kind.Z);

    private final Input input;
    private final Loading loading;
    private final NetworkBuilder network;
    private final Stations stations;
    private final Map<String, List<Position>> positions = new LinkedHashMap<>();
    private final List<Integer> ignored = new ArrayList<>();
    private int rows;

    StationFile(Input input, Loading loading) {
        this.input = input;
        this.loading = loading;
        network = loading.network();
        stations = loading.shared(Stations.class).orElseThrow();
        loading.crs().ifPresent(crs -> {
            throw ArchiveMessages.NEEDS_LOCAL.refusalAt(at(0), crs);
        });
        network.survey(Survey.named(input.name()));
        loading.axesStated(Axes.NE);
    }

    Location at(int line) {
        return new Location(input.name(), line);
    }

    /**
     * Gives a format each line that is not blank or a comment, with its number. It returns nothing for a line of the header, and throws
     * an {@link IllegalArgumentException} with a phrase for one that is damaged.
     */
    void read(BiFunction<String, Integer, Optional<Position>> format) throws IOException {
        try (BufferedReader text = new BufferedReader(input.text())) {
            int number = 1;
            for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
                if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
                    take(format, line, number);
                }
            }
        }
    }

    private void take(BiFunction<String, Integer, Optional<Position>> format, String line, int number) {
        rows++;
        try {
            format.apply(line, number).ifPresent(position -> positions
                    .computeIfAbsent(position.station(), name -> new ArrayList<>())
                    .add(position));
        } catch (IllegalArgumentException damage) {
            ignored.add(number);
            network.report(ArchiveMessages.POSITION_DAMAGED.at(at(number), damage.getMessage()));
        }
    }

    /** It takes the file's reference frame, which is empty if it states none. */
    void finish(String frame) {
        int sound = positions.values().stream().mapToInt(List::size).sum();
        if (ignored.size() > sound) {
            network.report(
                    ArchiveMessages.MOSTLY_DAMAGED.at(at(ignored.get(0)), ignored.size(), ignored.size() + sound));
        } else if (sound == 0) {
            network.report(ArchiveMessages.NO_POSITIONS.at(at(0)));
        }
        stations.frameOf(at(0), frame).ifPresent(network::report);
        positions.forEach(this::add);
        loading.countRows(input.name(), rows - ignored.size(), sorted(ignored));
    }

    private static int[] sorted(List<Integer> lines) {
        return lines.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    private void add(String name, List<Position> series) {
        // A wild first day, or a namesake on another continent, must not place the station.
        Position typical = series.stream()
                .sorted(Comparator.comparingDouble(position -> position.place()[0]))
                .skip(series.size() / 2)
                .findFirst()
                .orElseThrow();
        Stations.Station station = stations.of(typical);
        double[] start = station.place(typical);
        network.point(new NetworkPoint(
                name,
                start[0],
                start[1],
                start[2],
                Status.ADJUSTED,
                Status.ADJUSTED,
                at(series.get(0).line())));
        List<Integer> repeated = new ArrayList<>();
        List<Location> earlier = new ArrayList<>();
        List<Integer> uncorrelated = new ArrayList<>();
        for (Position position : series) {
            Optional<Location> twin = station.claim(position, at(position.line()));
            if (twin.isPresent()) {
                repeated.add(position.line());
                earlier.add(twin.get());
                continue;
            }
            List<Observation> parts = observations(position, station.place(position));
            if (!Correlated.add(network, parts, position.band(true))) {
                uncorrelated.add(position.line());
                Correlated.add(network, parts, position.band(false));
            }
        }
        ignored.addAll(repeated);
        if (!repeated.isEmpty()) {
            network.report(ArchiveMessages.EPOCH_TWICE.at(
                    at(repeated.get(0)), name, earlier.get(0), Words.ranges(sorted(repeated))));
        }
        if (!uncorrelated.isEmpty()) {
            network.report(ArchiveMessages.CORRELATIONS_IMPOSSIBLE.at(
                    at(uncorrelated.get(0)), Words.ranges(sorted(uncorrelated))));
        }
    }

    private static List<Observation> observations(Position position, double[] place) {
        double time = position.time();
        List<Observation> parts = new ArrayList<>(KINDS.size());
        for (Kind kind : KINDS) {
            parts.add(Observation.of(kind, position.station(), "", place[kind.axis()], Double.NaN)
                    .writtenAt(position.line(), Unit.METRE)
                    .withTime(time));
        }
        return parts;
    }
}
