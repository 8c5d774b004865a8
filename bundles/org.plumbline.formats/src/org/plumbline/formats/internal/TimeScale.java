package org.plumbline.formats.internal;

import java.util.regex.Pattern;
import org.plumbline.model.text.Numbers;

/**
 * Tells times on a user's own scale, such as 0, 0.5 and 1, from dates that lack their year, such as 14.05. Both are plain
 * numbers, so only the times of one series together can show which they are.
 */
public final class TimeScale {
    /** No survey that is still adjusted lies outside these years. */
    private static final double FIRST_YEAR = 1600;

    /** Nor does any forecast lie beyond this one. */
    private static final double LAST_YEAR = 2400;

    /** A longer number is a spreadsheet's count of days, or a date without marks. */
    private static final double BEYOND_YEARS = 1e4;

    private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
    private static final String MONTH = "(?:0?[1-9]|1[0-2])";
    private static final Pattern PARTIAL_DATE =
            Pattern.compile(DAY + "[.,]" + MONTH + "|" + MONTH + "[.,]" + DAY + "|" + MONTH + "[.,](?:19|20)\\d\\d");
    private static final Pattern PLAIN_DAY = Pattern.compile(
            DAY + "[.,](?:0[1-9]|1[0-2])|(?:1[3-9]|2\\d|3[01])[.,][1-9]|0[1-9][.,].*|.*[.,](?:19|20)\\d\\d");

    private boolean hasDates;
    private boolean hasWholeNumbers;
    private boolean hasProof;

    /** Whether it is a plain number and no calendar year. */
    public static boolean isOwn(String time) {
        double number = Numbers.parse(time);
        return Math.abs(number) < BEYOND_YEARS && (number < FIRST_YEAR || number > LAST_YEAR);
    }

    /** Whether it is written as people write a day and a month, or a month and a year, and hardly ever a time. */
    public static boolean isPlainlyDay(String time) {
        return mayBeDay(time) && PLAIN_DAY.matcher(Numbers.tidy(time)).matches();
    }

    /** Whether it could be a day and a month, or a month and a year. */
    public static boolean mayBeDay(String time) {
        return PARTIAL_DATE.matcher(Numbers.tidy(time)).matches();
    }

    public void learn(String time) {
        if (!isOwn(time)) {
            hasDates |= !time.isBlank();
        } else if (!mayBeDay(time)) {
            boolean whole = Numbers.tidy(time).matches("0*[1-9]\\d*");
            hasWholeNumbers |= whole;
            hasProof |= !whole;
        }
    }

    /** Throws an {@link IllegalArgumentException} with the cause and the cure, if a time cannot be trusted. */
    public void check(String time, boolean calledDate) {
        if (!isOwn(time)) {
            return;
        }
        boolean suspect = isPlainlyDay(time) || (calledDate && mayBeDay(time) && !hasWholeNumbers);
        if (suspect && (hasDates || !hasProof)) {
            throw new IllegalArgumentException(Names.quoted(time)
                    + " looks like part of a date, and would be read as a year; write the whole date as in 2024-05-14,"
                    + " or a time on a scale of your own with three decimals");
        }
        if (hasDates) {
            throw new IllegalArgumentException(Names.quoted(time)
                    + " would be read as a year, far from the other dates; write the whole date as in 2024-05-14");
        }
    }
}
