package org.plumbline.dynadjust.internal;

import java.util.List;
import org.plumbline.formats.internal.Names;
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

    /**
     * A field that holds a number. If one number runs on into the next field, its last digits would be read as another. Two numbers
     * may touch, though, and then each has its own point, or the second fills its field.
     */
    String figure(List<Integer> columns, int index) {
        int end = columns.get(index + 1) - 1;
        if (end < text.length() && text.charAt(end - 1) != ' ' && text.charAt(end) != ' ') {
            int next = text.indexOf(' ', end) < 0 ? text.length() : text.indexOf(' ', end);
            String joined = text.substring(Math.max(columns.get(index) - 1, text.lastIndexOf(' ', end) + 1), next);
            if (joined.matches("[-+]?\\d*\\.?\\d*([eE][-+]?\\d+)?")
                    && (index + 2 >= columns.size() || next < columns.get(index + 2) - 1)) {
                throw DynAdjustMessages.ACROSS_COLUMNS.refusalAt(place, Names.quoted(joined), end);
            }
        }
        return field(columns, index);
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
