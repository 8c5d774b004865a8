package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The nodes over which the noise is averaged (N4). They lie on a lattice over all sizes of flicker and walk, which is halved until it
 * resolves the likelihood. Each node costs a pass through the series, so only those that carry weight are visited, outwards from the best.
 */
public final class NoiseGrid {
    /** Flicker, and the walk in one gap, have at most this many times the variance of the white noise. More could not be told apart. */
    private static final double MOST = 100;

    /** Flicker noise doubles the variance of a rate at a ratio of about this much over the epochs, where the lattice turns logarithmic. */
    private static final double FLICKER_TELLS = 4;

    /** The same for a walk, over the epochs and the span. */
    private static final double WALK_TELLS = 12;

    /** The number of intervals along each side at the finest. A pool of a million values needs no more. */
    private static final int SIDE = 3 << 10;

    /** The climb begins with three intervals. */
    private static final int FIRST_STRIDE = SIDE / 3;

    /** It has twelve at least, which resolves the variances that are averaged, however flat the likelihood is. */
    private static final int WIDEST_STRIDE = SIDE / 12;

    /** The likelihood is resolved if its logarithm falls by no more than this to a neighbour. Averages are then right to a few per cent. */
    private static final double RESOLVED = 2.5;

    /** The neighbours of a node that is so far below the best are not visited, as they have a few thousandths of its weight at most. */
    private static final double DEPTH = 4;

    /**
     * Having no flicker counts like so wide a strip of the lattice, about as much as all sizes of flicker together. Without it, flicker would
     * take over part of a modest walk, whose 95% intervals would then hold in 87% only.
     */
    private static final double WITHOUT_FLICKER = 10;

    /** White noise alone counts like such an area. A larger one would lower its price further, but the intervals of a weak walk below 90%. */
    private static final double WHITE_ALONE = 10;

    final Likelihood likelihood;

    private final boolean withWalk;

    /** For flicker and walk: the ratio at which each begins to tell, and the length of its side on the logarithmic scale. */
    private final double[] tellings;

    private final double[] lengths;
    private final Map<Index, Likelihood.Node> nodes = new LinkedHashMap<>();
    private final int[] strides = {FIRST_STRIDE, FIRST_STRIDE};
    private Index best = new Index(0, 0);

    /** A place on the finest lattice. */
    private record Index(int flicker, int walk) {
        Index moved(int side, int by) {
            return side == 0 ? new Index(flicker + by, walk) : new Index(flicker, walk + by);
        }
    }

    /** A node, and its share of the average. */
    record Weighted(Likelihood.Node node, double weight) {}

    public NoiseGrid(Likelihood likelihood, boolean withWalk) {
        this.likelihood = likelihood;
        this.withWalk = withWalk;
        NoiseModel stated = likelihood.stated;
        tellings = new double[] {FLICKER_TELLS / likelihood.epochs, WALK_TELLS / (likelihood.epochs * stated.span())};
        lengths = new double[] {Math.log1p(MOST / tellings[0]), Math.log1p(MOST / stated.gap() / tellings[1])};
    }

    /** That without flicker and walk. */
    Likelihood.Node independent() {
        return at(new Index(0, 0));
    }

    /** The best on the widest lattice that is used. */
    Likelihood.Node roughlyLikeliest() {
        do {
            visit(0);
        } while (strides[0] > WIDEST_STRIDE && refine());
        return at(best);
    }

    /** Before any use: the climb begins where that of a like grid of the same series has roughly ended. */
    public void startAs(NoiseGrid other) {
        Arrays.fill(strides, WIDEST_STRIDE);
        at(new Index(
                other.best.flicker - other.best.flicker % WIDEST_STRIDE,
                other.best.walk - other.best.walk % WIDEST_STRIDE));
    }

    public Likelihood.Node likeliest() {
        do {
            visit(0);
        } while (refine());
        return at(best);
    }

    /** All that carry weight, by the trapezoidal rule. */
    List<Weighted> average() {
        do {
            likeliest();
            visit(DEPTH);
        } while (refine());
        double total = nodes.keySet().stream().mapToDouble(this::weight).sum();
        return nodes.keySet().stream()
                .map(index -> new Weighted(at(index), weight(index) / total))
                .toList();
    }

    /** The least of each kind of noise at any likely node. */
    NoiseModel quietest() {
        List<NoiseModel> likely = nodes.keySet().stream()
                .filter(index -> fall(index) <= DEPTH)
                .map(index -> at(index).model())
                .toList();
        return likelihood.stated.with(
                likely.stream().mapToDouble(NoiseModel::white).min().orElseThrow(),
                likely.stream().mapToDouble(NoiseModel::flicker).min().orElseThrow(),
                likely.stream().mapToDouble(NoiseModel::walk).min().orElseThrow());
    }

    private double weight(Index index) {
        double flicker = width(0, index.flicker);
        double walk = width(1, index.walk);
        double area = withWalk && index.flicker == 0
                ? (flicker + WITHOUT_FLICKER) * walk + (index.walk == 0 ? WHITE_ALONE : 0)
                : flicker * walk;
        return Math.exp(-fall(index)) * area;
    }

    /** That of a node's cell along one side, on the lattice's logarithmic scale. */
    private double width(int side, int index) {
        return lengths[side] * strides[side] / SIDE / (index % SIDE == 0 ? 2 : 1);
    }

    private double fall(Index index) {
        return at(best).logLikelihood() - at(index).logLikelihood();
    }

    /** Goes on from the best node that is not yet surrounded, while that lies within some depth. */
    private void visit(double depth) {
        PriorityQueue<Index> open = new PriorityQueue<>(
                Comparator.comparingDouble(index -> -at(index).logLikelihood()));
        open.addAll(nodes.keySet());
        Set<Index> seen = new HashSet<>(nodes.keySet());
        for (Index index = open.poll(); index != null && fall(index) <= depth; index = open.poll()) {
            best = fall(index) < 0 ? index : best;
            Stream.concat(neighbours(index, 0), neighbours(index, 1))
                    .filter(seen::add)
                    .forEach(open::add);
        }
    }

    private Stream<Index> neighbours(Index index, int side) {
        return Stream.of(index.moved(side, -strides[side]), index.moved(side, strides[side]))
                .filter(other -> Math.min(other.flicker, other.walk) >= 0
                        && other.flicker <= SIDE
                        && other.walk <= (withWalk ? SIDE : 0));
    }

    private boolean refine() {
        boolean refined = false;
        for (int side = 0; side < strides.length; side++) {
            double fall =
                    neighbours(best, side).mapToDouble(this::fall).average().orElse(0);
            if (strides[side] > WIDEST_STRIDE || (fall > RESOLVED && strides[side] > 1)) {
                strides[side] /= 2;
                refined = true;
            }
        }
        return refined;
    }

    private Likelihood.Node at(Index index) {
        return nodes.computeIfAbsent(index, key -> {
            double flicker = tellings[0] * Math.expm1(lengths[0] * key.flicker / SIDE);
            double walk = tellings[1] * Math.expm1(lengths[1] * key.walk / SIDE);
            return likelihood.at(
                    likelihood.stated.with(1, flicker * likelihood.typicalVariance, walk * likelihood.typicalVariance));
        });
    }
}
