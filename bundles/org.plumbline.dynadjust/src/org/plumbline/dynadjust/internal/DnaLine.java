package org.plumbline.dynadjust.internal;

import java.util.List;
import org.plumbline.model.Location;

/** One line of a DNA file. Its fields are cut by column, since numbers may touch. */
record DnaLine(String text, Location place) {
    /** From one column up to another, both from 1, without blanks around it. */
    String between(int first, int next) {
        return first > text.length()
                ? ""
                : text.substring(first - 1, Math.min(next - 1, text.length())).strip();
    }

    String field(List<Integer> columns, int index) {
        return between(columns.get(index), columns.get(index + 1));
    }

    /** In upper case; a blank for a line that continues a cluster. */
    char letter() {
        return Character.toUpperCase(text.charAt(0));
    }

    boolean isIgnored() {
        return text.startsWith("*", 1);
    }

    Fields fields() {
        return new Fields(place);
    }
}
