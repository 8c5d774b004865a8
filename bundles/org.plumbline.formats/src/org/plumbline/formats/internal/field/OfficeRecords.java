package org.plumbline.formats.internal.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.earth.Geolocation;

/** Observations and points that someone has prepared for an adjustment, as in STAR*NET. They are never averaged, and names are as they stand. */
public final class OfficeRecords {
    /** The deviation of an angle that is held: a hundredth of a second, which is 0.05 mm at a kilometre. */
    public static final double HELD_ANGLE = Math.toRadians(0.01 / 3600);

    /** That of a length that is held, in metres. A smaller one would cost the solution digits. */
    public static final double HELD_LENGTH = 1e-5;

    private final List<Entry> observations = new ArrayList<>();
    private final List<SideShot> sideShots = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Covariance> covariances = new ArrayList<>();
    private final List<Nuisance> nuisances = new ArrayList<>();
    private final Map<Location, Factors> vectorFactors = new HashMap<>();
    private final Map<Boolean, Diagnostic> doubts = new HashMap<>();

    /**
     * One observation. If its deviation is NaN, the sheet gives it.
     *
     * @param set directions with the same number share an orientation
     * @param secondFace whether a direction is still to be turned by half a turn
     * @param length that of a levelled line
     * @param figure the one of the sheet that governs its weight
     */
    public record Entry(
            Observation observation,
            Location place,
            int set,
            boolean secondFace,
            double length,
            Figure figure,
            DataSheet sheet) {
        public Entry with(Observation other) {
            return new Entry(other, place, set, secondFace, length, figure, sheet);
        }
    }

    /** The observations from one index up to another, which place their target and must affect nothing else. */
    public record SideShot(int first, int end) {}

    /** A point with x north. */
    public record Point(NetworkPoint point, Geolocation geolocation) {}

    /** By which the standard deviations of a vector are multiplied. */
    public record Factors(double horizontal, double vertical) {}

    /** That of two observations, by their indices. */
    public record Covariance(int first, int second, double value) {}

    public List<Entry> observations() {
        return observations;
    }

    public List<SideShot> sideShots() {
        return sideShots;
    }

    public List<Point> points() {
        return points;
    }

    public List<Covariance> covariances() {
        return covariances;
    }

    /** By the place of the vector. */
    public Map<Location, Factors> vectorFactors() {
        return vectorFactors;
    }

    /** Keeps the first warning that is due if the run turns out to have no CRS. */
    public void doubtWithoutCrs(Diagnostic doubt) {
        doubts.putIfAbsent(false, doubt);
    }

    public void doubtWithCrs(Diagnostic doubt) {
        doubts.putIfAbsent(true, doubt);
    }

    public Optional<Diagnostic> doubt(boolean hasCrs) {
        return Optional.ofNullable(doubts.get(hasCrs));
    }

    public void rename(UnaryOperator<String> names) {
        observations.replaceAll(entry -> entry.with(entry.observation.withPoints(names)));
        points.replaceAll(given -> {
            NetworkPoint point = given.point;
            return new Point(
                    new NetworkPoint(
                            names.apply(point.id()),
                            point.x(),
                            point.y(),
                            point.z(),
                            point.position(),
                            point.height(),
                            point.location()),
                    given.geolocation);
        });
    }

    /** Removes observations that have no covariances, by their indices. */
    public void remove(Set<Integer> indices) {
        List<Entry> all = List.copyOf(observations);
        int[] newIndices = new int[all.size()];
        observations.clear();
        for (int i = 0; i < all.size(); i++) {
            newIndices[i] = observations.size();
            if (!indices.contains(i)) {
                observations.add(all.get(i));
            }
        }
        covariances.replaceAll(one -> new Covariance(newIndices[one.first], newIndices[one.second], one.value));
    }

    /** The refraction of its zenith angles, by their groups. */
    public List<Nuisance> nuisances() {
        return nuisances;
    }
}
