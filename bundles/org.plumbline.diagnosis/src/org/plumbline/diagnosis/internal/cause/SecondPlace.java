package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/** A name stands for another place in one set-up, or from one set-up on. A small offset is a column, and a large one is tried as a new point. */
@Component
public final class SecondPlace implements Cause {
    /** In metres. A larger offset is not in proportion to its effects, and is tried as a new point. */
    private static final double LARGEST = 1;

    private static final String OFFSET = "offset in";
    private static final String SHARED = "Two points share the name, or the mark has moved.";

    /** A point that many set-ups name is split only at so many of them: those with its worst rows. */
    private static final int MOST_SPLITS = 4;

    /** The sights next to the true cut need not be suspect, so the most suspected points are cut at each visit, if they have no more than so many. */
    private static final int MOST_VISITS = 16;

    /** See {@link #MOST_VISITS}. */
    private static final int CUT_EVERYWHERE = 2;

    @Override
    public Message message() {
        return DiagnosisMessages.SECOND_PLACE;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        Set<String> seen = new HashSet<>();
        for (int[] setUp : evidence.setUps()) {
            String station = evidence.observation(setUp[0]).from();
            List<int[]> visits = visits(evidence, station);
            int visit = visitOf(visits, setUp[0]);
            // Of two visits either may be the other place, and the second is named.
            if (visit < 0
                    || visits.size() < 2
                    || (visits.size() == 2 && visit == 0 && isStation(evidence, station, visits.get(1)))
                    || Scope.split(setUp, row -> evidence.observation(row).to()).size() < 2) {
                continue;
            }
            for (int[] rows : partsAt(
                    visits, visit, isStation(evidence, station, visits.get(Math.min(visit + 1, visits.size() - 1))))) {
                Hypothesis hypothesis = claim(evidence, station, rows, rows.length > setUp.length);
                if (seen.add(hypothesis.claim())) {
                    proposals.accept(Points.shifting(hypothesis, evidence, station, rows, "xy", OFFSET)
                            .atMost(LARGEST));
                }
            }
        }
        List<NetworkPoint> suspected = Points.suspected(evidence, any -> true);
        for (int rank = 0; rank < suspected.size(); rank++) {
            split(evidence, suspected.get(rank), rank < CUT_EVERYWHERE, proposals);
        }
    }

    private static boolean isStation(Evidence evidence, String point, int[] visit) {
        return evidence.observation(visit[0]).from().equals(point);
    }

    /** The rows that name a point, by set-up. The parts of a vector count as one. */
    private static List<int[]> visits(Evidence evidence, String point) {
        return List.copyOf(Scope.split(evidence.rowsAt(point), row -> {
                    Observation observation = evidence.observation(row);
                    Kind kind = observation.kind();
                    return kind.axis() < 0
                            ? List.of(evidence.network().setOf(evidence.indexOf(row)), observation.from())
                            : List.of(kind == Kind.HEIGHT_DIFFERENCE ? row : row - kind.axis());
                })
                .values());
    }

