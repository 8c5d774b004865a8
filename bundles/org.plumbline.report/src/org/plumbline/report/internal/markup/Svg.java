package org.plumbline.report.internal.markup;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.plumbline.model.text.Words;
import org.plumbline.report.internal.view.MapPainter;
import org.plumbline.report.internal.view.MapScene;
import org.plumbline.report.internal.view.Palette;
import org.plumbline.report.internal.view.Surface;
import org.plumbline.report.internal.view.Viewport;

/** A picture as SVG text. */
final class Svg implements Surface {

    /** In pixels: the width of the report's column. */
    static final int MAP_WIDTH = 1080;

    /** In pixels, so that the map fits on a laptop's screen. */
    static final int MAP_HEIGHT = 620;
    /** The scale bars are drawn for each step by which the report's map can be magnified. */
    private static final int ZOOM_STEPS = 16;

    private final StringBuilder text = new StringBuilder();

    private Svg(double width, double height, String label, String type) {
        text.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" class=\"")
                .append(type)
                .append("\" aria-label=\"")
                .append(Markup.escape(label))
                .append("\" viewBox=\"0 0 ")
                .append(number(width))
                .append(' ')
                .append(number(height))
                .append(
                        "\" font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    static String chart(double width, double height, String label, Consumer<Surface> painter) {
        Svg svg = new Svg(width, height, label, "chart");
        painter.accept(svg);
        return svg.text + "</svg>\n";
    }

    static String map(MapScene scene, boolean zoomable) {
        Svg svg = new Svg(MAP_WIDTH, MAP_HEIGHT, "Map of the network", "map");
        if (scene.marks.isEmpty()) {
            svg.text(20, 30, "No point has a plane position, so there is no map.", Palette.INK, 0);
            return svg.text + "</svg>\n";
        }
        MapPainter painter = new MapPainter(scene, Viewport.fitting(scene, MAP_WIDTH, MAP_HEIGHT));
        svg.text.append("<g class=\"network\">\n");
        painter.paint(svg);
        svg.text.append("</g>\n");
        painter.legend(svg);
        for (int step = 0; step < (zoomable ? ZOOM_STEPS : 1); step++) {
            svg.text.append(step == 0 ? "<g class=\"scales\">\n" : "<g class=\"scales\" display=\"none\">\n");
            painter.scales(svg, Math.pow(2, step / 2.0));
            svg.text.append("</g>\n");
        }
        return svg.text + "</svg>\n";
    }

    private static String number(double value) {
        return Words.exact(Math.rint(100 * value) / 100);
    }

    private static String colour(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed) {
        text.append("<path d=\"M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2) + "\" stroke=\""
                + colour(colour) + "\" stroke-width=\"" + number(width) + (dashed ? "\" stroke-dasharray=\"6 4" : "")
                + "\"/>\n");
    }

    @Override
    public void path(int colour, double width, double... points) {
        text.append("<polyline points=\""
                + Arrays.stream(points).mapToObj(Svg::number).collect(Collectors.joining(" "))
                + "\" fill=\"none\" stroke=\"" + colour(colour) + "\" stroke-width=\"" + number(width) + "\"/>\n");
    }

    @Override
    public void ellipse(double x, double y, double major, double minor, double angle, int colour) {
        text.append("<ellipse rx=\"" + number(major) + "\" ry=\"" + number(Math.max(0.1, minor))
                + "\" transform=\"translate(" + number(x) + " " + number(y) + ") rotate("
                + number(Math.toDegrees(angle)) + ")\" fill=\"none\" stroke=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void polygon(int colour, double... corners) {
        text.append("<polygon points=\""
                + Arrays.stream(corners).mapToObj(Svg::number).collect(Collectors.joining(" ")) + "\" fill=\""
                + colour(colour) + "\"/>\n");
    }

    @Override
    public void text(double x, double y, String words, int colour, double align) {
        text.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" fill=\"" + colour(colour)
                + (align == 0 ? "" : align < 1 ? "\" text-anchor=\"middle" : "\" text-anchor=\"end") + "\">"
                + Markup.escape(words) + "</text>\n");
    }
}
