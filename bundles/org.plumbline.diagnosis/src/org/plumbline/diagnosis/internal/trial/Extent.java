package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.model.AdjustmentException;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;

/**
 * How far a change that was found on an excerpt reaches into a network that cannot be adjusted as it stands, or whose points may move.
 *
 * @param whole the evidence on that
 */
record Extent(Examination whole, Excerpt part, Proposal change) {
    /** A change that is claimed beyond the excerpt is held against so many other places. */
    private static final int SPOT_CHECKS = 4;

    /** In rows: a few set-ups. A change that alters no more outside the excerpt is not checked there. */
    private static final int LOCAL = 60;

    /** Whether it does no harm to the other parts that it claims, which the function cuts out around a row. */
    boolean holdsElsewhere(IntFunction<Excerpt> around) {
        List<Hypothesis> same = new ArrayList<>();
        change.cause().propose(whole, hypothesis -> {
            if (hypothesis.columns().isEmpty()
                    && hypothesis.claim().equals(change.hypothesis().claim())) {
                same.add(hypothesis);
            }
        });
        Network changed = same.stream().findFirst().flatMap(Extent::changedBy).orElse(whole.network());
        BitSet altered = altered(whole.network(), changed);
        altered.andNot(part.indices());
        int[] rows = IntStream.range(0, whole.rowCount())
                .filter(row -> altered.get(whole.indexOf(row)))
                .toArray();
        return rows.length <= LOCAL
                || IntStream.range(0, SPOT_CHECKS)
                        .mapToObj(k -> around.apply(rows[(int) ((k + 0.5) * rows.length / SPOT_CHECKS)]))
                        .noneMatch(spot -> Changes.worsens(spot.network(), Excerpt.cut(changed, spot.indices())));
    }

    private static Optional<Network> changedBy(Hypothesis hypothesis) {
        try {
            return hypothesis.changed().map(NetworkEdit::build);
        } catch (AdjustmentException impossible) {
            return Optional.empty();
        }
    }

    /** The observations that differ, or whose points do. None are known if their number differs. */
    private static BitSet altered(Network before, Network after) {
        Set<NetworkPoint> kept = new HashSet<>(after.points());
        Set<String> moved = before.points().stream()
                .filter(point -> !kept.contains(point))
                .map(NetworkPoint::id)
                .collect(Collectors.toSet());
        return IntStream.range(0, before.observationCount() == after.observationCount() ? before.observationCount() : 0)
                .filter(index -> {
                    Observation old = before.observation(index);
                    Observation now = after.observation(index);
                    return Double.compare(old.value(), now.value()) != 0
                            || !Routes.pointsOf(old)
                                    .toList()
                                    .equals(Routes.pointsOf(now).toList())
                            || Routes.pointsOf(old).anyMatch(moved::contains);
                })
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
