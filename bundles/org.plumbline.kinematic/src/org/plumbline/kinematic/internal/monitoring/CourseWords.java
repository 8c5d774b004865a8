package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.table.PointTimes;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Acceleration;
import org.plumbline.kinematic.internal.trajectory.Regressor;
import org.plumbline.kinematic.internal.trajectory.Relaxation;
import org.plumbline.kinematic.internal.trajectory.Season;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Says how a point has moved. Where the user's terms do not describe that, it tries the others, for the wording alone. */
record CourseWords(Monitored monitored) {
    /** In deviations. A displacement beyond this is no chance, even among thousands of epochs. */
    private static final double CLEARLY = 4.5;

    /** In deviations. A smaller term is not worth a word. */
    private static final double WORTH_A_WORD = 3;

    /** In days. Over a shorter time, nobody thinks in millimetres a year. */
    private static final int SHORTEST_YEARLY = 60;

    /** A speed in metres a year, in a unit that suits the years over which it was seen. */
    static String speed(double perYear, double span) {
        return span * Timeline.DAYS_A_YEAR >= SHORTEST_YEARLY
                ? Unit.METRE.describe(perYear) + "/year"
                : span * Timeline.DAYS_A_YEAR >= 1 / 2.0
                        ? Unit.METRE.describe(perYear / Timeline.DAYS_A_YEAR) + "/day"
                        : Unit.METRE.describe(perYear / Timeline.HOURS_A_YEAR) + "/hour";
    }

    private static String duration(double years) {
        return years >= 1
                ? Words.number(years, 2) + " years"
                : years * Timeline.DAYS_A_YEAR >= 1
                        ? Words.number(years * Timeline.DAYS_A_YEAR, 2) + " days"
                        : Words.number(years * Timeline.HOURS_A_YEAR, 2) + " hours";
    }

    /** One sentence. */
    String of(PointMotion point) {
        Optional<Track> found = point.tracks().stream()
                .filter(Track::moves)
                .max(Comparator.comparingDouble(track -> track.test().surprise()));
        if (!Double.isNaN(point.leastDisplacement())) {
            return point.id() + " has moved " + Unit.METRE.describe(point.leastDisplacement())
                    + " in the directions in which its last epoch sees it, and perhaps more in the others.";
        }
        if (found.isEmpty() || Double.isNaN(point.row().displacement())) {
            return point.id()
                    + (Double.isNaN(point.row().speed())
                            ? " moves, but the epochs see it in some directions only, so the size is unknown."
                            : " moves at " + speed(point.row().speed(), 1) + ".");
        }
        Track track = found.get();
        String start =
                point.id() + " has moved " + Unit.METRE.describe(point.row().displacement());
        if (point.path().size() == 2) {
            return start + " between " + date(point.path().get(0).time()) + " and "
                    + date(point.path().get(1).time()) + ".";
        }
        // Over a short time the user's terms can share a plain motion among them, so that none is significant.
        List<String> parts = Stream.of(monitored.plan().given, List.<Term>of())
                .distinct()
                .flatMap(terms -> new Description(monitored.plan(), monitored.noise(), monitored.levels())
                        .of(track.course(), track.series(), terms).stream())
                .map(course -> parts(track, course))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (parts.isEmpty()) {
            PointTimes.Row peak = point.peak().orElseThrow();
            return point.id() + " has moved by up to " + Unit.METRE.describe(point.reach()) + ", on "
                    + date(peak.time())
                    + (Double.isNaN(track.course().lackOfFit())
                            ? ", and has too few epochs to show its course. "
                            : ", and follows no simple course. ")
                    + onset(point)
                    + (peak.time() == point.path().get(point.path().size() - 1).time()
                            ? "It has never been further from its first place."
                            : "It now stands " + Unit.METRE.describe(point.row().displacement())
                                    + " from its first place.");
        }
        return start + " since " + date(point.path().get(0).time()) + ": " + String.join(", and ", parts) + ".";
    }

    private String date(double time) {
        return monitored.timeline().date(time);
    }

    private String onset(PointMotion point) {
        return point.path().stream()
                .filter(row ->
                        IntStream.range(0, 3).anyMatch(k -> Math.abs(row.values()[k]) > CLEARLY * row.deviations()[k]))
                .findFirst()
                .map(row -> "The movement first shows on " + date(row.time()) + ". ")
                .orElse("");
    }

