package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.OfficeRecords.Entry;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** Deals with marks that have a bearing from one station and no place. Left as they are, they would be dropped with their bearing. */
final class AzimuthMarks {
    /** In metres: far enough for its centring not to matter. */
    private static final int ASSUMED_DISTANCE = 1000;

    private AzimuthMarks() {}

    /** A held bearing turns the angles from its mark into bearings. Any other mark is given a distance. */
    static void resolve(FieldBook book, Predicate<String> isPlaced) {
        OfficeRecords office = book.office();
        List<Entry> entries = office.observations();
        if (entries.stream().noneMatch(entry -> entry.observation().kind() == Kind.AZIMUTH)) {
            return;
        }
        Set<String> placed = new HashSet<>();
        office.points().stream()
                .filter(point -> !Double.isNaN(point.point().x())
                        || !Double.isNaN(point.geolocation().latitude()))
                .forEach(point -> placed.add(point.point().id()));
        Map<String, List<Integer>> uses = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            for (String name :
                    OfficeReduction.names(entries.get(i).observation()).toList()) {
                uses.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
            }
        }
        Set<Integer> spent = new HashSet<>();
        for (int i = 0, count = entries.size(); i < count; i++) {
            Entry entry = entries.get(i);
            Observation bearing = entry.observation();
            for (int end = 0; end < 2 && bearing.kind() == Kind.AZIMUTH && entry.figure() == Figure.AZIMUTH; end++) {
                String mark = end == 0 ? bearing.to() : bearing.from();
                String station = end == 0 ? bearing.from() : bearing.to();
                int index = i;
                List<Integer> others = uses.getOrDefault(mark, List.of()).stream()
                        .filter(other -> other != index)
                        .toList();
                if (placed.contains(mark)
                        || isPlaced.test(mark)
                        || others.isEmpty()
                        || !others.stream()
                                .allMatch(other -> isTurnedAt(entries.get(other).observation(), station))) {
                    continue;
                }
                if (bearing.deviation() <= OfficeRecords.HELD_ANGLE
                        && others.stream()
                                .allMatch(other ->
                                        entries.get(other).observation().kind() == Kind.ANGLE)) {
                    double towards = bearing.value() + end * Math.PI;
                    others.forEach(other -> entries.set(other, asBearing(entries.get(other), mark, towards)));
                    spent.add(i);
                } else {
                    book.report(FieldMessages.AZIMUTH_MARK.at(entry.place(), mark, station, ASSUMED_DISTANCE));
                    entries.add(entry.with(
                            Observation.of(Kind.DISTANCE, station, mark, ASSUMED_DISTANCE, Unit.METRE.smallSize())
                                    .writtenAt(bearing.line(), Unit.METRE)
                                    .withNames("", "assumed")));
                }
                break;
            }
        }
        office.remove(spent);
    }

    private static boolean isTurnedAt(Observation observation, String station) {
        return observation.from().equals(station)
                && (observation.kind() == Kind.ANGLE || observation.kind() == Kind.DIRECTION);
    }

    private static Entry asBearing(Entry entry, String mark, double towardsMark) {
        Observation angle = entry.observation();
        boolean fromMark = angle.backsight().equals(mark);
        return entry.with(Observation.of(
                        Kind.AZIMUTH,
                        angle.from(),
                        fromMark ? angle.to() : angle.backsight(),
                        Sighting.turn(towardsMark + (fromMark ? 1 : -1) * angle.value()),
                        angle.deviation())
                .writtenAt(angle.line(), angle.unit())
                .withNames(angle.group(), angle.label()));
    }
}
