package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/** Two fixed points or two targets of a set-up have each other's names, or a sight went to another point than it names. */
@Component
public final class SwappedNames implements Cause {

    /** So many of the worst sights, and of the fixed points, are paired. */
    private static final int MOST_PAIRED = 5;

    /** So many points at the measured distance are tried as the true target. */
    private static final int MOST_TARGETS = 2;

    /** Of the distance. Start values are better than this, and few other points come as near. */
    private static final double NEAR = 0.03;

    @Override
    public Message message() {
        return DiagnosisMessages.NAMES;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        List<NetworkPoint> fixed = Points.suspected(
                        evidence, point -> point.position() == Status.FIXED || point.height() == Status.FIXED)
                .stream()
                .limit(MOST_PAIRED)
                .toList();
        for (int later = 1; later < fixed.size(); later++) {
            for (NetworkPoint other : fixed.subList(0, later)) {
                NetworkPoint point = fixed.get(later);
                proposals.accept(Hypothesis.of(
                                other.location(),
                                "the fixed points " + other.id() + " and " + point.id()
                                        + " have each other's coordinates",
                                sizes -> "Exchange their names in the list of control.")
                        .changing(sizes -> exchanged(
                                evidence,
                                IntStream.range(0, evidence.rowCount()).toArray(),
                                point.id(),
                                other.id())));
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        int[] sights = Arrays.stream(evidence.suspects())
                .filter(row -> !evidence.observation(row).to().isEmpty()
                        && seen.add(List.of(
                                evidence.setUpOf(row)[0],
                                evidence.observation(row).to())))
                .limit(MOST_PAIRED)
                .toArray();
        for (int k = 0; k < sights.length; k++) {
            int[] setUp = evidence.setUpOf(sights[k]);
            String target = evidence.observation(sights[k]).to();
            for (int earlier : Arrays.stream(sights, 0, k)
                    .filter(row -> Arrays.binarySearch(setUp, row) >= 0)
                    .toArray()) {
                String other = evidence.observation(earlier).to();
                proposals.accept(Hypothesis.of(
                                evidence.location(Math.min(earlier, sights[k])),
                                "the targets " + other + " and " + target + " have each other's names in "
                                        + Scope.setUp(evidence, setUp[0]),
                                sizes -> "Exchange the two names there.")
                        .changing(sizes -> exchanged(evidence, setUp, target, other)));
            }
            misnamed(
                    evidence,
                    Arrays.stream(setUp)
                            .filter(row -> evidence.observation(row).to().equals(target))
                            .toArray(),
                    proposals);
        }
    }

    private static NetworkEdit exchanged(Evidence evidence, int[] rows, String one, String other) {
        return Scope.changing(
                evidence, rows, given -> given.withPoints(id -> id.equals(one) ? other : id.equals(other) ? one : id));
    }

    /** A distance alone fits some other point by chance, so the sight must have more. */
    private static void misnamed(Evidence evidence, int[] sight, Consumer<Hypothesis> proposals) {
        Observation distance = Arrays.stream(sight)
                .mapToObj(evidence::observation)
                .filter(one -> one.kind().isDistance())
                .findFirst()
                .orElse(null);
        if (distance == null || sight.length < 2) {
            return;
        }
        ToDoubleFunction<String> miss = id -> Math.abs(distance.value()
                - Math.sqrt(IntStream.range(0, distance.kind().isSloping() ? 3 : 2)
                        .mapToDouble(axis ->
                                Math.pow(evidence.coordinate(id, axis) - evidence.coordinate(distance.from(), axis), 2))
                        .sum()));
        evidence.network().points().stream()
                .map(NetworkPoint::id)
                .filter(id -> !id.equals(distance.to()) && miss.applyAsDouble(id) < NEAR * distance.value())
                .sorted(Comparator.comparingDouble(miss))
                .limit(MOST_TARGETS)
                .forEach(id -> proposals.accept(Hypothesis.of(
                                evidence.location(sight[0]),
                                "the sight from " + distance.from() + " to " + distance.to() + " at "
                                        + Scope.place(evidence, sight[0]) + " went to " + id,
                                sizes -> "Correct the name of its target.")
                        .changing(sizes -> exchanged(evidence, sight, distance.to(), id))));
    }
}
