package org.plumbline.report.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import org.plumbline.model.text.Words;

/** Okabe and Ito's colours, which stay apart under colour blindness. Line width and dashes repeat what they say. */
public final class Palette {
    public static final int INK = 0x222222;
    public static final int FAINT = 0xB9C4CC;
    public static final int MUTED = 0x667078;
    public static final int BLUE = 0x0072B2;
    public static final int SKY = 0x56B4E9;
    public static final int GREEN = 0x009E73;
    public static final int ORANGE = 0xE69F00;
    public static final int VERMILION = 0xD55E00;
    public static final int PURPLE = 0xB0508C;

    /** A tint of the blue, for what lies behind a line. */
    public static final int BAND = 0xCFE6F5;

    public static final int GRID = 0xE4E8EB;

    private Palette() {}

    /** The largest of 1, 2, 5, 10, 20 and so on that does not exceed a value. */
    static double round(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
    }

    /** A round number without the digits that binary fractions add. */
    static String label(double value) {
        return Words.exact(new BigDecimal(value, new MathContext(8)).doubleValue());
    }
}
