package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;

/** Finds runs of shots that stand twice, as when a memory is downloaded again. They would pass for perfect repeats. */
final class Copies {
    /** Two shots in a row can agree to the last digit by chance, and three hardly ever. */
    private static final int SHORTEST_RUN = 3;

    private final Map<Key, Integer> firstSeen = new HashMap<>();
    private final List<Key> keys = new ArrayList<>();
    private final List<Location> places = new ArrayList<>();

    private record Key(
            String station, String target, double circle, double zenith, double distance, double targetHeight) {}

    /** Removes from a book what it or an earlier one has already. */
    void removeFrom(FieldBook book) {
        List<Shot> shots = new ArrayList<>();
        int start = keys.size();
        for (SetUp setUp : book.setUps()) {
            for (Shot shot : setUp.shots()) {
                Key key = new Key(
                        setUp.station(),
                        shot.target(),
                        shot.circle(),
                        shot.zenith(),
                        shot.distance(),
                        shot.targetHeight());
                firstSeen.putIfAbsent(key, keys.size());
                keys.add(key);
                places.add(book.at(shot.line()));
                shots.add(shot);
            }
        }
        Set<Shot> copies = new HashSet<>();
        for (int at = start; at < keys.size(); ) {
            int original = firstSeen.getOrDefault(keys.get(at), at);
            int length = 0;
            while (original < at
                    && at + length < keys.size()
                    && keys.get(at + length).equals(keys.get(original + length))) {
                length++;
            }
            // One shot over and over is a run of repeats.
            if (length >= SHORTEST_RUN && at - original >= SHORTEST_RUN) {
                copies.addAll(shots.subList(at - start, at - start + length));
                book.report(FieldMessages.SHOTS_COPIED.at(
                        places.get(at),
                        Words.count(length, "shot"),
                        places.get(at + length - 1).line(),
                        places.get(original)));
            }
            at += Math.max(1, length);
        }
        if (!copies.isEmpty()) {
            book.setUps().forEach(setUp -> setUp.shots().removeIf(copies::contains));
        }
    }
}
