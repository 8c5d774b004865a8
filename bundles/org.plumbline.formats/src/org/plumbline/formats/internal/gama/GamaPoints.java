package org.plumbline.formats.internal.gama;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.result.Unit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;

/** The points of one file. A point may be listed again, and what comes later overrides what it names. */
final class GamaPoints {
    private static final Set<String> ATTRIBUTES = Set.of("id", "x", "y", "z", "fix", "adj");
    private static final Set<String> ROLES = Set.of("", "xy", "z", "xyz", "XY", "Z", "XYZ", "XYz", "xyZ");

    private final Elements elements;
    private final Map<String, NetworkPoint> points = new LinkedHashMap<>();

    /** The points whose present coordinates come from an observation. */
    private final Set<String> lastObserved = new HashSet<>();

    GamaPoints(Elements elements) {
        this.elements = elements;
    }

    Collection<NetworkPoint> all() {
        return points.values();
    }

    NetworkPoint get(String id) {
        return points.getOrDefault(id, NetworkPoint.named(id));
    }

    /** Reads a point element, and returns the coordinates that it gives. */
    NetworkPoint read(boolean observed) {
        elements.allow(ATTRIBUTES);
        elements.countRow();
        String id = elements.text("id", "");
        NetworkPoint before = get(id);
        int faults = elements.faults();
        NetworkPoint given = new NetworkPoint(
                id,
                elements.number("x", Double.NaN),
                elements.number("y", Double.NaN),
                elements.number("z", Double.NaN),
                status("xy", before.position()),
                status("z", before.height()),
                elements.location());
        if (elements.faults() > faults) {
            return NetworkPoint.named(id);
        }
        NetworkPoint plane = elements.has("x") || elements.has("y") ? given : before;
        NetworkPoint upright = elements.has("z") ? given : before;
        boolean eitherObserved = !lastObserved.add(id) || observed;
        if (!observed) {
            lastObserved.remove(id);
        }
        double shift = IntStream.range(0, 3)
                .mapToDouble(axis -> gap(before, given, axis, eitherObserved))
                .max()
                .orElse(0);
        if (shift > 0) {
            elements.report(
                    GamaMessages.OTHER_COORDINATES, id, before.location().line(), Unit.METRE.describe(shift));
        } else if ((before.position() == Status.FIXED && given.position() != Status.FIXED)
                || (before.height() == Status.FIXED && given.height() != Status.FIXED)) {
            elements.report(GamaMessages.OTHER_ROLE, id, before.location().line());
        }
        points.put(
                id,
                new NetworkPoint(
                        id, plane.x(), plane.y(), upright.z(), given.position(), given.height(), given.location()));
        return given;
    }

    /** An observed coordinate is expected to differ from a start value, though not from a fixed one. */
    private static double gap(NetworkPoint before, NetworkPoint given, int axis, boolean observed) {
        double gap = Math.abs(before.coordinate(axis) - given.coordinate(axis));
        return Double.isNaN(gap) || (observed && before.status(axis) != Status.FIXED) ? 0 : gap;
    }

    private Status status(String part, Status before) {
        String fixed = elements.text("fix", "").toLowerCase(Locale.ROOT);
        String adjusted = elements.text("adj", "");
        if ("z".equals(part) && !(ROLES.contains(fixed) && ROLES.contains(adjusted))) {
            elements.report(GamaMessages.UNKNOWN_ROLE, Names.quoted(ROLES.contains(fixed) ? adjusted : fixed));
        }
        if (fixed.contains(part)) {
            return Status.FIXED;
        }
        return adjusted.contains(part)
                ? Status.ADJUSTED
                : adjusted.contains(part.toUpperCase(Locale.ROOT)) ? Status.CONSTRAINED : before;
    }
}
