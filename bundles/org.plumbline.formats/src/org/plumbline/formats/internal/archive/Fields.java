package org.plumbline.formats.internal.archive;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.text.Numbers;

/** The fields of one line, between blanks. What is wrong with them is thrown as an {@link IllegalArgumentException} with a phrase. */
record Fields(List<String> all) {
    /** In metres: twice around the Earth. */
    private static final double FARTHEST = 1e8;

    /** In metres. No receiver gives less, and zero stands for "unknown". */
    private static final double LEAST_DEVIATION = 1e-7;

    /** A negative number that fills its column touches the number before it. */
    static Fields of(String line) {
        List<String> all = new ArrayList<>();
        boolean hasPoint = false;
        for (int start = 0, at = 0; at <= line.length(); at++) {
            char letter = at < line.length() ? line.charAt(at) : ' ';
            boolean touches = letter == '-' && hasPoint && Character.isDigit(line.charAt(at - 1));
            if (letter <= ' ' || touches) {
                if (at > start) {
                    all.add(line.substring(start, at));
                }
                start = touches ? at : at + 1;
                hasPoint = false;
            }
            hasPoint |= letter == '.';
        }
        return new Fields(all);
    }

    void require(int count) {
        if (all.size() < count) {
            throw new IllegalArgumentException("there are " + all.size() + " columns, where a position has " + count);
        }
    }

    double number(int index, String name) {
        double value = Numbers.parse(all.get(index));
        if (!(Math.abs(value) < FARTHEST)) {
            throw fault(index, name, "a number of a size that it can have");
        }
        return value;
    }

    double deviation(int index, String name) {
        double value = number(index, name);
        if (value < LEAST_DEVIATION) {
            throw fault(index, name, "above zero");
        }
        return value;
    }

    IllegalArgumentException fault(int index, String name, String wanted) {
        return new IllegalArgumentException(name + " is " + Names.quoted(all.get(index)) + " and not " + wanted);
    }
}
