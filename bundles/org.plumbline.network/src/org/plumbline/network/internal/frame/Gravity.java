package org.plumbline.network.internal.frame;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.earth.Undulation;

/** The geoid and the plumb line at each point: its own figures, then the grid's, then zero (G4). */
public final class Gravity {
    private static final Undulation NONE = new Undulation(0, 0, 0);

    private final Ellipsoid ellipsoid;
    private final @Nullable Geoid grid;
    private final List<Geolocation> points;

    /** Each point's N where it was declared. A height that was given as h is kept as h less this. */
    private final double[] references;

    public Gravity(WorkingPlane plane, @Nullable Geoid geoid, List<Geolocation> points) {
        this.points = points;
        ellipsoid = plane.ellipsoid();
        grid = geoid != null && geoid.isGrid() ? geoid : null;
        Undulation central = ofGrid(plane.origin()).or(NONE);
        references = new double[points.size()];
        Arrays.setAll(references, point -> {
            Geolocation given = points.get(point);
            boolean onGrid = grid != null && !Double.isNaN(given.latitude());
            Undulation there = onGrid ? ofGrid(LocalAxes.at(given.latitude(), given.longitude())) : central;
            return given.undulation().or(there).or(central).separation();
        });
    }

    private Gravity(Gravity other, List<Geolocation> points) {
        this.points = points;
        ellipsoid = other.ellipsoid;
        grid = other.grid;
        references = other.references;
    }

    /** A copy for the same points as they are finally declared, with the same references. */
    public Gravity of(List<Geolocation> settled) {
        return new Gravity(this, settled);
    }

    private Undulation ofGrid(LocalAxes axes) {
        return grid == null ? Undulation.UNKNOWN : grid.at(axes.latitude(), axes.longitude(), ellipsoid);
    }

    public double reference(int point) {
        return references[point];
    }

    /** Whether a point's N is the grid's. */
    public boolean followsGrid(int point) {
        return grid != null && Double.isNaN(points.get(point).undulation().separation());
    }

    /** Whether a point needs the grid at a place that it does not cover. */
    public boolean isOutside(int point, LocalAxes axes) {
        return followsGrid(point) && Double.isNaN(ofGrid(axes).separation());
    }

    /** A point that strays from the grid while it is being sought keeps its reference, and is refused if it stays there. */
    Site site(int point, LocalAxes axes, double z, boolean hasPosition, boolean hasHeight) {
        Geolocation given = points.get(point);
        Undulation model = ofGrid(axes);
        Undulation known = given.undulation().or(model).or(new Undulation(references[point], 0, 0));
        boolean keepsEllipsoidal = !Double.isNaN(given.ellipsoidalHeight());
        Footpoint foot =
                new Footpoint(ellipsoid, axes, z + (keepsEllipsoidal ? references[point] : known.separation()));
        boolean plumb = known.xi() == 0 && known.eta() == 0;
        Site.Slope slope = followsGrid(point)
                ? new Site.Slope(-model.or(NONE).xi(), -model.or(NONE).eta(), keepsEllipsoidal)
                : null;
        return new Site(
                foot,
                foot.geocentric(),
                plumb ? axes : LocalAxes.around(axes.geocentric(known.xi(), known.eta(), 1)),
                known.separation(),
                slope,
                hasPosition,
                hasHeight);
    }
}
