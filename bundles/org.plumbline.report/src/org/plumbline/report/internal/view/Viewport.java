package org.plumbline.report.internal.view;

/** The part of the map in view: its centre in metres, its size in pixels, and the pixels to a metre. */
public record Viewport(double east, double north, double width, double height, double scale) {

    /** In pixels per metre: the whole Earth is then about one pixel. */
    private static final double LEAST_SCALE = 1e-7;

    /** A pixel is then a hundredth of a millimetre, finer than any survey. */
    private static final double LARGEST_SCALE = 1e5;

    /** Shows all, with a margin, and leaves the legend its column on the right. */
    public static Viewport fitting(MapScene scene, double width, double height) {
        double[] bounds = scene.bounds;
        double room = Math.max(50, width - MapPainter.LEGEND_WIDTH);
        double scale =
                0.8 * Math.min(room / Math.max(1, bounds[2] - bounds[0]), height / Math.max(1, bounds[3] - bounds[1]));
        return new Viewport(
                (bounds[0] + bounds[2]) / 2 + (width - room) / 2 / scale,
                (bounds[1] + bounds[3]) / 2,
                width,
                height,
                scale);
    }

    public double x(MapScene.Mark mark) {
        return width / 2 + (mark.east() - east) * scale;
    }

    public double y(MapScene.Mark mark) {
        return height / 2 - (mark.north() - north) * scale;
    }

    public boolean shows(MapScene.Mark mark) {
        return Math.abs(mark.east() - east) * scale <= width / 2
                && Math.abs(mark.north() - north) * scale <= height / 2;
    }

    public Viewport panned(double right, double down) {
        return new Viewport(east - right / scale, north + down / scale, width, height, scale);
    }

    /** Zooms about a pixel, which stays where it is. */
    public Viewport zoomed(double factor, double x, double y) {
        double zoomed = Math.max(LEAST_SCALE, Math.min(LARGEST_SCALE, scale * factor));
        return new Viewport(
                east + (x - width / 2) * (1 / scale - 1 / zoomed),
                north - (y - height / 2) * (1 / scale - 1 / zoomed),
                width,
                height,
                zoomed);
    }
}
