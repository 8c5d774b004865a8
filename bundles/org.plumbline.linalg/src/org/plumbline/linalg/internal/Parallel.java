package org.plumbline.linalg.internal;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Loops on all cores. The cut into ranges never depends on the number of threads, so neither do results. */
public final class Parallel {
    /** Enough rows of light work that handing them to a thread costs next to nothing beside it. */
    private static final int ROWS_PER_TASK = 8192;

    private Parallel() {}

    /** Work on the indices from (inclusive) to (exclusive). */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** For light work on each of many rows. */
    public static void rows(int count, Range work) {
        ranges(count, ROWS_PER_TASK, work);
    }

    public static void ranges(int count, int length, Range work) {
        if (count <= length) {
            work.run(0, count);
            return;
        }
        int pieces = (count + length - 1) / length;
        AtomicInteger next = new AtomicInteger();
        // Pieces are drawn one at a time, since their costs differ widely.
        IntStream.rangeClosed(0, ForkJoinPool.getCommonPoolParallelism())
                .parallel()
                .forEach(worker -> {
                    for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                        work.run(piece * length, Math.min(count, (piece + 1) * length));
                    }
                });
    }
}
