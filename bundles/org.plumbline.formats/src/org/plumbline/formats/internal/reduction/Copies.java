package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.LevelLine;
import org.plumbline.formats.internal.field.LevelLine.Step;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;

/** Finds runs of shots and lines of levels that stand twice, as when a memory is downloaded again. They would pass for perfect repeats. */
final class Copies {
    /** Two shots in a row can agree to the last digit by chance, and three hardly ever. */
    private static final int SHORTEST_RUN = 3;

    private final Map<Key, Key> firstSeen = new HashMap<>();
    private final List<Key> keys = new ArrayList<>();
    private final Map<List<Object>, Levelled> firstLines = new HashMap<>();

    /** A line of levels, with its steps as they are wherever it stands in a file. */
    private record Levelled(FieldBook book, LevelLine line, List<Step> steps) {}

    /** A shot, with its index among all. It equals another with the same station and readings. */
    private record Key(FieldBook book, String station, Shot shot, int index) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && station.equals(key.station)
                    && shot.target().equals(key.shot.target())
                    && Double.compare(shot.circle(), key.shot.circle()) == 0
                    && Double.compare(shot.zenith(), key.shot.zenith()) == 0
                    && Double.compare(shot.distance(), key.shot.distance()) == 0
                    && Double.compare(shot.targetHeight(), key.shot.targetHeight()) == 0;
        }

        @Override
        public int hashCode() {
            return shot.target().hashCode()
                    ^ Double.hashCode(shot.circle())
                    ^ Double.hashCode(3 * shot.distance() + shot.zenith());
        }

        Location place() {
            return book.at(shot.line());
        }
    }

    /** A line may have gone on since it was first downloaded, so the longer one stays. Its sights' lengths make it unique. */
    private void removeIfCopied(FieldBook book, LevelLine line) {
        List<Step> steps = line.steps().stream()
                .map(step -> new Step(step.to(), step.rise(), step.secondRise(), step.length(), step.intermediate(), 0))
                .toList();
        if (steps.isEmpty()
                || (steps.size() < SHORTEST_RUN && Double.isNaN(steps.get(0).length()))) {
            return;
        }
        Levelled own = new Levelled(book, line, steps);
        Levelled earlier = firstLines.putIfAbsent(List.of(line.start(), steps.get(0)), own);
        int common = earlier == null ? 0 : Math.min(steps.size(), earlier.steps.size());
        if (earlier != null && steps.subList(0, common).equals(earlier.steps.subList(0, common))) {
            Levelled copy = common == steps.size() ? own : earlier;
            Levelled kept = common == steps.size() ? earlier : own;
            copy.book.report(
                    FieldMessages.LINE_COPIED.at(copy.book.at(copy.line.line()), kept.book.at(kept.line.line())));
            copy.line.steps().clear();
            firstLines.put(List.of(line.start(), steps.get(0)), kept);
        }
    }

    /** Removes from a book what it or an earlier one has already. */
    void removeFrom(FieldBook book) {
        book.levelLines().forEach(line -> removeIfCopied(book, line));
        int start = keys.size();
        for (SetUp setUp : book.setUps()) {
            for (Shot shot : setUp.shots()) {
                keys.add(new Key(book, setUp.station(), shot, keys.size()));
            }
        }
        Set<Shot> copies = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int at = start; at < keys.size(); ) {
            Key original = firstSeen.putIfAbsent(keys.get(at), keys.get(at));
            int length = 0;
            while (original != null
                    && at + length < keys.size()
                    && keys.get(at + length).equals(keys.get(original.index + length))) {
                length++;
            }
            // One shot over and over is a run of repeats.
            if (original != null && length >= SHORTEST_RUN && at - original.index >= SHORTEST_RUN) {
                keys.subList(at, at + length).forEach(key -> copies.add(key.shot));
                book.report(FieldMessages.SHOTS_COPIED.at(
                        keys.get(at).place(),
                        Words.count(length, "shot"),
                        keys.get(at + length - 1).shot.line(),
                        original.place()));
            }
            at += Math.max(1, length);
        }
        if (!copies.isEmpty()) {
            book.setUps().forEach(setUp -> setUp.shots().removeIf(copies::contains));
        }
    }
}
