package org.plumbline.diagnosis.internal.trial;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.Size;
import org.plumbline.diagnosis.internal.search.Estimate;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.model.Location;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Observation;

/**
 * A mistake that the data point at.
 *
 * @param ranked the best account of it, and then those that the data cannot tell from it
 * @param mended the adjustments of the input without it, with its other gross errors and without; none unless it was tried on the whole network
 * @param residuals those of the first of them, by the observations' numbers
 * @param varianceFactor that of the rest, once it is taken out
 * @param errorsLeft the observations with gross errors that the rest does without
 * @param onExcerpt whether it was found on a part of the network, whose rows are not the network's
 */
public record Mistake(
        List<Account> ranked,
        List<Mended> mended,
        Map<Integer, Double> residuals,
        double varianceFactor,
        List<String> errorsLeft,
        boolean onExcerpt) {
    /**
     * One account of a mistake.
     *
     * @param proposal null for a gross error in one observation
     * @param observation that one, or the first that the proposal spoils; it says in which unit angles are read
     * @param partial whether the network tells fewer sizes than there are
     * @param statistic see {@link Estimate}; NaN for a change to the input
     */
    public record Account(
            @Nullable Proposal proposal,
            Observation observation,
            Location location,
            List<Size> sizes,
            boolean partial,
            double statistic) {
        static Account of(Estimate estimate, Evidence evidence) {
            Proposal proposal = estimate.candidate().proposal();
            Observation observation = evidence.observation(estimate.candidate().row());
            List<Size> sizes = IntStream.range(0, estimate.sizes().length)
                    .mapToObj(i -> proposal == null
                            ? new Size(
                                    "error",
                                    observation.kind().isAngular() ? Quantity.SMALL_ANGLE : Quantity.LENGTH,
                                    estimate.sizes()[i],
                                    estimate.deviations()[i])
                            : new Size(
                                    proposal.hypothesis().columns().get(i).name(),
                                    proposal.hypothesis().columns().get(i).quantity(),
                                    estimate.sizes()[i],
                                    estimate.deviations()[i]))
                    .toList();
            return new Account(
                    proposal,
                    observation,
                    proposal == null
                            ? evidence.location(estimate.candidate().row())
                            : proposal.hypothesis().location(),
                    sizes,
                    estimate.rank() < sizes.size(),
                    estimate.statistic());
        }

        /** As it can be told of the whole network, if it was found on a part: without the part's rows. */
        Account withoutColumns() {
            Proposal own = Objects.requireNonNull(proposal);
            Hypothesis bare = Hypothesis.of(location, own.hypothesis().claim(), own.hypothesis()::cure);
            return new Account(new Proposal(own.cause(), bare), observation, location, sizes, partial, statistic);
        }

        /** Of one that is a cause. */
        String claim() {
            return Objects.requireNonNull(proposal).hypothesis().claim();
        }

        public double[] values() {
            return sizes.stream().mapToDouble(Size::value).toArray();
        }
    }

    /** The best account that is a cause. There always is one. */
    public Account cause() {
        return ranked.stream()
                .filter(account -> account.proposal != null)
                .findFirst()
                .orElseThrow();
    }

    public Proposal proposal() {
        return Objects.requireNonNull(cause().proposal);
    }

    /** Whether a cause explains it better than any single error. */
    public boolean isLikely() {
        return ranked.get(0).proposal != null;
    }

    Mistake withRivals(List<Account> more) {
        return new Mistake(
                Stream.concat(ranked.stream(), more.stream()).toList(),
                mended,
                residuals,
                varianceFactor,
                errorsLeft,
                onExcerpt);
    }

    Mistake ofExcerpt() {
        return new Mistake(ranked, List.of(), Map.of(), varianceFactor, errorsLeft, true);
    }
}
