package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Grows bodies from pieces, taking them in the order of the files as soon as they share two names with the body. */
final class Assembly {
    /** Two grown bodies may fit where none of their sets did. More rounds of that gain nothing that the adjustment cannot do itself. */
    private static final int MOST_PASSES = 4;

    /** A piece that has failed so often is tried again only for its station's sake, which keeps the cost linear. */
    private static final int PATIENCE = 6;

    /** And then never. */
    private static final int MOST_FAILURES = 2 * PATIENCE;

    private final List<Body> pieces;
    private final double apart;
    private final Map<Object, List<Integer>> byName = new HashMap<>();
    private final Map<Object, List<Integer>> byStation = new HashMap<>();
    private final BitSet taken = new BitSet();
    private final int[] failures;

    private Assembly(List<Body> pieces, double apart) {
        this.pieces = pieces;
        this.apart = apart;
        failures = new int[pieces.size()];
        for (int i = 0; i < pieces.size(); i++) {
            Set<Object> names = new HashSet<>();
            for (Mark mark : pieces.get(i).marks()) {
                if (!mark.isUnique() && names.add(mark.key())) {
                    byName.computeIfAbsent(mark.key(), key -> new ArrayList<>(1))
                            .add(i);
                }
            }
            byStation
                    .computeIfAbsent(pieces.get(i).station().mark().key(), key -> new ArrayList<>(1))
                    .add(i);
        }
    }

    /** The pieces are used up. */
    static List<Body> of(List<Body> sets, double apart) {
        sets.forEach(Body::index);
        List<Body> bodies = sets;
        for (int pass = 0, before = Integer.MAX_VALUE;
                pass < MOST_PASSES && bodies.size() > 1 && bodies.size() < before;
                pass++) {
            before = bodies.size();
            bodies = new Assembly(bodies, apart).growAll();
        }
        return bodies;
    }

    private List<Body> growAll() {
        List<Body> bodies = new ArrayList<>();
        for (int seed = 0; seed < pieces.size(); seed = taken.nextClearBit(seed)) {
            taken.set(seed);
            bodies.add(pieces.get(seed));
            new Growth(pieces.get(seed)).run();
        }
        return bodies;
    }

    private final class Growth {
        private final Body body;
        private final Set<Object> placed = new HashSet<>();
        private final Set<Object> named = new HashSet<>();
        private final Map<Integer, Integer> shared = new HashMap<>();
        private final TreeSet<Integer> waiting = new TreeSet<>();

        Growth(Body body) {
            this.body = body;
        }

        void run() {
            announce(body);
            for (Integer next = waiting.pollFirst(); next != null; next = waiting.pollFirst()) {
                if (new Fitting(body, pieces.get(next), apart).join()) {
                    taken.set(next);
                    announce(pieces.get(next));
                } else {
                    failures[next]++;
                }
            }
        }

        private void announce(Body piece) {
            piece.rays.forEach(ray -> announce(ray.target(), false));
            piece.places.forEach(place -> announce(place.mark(), true));
        }

        private void announce(Mark mark, boolean isPlaced) {
            if (mark.isUnique()) {
                return;
            }
            Object name = mark.key();
            int gain = named.add(name) ? 1 : 0;
            boolean news = (isPlaced && placed.add(name)) || gain > 0;
            for (int piece : news ? open(byName, name, PATIENCE) : List.<Integer>of()) {
                if (shared.merge(piece, gain, Integer::sum) > 1) {
                    waiting.add(piece);
                }
            }
            if (news && isPlaced) {
                open(byStation, name, MOST_FAILURES).stream()
                        .filter(piece -> failures[piece] >= PATIENCE)
                        .forEach(waiting::add);
            }
        }

        private List<Integer> open(Map<Object, List<Integer>> index, Object name, int patience) {
            List<Integer> found = index.get(name);
            if (found == null) {
                return List.of();
            }
            found.removeIf(piece -> taken.get(piece) || failures[piece] >= patience);
            return found;
        }
    }
}
