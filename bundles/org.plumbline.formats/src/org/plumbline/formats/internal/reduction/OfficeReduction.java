package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.OfficeRecords.Entry;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.KnownPoints;
import org.plumbline.formats.internal.layout.Roles;
import org.plumbline.model.Location;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geolocation;

/** Passes prepared observations on one by one. It turns their faces, gives default weights to those without, and declares their points. */
final class OfficeReduction {
    private final List<FieldBook> books;
    private final KnownPoints known;
    private final Map<String, Location> inPlan = new LinkedHashMap<>();
    private final Map<String, Location> inHeight = new LinkedHashMap<>();

    /** Renames the points that were declared the same, and tells the other field books of the rest. */
    OfficeReduction(List<FieldBook> all, KnownPoints known, List<List<String>> samePoints) {
        books = all.stream()
                .filter(book -> !book.office().observations().isEmpty()
                        || !book.office().points().isEmpty())
                .toList();
        this.known = known;
        SideShots.keepApart(books, known::holdsPosition);
        for (List<String> pair : samePoints) {
            boolean reversed = known.declares(pair.get(0)) && !known.declares(pair.get(1));
            UnaryOperator<String> rename =
                    name -> name.equals(pair.get(reversed ? 1 : 0)) ? pair.get(reversed ? 0 : 1) : name;
            books.forEach(book -> book.office().rename(rename));
        }
        books.forEach(book -> AzimuthMarks.resolve(book, known::holdsPosition));
        entries().forEach(entry -> {
            Observation observation = entry.observation();
            known.add(observation);
            names(observation).forEach(name -> {
                if (!inPlan.containsKey(name) && !inHeight.containsKey(name)) {
                    known.add(NetworkPoint.named(name), Axes.NE);
                }
                if (observation.kind().needsPosition()) {
                    inPlan.putIfAbsent(name, entry.place());
                }
                if (observation.kind().needsHeight()) {
                    inHeight.putIfAbsent(name, entry.place());
                }
            });
        });
        books.forEach(book -> book.office().points().forEach(point -> known.add(point.point(), Axes.NE)));
    }

    static Stream<String> names(Observation observation) {
        return Stream.of(observation.from(), observation.backsight(), observation.to())
                .filter(name -> !name.isEmpty());
    }

    private Stream<Entry> entries() {
        return books.stream().flatMap(book -> book.office().observations().stream());
    }

    /** The names that it has given a role or an observation. */
    Set<String> observedNames() {
        Set<String> names = new HashSet<>(inPlan.keySet());
        names.addAll(inHeight.keySet());
        return names;
    }

    void finish(Function<FieldBook, ReducedBook> reduced, Sheets sheets, Optional<Crs> crs, Roles roles) {
        boolean freeInPlan = !inPlan.isEmpty() && inPlan.keySet().stream().noneMatch(known::holdsPosition);
        boolean freeInHeight = !inHeight.isEmpty() && inHeight.keySet().stream().noneMatch(known::holdsHeight);
        Status position = freeInPlan
                ? datum(point -> inPlan.containsKey(point.point().id()) && hasPosition(point))
                : Status.ADJUSTED;
        Status height = freeInHeight
                ? datum(point -> inHeight.containsKey(point.point().id())
                        && !Double.isNaN(point.point().z()))
                : Status.ADJUSTED;
        Set<String> declared = new HashSet<>();
        List<OfficeRecords.Point> points = new ArrayList<>();
        for (FieldBook book : books) {
            List<OfficeRecords.Point> own = reduced.apply(book).points;
            book.office().points().forEach(point -> own.add(withRoles(point, freeInPlan, freeInHeight)));
            book.office().observations().forEach(entry -> names(entry.observation())
                    .filter(declared::add)
                    .forEach(name -> own.add(new OfficeRecords.Point(
                            NetworkPoint.named(name)
                                    .at(entry.place())
                                    .withPosition(
                                            inPlan.containsKey(name) && !known.isFirmInPlan(name)
                                                    ? position
                                                    : Status.UNUSED,
                                            Double.NaN,
                                            Double.NaN)
                                    .withHeight(
                                            inHeight.containsKey(name) && !known.isFirmInHeight(name)
                                                    ? height
                                                    : Status.UNUSED,
                                            Double.NaN),
                            Geolocation.NONE))));
            points.addAll(own);
            if (book.office().observations().stream()
                    .anyMatch(entry -> entry.observation().kind().isDistance())) {
                book.office().doubt(crs.isPresent()).ifPresent(book::report);
            }
        }
        Stream.of(freeInPlan ? "in plan" : "", freeInHeight ? "in height" : "")
                .filter(part -> !part.isEmpty())
                .forEach(part -> {
                    books.get(0)
                            .report(FieldMessages.FREE_NETWORK.at(
                                    books.get(0).at(0),
                                    "the network is",
                                    part,
                                    "Any coordinates that it has only place it"));
                    roles.doubts().add("The network is free " + part + ": no control holds it.");
                });
        SightLengths lengths =
                new SightLengths(entries().map(Entry::observation).toList(), points, known, crs);
        books.forEach(book -> pass(book, reduced.apply(book), sheets, lengths));
    }

