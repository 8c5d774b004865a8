package org.plumbline.network.internal.start.search;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.plumbline.linalg.internal.IntList;

/** The points to try next, those with the most links to placed ones first, so that a wrong link is outvoted. */
final class PlacingQueue {
    /** More links than this are no better, and a hub must not be tried again for each. */
    private static final int PLENTY = 12;

    /** Up to so many links, each new one is worth another try. Beyond, only a doubling is. */
    private static final int ALWAYS_RETRIED = 4 * PLENTY;

    private final int[] support;
    private final IntList touched = new IntList();
    private final PriorityQueue<Entry> queue = new PriorityQueue<>(
            Comparator.comparingInt((Entry entry) -> -entry.support).thenComparingLong(Entry::turn));
    private long turn;

    private record Entry(int point, int support, long turn) {}

    PlacingQueue(int points) {
        support = new int[points];
    }

    void support(int point) {
        if (support[point] == 0) {
            touched.add(point);
        }
        support[point]++;
        if (support[point] <= ALWAYS_RETRIED || Integer.bitCount(support[point]) == 1) {
            queue.add(new Entry(point, Math.min(PLENTY, support[point]), turn++));
        }
    }

    /** The next point, or -1. */
    int next() {
        while (!queue.isEmpty()) {
            Entry entry = queue.remove();
            if (entry.support == Math.min(PLENTY, support[entry.point])) {
                return entry.point;
            }
        }
        return -1;
    }

    void clear() {
        for (int i = 0; i < touched.size(); i++) {
            support[touched.get(i)] = 0;
        }
        touched.truncate(0);
        queue.clear();
    }
}
