package org.plumbline.linalg.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Finds a light set of vertices that cuts a connected graph into two sides of like weight, on several levels. */
final class Separator {

    /** On so few vertices, growing a side from a seed is cheap enough to try several times. */
    private static final int COARSEST = 60;

    /** One seed can be unlucky, and the best of a few rarely is. */
    private static final int SEEDS = 4;
    /** The top separators decide most of the fill, so several are tried from a graph of this size on. */
    private static final int WORTH_RETRIES = 5000;

    /** The coarse levels decide the cut's course, and are cheap enough to repeat so often. */
    private static final int RETRIES = 4;

    /** A merged vertex may weigh this many times the coarsest level's mean, so that the sides can still balance. */
    private static final double HEAVIEST_SHARE = 1.5;

    /**
     * The retries begin where the graph has shrunk by this factor, so together they cost less than the first level.
     */
    private static final int RETRY_SHRINKAGE = 12;

    /**
     * A level that keeps more than this share of the vertices is no progress, as around a station with many targets.
     */
    private static final double STALLED = 0.9;

    private final SplittableRandom random;
    private final int heaviestVertex;

    private Separator(Graph graph) {
        random = new SplittableRandom(graph.size());
        heaviestVertex =
                2 + (int) (HEAVIEST_SHARE * Arrays.stream(graph.weight()).sum() / COARSEST);
    }

    static boolean[] find(Graph graph) {
        int[] edgeWeight = new int[graph.start()[graph.size()]];
        Arrays.fill(edgeWeight, 1);
        int retryAt = graph.size() < WORTH_RETRIES ? 0 : graph.size() / RETRY_SHRINKAGE;
        byte[] sides = new Separator(graph).bisect(graph, edgeWeight, retryAt).sides();
        boolean[] separator = new boolean[graph.size()];
        boolean any = false;
        for (int vertex = 0; vertex < sides.length; vertex++) {
            separator[vertex] = sides[vertex] == Bisection.CUT;
            any |= separator[vertex];
        }
        if (!any) {
            Arrays.fill(separator, true); // nearly a clique, for which any order is as good
        }
        return separator;
    }

    private Bisection bisect(Graph graph, int[] edgeWeight, int retryAt) {
        if (graph.size() <= COARSEST) {
            return bestOf(SEEDS, () -> grow(graph));
        }
        if (graph.size() <= retryAt) {
            return bestOf(RETRIES, () -> bisect(graph, edgeWeight, 0));
        }
        Coarsening level = Coarsening.of(graph, edgeWeight, heaviestVertex, random);
        if (level.graph().size() > STALLED * graph.size()) {
            return bestOf(SEEDS, () -> grow(graph));
        }
        byte[] coarse = bisect(level.graph(), level.edgeWeight(), retryAt).sides();
        byte[] sides = new byte[graph.size()];
        for (int vertex = 0; vertex < sides.length; vertex++) {
            sides[vertex] = coarse[level.coarseOf()[vertex]];
        }
        return new Bisection(graph, sides).refined();
    }

    private static Bisection bestOf(int tries, Supplier<Bisection> attempt) {
        Bisection best = attempt.get();
        for (int i = 1; i < tries; i++) {
            Bisection other = attempt.get();
            if (other.cost() < best.cost()) {
                best = other;
            }
        }
        return best;
    }

    /** Grows one side breadth first; its frontier is the cut. */
    private Bisection grow(Graph graph) {
        byte[] sides = new byte[graph.size()];
        int[] queue = new int[graph.size()];
        int count = 0;
        queue[count++] = random.nextInt(graph.size());
        sides[queue[0]] = Bisection.CUT;
        int lead = Arrays.stream(graph.weight()).sum() - graph.weight()[queue[0]];
        for (int head = 0; head < count && lead > 0; head++) {
            int vertex = queue[head];
            sides[vertex] = 1;
            lead -= graph.weight()[vertex];
            for (int edge = graph.start()[vertex]; edge < graph.start()[vertex + 1]; edge++) {
                int other = graph.neighbours()[edge];
                if (sides[other] == 0) {
                    sides[other] = Bisection.CUT;
                    lead -= graph.weight()[other];
                    queue[count++] = other;
                }
            }
        }
        return new Bisection(graph, sides).refined();
    }
}
