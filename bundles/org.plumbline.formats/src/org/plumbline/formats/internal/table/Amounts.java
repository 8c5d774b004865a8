package org.plumbline.formats.internal.table;

/** Reads a number with its unit, in any spelling that a table may have. What is none gives NaN. */
public final class Amounts {
    private Amounts() {}

    public static double metres(String text) {
        return read(text, Measure.LENGTH);
    }

    public static double radians(String text) {
        return read(text, Measure.ANGLE);
    }

    private static double read(String text, Measure measure) {
        Amount amount = Amount.of(text);
        return amount.value() * measure.size(amount.unit());
    }
}