    private List<String> parts(Track track, Course course) {
        double first = track.series().first().time();
        double last = track.series().last().time();
        List<String> parts = new ArrayList<>();
        Fit.Estimate rate = course.rate(last, last);
        if (course.terms().stream().anyMatch(Acceleration.class::isInstance)) {
            parts.add("its speed has gone from " + speed(size(course.rate(first, first)), last - first) + " to "
                    + speed(size(rate), last - first));
        } else if (track.mover().segments() > 1) {
            parts.add(segments(track, course));
        } else if (isWorthAWord(course, Course.inRate(last, last))) {
            parts.add("steadily at " + speed(size(rate), last - first));
        }
        double[] times = track.series().times();
        List<Term> seasons =
                course.terms().stream().filter(Season.class::isInstance).toList();
        if (seasons.stream().anyMatch(term -> isWorthAWord(course, term))) {
            parts.add("to and fro by " + Unit.METRE.describe(swing(course, seasons, times)) + " with the seasons");
        }
        List<Term> steps = Course.steps(course.terms());
        boolean many = steps.size() > Description.MOST_STEPS;
        if (many) {
            Term largest = Collections.max(steps, Comparator.comparingDouble(step -> size(course.amount(step))));
            parts.add(steps.size() + " steps, the largest " + step(course.amount(largest), largest, times));
        }
        for (Term term : course.terms().stream()
                .sorted(Comparator.comparingDouble(Term::onset))
                .toList()) {
            Fit.Estimate amount = course.amount(term);
            if (steps.contains(term) && !many) {
                parts.add("a step " + step(amount, term, times));
            } else if (term instanceof Relaxation relaxation) {
                parts.add(Unit.METRE.describe(swing(course, List.of(term), times))
                        + " that dies away with a time constant of " + duration(relaxation.duration()));
            } else if (term instanceof Regressor && isWorthAWord(course, term)) {
                parts.add("by " + Unit.METRE.describe(swing(course, List.of(term), times)) + " with '" + term.name()
                        + "'");
            }
        }
        return parts;
    }

    /** The last segment, and the fastest one before it if that is faster. */
    private String segments(Track track, Course course) {
        double[] breaks = track.mover().breaks();
        double last = track.series().last().time();
        double span = last - track.series().first().time();
        IntFunction<ToDoubleFunction<Term>> inRate = segment -> Course.inRate(Segments.start(breaks, segment), last);
        IntFunction<Fit.Estimate> rates = segment -> course.sum(inRate.apply(segment));
        int fastest = DenseAlgebra.indexOfLargest(breaks.length + 1, segment -> size(rates.apply(segment)));
        Fit.Estimate latest = rates.apply(breaks.length);
        return (fastest >= 0 && fastest < breaks.length && isWorthAWord(course, inRate.apply(fastest))
                        ? "at " + speed(size(rates.apply(fastest)), span) + " before the break of "
                                + date(breaks[fastest]) + ", and "
                        : "")
                + (isWorthAWord(course, inRate.apply(breaks.length)) ? "at " : "at an insignificant ")
                + speed(size(latest), span)
                + " since the break of "
                + date(breaks[breaks.length - 1]);
    }

    private String step(Fit.Estimate amount, Term step, double[] times) {
        return (amount.isComplete() ? "of " + Unit.METRE.describe(size(amount)) + " " : "") + "between "
                + date(times[Arrays.binarySearch(times, step.onset()) - 1]) + " and " + date(step.onset());
    }

    /** How far apart some terms put the point at most, at its epochs. */
    private static double swing(Course course, List<Term> terms, double[] times) {
        double[][] amounts =
                terms.stream().map(term -> course.amount(term).value()).toArray(double[][]::new);
        double[] ranges = new double[amounts[0].length];
        Arrays.setAll(ranges, k -> {
            DoubleSummaryStatistics part = Arrays.stream(times)
                    .map(time -> IntStream.range(0, amounts.length)
                            .mapToDouble(i -> amounts[i][k] * terms.get(i).at(time))
                            .sum())
                    .summaryStatistics();
            return part.getMax() - part.getMin();
        });
        return VectorColumns.length(ranges);
    }

    private static double size(Fit.Estimate estimate) {
        return VectorColumns.length(estimate.value());
    }

    private static boolean isWorthAWord(Course course, Term term) {
        return isWorthAWord(course, other -> other.equals(term) ? 1 : 0);
    }

    private static boolean isWorthAWord(Course course, ToDoubleFunction<Term> factor) {
        return course.ratios(factor).anyMatch(ratio -> Math.abs(ratio) > WORTH_A_WORD);
    }
}
