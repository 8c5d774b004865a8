package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;

/** The point at given distances from others. A sphere is x, y, z and radius. */
final class Spheres {

    /** Candidates within this share of a radius converge to one solution, and are no rivals. */
    private static final double SAME_PLACE = 0.02;

    /** Three centres that leave their line by less than this share span no plane. */
    private static final double IN_LINE = 1e-3;

    private Spheres() {}

    /** The one place that fits best, keeping the coordinates that are known; empty if its mirror image fits as well. */
    static Optional<double[]> meet(List<double[]> spheres, double[] known) {
        List<double[]> candidates = new ArrayList<>();
        if (!Double.isNaN(known[0])) {
            for (double[] sphere : spheres) {
                double rise = Math.sqrt(Math.max(
                        0,
                        sphere[3] * sphere[3] - Math.pow(known[0] - sphere[0], 2) - Math.pow(known[1] - sphere[1], 2)));
                candidates.add(new double[] {known[0], known[1], sphere[2] + rise});
                candidates.add(new double[] {known[0], known[1], sphere[2] - rise});
            }
        } else {
            for (int i = 0; i + 2 < spheres.size(); i++) {
                intersect(spheres.get(0), spheres.get(i + 1), spheres.get(i + 2), candidates);
            }
        }
        ToDoubleFunction<double[]> misfit = place -> spheres.stream()
                        .mapToDouble(sphere -> Locus.penalty(distance(place, sphere) - sphere[3]))
                        .sum()
                + (Double.isNaN(known[2]) ? 0 : Locus.penalty(place[2] - known[2]));
        return candidates.stream()
                .min(Comparator.comparingDouble(misfit))
                .filter(best -> candidates.stream()
                        .noneMatch(rival -> distance(rival, best) > SAME_PLACE * spheres.get(0)[3]
                                && misfit.applyAsDouble(rival) < misfit.applyAsDouble(best) + Locus.DECISIVE))
                .map(best -> new double[] {best[0], best[1], Double.isNaN(known[2]) ? best[2] : known[2]});
    }

    /** The two places on the three spheres whose centres span the widest triangle; one if they coincide, and none if the centres are in line. */
    static List<double[]> images(List<double[]> spheres) {
        int[] corners = widest(spheres);
        List<double[]> images = new ArrayList<>();
        intersect(spheres.get(corners[0]), spheres.get(corners[1]), spheres.get(corners[2]), images);
        return images.size() == 2 && distance(images.get(0), images.get(1)) == 0 ? images.subList(0, 1) : images;
    }

    /** Three of at least three places that lie far apart and far from one line. */
    static int[] widest(List<double[]> places) {
        int first = DenseAlgebra.indexOfLargest(places.size(), k -> distance(places.get(k), places.get(0)));
        int second = DenseAlgebra.indexOfLargest(places.size(), k -> distance(places.get(k), places.get(first)));
        double[] base = offset(places.get(second), places.get(first));
        int third = DenseAlgebra.indexOfLargest(places.size(), k -> {
            double[] normal = cross(base, offset(places.get(k), places.get(first)));
            return Kernels.dot(normal, normal);
        });
        return new int[] {first, second, third};
    }

    /** Places shifted and turned so that three of them come onto their counterparts; empty if those are in line. */
    static Optional<double[][]> carried(double[][] places, int[] corners, double[][] onto) {
        double[][] from = axes(places[corners[0]], places[corners[1]], places[corners[2]]);
        double[][] to = axes(onto[corners[0]], onto[corners[1]], onto[corners[2]]);
        return from.length == 0 || to.length == 0
                ? Optional.empty()
                : Optional.of(Arrays.stream(places)
                        .map(place -> {
                            double[] parts = Dense.times(from, offset(place, places[corners[0]]));
                            return Dense.combine(
                                    new double[][] {onto[corners[0]], to[0], to[1], to[2]},
                                    new double[] {1, parts[0], parts[1], parts[2]},
                                    3);
                        })
                        .toArray(double[][]::new));
    }

    /** Along the first side of a triangle, across it, and along its normal; none if it is flat. */
    private static double[][] axes(double[] first, double[] second, double[] third) {
        double[][] plane = Dense.orthonormal(new double[][] {offset(second, first), offset(third, first)}, IN_LINE);
        return plane.length < 2 ? new double[0][] : new double[][] {plane[0], plane[1], cross(plane[0], plane[1])};
    }

    private static double[] offset(double[] place, double[] origin) {
        return Dense.difference(Arrays.copyOf(place, 3), Arrays.copyOf(origin, 3));
    }

    private static double[] cross(double[] left, double[] right) {
        double[] product = new double[3];
        Arrays.setAll(product, i -> left[(i + 1) % 3] * right[(i + 2) % 3] - left[(i + 2) % 3] * right[(i + 1) % 3]);
        return product;
    }

    private static void intersect(double[] first, double[] second, double[] third, List<double[]> candidates) {
        double[] origin = Arrays.copyOf(first, 3);
        double[] toSecond = offset(second, origin);
        double[] toThird = offset(third, origin);
        double[][] plane = axes(first, second, third);
        if (plane.length == 0) {
            return;
        }
        double square = first[3] * first[3];
        double along = (square - second[3] * second[3] + Kernels.dot(toSecond, toSecond))
                / (2 * Kernels.dot(plane[0], toSecond));
        double across = ((square - third[3] * third[3] + Kernels.dot(toThird, toThird)) / 2
                        - along * Kernels.dot(plane[0], toThird))
                / Kernels.dot(plane[1], toThird);
        double off = Math.sqrt(Math.max(0, square - along * along - across * across));
        for (int side = -1; side <= 1; side += 2) {
            candidates.add(Dense.combine(
                    new double[][] {origin, plane[0], plane[1], plane[2]},
                    new double[] {1, along, across, side * off},
                    3));
        }
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(Math.pow(a[0] - b[0], 2) + Math.pow(a[1] - b[1], 2) + Math.pow(a[2] - b[2], 2));
    }
}
