package org.plumbline.kinematic.internal.monitoring;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.course.Pool;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Says how far the marks wander, what that has cost, and what rate could hide in it; or why the epochs are taken as independent. */
record NoiseVerdict(Monitored monitored, List<NoiseFigures> figures) {
    /** In metres. A sound pillar or bolt keeps its place better than this, so a wider wander may well be a slow movement. */
    private static final double LARGEST_WANDER = 2e-3;

    /** A point that wanders so many times as far as the usual one, or as its white noise, may well be moving. */
    private static final double UNUSUAL = 3;

    /** Independent epochs make one series in thirty significant. More than one in so many is no chance. */
    private static final int ONE_IN = 4;

    /** A cycle is mentioned below this p-value. The noise has taken much of it, so a stricter level would miss most. */
    private static final double SEASON_LEVEL = 0.01;

    private static final String INDEPENDENT =
            "the epochs are taken as independent. If the marks do wander, the rates' deviations are too small.";

    /** Whether the network as a whole shows noise that is correlated in time. Among many series, a few are significant by chance. */
    boolean isCorrelated() {
        List<NoiseFigures> own = figures.stream().filter(row -> !row.pooled()).toList();
        double beyondChance = NoiseEstimate.SIGNIFICANT_GAIN + 2 * Math.log(Math.max(1, own.size()));
        return monitored.epochs().pool().isInForce()
                || own.stream().anyMatch(row -> row.gain() >= beyondChance)
                || ONE_IN * own.stream().filter(row -> row.significant() == 1).count() > own.size();
    }

    void addTo(Findings.Builder findings) {
        List<NoiseFigures> coloured =
                figures.stream().filter(NoiseFigures::isColoured).toList();
        findings.figure(
                        "wander",
                        "Wander",
                        Quantity.LENGTH,
                        median(coloured.isEmpty() ? figures : coloured, NoiseFigures::wander))
                .figure(
                        "inflation",
                        "Factor of the noise on the rates' deviations",
                        Quantity.NUMBER,
                        median(coloured.isEmpty() ? figures : coloured, NoiseFigures::inflation));
        if (coloured.isEmpty()) {
            findings.state(changesSmoothly(), whyIndependent());
            return;
        }
        List<NoiseFigures> regular =
                coloured.stream().filter(row -> !row.track().isIrregular()).toList();
        findings.lead(
                false,
                (regular.isEmpty() ? "What the courses do not describe counts as noise." : wander(regular)) + " "
                        + inflation(coloured) + hidden(coloured));
        beyondNoise(findings);
        excused(findings);
        if (monitored.epochs().pool().isBent()) {
            findings.state(
                    false,
                    "The short series bend further than the rest of their noise would explain, so their bends do not count as noise.");
        }
        unusual(findings, regular);
        seasons(findings, coloured);
        String others = monitored
                .visits()
                .names(monitored.tracks().values().stream()
                        .filter(track -> track.line().colour().isEmpty()
                                && track.series().completeCount() > 1)
                        .mapToInt(Track::index));
        if (!others.isEmpty()) {
            findings.state(
                    isCorrelated(),
                    "The epochs of " + others
                            + " show no wander, or are too few, too partial or too coarse to show it, so "
                            + INDEPENDENT);
        }
        if (isCorrelated()) {
            findings.state(
                    false,
                    "The joint adjustment takes the epochs as independent. So its residuals may be larger than stated, and the deviations of its coordinates are too small.");
        }
    }

    private boolean changesSmoothly() {
        Pool pool = monitored.epochs().pool();
        return pool.isSmooth() || pool.isBent();
    }

    private String whyIndependent() {
        int most = monitored.tracks().values().stream()
                .mapToInt(track -> track.series().size())
                .max()
                .orElse(0);
        if (monitored.plan().noise == NoiseMode.WHITE) {
            return "As kinematic.noise says, " + INDEPENDENT;
        }
        if (most < Series.FEWEST_FOR_NOISE) {
            return "There are too few epochs to tell whether the marks wander, which takes " + Series.FEWEST_FOR_NOISE
                    + ", so " + INDEPENDENT;
        }
        if (changesSmoothly()) {
            return "The points that seem stable change too smoothly for noise, as with the seasons or a slow movement, so the epochs are taken as independent. Look at their displacements.";
        }
        return figures.isEmpty()
                ? "The series of the stable points are too few, too short or too coarse to tell whether the marks wander, so "
                        + INDEPENDENT
                        + (monitored.plan().noise == NoiseMode.AUTO
                                ? " With kinematic.noise=coloured, the other points may tell the noise."
                                : "")
                : "The marks that stay in place show no significant wander, so the epochs are taken as independent."
                        + " A weaker wander could still pass for a small movement, and kinematic.noise=coloured would allow for it.";
    }

