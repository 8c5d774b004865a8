package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.NetworkData;

/**
 * Places points from slope distances alone, where no point by itself can be told from its mirror image. It follows both images of each
 * until later distances decide, and keeps only the points on which all solutions that fit agree.
 */
final class MirrorSearch {
    /** So many partial solutions are followed. It covers six choices that are open at once. */
    private static final int BEAM = 64;

    /** In metres. Places from a few spheres miss the others by this much, although they are right. */
    private static final double ROUGH = 0.05;

    /** A partial solution that is worse by this, or by a dozen wholly wrong distances, does not recover. */
    private static final double HOPELESS = 80;

    /** A sum of squares by which the best solution must beat another: a risk of about 0.1%. */
    private static final double DECISIVE = 11;

    /** In metres. Approximate coordinates are seldom better. */
    private static final double HINT = 0.3;

    /** With this weight, approximate coordinates decide for a place that is less than half as far from them as its image. */
    private static final double HINT_WEIGHT = 7;

    /** In metres. Two solutions that put a point closer together than this agree on it. */
    private static final double SAME_PLACE = 0.1;

    private final SphereNet net;
    private final List<List<SphereNet.Link>> links;
    private final BitSet placed = new BitSet();

    /** The points on which a solution that was given up for lack of room differed from the best. */
    private final BitSet doubtful = new BitSet();

    private List<Branch> branches;

    private record Branch(double[][] places, double cost) {
        Branch with(int point, double[] place, double more) {
            double[][] wider = places.clone();
            wider[point] = place;
            return new Branch(wider, cost + more);
        }
    }

    private MirrorSearch(SphereNet net, List<List<SphereNet.Link>> links) {
        this.net = net;
        this.links = links;
        branches = List.of(new Branch(
                IntStream.range(0, net.points.length)
                        .mapToObj(point -> point < net.openCount ? new double[Places.AXES] : net.known[point])
                        .toArray(double[][]::new),
                0));
    }

    static void complete(NetworkData data, int[] used, Coordinates start) {
        if (Arrays.stream(used).noneMatch(i -> data.observations().kind(i) == Kind.SLOPE_DISTANCE)) {
            return;
        }
        SphereNet net = new SphereNet(data, used, start);
        if (net.openCount == 0) {
            return;
        }
        MirrorSearch search = new MirrorSearch(net, net.links);
        search.placed.set(net.openCount, net.points.length);
        search.grow(true);
        if (!search.adopt(data, start)) {
            inLocalFrame(net).ifPresent(local -> local.adopt(data, start));
        }
    }

    private static double apart(double[] first, double[] second) {
        return Math.sqrt(IntStream.range(0, Places.AXES)
                .mapToDouble(axis -> Math.pow(first[axis] - second[axis], 2))
                .filter(Double::isFinite)
                .sum());
    }

    private long support(int point) {
        return links.get(point).stream()
                .mapToInt(SphereNet.Link::other)
                .filter(placed::get)
                .distinct()
                .count();
    }

    /** Takes the point with the most distances to placed ones. In the network's own frame, approximate coordinates may start a piece. */
    private void grow(boolean ownFrame) {
        while (!branches.isEmpty()) {
            int point =
                    DenseAlgebra.indexOfLargest(net.points.length, one -> placed.get(one) ? Double.NaN : support(one));
            if (point >= 0 && support(point) >= Places.AXES) {
                branchAt(point, ownFrame);
                continue;
            }
            OptionalInt hinted = IntStream.range(0, ownFrame ? net.openCount : 0)
                    .filter(one ->
                            !placed.get(one) && Arrays.stream(net.known[one]).allMatch(Double::isFinite))
                    .findFirst();
            if (hinted.isEmpty()) {
                return;
            }
            put(hinted.getAsInt(), net.known[hinted.getAsInt()]);
        }
    }

    private void put(int point, double[] place) {
        branches = branches.stream().map(branch -> branch.with(point, place, 0)).toList();
        placed.set(point);
    }

    private void branchAt(int point, boolean ownFrame) {
        List<Branch> wider = new ArrayList<>();
        for (Branch branch : branches) {
            Set<Integer> centres = new HashSet<>();
            List<double[]> spheres = links.get(point).stream()
                    .filter(link -> placed.get(link.other()) && centres.add(link.other()))
                    .map(link -> {
                        double[] centre = branch.places[link.other()];
                        return new double[] {
                            centre[0], centre[1], centre[2] + (ownFrame ? link.lift() : 0), link.length()
                        };
                    })
                    .toList();
            for (double[] place : Spheres.images(spheres)) {
                wider.add(branch.with(
                        point,
                        place,
                        spheres.stream()
                                        .mapToDouble(sphere -> Math.log1p(
                                                Math.pow((apart(place, sphere) - sphere[Places.AXES]) / ROUGH, 2)))
                                        .sum()
                                + (ownFrame ? Math.log1p(Math.pow(apart(place, net.known[point]) / HINT, 2)) : 0)));
            }
        }
        placed.set(point);
        wider.sort(Comparator.comparingDouble(Branch::cost));
        branches = wider.stream()
                .filter(branch -> branch.cost < wider.get(0).cost + HOPELESS)
                .limit(BEAM)
                .toList();
        wider.stream()
                .skip(BEAM)
                .filter(branch -> branch.cost < wider.get(0).cost + Locus.DECISIVE)
                .forEach(branch -> doubt(branch.places, wider.get(0).places));
    }

