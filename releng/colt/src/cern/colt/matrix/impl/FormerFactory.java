package cern.colt.matrix.impl;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Plumbline's stand-in for Colt's class of this name, which needs the package corejava. It lets matrices be printed. */
public class FormerFactory {
    /** What a matrix prints its cells with: six digits at most, and no trailing zeros. */
    private static final String GENERAL = "%G";

    private static final MathContext DIGITS = new MathContext(6);

    /** Takes a format as in printf, or null for all digits. */
    public Former create(@Nullable String format) {
        return value -> {
            if (format == null || !Double.isFinite(value)) {
                return String.valueOf(value);
            }
            if (!GENERAL.equals(format)) {
                return String.format(Locale.ROOT, format, value);
            }
            return String.valueOf(new BigDecimal(value, DIGITS).doubleValue()).replaceAll("\\.0(?=E|$)", "");
        };
    }
}
