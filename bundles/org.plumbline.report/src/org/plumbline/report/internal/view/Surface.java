package org.plumbline.report.internal.view;

/** Something to draw on, in pixels from the top left. Colours are 0xRRGGBB. */
public interface Surface {
    void line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed);

    /** A line through some points, as x, y, x, y and so on. */
    default void path(int colour, double width, double... points) {
        for (int i = 2; i < points.length; i += 2) {
            line(points[i - 2], points[i - 1], points[i], points[i + 1], colour, width, false);
        }
    }

    /** An outline, whose angle turns clockwise from the right, in radians. */
    void ellipse(double x, double y, double major, double minor, double angle, int colour);

    /** A filled polygon, as x, y, x, y and so on. */
    void polygon(int colour, double... corners);

    /** Text with its baseline at y. {@code align} is 0 to start at x, 0.5 to centre there, and 1 to end there. */
    void text(double x, double y, String text, int colour, double align);
}
