package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.network.internal.frame.Angles;

/** Grows a set of placed points in one frame: the network's own, or a local one. */
final class Locator {

    /** So many outvote several errors. More would only slow down a station with many targets. */
    private static final int MOST_LOCI = 16;
    /** A bundle's orientation is reconsidered until it rests on this many points. */
    private static final int SETTLED = 6;

    /** In radians. Orientations from sound start values agree within this, and a wrong target does not. */
    private static final double SAME_ORIENTATION = 0.01;

    private final Sights sights;
    private final Means means;
    private final boolean global;
    private final Map<Integer, PlaneVector> places = new LinkedHashMap<>();
    private final Map<Integer, Double> orientations = new HashMap<>();
    private final Map<Integer, Integer> placedTargets = new HashMap<>();
    private final Map<Integer, Intersection> doubtful = new LinkedHashMap<>();
    private final PlacingQueue frontier;

    /** What a frame can use: only the network's own has azimuths, and a local one may lack a scale or a sense of turning. */
    enum Means {
        ALL,
        RELATIVE,
        ANGLES,
        DISTANCES
    }

    Locator(Sights sights, PlacingQueue frontier, Means means) {
        this.sights = sights;
        this.frontier = frontier;
        this.means = means;
        global = means == Means.ALL;
    }

    Map<Integer, PlaneVector> places() {
        return places;
    }

    boolean hasSense() {
        return means != Means.DISTANCES;
    }

    void put(Map<Integer, PlaneVector> found) {
        found.forEach(places::putIfAbsent);
        found.keySet().forEach(this::announce);
    }

    /** Places all that has one clear place. */
    void grow() {
        for (int point = frontier.next(); point >= 0; point = frontier.next()) {
            if (places.containsKey(point)) {
                continue;
            }
            int candidate = point;
            Intersection.of(lociOf(point)).ifPresent(found -> {
                if (found.rival() || found.weak()) {
                    doubtful.put(candidate, found);
                } else {
                    put(Map.of(candidate, found.place()));
                }
            });
        }
    }

    /** Places one doubtful point: a weak one, or if allowed one with a rival. Says whether there was one. */
    boolean venture(boolean despiteRival) {
        for (Iterator<Map.Entry<Integer, Intersection>> all =
                        doubtful.entrySet().iterator();
                all.hasNext(); ) {
            Map.Entry<Integer, Intersection> entry = all.next();
            if (places.containsKey(entry.getKey())) {
                all.remove();
            }
            // With more loci than the two that a mirror image needs, the rivals come from a wrong observation instead.
            else if (!entry.getValue().rival()
                    || despiteRival
                    || isContested(entry.getKey(), entry.getValue().place())) {
                put(Map.of(entry.getKey(), entry.getValue().place()));
                return true;
            }
        }
        return false;
    }

    private boolean isContested(int point, PlaneVector place) {
        return lociOf(point).stream().anyMatch(locus -> Math.abs(locus.misfit(place)) > Intersection.AGREES);
    }

    private void announce(int point) {
        for (int bundle : sights.bundlesAt.get(point)) {
            orient(bundle);
        }
        for (Sights.Ray ray : sights.raysTo.get(point)) {
            if (!places.containsKey(ray.station())) {
                frontier.support(ray.station());
            } else if (placedTargets.merge(ray.bundle(), 1, Integer::sum) <= SETTLED) {
                orient(ray.bundle());
            }
        }
        for (Sights.Range range : sights.rangesAt.get(point)) {
            if (!places.containsKey(range.other(point))) {
                frontier.support(range.other(point));
            }
        }
    }

    private void orient(int bundle) {
        List<Sights.Ray> rays = sights.bundles.get(bundle);
        PlaneVector station = Objects.requireNonNull(places.get(rays.get(0).station()));
        double orientation = global && sights.absolute.get(bundle) ? 0 : estimate(rays, station);
        if (Double.isNaN(orientation) || orientations.put(bundle, orientation) != null) {
            return;
        }
        for (Sights.Ray ray : rays) {
            if (!places.containsKey(ray.target())) {
                frontier.support(ray.target());
            }
        }
    }

    /** Reciprocal sights carry an orientation free of the coordinates' errors, so they count where they agree. */
    private double estimate(List<Sights.Ray> rays, PlaneVector station) {
        List<Double> all = new ArrayList<>();
        List<Double> reciprocal = new ArrayList<>();
        for (Sights.Ray ray : rays) {
            PlaneVector target = places.get(ray.target());
            if (target == null || target.equals(station) || all.size() > MOST_LOCI) {
                continue;
            }
            all.add(target.minus(station).angle() - ray.angle());
            for (Sights.Ray back : sights.raysTo.get(ray.station())) {
                Double known = back.station() == ray.target() ? orientations.get(back.bundle()) : null;
                if (known != null) {
                    reciprocal.add(back.angle() + known + Math.PI - ray.angle());
                }
            }
        }
        if (all.isEmpty()) {
            return Double.NaN;
        }
        double middle =
                Angles.median(all.stream().mapToDouble(Double::doubleValue).toArray());
        return middle
                + reciprocal.stream()
                        .mapToDouble(angle -> Angles.wrap(angle - middle))
                        .filter(gap -> Math.abs(gap) < SAME_ORIENTATION)
                        .average()
                        .orElse(0);
    }

    private List<Locus> lociOf(int point) {
        List<Locus> rays = new ArrayList<>();
        List<Locus> arcs = new ArrayList<>();
        for (Sights.Ray ray : sights.raysTo.get(point)) {
            Double orientation = orientations.get(ray.bundle());
            PlaneVector station = places.get(ray.station());
            if (orientation != null && station != null) {
                rays.add(new Locus.Ray(station, PlaneVector.polar(1, ray.angle() + orientation)));
            }
        }
        for (int bundle : sights.bundlesAt.get(point)) {
            Sights.Ray previous = null;
            for (Sights.Ray ray : sights.bundles.get(bundle)) {
                PlaneVector target = places.get(ray.target());
                if (target == null) {
                    continue;
                }
                if (global && sights.absolute.get(bundle)) {
                    rays.add(new Locus.Ray(target, PlaneVector.polar(-1, ray.angle())));
                }
                PlaneVector before = previous == null ? null : places.get(previous.target());
                if (previous != null && before != null && !before.equals(target)) {
                    arcs.add(new Locus.Arc(before, target, PlaneVector.polar(1, ray.angle() - previous.angle())));
                }
                previous = ray;
            }
        }
        List<Locus> circles = new ArrayList<>();
        for (Sights.Range range : sights.rangesAt.get(point)) {
            PlaneVector centre = places.get(range.other(point));
            if (means != Means.ANGLES && centre != null) {
                circles.add(new Locus.Circle(centre, range.length()));
            }
        }
        return mixed(hasSense() ? List.of(rays, circles, arcs) : List.of(circles));
    }

    /** Takes from each list in turn, those about different points first, as repeated readings add nothing new. */
    private static List<Locus> mixed(List<List<Locus>> lists) {
        List<Locus> fresh = new ArrayList<>();
        List<Locus> repeated = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        int longest = lists.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < longest && fresh.size() < MOST_LOCI; i++) {
            for (List<Locus> list : lists) {
                if (i < list.size()) {
                    (seen.add(List.of(list.get(i).getClass(), list.get(i).anchor())) ? fresh : repeated)
                            .add(list.get(i));
                }
            }
        }
        return Stream.concat(fresh.stream(), repeated.stream()).limit(MOST_LOCI).toList();
    }
}
