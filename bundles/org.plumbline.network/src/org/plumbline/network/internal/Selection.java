package org.plumbline.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;

/**
 * Which parts of points, and which observations, take part. Part 2 p is the position of point p, and part 2 p + 1 its
 * height. Whatever is left out gets a reason and a warning.
 */
public final class Selection {
    private final NetworkData data;
    private final ObservationStore observations;
    private final DiagnosticLog messages;
    private final BitSet usable = new BitSet();
    private final BitSet observed = new BitSet();
    private final Map<Integer, String> partReasons = new HashMap<>();
    private final Map<Integer, String> reasons = new HashMap<>();
    private final BitSet used = new BitSet();

    Selection(NetworkData data, Set<Integer> excludedNumbers, DiagnosticLog messages) {
        this.data = data;
        this.messages = messages;
        observations = data.observations();
        used.set(0, observations.size());
        for (int number : new TreeSet<>(excludedNumbers)) {
            if (number < 1 || number > observations.size()) {
                throw AdjustmentException.usage("observation " + number
                        + " cannot be excluded: the numbers run from 1 to " + observations.size());
            }
            leaveOut(number - 1, "switched-off");
            messages.accept(new Diagnostic(
                    Diagnostic.Severity.NOTE,
                    "switched-off",
                    data.location(number - 1),
                    data.observation(number - 1) + " is switched off"));
        }
        for (int part = 0; part < 2 * data.points().size(); part++) {
            usable.set(part, status(part) != Status.UNUSED);
        }
        announceUnusable();
        prune();
    }

    public static int partOfSlot(int slot) {
        return slot / 3 * 2 + (slot % 3 == 2 ? 1 : 0);
    }

    public Status status(int part) {
        return data.points().get(part / 2).status(2 * (part % 2));
    }

    /** Whether a part is usable and has observations. */
    public boolean isActive(int part) {
        return observed.get(part);
    }

    public int[] used() {
        return used.stream().toArray();
    }

    String reason(int observation) {
        return reasons.getOrDefault(observation, "");
    }

    String partReason(int part) {
        return partReasons.getOrDefault(part, "");
    }

    /** Leaves out parts, with one warning that names them. */
    void drop(BitSet parts, String code, String explanation) {
        if (parts.isEmpty()) {
            return;
        }
        announce(parts, code, explanation);
        prune();
    }

    private void announce(BitSet parts, String code, String explanation) {
        int[] points = parts.stream().map(part -> part / 2).distinct().toArray();
        Stream<String> names = Arrays.stream(points).mapToObj(point -> {
            boolean other = parts.get(2 * point)
                    ? usable.get(2 * point + 1) && !parts.get(2 * point + 1)
                    : usable.get(2 * point);
            return data.id(point) + (!other ? "" : parts.get(2 * point) ? " (xy)" : " (z)");
        });
        messages.warn(
                code,
                data.points().get(points[0]).location(),
                (points.length == 1 ? "point " : "points ") + Words.list(names, points.length)
                        + (points.length == 1 ? " is" : " are") + " left out: " + explanation);
        parts.stream().forEach(part -> partReasons.put(part, code));
        usable.andNot(parts);
    }

    private void leaveOut(int observation, String reason) {
        used.clear(observation);
        reasons.put(observation, reason);
    }

    /** The first part that an observation needs and cannot have, or -1. */
    private int lacking(int observation) {
        Kind kind = observations.kind(observation);
        for (int end = 0; end < observations.pointCount(observation); end++) {
            int point = observations.point(observation, end);
            if (kind.needsPosition() && !usable.get(2 * point)) {
                return 2 * point;
            }
            if (kind.needsHeight() && !usable.get(2 * point + 1)) {
                return 2 * point + 1;
            }
        }
        return -1;
    }

    private void announceUnusable() {
        Map<Integer, IntList> byPart = new LinkedHashMap<>();
        used.stream().filter(i -> lacking(i) >= 0).forEach(i -> byPart.computeIfAbsent(
                        lacking(i), part -> new IntList())
                .add(i));
        if (byPart.isEmpty()) {
            return;
        }
        BitSet declared = new BitSet();
        Arrays.stream(data.declared()).forEach(declared::set);
        List<String> names = declared.stream().mapToObj(data::id).toList();
        int suggested = 0;
        for (Map.Entry<Integer, IntList> entry : byPart.entrySet()) {
            int point = entry.getKey() / 2;
            Location first = data.location(entry.getValue().get(0));
            String loss = Words.count(entry.getValue().size(), "observation")
                    + (entry.getValue().size() == 1 ? " is" : " are") + " left out";
            if (declared.get(point)) {
                messages.warn(
                        "point-without-role",
                        first,
                        "the " + (entry.getKey() % 2 == 0 ? "position" : "height") + " of point " + data.id(point)
                                + " is neither fixed nor adjusted, so " + loss + "; give it a role to use them");
            } else {
                messages.warn(
                        "unknown-point",
                        first,
                        "point " + data.id(point) + " is not declared, so " + loss + "; declare it or correct its name."
                                + (suggested++ < 30 ? Words.suggestion(data.id(point), names) : ""));
            }
        }
    }

    private void prune() {
        for (int i : used()) {
            if (lacking(i) >= 0) {
                leaveOut(i, "unusable-point");
            }
        }
        dropLoneDirections();
        observed.clear();
        for (int i : used()) {
            for (int end = 0; end < observations.pointCount(i); end++) {
                if (observations.kind(i).needsPosition()) {
                    observed.set(2 * observations.point(i, end));
                }
                if (observations.kind(i).needsHeight()) {
                    observed.set(2 * observations.point(i, end) + 1);
                }
            }
        }
        BitSet idle = new BitSet();
        usable.stream()
                .filter(part -> !observed.get(part) && status(part) != Status.FIXED)
                .forEach(idle::set);
        if (!idle.isEmpty()) {
            announce(idle, "not-observed", "no usable observation reaches there. Add observations, or remove the role");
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
            messages.warn(
                    "lone-direction",
                    data.location(directions[first]),
                    data.observation(directions[first])
                            + " is left out: its set has no second target to orient it. Put it in one set with the station's other directions");
        }
    }
}
