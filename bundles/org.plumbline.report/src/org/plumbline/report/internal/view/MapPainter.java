package org.plumbline.report.internal.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws the map, for the reports and the workbench alike. Where too much is in view it draws the worst, and says so. */
public final class MapPainter {

    /** In pixels: room for the legend's longest line. */
    public static final int LEGEND_WIDTH = 215;

    /** More lines would cover each other, and make a browser slow. */
    private static final int MOST_SIGHTS = 12_000;

    /** The same for points with their ellipses. */
    private static final int MOST_MARKS = 4000;

    /** More names would cover each other. */
    private static final int MOST_LABELS = 150;

    /** Beyond so many points in view, each is drawn small. */
    private static final int CROWDED = 1000;

    /** In pixels. A larger ellipse lies wholly outside the view, and is slow to draw. */
    private static final double LARGEST_OVAL = 1e4;

    private static final int[] COLOURS = {Palette.FAINT, Palette.SKY, Palette.ORANGE, Palette.PURPLE, Palette.VERMILION
    };
    private static final double[] WIDTHS = {0.8, 1.3, 1.9, 2.4, 2.4};

    private final MapScene scene;
    private final Viewport view;
    private final List<MapScene.Mark> marks;
    private final List<MapScene.Sight> sights;
    private final String omitted;
    /** Pixels to a metre of error, and to a metre per year. */
    private final double ellipseScale;

    private final double arrowScale;

    public MapPainter(MapScene scene, Viewport view) {
        this.scene = scene;
        this.view = view;
        List<MapScene.Mark> inView = scene.marks.stream().filter(view::shows).toList();
        List<MapScene.Sight> crossing = scene.sights.stream()
                .filter(sight ->
                        view.shows(sight.from()) || view.shows(sight.to()) || scene.sights.size() < MOST_LABELS)
                .toList();
        int stride = 1 + inView.size() / MOST_MARKS;
        marks = IntStream.range(0, inView.size())
                .filter(i -> i % stride == 0 || inView.get(i).fixed() || isMoving(inView.get(i)))
                .limit(3L * MOST_MARKS)
                .mapToObj(inView::get)
                .toList();
        sights = crossing.subList(Math.max(0, crossing.size() - MOST_SIGHTS), crossing.size()).stream()
                .filter(sight -> crossing.size() <= MOST_SIGHTS || sight.grade() > 0)
                .toList();
        omitted = marks.size() == inView.size() && sights.size() == crossing.size()
                ? ""
                : "Drawn: " + marks.size() + " of " + inView.size() + " points, and the worst " + sights.size() + " of "
                        + crossing.size() + " lines";
        double room = Math.max(4, Math.min(60, scene.spacing() * view.scale()));
        ellipseScale = 0.3
                * room
                / typical(marks.stream().mapToDouble(mark -> mark.oval().major()), 0.9);
        arrowScale = Math.max(25, 1.3 * room)
                / typical(
                        scene.marks.stream()
                                .filter(MapPainter::isMoving)
                                .map(MapScene.Mark::arrow)
                                .filter(Objects::nonNull)
                                .mapToDouble(arrow -> Math.hypot(arrow.east(), arrow.north())),
                        0.95);
    }

    private static boolean isMoving(MapScene.Mark mark) {
        return mark.arrow() != null && mark.arrow().moving();
    }

