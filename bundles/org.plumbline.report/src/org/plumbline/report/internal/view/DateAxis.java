package org.plumbline.report.internal.view;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.plumbline.model.text.Years;

/** The labelled times along an axis: round dates or hours, or round numbers where the times are no dates. */
final class DateAxis {
    private static final List<Step> STEPS = Stream.of(
                    Stream.of(1, 5, 15, 30).map(count -> new Step(count, ChronoUnit.MINUTES, "HH:mm")),
                    Stream.of(1, 2, 3, 6, 12).map(count -> new Step(count, ChronoUnit.HOURS, "HH:mm")),
                    Stream.of(1, 2, 7, 14).map(count -> new Step(count, ChronoUnit.DAYS, "uuuu-MM-dd")),
                    Stream.of(1, 2, 3, 6).map(count -> new Step(count, ChronoUnit.MONTHS, "uuuu-MM")),
                    Stream.of(1, 2, 5, 10, 20, 50, 100, 1000).map(count -> new Step(count, ChronoUnit.YEARS, "uuuu")))
            .flatMap(steps -> steps)
            .toList();

    record Tick(double time, String label) {}

    private record Step(int count, ChronoUnit unit, String pattern) {
        double years() {
            return (double) count
                    * unit.getDuration().toSeconds()
                    / ChronoUnit.YEARS.getDuration().toSeconds();
        }

        /** A round moment at or before another. */
        LocalDateTime before(LocalDateTime moment) {
            LocalDateTime day = moment.truncatedTo(ChronoUnit.DAYS);
            return switch (unit) {
                case YEARS -> day.withDayOfYear(1).withYear(day.getYear() / count * count);
                case MONTHS -> day.withDayOfYear(1);
                default -> day;
            };
        }
    }

    private DateAxis() {}

    /** At most so many, between two decimal years. */
    static List<Tick> ticks(double from, double to, int most) {
        if (!Years.isDate(from) || !Years.isDate(to)) {
            double step = Palette.round(2 * (to - from) / most);
            return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                    .limit(2L * most)
                    .mapToObj(i -> new Tick(i * step, Palette.label(i * step)))
                    .toList();
        }
        Step step = STEPS.stream()
                .filter(one -> one.years() * most >= to - from)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
        List<Tick> ticks = new ArrayList<>();
        for (LocalDateTime moment = step.before(Years.moment(from));
                !moment.isAfter(Years.moment(to));
                moment = moment.plus(step.count, step.unit)) {
            double time = Years.of(
                    moment.toLocalDate(),
                    (double) moment.toLocalTime().toSecondOfDay()
                            / ChronoUnit.DAYS.getDuration().toSeconds());
            // Among hours, midnight has the date.
            boolean midnight = step.unit.isTimeBased() && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
            if (time >= from) {
                ticks.add(new Tick(
                        time,
                        moment.format(
                                DateTimeFormatter.ofPattern(midnight ? "uuuu-MM-dd" : step.pattern, Locale.ROOT))));
            }
        }
        return ticks;
    }
}
