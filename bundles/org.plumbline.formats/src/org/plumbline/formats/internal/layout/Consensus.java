package org.plumbline.formats.internal.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.layout.Body.Place;

/** The largest group of given coordinates that has roughly the shape of a body. */
record Consensus(Pose pose, double scale, List<Match> matches) {
    /** In metres. Real coordinates, however poor, are nearer than this, and dummies are not. */
    private static final double ROUGHLY = 0.1;

    /** The scale of a grid that nobody has named may add so much of the distance. */
    private static final double UNKNOWN_SCALE = 1e-3;

    /** In metres. Two points that are closer agree with anything. */
    private static final double SHORTEST_BASE = 0.5;

    /** Each two of so many are tried, since dummies may well be the majority. */
    private static final int ANCHORS = 12;

    /** So many judge each trial. */
    private static final int JUDGES = 48;

    /** A place and coordinates of its name, with their record if they are stored ones. */
    record Match(Place place, Spot given, StoredPoints.@Nullable Given source) {}

    /** Empty unless two points agree. The scale is the grid's. */
    static Optional<Consensus> among(List<Match> all, double scale) {
        List<Match> anchors = Body.sample(all, ANCHORS);
        List<Match> judges = Body.sample(all, JUDGES);
        List<Match> best = List.of();
        int most = 1;
        for (int i = 0; i < anchors.size() && most < judges.size(); i++) {
            for (Match second : anchors.subList(i + 1, anchors.size())) {
                List<Match> base = List.of(anchors.get(i), second);
                double length = anchors.get(i).given.distanceTo(second.given);
                double measured = scale * anchors.get(i).place.spot().distanceTo(second.place.spot());
                int support = Math.min(length, measured) > SHORTEST_BASE && isRough(Math.abs(length - measured), length)
                        ? of(base, scale).fitting(judges).size()
                        : 0;
                if (support > most) {
                    best = base;
                    most = support;
                }
            }
        }
        if (best.isEmpty()) {
            return Optional.empty();
        }
        // The first base may be short, so the fit to all that agree with it gets a second look.
        List<Match> first = of(best, scale).fitting(all);
        List<Match> second = of(first, scale).fitting(all);
        return Optional.of(of(second.size() > first.size() ? second : first, scale));
    }

    static Consensus of(List<Match> matches, double scale) {
        return new Consensus(
                Pose.fitting(
                        matches.stream()
                                .map(match -> match.place.spot().times(scale))
                                .toList(),
                        matches.stream().map(Match::given).toList()),
                scale,
                matches);
    }

    /** That of one point and a turn. */
    static Consensus at(Match match, double turn, double scale) {
        return new Consensus(new Pose(match.place.spot().times(scale), match.given, turn), scale, List.of(match));
    }

    static boolean isRough(double gap, double distance) {
        return gap <= ROUGHLY + UNKNOWN_SCALE * distance;
    }

    Spot placed(Spot spot) {
        return pose.apply(spot.times(scale));
    }

    double gap(Match match) {
        return placed(match.place.spot()).distanceTo(match.given);
    }

    /** How far the coordinates of a ray's target lie beside it. */
    double gap(Body.Ray ray, Spot given) {
        Place station = ray.station();
        return new Body.Ray(
                        new Place(station.mark(), placed(station.spot()), 0, station.leg(), 0),
                        ray.bearing() + pose.turn,
                        ray.target())
                .misses(given);
    }

    /** Those that fit roughly, and for each place only its best. */
    List<Match> fitting(List<Match> candidates) {
        Map<Place, Match> found = new LinkedHashMap<>();
        for (Match match : candidates) {
            if (isRough(gap(match), matches.get(0).given.distanceTo(match.given))) {
                found.merge(match.place, match, (first, later) -> gap(later) <= gap(first) ? later : first);
            }
        }
        return List.copyOf(found.values());
    }
}
