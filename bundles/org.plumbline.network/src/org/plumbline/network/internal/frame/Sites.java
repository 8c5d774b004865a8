package org.plumbline.network.internal.frame;

import org.jspecify.annotations.Nullable;

/** Remembers the sites of the points that were asked for lately, for one thread and for places that do not change. */
final class Sites implements Places {
    /** Enough for one observation, and cheap for those who compute only one. */
    private static final int FEW = 4;

    /** A station's targets are mostly declared within so many points of it. */
    private static final int MANY = 2048;

    /** After so many sites, the larger memory pays. */
    private static final int WORTH_MANY = 32;

    private final EllipsoidalFrame frame;
    private final Places places;
    private int[] points = new int[FEW];
    private @Nullable Site[] known = new Site[FEW];
    private int made;

    Sites(EllipsoidalFrame frame, Places places) {
        this.frame = frame;
        this.places = places;
    }

    @Override
    public double coordinate(int point, int axis) {
        return places.coordinate(point, axis);
    }

    Site of(int point) {
        Site site = known[point & (points.length - 1)];
        if (site != null && points[point & (points.length - 1)] == point) {
            return site;
        }
        if (++made == WORTH_MANY) {
            points = new int[MANY];
            known = new Site[MANY];
        }
        site = frame.site(point, places);
        points[point & (points.length - 1)] = point;
        known[point & (points.length - 1)] = site;
        return site;
    }
}