    private static double typical(DoubleStream sizes, double quantile) {
        double[] sorted = sizes.filter(size -> size > 0).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) (quantile * sorted.length)];
    }

    /** The network itself. */
    public void paint(Surface surface) {
        for (MapScene.Sight sight : sights) {
            surface.line(
                    view.x(sight.from()),
                    view.y(sight.from()),
                    view.x(sight.to()),
                    view.y(sight.to()),
                    COLOURS[sight.grade()],
                    WIDTHS[sight.grade()],
                    sight.grade() == 4);
        }
        double size = marks.size() > CROWDED ? 1 : 2.6;
        for (MapScene.Mark mark : marks) {
            double x = view.x(mark);
            double y = view.y(mark);
            if (marks.size() <= CROWDED || omitted.isEmpty()) {
                oval(surface, x, y, mark.oval(), ellipseScale, Palette.BLUE);
            }
            if (mark.fixed()) {
                triangle(surface, x, y, 6, Palette.INK);
            } else {
                surface.polygon(Palette.INK, x - size, y, x, y - size, x + size, y, x, y + size);
            }
            MapScene.Arrow arrow = mark.arrow();
            if (arrow != null && arrow.moving()) {
                arrow(surface, x, y, arrow);
            }
        }
        if (marks.size() <= MOST_LABELS) {
            marks.forEach(mark -> surface.text(view.x(mark) + 7, view.y(mark) - 7, mark.id(), Palette.INK, 0));
        }
    }

    private static void triangle(Surface surface, double x, double y, double size, int colour) {
        surface.polygon(colour, x, y - size, x + size, y + 0.7 * size, x - size, y + 0.7 * size);
    }

    private static void oval(Surface surface, double x, double y, MapScene.Oval oval, double scale, int colour) {
        if (oval.major() * scale < LARGEST_OVAL) {
            surface.ellipse(x, y, oval.major() * scale, oval.minor() * scale, -oval.direction(), colour);
        }
    }

    private void arrow(Surface surface, double x, double y, MapScene.Arrow arrow) {
        double tipX = x + arrow.east() * arrowScale;
        double tipY = y - arrow.north() * arrowScale;
        if (Double.isNaN(tipX)) {
            triangle(surface, x - 9, y, arrow.up() < 0 ? -5 : 5, Palette.GREEN);
            return;
        }
        pointer(surface, x, y, tipX, tipY, Palette.GREEN);
        oval(surface, tipX, tipY, arrow.oval(), arrowScale, Palette.GREEN);
    }

    private static void pointer(Surface surface, double x, double y, double tipX, double tipY, int colour) {
        double angle = Math.atan2(tipY - y, tipX - x);
        surface.line(x, y, tipX - 4 * Math.cos(angle), tipY - 4 * Math.sin(angle), colour, 2.2, false);
        surface.polygon(
                colour,
                tipX,
                tipY,
                tipX - 9 * Math.cos(angle - 0.4),
                tipY - 9 * Math.sin(angle - 0.4),
                tipX - 9 * Math.cos(angle + 0.4),
                tipY - 9 * Math.sin(angle + 0.4));
    }

    /** The key to the colours, in a column on the right. */
    public void legend(Surface surface) {
        double x = view.width() - LEGEND_WIDTH + 12;
        surface.polygon(0xF6F8F9, x - 12, 0, view.width(), 0, view.width(), view.height(), x - 12, view.height());
        surface.text(x, 22, scene.byControl ? "Lines: weakest control" : "Lines: largest residual", Palette.INK, 0);
        List<String> grades = scene.byControl
                ? List.of("good, above 0.3", "fair, above 0.1", "poor, above 0.01", "next to none")
                : List.of("below 2 std. dev.", "2 to 3.3", "3.3 to 5", "above 5");
        for (int grade = 0; grade < COLOURS.length; grade++) {
            surface.line(x, 38 + 18 * grade, x + 30, 38 + 18 * grade, COLOURS[grade], WIDTHS[grade], grade == 4);
            surface.text(
                    x + 38, 42 + 18 * grade, grade < 4 ? grades.get(grade) : "rejected or left out", Palette.INK, 0);
        }
        triangle(surface, x + 15, 131, 6, Palette.INK);
        surface.text(x + 38, 135, "fixed point", Palette.INK, 0);
        pointer(surface, view.width() - 20, 50, view.width() - 20, 22, Palette.INK);
        surface.text(view.width() - 20, 17, "N", Palette.INK, 0.5);
        if (!omitted.isEmpty()) {
            surface.text(8, view.height() - 8, omitted, Palette.INK, 0);
        }
    }

    /** The scale bars of the map, of the ellipses and of the arrows, for a picture that is magnified so many times. */
    public void scales(Surface surface, double magnification) {
        double x = view.width() - LEGEND_WIDTH + 12;
        bar(surface, x, 172, view.scale() * magnification, 1, " m", Palette.INK);
        if (ellipseScale > 0) {
            bar(surface, x, 206, ellipseScale * magnification, 1000, " mm, standard ellipses", Palette.BLUE);
        }
        if (arrowScale > 0) {
            bar(surface, x, 240, arrowScale * magnification, 1000, " mm/year, velocities", Palette.GREEN);
            surface.text(x, 256, "with confidence ellipses", Palette.GREEN, 0);
        }
    }

    private static void bar(
            Surface surface, double x, double y, double pixelsPerMetre, double unitsPerMetre, String unit, int colour) {
        double length = Palette.round(150 / pixelsPerMetre);
        surface.line(x, y, x + length * pixelsPerMetre, y, colour, 3, false);
        surface.text(x, y - 7, Palette.label(length * unitsPerMetre) + unit, colour, 0);
    }
}
