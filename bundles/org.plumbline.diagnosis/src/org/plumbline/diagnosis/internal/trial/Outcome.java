package org.plumbline.diagnosis.internal.trial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Prices;
import org.plumbline.network.Network;

/**
 * A cause that has stood its trial.
 *
 * @param mended see {@link Trial#mended}
 * @param price what it costs beside the trial's own explanation
 */
record Outcome(Mistake.Account account, Trial trial, List<Mended> mended, double price) {
    /** Of the variance that is left. Feet for metres take a factor of 11 away, and the rows that are dropped with them some more. */
    private static final double SHRINKING = 25;

    /** Times the limit of a single error. Chance makes no error of this size. */
    private static final double PLAIN = 2;

    double cost(int degrees) {
        return trial.rest().cost(degrees) + price;
    }

    /**
     * Whether it only makes misclosures smaller, as a smaller unit does to all. A change without a size must remove more plain mistakes than it
     * brings, and an error that it shrinks out of sight is not removed. One with a size pays for its gain.
     */
    boolean onlyShrinks(Explanation unchanged, Examination evidence, Prices prices) {
        Explanation rest = trial.rest();
        double plain = PLAIN * prices.ofSingle() * rest.varianceFactor();
        return account.sizes().isEmpty()
                && unchanged.complete()
                && unchanged.sumOfSquares() < SHRINKING * rest.sumOfSquares()
                && rest.mistakesBeyond(unchanged, plain)
                        >= unchanged.mistakesBeyond(rest, plain * Math.pow(shortening(evidence), 2));
    }

    /** The largest factor by which it divides a suspected length; at least 1. */
    private double shortening(Examination evidence) {
        Network changed = Network.behind(trial.problem()).orElseThrow();
        return Arrays.stream(evidence.suspects())
                .filter(row -> !evidence.observation(row).kind().isAngular()
                        && changed.observationCount() == evidence.network().observationCount())
                .mapToDouble(row -> Math.abs(evidence.observation(row).value()
                        / changed.observation(evidence.indexOf(row)).value()))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
    }

    /** A cause of the unchanged input comes with all its rivals, so it gives way only to what the data can tell from it. */
    static double toBeat(Explanation unchanged, int degrees) {
        return unchanged.cost(degrees) - (unchanged.hasSinglesAlone() ? 1 : Prices.MARGIN);
    }

    /** The cheapest below a cost, with those that are as good for its rivals, and then the mistakes that remain beside it. */
    static List<Mistake> best(List<Outcome> outcomes, int degrees, double toBeat) {
        List<Outcome> ranked = outcomes.stream()
                .sorted(Comparator.comparingDouble(outcome -> outcome.cost(degrees)))
                .toList();
        if (ranked.isEmpty() || !(ranked.get(0).cost(degrees) < toBeat)) {
            return List.of();
        }
        Outcome first = ranked.get(0);
        Trial trial = first.trial;
        Set<String> claims = new HashSet<>();
        List<Mistake.Account> accounts = ranked.stream()
                .filter(outcome -> outcome.cost(degrees) < first.cost(degrees) + Prices.MARGIN)
                .filter(outcome -> !outcome.needs(first.account))
                .map(Outcome::account)
                .filter(account -> claims.add(account.claim()))
                .toList();
        Mistake mistake = new Mistake(
                accounts,
                first.mended,
                trial.residuals(),
                trial.rest().varianceFactor(),
                Arrays.stream(trial.rest().grossErrors())
                        .mapToObj(trial.problem().catalogue()::label)
                        .toList(),
                false);
        return Stream.concat(Stream.of(mistake), trial.remaining().stream()).toList();
    }

    /** A change that fits only with a cause beside it is no rival to that cause. */
    private boolean needs(Mistake.Account cause) {
        return trial.remaining().stream()
                .anyMatch(mistake -> mistake.cause().claim().equals(cause.claim()));
    }
}
