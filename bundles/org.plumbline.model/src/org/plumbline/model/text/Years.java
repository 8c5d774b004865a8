package org.plumbline.model.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads times, as decimal years or as dates in the common spellings, and writes them as dates. */
public final class Years {

    /** A number beyond this can only be the day. */
    private static final int LAST_MONTH = 12;

    /** A year has four digits at most. A longer number is a count of days or a date without marks. */
    private static final double BEYOND_YEARS = 1e4;

    /** No survey that is adjusted today is older. */
    private static final double FIRST_DATE = 1500;

    /** A date that was written as a year with five decimals may fall this much before its midnight. */
    private static final int MINUTES_BEFORE_MIDNIGHT = 3;

    /** Leap seconds are ignored. */
    private static final double SECONDS_A_DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile(
            "(?:T|,? +)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? *([ap]m)? *(?:z|utc|([-+]\\d{2}):?(\\d{2}))?$",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern EITHER_ORDER = Pattern.compile("(\\d{1,2})[-/](\\d{1,2})[-/]\\d{4}.*");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** Which of day and month comes first in a date such as 01/02/2024. */
    public enum Order {
        /** Either may. */
        UNKNOWN,
        /** The day does. */
        DAY_FIRST,
        /** The month does. */
        MONTH_FIRST
    }

    private Years() {}

    /** The order that a date proves by a number above 12. */
    public static Order orderOf(String date) {
        Matcher parts = EITHER_ORDER.matcher(date.strip());
        if (!parts.matches()) {
            return Order.UNKNOWN;
        }
        return Integer.parseInt(parts.group(1)) > LAST_MONTH
                ? Order.DAY_FIRST
                : Integer.parseInt(parts.group(2)) > LAST_MONTH ? Order.MONTH_FIRST : Order.UNKNOWN;
    }

    /** The same as {@link #parse(String, Order)}, with the order that the date itself proves. */
    public static double parse(String written) {
        return parse(written, orderOf(written));
    }

    /**
     * The decimal year.
     *
     * @throws IllegalArgumentException with the cause and the cure
     */
    public static double parse(String written, Order order) {
        String text = Numbers.tidy(written);
        double number = Numbers.parse(text);
        if (text.matches("(19|20)\\d{6}")) {
            text = text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6);
        } else if (Math.abs(number) < BEYOND_YEARS) {
            return number;
        }
        Matcher clock = CLOCK.matcher(text);
        boolean timed = clock.find();
        try {
            LocalDate date = date((timed ? text.substring(0, clock.start()) : text).toLowerCase(Locale.ROOT), order);
            return of(date, timed ? dayShare(clock) : 0);
        } catch (DateTimeException | NumberFormatException malformed) {
            throw new IllegalArgumentException(
                    "'" + written
                            + "' is not a time; write a decimal year such as 2024.5, or a date such as 2024-07-02",
                    malformed);
        }
    }

    /** The decimal year at a share of a day, from 0 at its start to 1 at its end. */
    public static double of(LocalDate date, double dayShare) {
        return date.getYear() + (date.getDayOfYear() - 1 + dayShare) / date.lengthOfYear();
    }

    /** Whether a time can be meant as a date. Others count years from some start, as in a matrix model. */
    public static boolean isDate(double year) {
        return year >= FIRST_DATE && year < BEYOND_YEARS - 1;
    }

    /** The moment of a decimal year that {@link #isDate is a date}, to the second. */
    public static LocalDateTime moment(double year) {
        LocalDate first = LocalDate.of((int) year, 1, 1);
        return first.atStartOfDay().plusSeconds(Math.round((year - (int) year) * first.lengthOfYear() * SECONDS_A_DAY));
    }

    /**
     * How to write some times for people: as dates, such as 2024-07-02, with the hour and the minute if two of them share a day, and the
     * second if two share a minute. What is no date stays a number.
     */
    public static DoubleFunction<String> wording(double... times) {
        List<LocalDateTime> moments = Arrays.stream(times)
                .filter(Years::isDate)
                .sorted()
                .distinct()
                .mapToObj(Years::moment)
                .toList();
        Predicate<ChronoUnit> tellsApart = unit -> IntStream.range(1, moments.size())
                .noneMatch(i -> shown(moments.get(i), unit).equals(shown(moments.get(i - 1), unit)));
        ChronoUnit unit = Stream.of(ChronoUnit.DAYS, ChronoUnit.MINUTES)
                .filter(tellsApart)
                .findFirst()
                .orElse(ChronoUnit.SECONDS);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                "uuuu-MM-dd" + (unit == ChronoUnit.DAYS ? "" : unit == ChronoUnit.MINUTES ? " HH:mm" : " HH:mm:ss"),
                Locale.ROOT);
        return year -> isDate(year)
                ? shown(moment(year), unit).format(format)
                : Math.abs(year) < 1 ? Words.number(year) : Words.fixed(year, 3);
    }

    private static LocalDateTime shown(LocalDateTime moment, ChronoUnit unit) {
        return (unit == ChronoUnit.DAYS ? moment.plusMinutes(MINUTES_BEFORE_MIDNIGHT) : moment).truncatedTo(unit);
    }

    private static double dayShare(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + ("pm".equalsIgnoreCase(clock.group(4)) ? 12 : 0);
        }
        int offset = clock.group(5) == null
                ? 0
                : ZoneOffset.of(clock.group(5) + ":" + clock.group(6)).getTotalSeconds();
        return (LocalTime.of(
                                        hour,
                                        Integer.parseInt(clock.group(2)),
                                        clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)))
                                .toSecondOfDay()
                        - offset)
                / SECONDS_A_DAY;
    }

    private static LocalDate date(String text, Order order) {
        List<String> parts = new ArrayList<>(List.of(text.replaceAll("(?<=\\d)(st|nd|rd|th)", "")
                .replaceFirst("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "")
                .split("[-/., ]+")));
        if (parts.size() != 3) {
            throw new DateTimeException(text);
        }
        int named = -1;
        for (int i = 0; i < 2; i++) {
            if (parts.get(i).length() >= 3 && MONTHS.contains(parts.get(i).substring(0, 3))) {
                named = i;
                parts.set(i, Integer.toString(MONTHS.indexOf(parts.get(i).substring(0, 3)) + 1));
            }
        }
        int[] numbers = parts.stream().mapToInt(Integer::parseInt).toArray();
        if (parts.get(0).length() == 4) {
            return LocalDate.of(numbers[0], numbers[1], numbers[2]);
        }
        if (parts.get(2).length() != 4) {
            throw new IllegalArgumentException("the date '" + text
                    + "' has no four-digit year, so its order is ambiguous; write it as 2024-07-02");
        }
        boolean plain = named >= 0 || text.contains(".");
        if (!plain && order == Order.UNKNOWN && numbers[0] != numbers[1]) {
            throw new IllegalArgumentException("the date '" + text
                    + "' is ambiguous, as day and month could be either way round; write it as 2024-07-02");
        }
        boolean monthFirst = plain ? named == 0 : order == Order.MONTH_FIRST;
        return LocalDate.of(numbers[2], numbers[monthFirst ? 0 : 1], numbers[monthFirst ? 1 : 0]);
    }
}
