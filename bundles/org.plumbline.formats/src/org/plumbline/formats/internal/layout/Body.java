package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.Sighting;

/** Points whose shape the sights settle, in a frame of their own. Each set of directions begins as one. */
public final class Body {
    /** Of the places of one name, only the first and the latest are compared, so that a restarted counter costs no more than other names. */
    private static final int NAMESAKES = 8;

    /** A point that is nearly the farthest serves as well, and so many are searched for one. */
    private static final int SEARCHED = 100;

    final List<Place> places = new ArrayList<>();
    final List<Ray> rays = new ArrayList<>();
    final List<Mark> stations = new ArrayList<>(1);
    final Leg leg;

    /** The first target, which is usually the backsight. */
    final List<Mark> backsight = new ArrayList<>(1);

    /** What is added to a bearing in this frame to get the recorder's; NaN if no set says. */
    double orientation;

    final Precision precision;
    private final Map<Object, List<Place>> placesByName = new HashMap<>();
    private final Map<Object, List<Ray>> raysByName = new HashMap<>();

    /** A mark with its rough height, and its distance from the set-up that placed it. */
    record Place(Mark mark, Spot spot, double height, Leg leg, double reach) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place place && mark.equals(place.mark) && leg.equals(place.leg);
        }

        @Override
        public int hashCode() {
            return mark.hashCode();
        }

        Leg.Way to(Place other) {
            Leg.Way between = leg.to(other.leg);
            return new Leg.Way(between.setUps(), between.metres() + reach + other.reach);
        }
    }

    /** A direction without a distance. */
    record Ray(Place station, double bearing, Mark target) {
        /** How far a spot lies beside it, along the arc. */
        double misses(Spot spot) {
            return station.spot.distanceTo(spot) * Math.abs(Sighting.wrap(station.spot.bearingTo(spot) - bearing));
        }

        Ray moved(Pose pose) {
            return new Ray(
                    new Place(station.mark, pose.apply(station.spot), station.height, station.leg, station.reach),
                    bearing + pose.turn,
                    target);
        }
    }

    /** The standard deviations of one sight: in metres however short it is, and in radians. */
    public record Precision(double metres, double radians) {}

    public Body(Mark station, double orientation, Precision precision) {
        this.orientation = orientation;
        this.precision = precision;
        leg = new Leg(station);
        stations.add(station);
        station.sharedName().appearances++;
        places.add(new Place(station, Spot.ORIGIN, 0, leg, 0));
    }

    /** Takes NaN for a horizontal distance or a rise that was not measured. */
    public void sight(Mark target, double bearing, double distance, double rise) {
        target.sharedName().appearances++;
        if (backsight.isEmpty()) {
            backsight.add(target);
            leg.backsight = target;
        }
        if (Double.isNaN(distance)) {
            rays.add(new Ray(station(), bearing, target));
        } else {
            places.add(new Place(target, Spot.polar(bearing, distance), rise, leg, distance));
        }
    }

    /** A circle of which nothing is said is taken to show bearings. */
    double turnToNorth() {
        return Double.isNaN(orientation) ? 0 : orientation;
    }

    /** That of its first set. */
    Place station() {
        return places.get(0);
    }

    /** Whether one of its latest set-ups stood on a mark. */
    boolean wasStation(Mark mark) {
        return stations.subList(Math.max(0, stations.size() - NAMESAKES), stations.size()).stream()
                .anyMatch(mark::isSameAs);
    }

    /** Lets it find its marks by their names. That must wait until all sets have been made. */
    void index() {
        places.forEach(this::index);
        rays.forEach(this::index);
    }

    void add(Place place) {
        places.add(place);
        index(place);
    }

    void add(Ray ray) {
        rays.add(ray);
        index(ray);
    }

    private void index(Place place) {
        if (!place.mark.isUnique()) {
            remember(placesByName.computeIfAbsent(place.mark.key(), key -> new ArrayList<>(1)), place);
        }
    }

    private void index(Ray ray) {
        if (!ray.target.isUnique()) {
            remember(raysByName.computeIfAbsent(ray.target.key(), key -> new ArrayList<>(1)), ray);
        }
    }

    static <T> void remember(List<T> namesakes, T latest) {
        if (namesakes.size() == NAMESAKES) {
            namesakes.remove(1);
        }
        namesakes.add(latest);
    }

    List<Place> placesNamedAs(Mark mark) {
        return mark.isUnique() ? List.of() : placesByName.getOrDefault(mark.key(), List.of());
    }

    List<Ray> raysNamedAs(Mark mark) {
        return mark.isUnique() ? List.of() : raysByName.getOrDefault(mark.key(), List.of());
    }

    /** Whether it has a place for a mark that other sets name too. Like all look-ups by name, this serves until the points are named. */
    boolean hasPlaced(Mark mark) {
        for (Place place : placesNamedAs(mark)) {
            if (place.mark.isSameAs(mark)) {
                return true;
            }
        }
        return false;
    }

    Place farthest(Spot from) {
        return sample(places, SEARCHED).stream()
                .max(Comparator.comparingDouble(place -> place.spot().distanceTo(from)))
                .orElseThrow();
    }

    /** All that it names, some more than once. */
    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(places.size() + rays.size());
        places.forEach(place -> marks.add(place.mark));
        rays.forEach(ray -> marks.add(ray.target));
        return marks;
    }

    /** So many of a list's items: its first two, and others spread over the rest. */
    static <T> List<T> sample(List<T> all, int count) {
        if (all.size() <= count) {
            return all;
        }
        List<T> some = new ArrayList<>(all.subList(0, 2));
        for (int k = 1; k <= count - 2; k++) {
            some.add(all.get(1 + (int) ((long) k * (all.size() - 2) / (count - 2))));
        }
        return some;
    }
}