    private static int visitOf(List<int[]> visits, int row) {
        return IntStream.range(0, visits.size())
                .filter(k -> Arrays.binarySearch(visits.get(k), row) >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** One visit alone, and perhaps that with all later ones. */
    private static List<int[]> partsAt(List<int[]> visits, int visit, boolean onwards) {
        return onwards && visit > 0 && visit < visits.size() - 1
                ? List.of(
                        visits.get(visit),
                        visits.subList(visit, visits.size()).stream()
                                .flatMapToInt(Arrays::stream)
                                .sorted()
                                .toArray())
                : List.of(visits.get(visit));
    }

    /** Proposes a new point for some of the visits to a suspected one. */
    private static void split(
            Evidence evidence, NetworkPoint point, boolean everywhere, Consumer<Hypothesis> proposals) {
        List<int[]> visits = visits(evidence, point.id());
        int[] suspected = Arrays.stream(evidence.suspects())
                .map(row -> visitOf(visits, row))
                .filter(visit -> visit >= 0)
                .distinct()
                .toArray();
        NetworkPoint added = twin(evidence, point);
        for (List<int[]> scattered : byTurns(visits, suspected, everywhere)) {
            String places = Words.list(scattered.stream()
                    .map(rows -> Scope.place(evidence, rows[0]))
                    .toList());
            int[] rows =
                    scattered.stream().flatMapToInt(Arrays::stream).sorted().toArray();
            Hypothesis claim = claim(evidence, point.id(), rows[0], "in the sights at " + places, SHARED);
            proposals.accept(renaming(claim, evidence, rows, point.id(), added));
        }
        for (int[] rows : cuts(visits, suspected, everywhere)) {
            boolean onwards = rows.length > visits.get(visitOf(visits, rows[0])).length;
            proposals.accept(renaming(claim(evidence, point.id(), rows, onwards), evidence, rows, point.id(), added));
        }
    }

    /** An unknown point of the same sort, with a name that is still free. */
    private static NetworkPoint twin(Evidence evidence, NetworkPoint point) {
        Set<String> taken =
                evidence.network().points().stream().map(NetworkPoint::id).collect(Collectors.toSet());
        String name = Stream.iterate(point.id() + "'", longer -> longer + "'")
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        return NetworkPoint.named(name)
                .withPosition(unknown(point.position()), Double.NaN, Double.NaN)
                .withHeight(unknown(point.height()), Double.NaN);
    }

    private static Hypothesis renaming(
            Hypothesis claim, Evidence evidence, int[] rows, String shared, NetworkPoint added) {
        return claim.changing(sizes -> Scope.changing(
                                evidence, rows, given -> given.withPoints(id -> id.equals(shared) ? added.id() : id))
                        .point(added))
                .measuredBy(result -> Points.offsets(
                        result, added.id(), "xyz", OFFSET, column -> Points.cell(result, shared, column)));
    }

    /** The two places may have been visited by turns. A small offset makes sound sights suspect too, though less. */
    private static List<List<int[]>> byTurns(List<int[]> visits, int[] suspected, boolean everywhere) {
        return IntStream.concat(
                        IntStream.of(suspected.length),
                        everywhere ? IntStream.range(2, Math.min(MOST_SPLITS, suspected.length)) : IntStream.empty())
                .mapToObj(
                        worst -> Arrays.stream(suspected).limit(worst).sorted().toArray())
                .filter(chosen -> isScattered(chosen, visits.size()))
                .map(chosen -> Arrays.stream(chosen).mapToObj(visits::get).toList())
                .toList();
    }

    /** The rows of one visit, or of all from one on. The suspects may be all the rows of the later place, or of the earlier one. */
    private static List<int[]> cuts(List<int[]> visits, int[] suspected, boolean everywhere) {
        List<Integer> likely = Stream.of(
                        Arrays.stream(suspected).limit(MOST_SPLITS),
                        Arrays.stream(suspected).min().stream(),
                        Arrays.stream(suspected).max().stream().map(last -> last + 1))
                .flatMapToInt(some -> some)
                .map(visit -> visits.size() == 2 ? 1 : visit)
                .filter(visit -> visits.size() > 1 && visit < visits.size())
                .distinct()
                .boxed()
                .toList();
        return Stream.concat(
                        likely.stream()
                                .flatMap(visit -> partsAt(visits, visit, true).stream())
                                .filter(rows -> rows.length > 1),
                        IntStream.range(1, everywhere && visits.size() <= MOST_VISITS ? visits.size() - 1 : 1)
                                .filter(visit -> !likely.contains(visit))
                                .mapToObj(visit -> partsAt(visits, visit, true).get(1)))
                .toList();
    }

    /** Whether some visits, in ascending order, are neither the first nor the last of so many. One cut would say that more simply. */
    private static boolean isScattered(int[] visits, int count) {
        return visits.length > 1 && visits[0] + visits.length < count && visits[visits.length - 1] >= visits.length;
    }

    private static Status unknown(Status status) {
        return status == Status.UNUSED ? status : Status.ADJUSTED;
    }

    private static Hypothesis claim(Evidence evidence, String point, int[] rows, boolean onwards) {
        Observation first = evidence.observation(rows[0]);
        boolean station = first.kind().axis() < 0 && first.from().equals(point);
        String where = onwards
                ? "from " + Scope.place(evidence, rows[0]) + " on"
                : station
                        ? "in the set-up that begins at " + Scope.place(evidence, rows[0])
                        : "as it is observed from " + (first.from().equals(point) ? first.to() : first.from()) + " at "
                                + Scope.place(evidence, rows[0]);
        String reason = station
                ? "Two stations share the name, or the instrument was not over the mark."
                : onwards ? SHARED : "Another point was taken for it, or that measurement is wrong as a whole.";
        return claim(evidence, point, rows[0], where, reason);
    }

    private static Hypothesis claim(Evidence evidence, String point, int row, String where, String reason) {
        return Hypothesis.of(
                evidence.location(row),
                "the name " + point + " stands for another place " + where,
                sizes -> reason
                        + " Give the point another name there, and declare that as an adjusted point"
                        + (isResurveyed(evidence, point)
                                ? ", or add --with kinematic if points may have moved between the epochs."
                                : "."));
    }

    private static boolean isResurveyed(Evidence evidence, String point) {
        return Arrays.stream(evidence.rowsAt(point))
                        .mapToDouble(evidence::time)
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }
}
