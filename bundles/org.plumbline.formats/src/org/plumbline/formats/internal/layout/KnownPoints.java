package org.plumbline.formats.internal.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.network.Axes;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Projection;

/** What the other files of a run say of points, such as a list of control. Their names are taken as they stand. */
public final class KnownPoints {
    /** In radians, about 60 m: short enough for a grid's scale to be constant, and long enough for its rounding not to show. */
    private static final double STEP = 1e-5;

    private final @Nullable Crs crs;
    private final Map<String, Spot> positions = new HashMap<>();
    private final Map<String, Double> heights = new HashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> fixed = new HashSet<>();
    private final Set<String> firmInPlan = new HashSet<>();
    private final Set<String> firmInHeight = new HashSet<>();
    private final Set<String> observedInPlan = new HashSet<>();
    private final Set<String> observedInHeight = new HashSet<>();

    public KnownPoints(Optional<Crs> crs) {
        this.crs = crs.orElse(null);
    }

    public void add(NetworkPoint point, Axes axes) {
        declared.add(point.id());
        if (isFirm(point.position()) && firmInPlan.add(point.id())) {
            positions.put(point.id(), new Spot(axes.north(point.x(), point.y()), axes.east(point.x(), point.y())));
        }
        if (point.position() == Status.FIXED) {
            fixed.add(point.id());
        }
        if (isFirm(point.height()) && firmInHeight.add(point.id())) {
            heights.put(point.id(), point.z());
        }
    }

    private static boolean isFirm(Status status) {
        return status == Status.FIXED || status == Status.CONSTRAINED;
    }

    public void add(Observation observation) {
        List<String> names = Stream.of(observation.from(), observation.to(), observation.backsight())
                .filter(name -> !name.isEmpty())
                .toList();
        if (observation.kind().needsPosition()) {
            observedInPlan.addAll(names);
            if (observation.kind().isCoordinate()) {
                positions.putIfAbsent(observation.from(), Spot.UNKNOWN);
            }
        }
        if (observation.kind().needsHeight()) {
            observedInHeight.addAll(names);
            if (observation.kind().isCoordinate()) {
                heights.putIfAbsent(observation.from(), Double.NaN);
            }
        }
    }

    public boolean declares(String name) {
        return declared.contains(name);
    }

    /** Whether the other files give a point's position a role in the datum. */
    public boolean holdsPosition(String name) {
        return positions.containsKey(name);
    }

    public boolean holdsHeight(String name) {
        return heights.containsKey(name);
    }

    public boolean hasPositions() {
        return !positions.isEmpty();
    }

    public boolean hasHeights() {
        return !heights.isEmpty();
    }

    /** Whether they settle a point's position, as control or by observations from it. */
    boolean settlesPosition(String name) {
        return holdsPosition(name) || (hasPositions() && declares(name) && observedInPlan.contains(name));
    }

    boolean settlesHeight(String name) {
        return holdsHeight(name) || (hasHeights() && declares(name) && observedInHeight.contains(name));
    }

    boolean observesPosition(String name) {
        return observedInPlan.contains(name);
    }

    public double height(String name) {
        return heights.getOrDefault(name, Double.NaN);
    }

    /** Whether its position is fixed or constrained, and not merely observed. */
    public boolean isFirmInPlan(String name) {
        return firmInPlan.contains(name);
    }

    boolean isFixedInPlan(String name) {
        return fixed.contains(name);
    }

    public boolean isFirmInHeight(String name) {
        return firmInHeight.contains(name);
    }

    public Spot position(String name) {
        return positions.getOrDefault(name, Spot.UNKNOWN);
    }

    /** The middle of the control, or the origin. */
    Spot centre() {
        return Pose.centre(positions.values().stream().filter(Spot::isKnown).toList());
    }

    public boolean hasCrs() {
        return crs != null;
    }

    /** Whether north and east mean anything. */
    boolean hasPlane() {
        return crs == null || crs.projection().isPresent();
    }

    /** The length in the grid of a metre on the ground, at a height that may be NaN. It is 1 in local coordinates. */
    double scaleAt(Spot spot, double height) {
        Crs system = crs;
        Projection grid = system == null ? null : system.projection().orElse(null);
        if (system == null || grid == null) {
            return 1;
        }
        double[] place = grid.toGeographic(spot.north(), spot.east());
        double[] here = grid.toGrid(place[0], place[1]);
        double[] north = grid.toGrid(place[0] + STEP, place[1]);
        double ground = STEP
                * system.ellipsoid().meridianRadius(Math.sin(place[0]))
                * (1 + (Double.isNaN(height) ? 0 : height) / Sighting.RADIUS);
        double scale = Math.hypot(north[0] - here[0], north[1] - here[1]) / ground;
        return Double.isFinite(scale) ? scale : 1;
    }
}
