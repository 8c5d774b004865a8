package org.plumbline.instruments.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.field.StoredPoint;
import org.plumbline.instruments.internal.diary.InstrumentMessages;
import org.plumbline.instruments.internal.diary.Sight;
import org.plumbline.model.result.Unit;

/** Finds set-ups that have no record, by working back from each shot's coordinates to where the instrument stood. */
final class GsiMoves {
    /** In metres. Rounding and the last digits of the angles explain less. */
    private static final double MOVED = 0.03;

    /** The recorder's coordinates may have a grid's scale, which adds so much of the sight. */
    private static final double UNKNOWN_SCALE = 1e-3;

    /** In radians. No shot of a resection passes its target by more. */
    private static final double ASTRAY = 0.02;

    private final Map<String, StoredPoint> stored = new HashMap<>();
    private int indexed;
    private final FieldBook book;
    private final Map<Integer, Stand> byLine = new HashMap<>();

    private record Stand(double north, double east, double height, double sight) {
        double distanceTo(Stand other) {
            double rise = height - other.height;
            return Math.hypot(Math.hypot(north - other.north, east - other.east), Double.isNaN(rise) ? 0 : rise);
        }

        boolean isAt(Stand other) {
            // The recorder may or may not allow for the Earth's curvature.
            double curvature = Sighting.rise(Math.max(sight, other.sight), Math.PI / 2);
            return Math.hypot(north - other.north, east - other.east) < MOVED + UNKNOWN_SCALE * (sight + other.sight)
                    && !(Math.abs(height - other.height) > MOVED + curvature);
        }
    }

    GsiMoves(FieldBook book) {
        this.book = book;
    }

    /** Takes the coordinates of the prism. */
    void add(int line, Sight sight, double north, double east, double height) {
        double horizontal = sight.distance() * (Double.isNaN(sight.zenith()) ? 1 : Math.sin(sight.zenith()));
        Stand stand = new Stand(
                north - horizontal * Math.cos(sight.circle()),
                east - horizontal * Math.sin(sight.circle()),
                height - Sighting.rise(sight.distance(), sight.zenith()),
                Math.abs(horizontal));
        if (!Double.isNaN(stand.north + stand.east)) {
            byLine.put(line, stand);
        }
    }

    boolean hasAny() {
        return !byLine.isEmpty();
    }

    private boolean hasCoordinates(Shot shot) {
        return byLine.containsKey(shot.line());
    }

    /** A view of the last shots of a set-up that can be the resection of the next: they have no coordinates yet, and nothing contradicts them. */
    List<Shot> resection(List<Shot> shots, double north, double east, double orientation) {
        for (; indexed < book.stored().size(); indexed++) {
            stored.put(book.stored().get(indexed).name(), book.stored().get(indexed));
        }
        int first = shots.size();
        while (first > 0
                && !hasCoordinates(shots.get(first - 1))
                && !misses(shots.get(first - 1), north, east, orientation)) {
            first--;
        }
        List<Shot> last = shots.subList(first, shots.size());
        long targets = last.stream().map(Shot::target).distinct().count();
        boolean enough = targets > 2 || (targets == 2 && last.stream().anyMatch(shot -> shot.distance() > 0));
        return enough ? last : new ArrayList<>();
    }

    private boolean misses(Shot shot, double north, double east, double orientation) {
        StoredPoint target = stored.get(shot.target());
        return target != null
                && Math.abs(Math.sin(
                                Math.atan2(target.east() - east, target.north() - north) - shot.circle() - orientation))
                        > ASTRAY;
    }

    /** Two shots in a row must show each place, since one alone may have had an offset. */
    void split() {
        List<SetUp> all = new ArrayList<>();
        for (SetUp recorded : hasAny() ? book.setUps() : List.<SetUp>of()) {
            List<Shot> shots = List.copyOf(recorded.shots());
            List<Stand> stands = shots.stream()
                    .filter(this::hasCoordinates)
                    .map(shot -> byLine.get(shot.line()))
                    .toList();
            recorded.shots().clear();
            SetUp setUp = recorded;
            all.add(setUp);
            Stand settled = null;
            int seen = 0;
            for (Shot shot : shots) {
                Stand stand = byLine.get(shot.line());
                if (stand != null && ++seen < stands.size() && stand.isAt(stands.get(seen))) {
                    if (settled != null && !stand.isAt(settled)) {
                        book.report(InstrumentMessages.INSTRUMENT_MOVED.at(
                                book.at(shot.line()), Unit.METRE.describe(stand.distanceTo(settled))));
                        setUp = new SetUp("", shot.line());
                        all.add(setUp);
                    }
                    settled = stand;
                }
                setUp.shots().add(shot);
            }
        }
        if (hasAny()) {
            book.setUps().clear();
            book.setUps().addAll(all);
        }
    }
}
