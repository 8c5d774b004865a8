package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.model.Solution;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.storage.ObservationStore;

/** Finds the points at which a gross error would go unnoticed: side shots, and those whose observations have no redundancy. */
final class UncheckedPoints {
    /** Stands for a point that is more than the target of one station. */
    private static final int SEVERAL = -2;

    private UncheckedPoints() {}

    /** By the index of the point, whether it is estimated or not. */
    static BitSet of(ObservationStore observations, int[] used, int pointCount, Solution solution) {
        BitSet redundant = new BitSet();
        int[] stations = new int[pointCount];
        int[] directions = new int[pointCount];
        Arrays.fill(stations, -1);
        for (int row = 0; row < used.length; row++) {
            int index = used[row];
            Kind kind = observations.kind(index);
            for (int end = 0;
                    end < observations.pointCount(index) && !solution.model().isRemoved(row);
                    end++) {
                int point = observations.point(index, end);
                if (!redundant.get(point) && Double.isFinite(solution.outlierVariance(row))) {
                    redundant.set(point);
                }
                if (kind.needsPosition()) {
                    int station = end == 0 || kind.axis() >= 0 ? SEVERAL : observations.from(index);
                    stations[point] = stations[point] == -1 || stations[point] == station ? station : SEVERAL;
                    directions[point] += kind.isAngular() && !kind.needsHeight() ? 1 : 0;
                }
            }
        }
        BitSet unchecked = new BitSet();
        for (int point = 0; point < pointCount; point++) {
            // A second distance or a levelled height does not check the one direction of a side shot.
            unchecked.set(point, !redundant.get(point) || (stations[point] >= 0 && directions[point] == 1));
        }
        return unchecked;
    }
}