    private static boolean hasPosition(OfficeRecords.Point point) {
        return !Double.isNaN(point.point().x())
                || !Double.isNaN(point.geolocation().latitude());
    }

    /** In a free network the points with coordinates define the datum, if there are enough, and otherwise all do. */
    private Status datum(Predicate<OfficeRecords.Point> isPlaced) {
        return books.stream()
                                .flatMap(book -> book.office().points().stream())
                                .filter(isPlaced)
                                .count()
                        > 1
                ? Status.ADJUSTED
                : Status.CONSTRAINED;
    }

    /** A part that is not fixed takes part only if it is observed, and no other record fixes it. */
    private OfficeRecords.Point withRoles(OfficeRecords.Point given, boolean freeInPlan, boolean freeInHeight) {
        NetworkPoint point = given.point();
        String id = point.id();
        if (point.position() == Status.ADJUSTED) {
            point = point.withPosition(
                    !inPlan.containsKey(id) || known.isFirmInPlan(id)
                            ? Status.UNUSED
                            : freeInPlan ? Status.CONSTRAINED : Status.ADJUSTED,
                    point.x(),
                    point.y());
        }
        if (point.height() == Status.ADJUSTED) {
            point = point.withHeight(
                    !inHeight.containsKey(id) || known.isFirmInHeight(id)
                            ? Status.UNUSED
                            : freeInHeight ? Status.CONSTRAINED : Status.ADJUSTED,
                    point.z());
        }
        return new OfficeRecords.Point(point, given.geolocation());
    }

    private static void pass(FieldBook book, ReducedBook reduced, Sheets sheets, SightLengths lengths) {
        List<Observation> set = new ArrayList<>();
        List<Map.Entry<String, List<Observation>>> sets = new ArrayList<>();
        Entry last = null;
        for (Entry entry : book.office().observations()) {
            if (last == null
                    || last.set() != entry.set()
                    || !last.place().file().equals(entry.place().file())) {
                set = new ArrayList<>();
                sets.add(Map.entry(entry.place().file(), set));
            }
            last = entry;
            Observation observation = turned(entry);
            if (Double.isNaN(observation.deviation())) {
                observation = budget(observation, entry, sheets.of(book, entry.sheet()), lengths)
                        .applyTo(observation);
            }
            set.add(observation.kind() == Kind.AZIMUTH ? lengths.fromTrueNorth(observation) : observation);
        }
        sets.forEach(one -> reduced.addSet(one.getKey(), one.getValue()));
        reduced.covariances.addAll(book.office().covariances());
    }

    private static Observation turned(Entry entry) {
        Observation observation = entry.observation();
        if (observation.kind() == Kind.ZENITH_ANGLE && observation.value() > Math.PI) {
            return observation.withReading(Kind.ZENITH_ANGLE, 2 * Math.PI - observation.value());
        }
        return observation.kind() == Kind.DIRECTION && entry.secondFace()
                ? observation.withReading(Kind.DIRECTION, Sighting.turn(observation.value() + Math.PI))
                : observation;
    }

    private static Weights.Budget budget(Observation observation, Entry entry, Weights weights, SightLengths lengths) {
        String from = observation.from();
        String to = observation.to();
        boolean centred = weights.value(Figure.INSTRUMENT_CENTRING)
                        + weights.value(Figure.TARGET_CENTRING)
                        + weights.value(Figure.HEIGHTS)
                > 0;
        Function<String, Double> length =
                target -> centred || entry.figure() == Figure.RISE ? lengths.horizontal(from, target) : 1;
        return switch (entry.figure()) {
            case LEVELLING -> weights.levelled(entry.length());
            case RISE -> weights.rise(length.apply(to));
            case ZENITH -> weights.zenithAngle(observation.value(), 1, length.apply(to));
            case DISTANCE ->
                weights.distance(
                        observation.value(),
                        observation.kind() == Kind.DISTANCE ? Double.NaN : lengths.zenith(from, to),
                        1);
            default ->
                observation.kind() == Kind.ANGLE
                        ? weights.angle(
                                observation.value(),
                                Figure.ANGLE,
                                1,
                                length.apply(observation.backsight()),
                                length.apply(to))
                        : weights.direction(entry.figure(), 1, length.apply(to));
        };
    }
}
