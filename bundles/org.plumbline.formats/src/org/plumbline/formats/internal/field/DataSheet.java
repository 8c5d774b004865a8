package org.plumbline.formats.internal.field;

import java.util.EnumMap;
import java.util.Map;

/**
 * Some figures of an instrument, in the units of {@link Figure#unitSize}.
 *
 * @param instrument its name, or empty
 */
public record DataSheet(String instrument, Map<Figure, Double> figures) {
    public static final DataSheet EMPTY = new DataSheet("", Map.of());

    public DataSheet {
        figures = Map.copyOf(figures);
    }

    public DataSheet named(String name) {
        return new DataSheet(name, figures);
    }

    /** A copy with a figure, unless that is NaN. */
    public DataSheet with(Figure figure, double value) {
        Map<Figure, Double> more = new EnumMap<>(Figure.class);
        more.putAll(figures);
        more.put(figure, value);
        return Double.isNaN(value) ? this : new DataSheet(instrument, more);
    }
}
