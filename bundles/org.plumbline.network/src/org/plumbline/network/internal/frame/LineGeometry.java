package org.plumbline.network.internal.frame;

/** One way to measure a line on the ellipsoid, with its derivatives by the shifts of the ends. */
interface LineGeometry {
    Vector measure(Line line, Site station, Site target, WorkingPlane plane);

    void derive(Line line, Site station, Site target, WorkingPlane plane, Frame.Derivatives derivatives);

    /** Passes on the derivatives by a shift along true north, east and the normal. */
    static void pass(int point, Site site, double north, double east, double up, Frame.Derivatives derivatives) {
        derivatives.byCoordinate(point, Places.X, north + up * site.rise(Places.X));
        derivatives.byCoordinate(point, Places.Y, east + up * site.rise(Places.Y));
        derivatives.byCoordinate(point, Places.Z, up);
    }

    /** Passes on a derivative by the height above the geoid, or by that above the ellipsoid. */
    static void passHeight(int point, Site site, double partial, boolean ellipsoidal, Frame.Derivatives derivatives) {
        derivatives.byCoordinate(point, Places.Z, partial);
        Site.Slope slope = site.slope();
        if (slope != null && slope.keepsEllipsoidalHeight() != ellipsoidal) {
            double signed = ellipsoidal ? partial : -partial;
            derivatives.byCoordinate(point, Places.X, signed * slope.north());
            derivatives.byCoordinate(point, Places.Y, signed * slope.east());
        }
    }
}
