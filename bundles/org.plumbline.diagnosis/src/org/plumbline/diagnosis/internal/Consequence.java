package org.plumbline.diagnosis.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/**
 * What a mistake does to the result that is reported.
 *
 * @param points those that it moves by more than their standard deviations, the worst first
 * @param largest the worst one's shift in metres; NaN if that is not known
 * @param ratio the largest shift in standard deviations
 * @param shifts that of each parameter
 */
record Consequence(List<String> points, double largest, double ratio, IntToDoubleFunction shifts, String text) {
    /** So many of the moved points are named in a message. The table has them all. */
    private static final int NAMED = 8;

    /** In standard deviations. No statement of precision covers such a shift. */
    private static final double GROSS = 10;

    /** In metres: the last digit of a report. */
    private static final double INVISIBLE = 1e-5;

    /** Each rival's effect costs a solve. */
    private static final int MOST_SOLVED = 8;

    /** In metres. A mistake that shifts a point by more has also bent the columns that it was tested with. */
    private static final double BENDING = 1;

    boolean isGross() {
        return ratio > GROSS;
    }

    /** Where points may move, its shift of their places is not all that it does. */
    Consequence besideMotion() {
        return new Consequence(
                points,
                largest,
                ratio,
                shifts,
                (largest == 0 ? "" : text + " ") + "It may pass for a movement, or hide one.");
    }

    private static Consequence unknown(String text) {
        return new Consequence(List.of(), Double.NaN, Double.NaN, any -> 0, text);
    }

    /** Of one of the mistakes that were found together. */
    static Consequence ofRefusal(Mistake mistake, List<Mistake> all) {
        boolean alone = all.stream().noneMatch(other -> other.isLikely() && !other.equals(mistake));
        return unknown((alone ? "Once that is mended, " : "Once all that is named is mended, ")
                + (mistake.onExcerpt() ? "the part around the worst misfit" : "the network")
                + " adjusts with residuals of "
                + (mistake.varianceFactor() > 1
                        ? Words.number(Math.sqrt(mistake.varianceFactor())) + " times"
                        : "no more than")
                + " their stated size"
                + (mistake.errorsLeft().isEmpty()
                        ? "."
                        : ", apart from what seems grossly wrong besides: " + Words.list(mistake.errorsLeft()) + "."));
    }

    /**
     * Of each account that is a cause, as far as that is known.
     *
     * @param deviations those of the parameters before any weight was revised, since estimated weights grow with the mistake
     */
    static Map<Mistake.Account, Consequence> of(
            Mistake mistake, Solution solution, Catalogue catalogue, IntToDoubleFunction deviations) {
        Map<Mistake.Account, Consequence> all = new LinkedHashMap<>();
        all.put(mistake.cause(), ofRefusal(mistake, List.of(mistake)));
        all.putAll(ofColumns(mistake, solution, catalogue, deviations));
        Consequence linear = Objects.requireNonNull(all.get(mistake.cause()));
        if (!mistake.proposal().hasColumns()
                || (linear.largest > BENDING && mistake.proposal().hypothesis().unsure().length == 0)) {
            mistake.mended().stream()
                    .map(mended -> mended.shiftsOf(solution, catalogue))
                    .map(shifts -> ofShifts(catalogue.points(), i -> shifts[i], deviations, "moves"))
                    .min(Comparator.comparingDouble(Consequence::ratio))
                    .ifPresent(tried -> all.put(mistake.cause(), tried));
        }
        return all;
    }

    /** Of each account that has columns in this solution. */
    static Map<Mistake.Account, Consequence> ofColumns(
            Mistake mistake, Solution solution, Catalogue catalogue, IntToDoubleFunction deviations) {
        Map<Mistake.Account, Consequence> all = new LinkedHashMap<>();
        mistake.ranked().stream()
                .filter(account -> !mistake.onExcerpt()
                        && account.proposal() != null
                        && account.proposal().hasColumns())
                .limit(MOST_SOLVED)
                .forEach(account -> all.put(account, ofColumns(account, solution, catalogue, deviations)));
        return all;
    }

    static Consequence ofColumns(
            Mistake.Account account, Solution solution, Catalogue catalogue, IntToDoubleFunction deviations) {
        Proposal proposal = Objects.requireNonNull(account.proposal());
        double[] errors =
                proposal.errors(inProportion(account), solution.model().observationCount());
        double[] shifts = solution.influenceTimes(errors);
        int[] unsure = proposal.hypothesis().unsure();
        Arrays.stream(unsure).forEach(row -> errors[row] = 0);
        double[] otherwise = unsure.length == 0 ? shifts : solution.influenceTimes(errors);
        catalogue.points().stream()
                .filter(point -> lengthAt(point, i -> otherwise[i]) > lengthAt(point, i -> shifts[i]))
                .forEach(point -> Arrays.stream(point.parameters()).forEach(i -> shifts[i] = otherwise[i]));
        return ofShifts(catalogue.points(), i -> shifts[i], deviations, unsure.length > 0 ? "may move" : "moves");
    }

    /** A scale's column holds lengths that the scale has already stretched. That matters where it is as large as a wrong unit. */
    private static double[] inProportion(Mistake.Account account) {
        return account.sizes().stream()
                .mapToDouble(size -> size.quantity() == Quantity.SCALE_FACTOR && size.value() != -1
                        ? size.value() / (1 + size.value())
                        : size.value())
                .toArray();
    }

    /** Takes the shift and the standard deviation of each parameter. */
    static Consequence ofShifts(
            List<Catalogue.Point> points, IntToDoubleFunction shifts, IntToDoubleFunction deviations, String verb) {
        record Moved(String id, double length, double ratio) {}
        List<Moved> moved = points.stream()
                .map(point -> {
                    double length = lengthAt(point, shifts);
                    return new Moved(
                            point.id(),
                            length,
                            length > INVISIBLE ? length / Math.max(INVISIBLE, lengthAt(point, deviations)) : 0);
                })
                .filter(point -> point.ratio > 1)
                .sorted(Comparator.comparingDouble(point -> -point.length))
                .toList();
        if (moved.isEmpty()) {
            return new Consequence(
                    List.of(),
                    0,
                    0,
                    shifts,
                    "As the network is adjusted here, it moves no point by more than its standard deviation.");
        }
        List<String> names = moved.stream().map(Moved::id).toList();
        String named = String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
        return new Consequence(
                names,
                moved.get(0).length,
                moved.stream().mapToDouble(Moved::ratio).max().orElseThrow(),
                shifts,
                "It " + verb + " " + named + (names.size() > 1 ? " by up to " : " by ")
                        + Unit.METRE.describe(moved.get(0).length) + ".");
    }

    private static double lengthAt(Catalogue.Point point, IntToDoubleFunction parts) {
        return Math.sqrt(Arrays.stream(point.parameters())
                .mapToDouble(i -> Math.pow(parts.applyAsDouble(i), 2))
                .sum());
    }
}