    /** The typical size of a figure, for plan and height apart. */
    private static String typical(
            List<NoiseFigures> all, ToDoubleFunction<NoiseFigures> figure, DoubleFunction<String> words) {
        return Stream.of(false, true)
                .map(height -> all.stream()
                        .filter(row -> (row.axis() == 2) == height && Double.isFinite(figure.applyAsDouble(row)))
                        .toList())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> words.apply(median(rows, figure)) + (rows.get(0).axis() == 2 ? " in height" : " in plan"))
                .collect(Collectors.joining(" and "));
    }

    private String wander(List<NoiseFigures> coloured) {
        String sizes = typical(coloured, NoiseFigures::wander, Unit.METRE::describe);
        return coloured.stream().anyMatch(row -> row.significant() == 1) && isCorrelated()
                ? "The marks wander, or their errors last, typically by " + sizes + "."
                : "The marks show no significant wander, but the series cannot rule out some " + sizes + ".";
    }

    private static String inflation(List<NoiseFigures> coloured) {
        DoubleSummaryStatistics all = coloured.stream()
                .mapToDouble(NoiseFigures::inflation)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (all.getCount() == 0) {
            return "The tests allow for that.";
        }
        String least = Words.number(all.getMin(), 2);
        String most = Words.number(all.getMax(), 2);
        return "That has widened the rates' deviations by a factor of "
                + Words.number(median(coloured, NoiseFigures::inflation), 2)
                + (least.equals(most) ? "" : " (from " + least + " to " + most + ")") + ".";
    }

    private String hidden(List<NoiseFigures> coloured) {
        double span = monitored.timeline().lastTime() - monitored.timeline().time(0);
        String rates = typical(coloured, NoiseFigures::detectable, rate -> CourseWords.speed(rate, span));
        return rates.isEmpty() ? "" : " At a typical point, a rate below " + rates + " could hide in the noise.";
    }

    private void beyondNoise(Findings.Builder findings) {
        String names = monitored
                .visits()
                .names(monitored.tracks().values().stream()
                        .filter(track -> track.test().beyondNoise())
                        .mapToInt(Track::index));
        if (!names.isEmpty()) {
            findings.lead(
                    true,
                    "At " + names
                            + ", the change is too large or too smooth to be excused as noise, so it counts as movement. "
                            + "A mark whose wander is several times the error of one epoch would look the same.");
        }
    }

    /** In a few epochs, a small movement that many points share can look just like wander. */
    private void excused(Findings.Builder findings) {
        String names = monitored
                .visits()
                .names(List.copyOf(monitored.tracks().values()).parallelStream()
                        .filter(track -> !track.moves()
                                && !track.series().isLong()
                                && monitored.epochs().pool().isInForce()
                                && track.series().colour().isPresent()
                                && MotionTest.of(
                                                track.series().asIndependent(),
                                                monitored.visits().offsets(track.index()),
                                                monitored.noise(),
                                                monitored.levels())
                                        .moves())
                        .mapToInt(Track::index));
        if (!names.isEmpty()) {
            findings.lead(
                    true,
                    "With independent epochs, " + names
                            + " would seem to move. The wander explains that, but does not rule a movement out.");
        }
    }

    /** The noise of a point that is said to be still may be all that shows of its movement. */
    private void unusual(Findings.Builder findings, List<NoiseFigures> coloured) {
        double[] typical = Stream.of(false, true)
                .mapToDouble(height -> median(
                        coloured.stream()
                                .filter(row -> (row.axis() == 2) == height)
                                .toList(),
                        NoiseFigures::wander))
                .toArray();
        List<NoiseFigures> wide = coloured.stream()
                .filter(row -> !row.track().moves() && row.significant() == 1 && row.wander() > row.white())
                // Errors of some millimetres last in any GNSS series.
                .filter(row -> row.wander() > UNUSUAL * Math.min(typical[row.axis() / 2], row.white())
                        || (!monitored.epochs().observed() && row.wander() > LARGEST_WANDER))
                .sorted(Comparator.comparingDouble(row -> -row.wander()))
                .toList();
        if (!wide.isEmpty()) {
            findings.lead(
                    true,
                    "No movement is found at "
                            + Words.list(wide.stream()
                                    .map(NoiseFigures::id)
                                    .distinct()
                                    .toList())
                            + ", but a wander of up to "
                            + Unit.METRE.describe(wide.get(0).wander())
                            + ", which may be one. Look at the displacements, and try kinematic.terms.");
        }
    }

    /** An annual cycle that is no term passes for a walk, and can widen a rate's deviation several times. */
    private void seasons(Findings.Builder findings, List<NoiseFigures> coloured) {
        Set<Integer> wandering = coloured.stream()
                .filter(row -> !row.pooled() && row.significant() == 1)
                .map(row -> row.track().index())
                .collect(Collectors.toCollection(TreeSet::new));
        String names = monitored
                .visits()
                .names(List.copyOf(wandering).parallelStream()
                        .map(index -> monitored.track(index).orElseThrow())
                        .filter(track -> Description.mayBeSeasonal(
                                        track.series(), track.line().terms())
                                && track.line().chanceOf(CoursePlan.season(1), monitored.noise()) < SEASON_LEVEL)
                        .mapToInt(Track::index));
        if (!names.isEmpty()) {
            findings.state(
                    !monitored.epochs().observed(),
                    "There seems to be an annual cycle at " + names
                            + ", which counts as noise here. With kinematic.terms=annual,semiannual it is fitted and tested, and the rates become more precise.");
        }
    }

    private static double median(List<NoiseFigures> rows, ToDoubleFunction<NoiseFigures> figure) {
        return Median.of(
                rows.stream().mapToDouble(figure).filter(Double::isFinite).toArray());
    }
}