    private void doubt(double[][] rival, double[][] best) {
        placed.stream()
                .filter(point -> apart(rival[point], best[point]) > SAME_PLACE)
                .forEach(doubtful::set);
    }

    /** Where no open point has three distances to placed ones, it builds the shape from any triangle, and sets that on them either way up. */
    private static Optional<MirrorSearch> inLocalFrame(SphereNet net) {
        List<List<SphereNet.Link>> links =
                net.links.stream().<List<SphereNet.Link>>map(ArrayList::new).toList();
        for (int one = net.openCount; one < net.points.length; one++) {
            for (int other = net.openCount; other < net.points.length; other++) {
                if (one != other) {
                    links.get(one).add(new SphereNet.Link(other, apart(net.known[one], net.known[other]), ROUGH, 0));
                }
            }
        }
        MirrorSearch search = new MirrorSearch(net, links);
        if (!search.seed()) {
            return Optional.empty();
        }
        search.grow(false);
        int[] control =
                search.placed.stream().filter(point -> point >= net.openCount).toArray();
        if (control.length < Places.AXES) {
            return Optional.empty();
        }
        int[] corners = Arrays.stream(Spheres.widest(Arrays.stream(control)
                        .mapToObj(point -> net.known[point])
                        .toList()))
                .map(k -> control[k])
                .toArray();
        // The first choice of an image was arbitrary, so the branches already hold each shape both ways round.
        search.branches = search.branches.stream()
                .flatMap(branch -> Spheres.carried(branch.places, corners, net.known).stream()
                        .map(places -> {
                            IntStream.range(net.openCount, places.length)
                                    .forEach(point -> places[point] = net.known[point]);
                            return new Branch(places, branch.cost);
                        }))
                .toList();
        return Optional.of(search);
    }

    /** Lays a triangle at the open point with the most distances. */
    private boolean seed() {
        int first = DenseAlgebra.indexOfLargest(
                net.openCount, point -> links.get(point).size());
        double[] best = {};
        int[] corners = {};
        for (SphereNet.Link base : links.get(first)) {
            for (SphereNet.Link side : links.get(first)) {
                for (SphereNet.Link across : links.get(base.other()).stream()
                        .filter(link -> link.other() == side.other())
                        .toList()) {
                    double along = (base.length() * base.length()
                                    + side.length() * side.length()
                                    - across.length() * across.length())
                            / (2 * base.length());
                    double height = Math.sqrt(side.length() * side.length() - along * along);
                    if (Math.max(base.other(), side.other()) < net.openCount
                            && base.length() * height > (best.length == 0 ? 0 : best[0] * best[2])) {
                        best = new double[] {base.length(), along, height};
                        corners = new int[] {base.other(), side.other()};
                    }
                }
            }
        }
        if (corners.length > 0) {
            put(first, new double[Places.AXES]);
            put(corners[0], new double[] {best[0], 0, 0});
            put(corners[1], new double[] {best[1], best[2], 0});
        }
        return corners.length > 0;
    }

    /** Fits each solution, and takes the points that have one place. Says whether one of them was missing. */
    private boolean adopt(NetworkData data, Coordinates start) {
        int[] members = placed.stream().filter(point -> point < net.openCount).toArray();
        List<SphereNet.Fit> fits = members.length == 0
                ? List.of()
                : branches.stream()
                        .flatMap(branch -> net.refined(branch.places, members).stream())
                        .toList();
        double factor = Math.max(
                1,
                fits.stream()
                        .mapToDouble(fit -> fit.sumOfSquares() / Math.max(1, fit.degrees()))
                        .min()
                        .orElse(1));
        ToDoubleFunction<SphereNet.Fit> cost = fit -> fit.sumOfSquares() / factor
                + HINT_WEIGHT
                        * Arrays.stream(members)
                                .mapToDouble(point ->
                                        Math.log1p(Math.pow(apart(fit.places()[point], net.known[point]) / HINT, 2)))
                                .sum();
        SphereNet.Fit best = fits.stream().min(Comparator.comparingDouble(cost)).orElse(null);
        if (best == null) {
            return false;
        }
        fits.stream()
                .filter(fit -> cost.applyAsDouble(fit) < cost.applyAsDouble(best) + DECISIVE)
                .forEach(fit -> doubt(fit.places(), best.places()));
        int[] sure =
                Arrays.stream(members).filter(point -> !doubtful.get(point)).toArray();
        if (Arrays.stream(sure)
                .allMatch(point -> Arrays.stream(net.known[point]).allMatch(Double::isFinite))) {
            return false;
        }
        for (int point : sure) {
            IntStream.range(0, Places.AXES)
                    .filter(axis -> Double.isNaN(net.known[point][axis])
                            || data.points().get(net.points[point]).status(axis) == Status.ADJUSTED)
                    .forEach(axis -> start.set(net.points[point], axis, best.places()[point][axis]));
        }
        return true;
    }
}
