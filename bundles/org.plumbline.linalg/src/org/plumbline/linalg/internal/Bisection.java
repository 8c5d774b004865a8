package org.plumbline.linalg.internal;

import java.util.Arrays;

/** Two sides (0 and 1) and the cut between them, improved by Fiduccia-Mattheyses moves of cut vertices. */
final class Bisection {
    static final byte CUT = 2;

    /** Of the weight, on one side. Some imbalance buys a lighter separator, and more would deepen the dissection. */
    private static final double LARGEST_SHARE = 0.62;

    /** Each pass gains less than the one before, so a few are enough. */
    private static final int PASSES = 12;

    /** A pass gives up after so many moves without a gain, which bounds its time on a large cut. */
    private static final int MOST_IDLE_MOVES = 300;

    /** On a small cut it gives up sooner: after so many for each of its vertices. */
    private static final int IDLE_MOVES_PER_VERTEX = 3;

    private final Graph graph;
    private final byte[] sides;
    private final int[] load = new int[3];
    private final int[] gain;
    private final IntList cut = new IntList();
    /** Each change as vertex * 4 + its former side, to undo the moves after the best state. */
    private final IntList journal = new IntList();

    private long[] heap = new long[64];
    private int heapSize;

    Bisection(Graph graph, byte[] sides) {
        this.graph = graph;
        this.sides = sides;
        gain = new int[sides.length];
        for (int vertex = 0; vertex < sides.length; vertex++) {
            load[sides[vertex]] += graph.weight()[vertex];
            if (sides[vertex] == CUT) {
                cut.add(vertex);
            }
        }
    }

    byte[] sides() {
        return sides;
    }

    /** The weight of the cut, with a mild charge for imbalance. */
    double cost() {
        double imbalance = (load[0] - load[1]) / (1.0 + load[0] + load[1]);
        return load[CUT] * (1 + imbalance * imbalance);
    }

    Bisection refined() {
        int toward = load[0] < load[1] ? 0 : 1;
        int idle = 0;
        for (int pass = 0; pass < PASSES && idle < 2; pass++) {
            idle = push((byte) (toward ^ (pass & 1))) ? 0 : idle + 1;
        }
        return this;
    }

    /** Moves cut vertices to one side, which draws their neighbours on the other side into the cut. */
    private boolean push(byte toward) {
        heapSize = 0;
        journal.truncate(0);
        for (int i = 0; i < cut.size(); i++) {
            offer(cut.get(i), toward);
        }
        double room = LARGEST_SHARE * (load[0] + load[1] + load[CUT]);
        int patience = Math.min(IDLE_MOVES_PER_VERTEX * cut.size(), MOST_IDLE_MOVES);
        double best = cost();
        int kept = 0;
        int sinceBest = 0;
        while (heapSize > 0 && sinceBest <= patience) {
            int vertex = (int) poll();
            if (sides[vertex] != CUT) {
                continue;
            }
            if (load[toward] + graph.weight()[vertex] > room) {
                break;
            }
            move(vertex, toward);
            sinceBest++;
            if (cost() < best) {
                best = cost();
                kept = journal.size();
                sinceBest = 0;
            }
        }
        for (int i = journal.size() - 1; i >= kept; i--) {
            place(journal.get(i) >> 2, (byte) (journal.get(i) & 3));
        }
        for (int i = 0; i < kept; i++) {
            if ((journal.get(i) & 3) != CUT) {
                cut.add(journal.get(i) >> 2);
            }
        }
        int count = 0;
        for (int i = 0; i < cut.size(); i++) {
            if (sides[cut.get(i)] == CUT) {
                cut.set(count++, cut.get(i));
            }
        }
        cut.truncate(count);
        return kept > 0;
    }

    private void move(int vertex, byte toward) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        journal.add(vertex << 2 | CUT);
        place(vertex, toward);
        for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
            int drawn = neighbours[edge];
            if (sides[drawn] != 1 - toward) {
                continue;
            }
            journal.add(drawn << 2 | sides[drawn]);
            place(drawn, CUT);
            for (int next = start[drawn]; next < start[drawn + 1]; next++) {
                if (sides[neighbours[next]] == CUT) {
                    gain[neighbours[next]] += graph.weight()[drawn];
                    enqueue(neighbours[next]);
                }
            }
            offer(drawn, toward);
        }
    }

    private void place(int vertex, byte side) {
        load[sides[vertex]] -= graph.weight()[vertex];
        load[side] += graph.weight()[vertex];
        sides[vertex] = side;
    }

    private void offer(int vertex, byte toward) {
        int sum = graph.weight()[vertex];
        for (int edge = graph.start()[vertex]; edge < graph.start()[vertex + 1]; edge++) {
            if (sides[graph.neighbours()[edge]] == 1 - toward) {
                sum -= graph.weight()[graph.neighbours()[edge]];
            }
        }
        gain[vertex] = sum;
        enqueue(vertex);
    }

    /** Gains only rise within a pass, so a vertex's newest entry comes out first and older ones can stay. */
    private void enqueue(int vertex) {
        if (heapSize == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heapSize);
        }
        long key = (long) gain[vertex] << 32 | vertex;
        int at = heapSize++;
        while (at > 0 && heap[(at - 1) / 2] < key) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = key;
    }

    private long poll() {
        long top = heap[0];
        long key = heap[--heapSize];
        int at = 0;
        while (2 * at + 1 < heapSize) {
            int child = 2 * at + 1;
            if (child + 1 < heapSize && heap[child + 1] > heap[child]) {
                child++;
            }
            if (heap[child] <= key) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = key;
        return top;
    }
}
