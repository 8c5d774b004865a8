package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.StoredPoint;
import org.plumbline.model.Location;

/** The coordinates in the recorders' memories, by name. */
public final class StoredPoints {
    /** What the user allows them to do. */
    public enum Use {
        /** Control that fits as well as the weights demand is held. */
        AUTO,
        /** Control that fits roughly is held. */
        HOLD,
        /** They only place a free network. */
        PLACE,
        IGNORE
    }

    final Use use;
    private final Map<String, List<Given>> keyed = new HashMap<>();
    private final Map<FieldBook, Map<String, List<StoredPoint>>> byBook = new HashMap<>();
    private final Map<Spot, Set<String>> namesAt = new HashMap<>();
    private final Map<Double, Set<String>> namesAtHeight = new HashMap<>();

    /** A stored point with its place in the files. */
    record Given(StoredPoint point, Location location) {
        Spot spot() {
            return new Spot(point.north() + 0.0, point.east() + 0.0);
        }
    }

    public StoredPoints(List<FieldBook> books, Use use) {
        this.use = use;
        boolean anyKeyedIn =
                books.stream().anyMatch(book -> book.stored().stream().anyMatch(StoredPoint::keyedIn));
        Set<String> measured = new HashSet<>();
        for (FieldBook book : use == Use.IGNORE ? List.<FieldBook>of() : books) {
            Map<String, Integer> firstShot = new HashMap<>();
            for (SetUp setUp : anyKeyedIn ? book.setUps() : List.<SetUp>of()) {
                for (Shot shot : setUp.shots()) {
                    if (!Double.isNaN(shot.distance())) {
                        firstShot.putIfAbsent(shot.target(), shot.line());
                    }
                }
            }
            Map<String, List<StoredPoint>> own = byBook.computeIfAbsent(book, key -> new HashMap<>());
            for (StoredPoint point : book.stored()) {
                own.computeIfAbsent(point.name(), name -> new ArrayList<>(1)).add(point);
                // What is entered after the point was shot may come from that very shot.
                if (point.keyedIn()
                        && !measured.contains(point.name())
                        && point.line() < firstShot.getOrDefault(point.name(), Integer.MAX_VALUE)) {
                    add(new Given(point, book.at(point.line())));
                }
            }
            measured.addAll(firstShot.keySet());
        }
    }

    private void add(Given given) {
        String name = given.point.name();
        List<Given> namesakes = keyed.computeIfAbsent(name, key -> new ArrayList<>(1));
        namesakes.removeIf(earlier -> earlier.spot().equals(given.spot())
                && Double.compare(earlier.point.height(), given.point.height()) == 0);
        Body.remember(namesakes, given);
        namesAt.computeIfAbsent(given.spot(), spot -> new HashSet<>()).add(name);
        namesAtHeight
                .computeIfAbsent(given.point.height(), height -> new HashSet<>())
                .add(name);
    }

    /** All that was keyed in under a mark's name. */
    List<Given> keyedIn(Mark mark) {
        List<Given> own = mark.naming() == Mark.Naming.GIVEN ? keyed.getOrDefault(mark.name(), List.of()) : List.of();
        return mark.id().isEmpty() || mark.id().equals(mark.name())
                ? own
                : Stream.concat(own.stream(), keyed.getOrDefault(mark.id(), List.of()).stream())
                        .toList();
    }

    /** Zeros, and figures that several names have, are what people enter to get past a dialogue. */
    boolean isDummyPosition(Given given) {
        return given.spot().equals(Spot.ORIGIN)
                || namesAt.getOrDefault(given.spot(), Set.of()).size() > 1;
    }

    boolean isDummyHeight(Given given) {
        return given.point.height() == 0
                || namesAtHeight.getOrDefault(given.point.height(), Set.of()).size() > 1;
    }

    /** Of the coordinates that a mark's file has under its name, those nearest to its line. */
    Optional<Given> nearest(Mark mark) {
        List<StoredPoint> all = byBook.getOrDefault(mark.book(), Map.of()).getOrDefault(mark.name(), List.of());
        if (all.isEmpty() || mark.naming() == Mark.Naming.COUNTED) {
            return Optional.empty();
        }
        int low = 0;
        for (int high = all.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).line() + all.get(middle + 1).line() <= 2L * mark.line()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Optional.of(new Given(all.get(low), mark.book().at(all.get(low).line())));
    }
}
