package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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

    private static void intersect(double[] first, double[] second, double[] third, List<double[]> candidates) {
        double[] origin = Arrays.copyOf(first, 3);
        double[] toSecond = Dense.difference(Arrays.copyOf(second, 3), origin);
        double[] toThird = Dense.difference(Arrays.copyOf(third, 3), origin);
        double[][] plane = Dense.orthonormal(new double[][] {toSecond, toThird}, IN_LINE);
        if (plane.length < 2) {
            return;
        }
        double[] normal = new double[3];
        Arrays.setAll(
                normal,
                i -> plane[0][(i + 1) % 3] * plane[1][(i + 2) % 3] - plane[0][(i + 2) % 3] * plane[1][(i + 1) % 3]);
        double square = first[3] * first[3];
        double along = (square - second[3] * second[3] + Kernels.dot(toSecond, toSecond))
                / (2 * Kernels.dot(plane[0], toSecond));
        double across = ((square - third[3] * third[3] + Kernels.dot(toThird, toThird)) / 2
                        - along * Kernels.dot(plane[0], toThird))
                / Kernels.dot(plane[1], toThird);
        double off = Math.sqrt(Math.max(0, square - along * along - across * across));
        for (int side = -1; side <= 1; side += 2) {
            candidates.add(Dense.combine(
                    new double[][] {origin, plane[0], plane[1], normal},
                    new double[] {1, along, across, side * off},
                    3));
        }
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(Math.pow(a[0] - b[0], 2) + Math.pow(a[1] - b[1], 2) + Math.pow(a[2] - b[2], 2));
    }
}
