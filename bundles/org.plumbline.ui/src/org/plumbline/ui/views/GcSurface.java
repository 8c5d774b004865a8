package org.plumbline.ui.views;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.plumbline.model.text.Visible;
import org.plumbline.report.internal.view.Surface;

/** Draws with SWT. Its colours need no disposal. */
record GcSurface(GC gc) implements Surface {
    /** Far beyond the window, coordinates overflow some platforms' integers. */
    private static final double FAR = 1e6;

    /** So many sides look round at the size of an error ellipse. */
    private static final int SEGMENTS = 24;

    GcSurface {
        gc.setAntialias(SWT.ON);
        gc.setBackground(new Color(255, 255, 255));
        gc.fillRectangle(gc.getClipping());
    }

    private static Color colour(int colour) {
        return new Color(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
    }

    private static int pixel(double value) {
        return (int) Math.round(value);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed) {
        if (Math.hypot(x1, y1) > Math.hypot(x2, y2)) {
            line(x2, y2, x1, y1, colour, width, dashed);
            return;
        }
        double share = Math.min(1, FAR / Math.hypot(x2 - x1, y2 - y1));
        gc.setForeground(colour(colour));
        gc.setLineWidth(pixel(width));
        gc.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawLine(pixel(x1), pixel(y1), pixel(x1 + share * (x2 - x1)), pixel(y1 + share * (y2 - y1)));
    }

    @Override
    public void ellipse(double x, double y, double major, double minor, double angle, int colour) {
        Path outline = new Path(gc.getDevice());
        try {
            for (int i = 0; i < SEGMENTS; i++) {
                double along = major * Math.cos(2 * Math.PI * i / SEGMENTS);
                double across = minor * Math.sin(2 * Math.PI * i / SEGMENTS);
                float cornerX = (float) (x + along * Math.cos(angle) - across * Math.sin(angle));
                float cornerY = (float) (y + along * Math.sin(angle) + across * Math.cos(angle));
                if (i == 0) {
                    outline.moveTo(cornerX, cornerY);
                } else {
                    outline.lineTo(cornerX, cornerY);
                }
            }
            outline.close();
            gc.setForeground(colour(colour));
            gc.setLineWidth(1);
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.drawPath(outline);
        } finally {
            outline.dispose();
        }
    }

    @Override
    public void polygon(int colour, double... corners) {
        gc.setBackground(colour(colour));
        gc.fillPolygon(Arrays.stream(corners).mapToInt(GcSurface::pixel).toArray());
    }

    @Override
    public void text(double x, double y, String words, int colour, double align) {
        String text = Visible.line(words);
        gc.setForeground(colour(colour));
        gc.drawString(
                text,
                pixel(x - align * gc.stringExtent(text).x),
                pixel(y) - gc.getFontMetrics().getAscent(),
                true);
    }
}
