package org.plumbline.diagnosis.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.diagnosis.Size;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Sizes and accounts in a surveyor's words. */
final class Wording {
    /** Parts per million in one. */
    private static final double PPM = 1e6;

    /** A deviation is known to no more digits than this. */
    private static final int DEVIATION_DIGITS = 2;

    /** No size needs more decimals, whatever its deviation. */
    private static final int MOST_DECIMALS = 6;

    private Wording() {}

    /** With its sign, and rounded by its deviation. Angles are in the given unit. */
    static String size(Size size, Unit angles) {
        Unit unit = size.quantity() == Quantity.LENGTH
                ? Unit.METRE
                : size.quantity() == Quantity.SMALL_ANGLE ? (angles == Unit.DEGREE ? angles : Unit.GON) : Unit.NONE;
        boolean small = Math.abs(size.value()) < unit.size();
        boolean share = size.quantity() == Quantity.SCALE_FACTOR;
        double per = share ? 1 / PPM : small ? unit.smallSize() : unit.size();
        int decimals = (int) Math.max(
                0, Math.min(MOST_DECIMALS, DEVIATION_DIGITS - 1 - Math.floor(Math.log10(size.deviation() / per))));
        return (size.name() + " " + (size.value() < 0 ? "" : "+") + Words.fixed(size.value() / per, decimals) + " ± "
                        + Words.fixed(size.deviation() / per, decimals) + " "
                        + (share ? "ppm" : small ? unit.smallSymbol() : unit.symbol()))
                .strip();
    }

    /** In brackets, with a blank before them; empty if there are none. */
    static String sizes(List<Size> sizes, Unit angles, boolean partial) {
        return sizes.isEmpty()
                ? ""
                : sizes.stream()
                        .map(size -> size(size, angles))
                        .collect(Collectors.joining(", ", " (", partial ? ", as far as the network checks it)" : ")"));
    }

    static String claim(Mistake.Account account) {
        Proposal proposal = account.proposal();
        return proposal == null
                ? account.observation() + " is wrong"
                : proposal.hypothesis().claim();
    }

    static String claimWithSizes(Mistake.Account account) {
        return claim(account) + sizes(account.sizes(), account.observation().unit(), account.partial());
    }
}
