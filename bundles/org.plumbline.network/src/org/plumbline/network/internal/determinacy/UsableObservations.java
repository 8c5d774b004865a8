package org.plumbline.network.internal.determinacy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.message.Message;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Which positions, heights and observations take part. Whatever is left out gets a reason and a warning. */
public final class UsableObservations {
    /** The reason for an angle that has gone into a horizontal distance. */
    public static final String SPENT = "reduced";

    /** In metres. No plumb line leans by as much. */
    private static final double NOT_PLUMB = 0.5;

    /** Each suggestion searches all names, so only the first few misspelt ones get one. */
    private static final int MOST_SUGGESTED = 30;

    private final NetworkData data;
    private final ObservationStore observations;
    private final DiagnosticLog messages;
    private final PointParts usable;
    private PointParts observed = new PointParts();
    private final Map<PointPart, String> partReasons = new HashMap<>();
    private final Map<Integer, String> reasons = new HashMap<>();
    private final BitSet used = new BitSet();
    private final Set<Integer> excludedNumbers;
    private final BitSet plumb = new BitSet();
    private final AuxiliaryHeights auxiliary;

    private record PointPart(int point, Part part) {}

    public UsableObservations(NetworkData data, Set<Integer> excludedNumbers, DiagnosticLog messages) {
        this(data, excludedNumbers, AuxiliaryHeights.none(data), false, messages);
    }

    /** Takes the network with its auxiliary heights. Only a measured sight can be plumb. */
    public UsableObservations(
            NetworkData data,
            Set<Integer> excludedNumbers,
            AuxiliaryHeights auxiliary,
            boolean measured,
            DiagnosticLog messages) {
        this.auxiliary = auxiliary;
        this.data = data;
        this.messages = messages;
        this.excludedNumbers = excludedNumbers;
        observations = data.observations();
        used.set(0, observations.size());
        int[] flagged = used.stream().filter(observations::isIgnored).toArray();
        Arrays.stream(flagged).forEach(i -> leaveOut(i, "switched-off"));
        if (flagged.length > 0) {
            messages.accept(
                    NetworkMessages.FLAGGED.at(data.location(flagged[0]), Words.count(flagged.length, "observation")));
        }
        for (int number : new TreeSet<>(excludedNumbers)) {
            if (number < 1 || number > observations.size()) {
                throw NetworkMessages.NO_SUCH_EXCLUSION.refusal(number, observations.size());
            }
            leaveOut(number - 1, "switched-off");
            messages.accept(NetworkMessages.SWITCHED_OFF.at(data.location(number - 1), data.observation(number - 1)));
        }
        used.stream().filter(observations::isSpent).forEach(i -> leaveOut(i, SPENT));
        usable = parts((point, part) -> status(point, part) != Status.UNUSED);
        announceUnusable();
        for (int i : used.stream()
                .filter(i -> auxiliary.keepsOut(i) && observations.kind(i).isDistance())
                .toArray()) {
            leaveOut(i, "unusable-point");
            messages.accept(NetworkMessages.RISE_UNKNOWN.at(data.location(i), data.observation(i)));
        }
        int[] beside = used.stream().filter(auxiliary::keepsOut).toArray();
        Arrays.stream(beside).forEach(i -> leaveOut(i, "unusable-point"));
        if (beside.length > 0) {
            messages.accept(NetworkMessages.ZENITH_UNNEEDED.at(
                    data.location(beside[0]), Words.count(beside.length, "zenith angle")));
        }
        if (measured) {
            findPlumbSights();
        }
        prune();
    }

    /** A line without a bearing can have no direction. */
    private void findPlumbSights() {
        used.stream()
                .filter(i -> observations.isPlumb(i) && lacking(i).isEmpty())
                .forEach(plumb::set);
        Set<Long> level = plumb.isEmpty()
                ? Set.of()
                : used.stream()
                        .filter(i -> observations.kind(i).isDistance()
                                && !observations.kind(i).isSloping()
                                && observations.value(i) > NOT_PLUMB)
                        .mapToObj(i -> AuxiliaryHeights.lineOf(observations, i))
                        .collect(Collectors.toSet());
        for (int i : plumb.stream()
                .filter(i -> level.contains(AuxiliaryHeights.lineOf(observations, i)))
                .toArray()) {
            plumb.clear(i);
            leaveOut(i, "plumb-sight");
            messages.accept(NetworkMessages.NOT_PLUMB.at(data.location(i), data.observation(i)));
        }
        Set<Set<Integer>> lines = plumb.stream()
                .mapToObj(i -> Set.of(observations.from(i), observations.to(i)))
                .collect(Collectors.toSet());
        plumb.stream()
                .forEach(i -> messages.accept(NetworkMessages.PLUMB_SIGHT.at(data.location(i), data.observation(i))));
        for (int i : lines.isEmpty() ? new int[0] : used()) {
            if (observations.kind(i).axis() < 0
                    && !observations.kind(i).isSloping()
                    && IntStream.range(1, observations.pointCount(i))
                            .anyMatch(
                                    end -> lines.contains(Set.of(observations.from(i), observations.point(i, end))))) {
                leaveOut(i, "plumb-sight");
                messages.accept(NetworkMessages.WITHOUT_BEARING.at(data.location(i), data.observation(i)));
            }
        }
    }

    public boolean isPlumb(int observation) {
        return plumb.get(observation);
    }

    /** Whether a point's height serves only its slope distances, and is no result. */
    public boolean hasAuxiliaryHeight(int point) {
        return auxiliary.points().get(point);
    }

    /** The observation of each row of the model: those that are used, with each plumb sight twice. */
    public int[] rows() {
        return plumb.isEmpty()
                ? used()
                : used.stream()
                        .flatMap(i -> plumb.get(i) ? IntStream.of(i, i) : IntStream.of(i))
                        .toArray();
    }

