package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;

/**
 * The visits that have no more equations than those determine, such as a prism that one station sights once. They say nothing of the
 * other points or of the weights, and with one total station they are most of the work. So the adjustments leave them out.
 *
 * @param equations those of the visits
 * @param sources found only by {@link #apartFrom}
 */
record SideShots(BitSet visits, BitSet equations, List<Source> sources) {
    /** The parameters of the motionless problem from which some shots of an epoch are taken, such as a station and its orientation. */
    record Source(double time, int[] parameters) {}

    /** All of them. */
    static SideShots of(Visits all) {
        BitSet visits = new BitSet();
        Arrays.stream(IntStream.range(0, all.count())
                        .parallel()
                        .filter(visit -> all.equationCount(visit)
                                        <= all.mover(all.moverOf(visit)).axes().length
                                && all.ownCofactors(visit, equation -> true).rank() == all.equationCount(visit))
                        .toArray())
                .forEach(visits::set);
        return of(all, visits);
    }

    /** A model needs at least one equation, so the first visit stays in it if no other would. */
    private static SideShots of(Visits all, BitSet visits) {
        BitSet equations = new BitSet();
        visits.stream().forEach(visit -> all.forEachEquation(visit, equations::set));
        if (equations.cardinality() < all.still.model().equationCount()) {
            return new SideShots(visits, equations, List.of());
        }
        BitSet first = new BitSet();
        all.forEachEquation(visits.nextSetBit(0), first::set);
        IntStream.range(0, all.count())
                .filter(visit -> all.anyEquation(visit, first::get))
                .forEach(visits::clear);
        return of(all, visits);
    }

    /** Those that follow one by one from an adjustment of the others, and belong to no mover that may be held. */
    SideShots apartFrom(Visits all, BitSet candidates) {
        BitSet kept = (BitSet) visits.clone();
        candidates.stream().flatMap(all::of).forEach(kept::clear);
        Model model = all.still.model();
        int[] owner = new int[model.equationCount()];
        Arrays.fill(owner, -1);
        for (int visit : kept.stream().toArray()) {
            all.forEachEquation(visit, equation -> {
                if (owner[equation] >= 0) {
                    kept.clear(visit);
                    kept.clear(owner[equation]);
                }
                owner[equation] = visit;
            });
        }
        model.covariance().forEach((row, column, value) -> {
            if (owner[row] >= 0 && owner[column] != owner[row]) {
                kept.clear(owner[row]);
            }
        });
        // What a shot is taken from must be in the adjustment, as must its orientation and its weather.
        BitSet adjusted = all.coordinates();
        model.design().forEach((row, parameter, partial) -> {
            if (owner[row] < 0 || !kept.get(owner[row])) {
                adjusted.set(parameter);
            }
        });
        model.design().forEach((row, parameter, partial) -> {
            if (!adjusted.get(parameter)) {
                kept.clear(owner[row]);
            }
        });
        SideShots apart = of(all, kept);
        return new SideShots(apart.visits, apart.equations, apart.sourcesIn(all));
    }

    private List<Source> sourcesIn(Visits all) {
        SparseMatrix design = all.still.model().design();
        Map<Integer, List<Source>> byEpoch = new TreeMap<>();
        for (int visit = visits.nextSetBit(0); visit >= 0; visit = visits.nextSetBit(visit + 1)) {
            int[] given = foreignParameters(all, all.moverOf(visit), design, all.equationsOf(visit));
            List<Source> known = byEpoch.computeIfAbsent(all.epochOf(visit), epoch -> new ArrayList<>());
            // Shots follow each other set-up by set-up, and a source that is named twice does no harm.
            if (known.isEmpty() || !Arrays.equals(known.get(known.size() - 1).parameters, given)) {
                known.add(new Source(all.time(visit), given));
            }
        }
        return byEpoch.values().stream().flatMap(List::stream).toList();
    }

    /** The parameters of the motionless problem that some rows of its design name, besides a mover's own. */
    static int[] foreignParameters(Visits all, int mover, SparseMatrix design, int[] rows) {
        int[] found = new int[0];
        int count = 0;
        for (int row : rows) {
            found = Arrays.copyOf(found, count + design.end(row) - design.start(row));
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                int known = 0;
                while (known < count && found[known] != design.column(entry)) {
                    known++;
                }
                if (known == count && all.ownerOf(design.column(entry)) != mover) {
                    found[count++] = design.column(entry);
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The other equations, ascending. */
    int[] rest(Visits all) {
        return IntStream.range(0, all.still.model().equationCount())
                .filter(equation -> !equations.get(equation))
                .toArray();
    }
}