    public Set<Integer> excludedNumbers() {
        return excludedNumbers;
    }

    public Status status(int point, Part part) {
        return part.statusOf(data.points().get(point));
    }

    /** Whether a part is usable and has observations. */
    public boolean isActive(int point, Part part) {
        return observed.contains(point, part);
    }

    /** On a curved Earth, the part of an observed point that nothing observes is not left out, but stays as it is stated (G9). */
    public boolean isHeld(int point, Part part) {
        return data.frame() instanceof EllipsoidalFrame
                && !isActive(point, part)
                && isActive(point, part.other())
                && reason(point, part).isEmpty();
    }

    /** The parts of all points that meet a condition. */
    public PointParts parts(PointParts.Condition condition) {
        return PointParts.where(data.points().size(), condition);
    }

    public int[] used() {
        return used.stream().toArray();
    }

    /** Why an observation is left out; empty if it is not. */
    public String reason(int observation) {
        return reasons.getOrDefault(observation, "");
    }

    /** Why a part is left out; empty if it is not. */
    public String reason(int point, Part part) {
        return partReasons.getOrDefault(new PointPart(point, part), "");
    }

    /** Leaves out parts, with one warning that names them. */
    public void drop(PointParts parts, Message why) {
        if (parts.isEmpty()) {
            return;
        }
        announce(parts, why);
        prune();
    }

    private void announce(PointParts parts, Message why) {
        int[] points = parts.points();
        Stream<String> names = Arrays.stream(points).mapToObj(point -> {
            boolean position = parts.contains(point, Part.POSITION);
            Part other = position ? Part.HEIGHT : Part.POSITION;
            boolean otherStays =
                    usable.contains(point, other) && !parts.contains(point, other) && !isHeld(point, other);
            return data.id(point) + (!otherStays ? "" : position ? " (xy)" : " (z)");
        });
        String named = Words.list(names, points.length);
        messages.accept(why.at(
                data.points().get(points[0]).location(),
                points.length == 1 ? "point " + named + " is" : "points " + named + " are"));
        for (int point : points) {
            Part.BOTH.stream()
                    .filter(part -> parts.contains(point, part))
                    .forEach(part -> partReasons.put(new PointPart(point, part), why.code()));
        }
        usable.removeAll(parts);
    }

    private void leaveOut(int observation, String reason) {
        used.clear(observation);
        reasons.put(observation, reason);
    }

    /** The first part that an observation needs and cannot have. */
    private Optional<PointPart> lacking(int observation) {
        Kind kind = observations.kind(observation);
        for (int end = 0; end < observations.pointCount(observation); end++) {
            int point = observations.point(observation, end);
            for (Part part : Part.BOTH) {
                if (part.isNeededBy(kind) && !usable.contains(point, part)) {
                    return Optional.of(new PointPart(point, part));
                }
            }
        }
        return Optional.empty();
    }

    private void announceUnusable() {
        Map<PointPart, IntList> byPart = new LinkedHashMap<>();
        used.stream().forEach(i -> lacking(i).ifPresent(part -> byPart.computeIfAbsent(part, key -> new IntList())
                .add(i)));
        if (byPart.isEmpty()) {
            return;
        }
        BitSet declared = new BitSet();
        Arrays.stream(data.declared()).forEach(declared::set);
        List<String> names = declared.stream().mapToObj(data::id).toList();
        int suggested = 0;
        for (Map.Entry<PointPart, IntList> entry : byPart.entrySet()) {
            int point = entry.getKey().point;
            Location first = data.location(entry.getValue().get(0));
            String loss = Words.count(entry.getValue().size(), "observation")
                    + (entry.getValue().size() == 1 ? " is" : " are") + " left out";
            if (declared.get(point)) {
                messages.accept(NetworkMessages.POINT_WITHOUT_ROLE.at(
                        first, entry.getKey().part.word(), data.id(point), loss));
            } else {
                messages.accept(NetworkMessages.UNKNOWN_POINT.at(
                        first,
                        data.id(point),
                        loss,
                        suggested++ < MOST_SUGGESTED ? Words.suggestion(data.id(point), names) : ""));
            }
        }
    }

    private void prune() {
        for (int i : used()) {
            if (lacking(i).isPresent()) {
                leaveOut(i, "unusable-point");
            }
        }
        dropLoneDirections();
        observed = new PointParts();
        for (int i : used()) {
            for (int end = 0; end < observations.pointCount(i); end++) {
                for (Part part : Part.BOTH) {
                    if (part.isNeededBy(observations.kind(i))) {
                        observed.add(observations.point(i, end), part);
                    }
                }
            }
        }
        PointParts idle = parts((point, part) -> usable.contains(point, part)
                && !observed.contains(point, part)
                && status(point, part) != Status.FIXED
                && !isHeld(point, part));
        if (!idle.isEmpty()) {
            announce(idle, NetworkMessages.NOT_OBSERVED);
        }
    }

    /** With one target, a set's orientation takes up all that its directions say. */
    private void dropLoneDirections() {
        int[] directions = used.stream()
                .filter(i -> observations.kind(i) == Kind.DIRECTION)
                .toArray();
        for (int first = 0, last = 0; first < directions.length; first = last) {
            boolean several = false;
            for (;
                    last < directions.length
                            && observations.set(directions[last]) == observations.set(directions[first]);
                    last++) {
                several |= observations.to(directions[last]) != observations.to(directions[first]);
            }
            if (several) {
                continue;
            }
            for (int i = first; i < last; i++) {
                leaveOut(directions[i], "lone-direction");
            }
            messages.accept(NetworkMessages.LONE_DIRECTION.at(
                    data.location(directions[first]), data.observation(directions[first])));
        }
    }
}
