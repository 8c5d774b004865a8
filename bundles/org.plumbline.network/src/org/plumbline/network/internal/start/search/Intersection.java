package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;

/**
 * The place on which most of a point's loci agree. Polar points, intersections, resections and free stations are all
 * cases of this.
 *
 * @param rival whether a place far away fits as well
 * @param weak whether the loci cross at so flat an angle that the place is poor
 */
record Intersection(PlaneVector place, boolean rival, boolean weak) {

    /** All pairs of so many loci are crossed, which holds a sound pair unless most are wrong. */
    private static final int MOST_PAIRED = 10;

    /**
     * The determinant over the squared trace of two loci that cross at about 5 degrees. Flatter crossings are weak.
     */
    private static final double FLAT = 2e-3;

    /** In metres. Start values are good if they miss by less, and gross errors miss by more. */
    static final double AGREES = 0.3;

    /** In metres: half of {@link Locus#OFF}, so a place that misses by less lies on the locus's valid part. */
    private static final int ON_LOCUS = 500;

    /** Candidates within this share of the shortest sight converge to one solution, and are no rivals. */
    private static final double SAME_PLACE = 0.03;

    /** The sine below which two rays cross too far off to mean anything. */
    private static final double PARALLEL = 1e-4;

    /** Circles whose centres are closer than this share of a radius have no usable crossing. */
    private static final double CONCENTRIC = 1e-3;

    /** In metres, for derivatives by differences: small against any sight, and large against rounding. */
    private static final double DIFFERENCE_STEP = 1e-6;

    static Optional<Intersection> of(List<Locus> loci) {
        List<PlaneVector> candidates = new ArrayList<>();
        for (int i = 1; i < Math.min(loci.size(), MOST_PAIRED); i++) {
            for (int j = 0; j < i; j++) {
                int before = candidates.size();
                cross(loci.get(j), loci.get(i), candidates);
                // A polar point has no mirror image, so if all agree with it there is nothing left to find.
                boolean polar = candidates.size() > before
                        && loci.get(i).anchor().equals(loci.get(j).anchor());
                if (polar && loci.stream().allMatch(locus -> Math.abs(locus.misfit(candidates.get(before))) < AGREES)) {
                    return Optional.of(refined(candidates.get(before), loci, false));
                }
            }
        }
        double[] charges = candidates.stream()
                .mapToDouble(place -> loci.stream()
                        .mapToDouble(locus -> Locus.penalty(locus.misfit(place)))
                        .sum())
                .toArray();
        int best = 0;
        for (int i = 1; i < charges.length; i++) {
            if (charges[i] < charges[best]) {
                best = i;
            }
        }
        if (charges.length == 0 || !Double.isFinite(charges[best])) {
            return Optional.empty();
        }
        PlaneVector place = candidates.get(best);
        if (loci.stream()
                        .filter(locus -> Math.abs(locus.misfit(place)) < ON_LOCUS)
                        .count()
                < 2) {
            return Optional.empty();
        }
        double reach = loci.stream()
                .mapToDouble(locus -> place.minus(locus instanceof Locus.Arc arc ? arc.first() : locus.anchor())
                        .length())
                .min()
                .orElse(0);
        double limit = charges[best] + Locus.DECISIVE;
        boolean rival = IntStream.range(0, charges.length)
                .anyMatch(i ->
                        charges[i] < limit && candidates.get(i).minus(place).length() > AGREES + SAME_PLACE * reach);
        return Optional.of(refined(place, loci, rival));
    }

    private static void cross(Locus first, Locus second, List<PlaneVector> found) {
        if (first instanceof Locus.Ray ray && second instanceof Locus.Ray other) {
            double sine = ray.heading().cross(other.heading());
            if (Math.abs(sine) > PARALLEL && !ray.anchor().equals(other.anchor())) {
                found.add(ray.anchor()
                        .plus(ray.heading()
                                .times(other.anchor().minus(ray.anchor()).cross(other.heading()) / sine)));
            }
        } else if (first instanceof Locus.Ray ray && second instanceof Locus.Round round) {
            PlaneVector toCentre = round.anchor().minus(ray.anchor());
            double foot = toCentre.dot(ray.heading());
            double half =
                    Math.sqrt(Math.max(0, Math.pow(round.radius(), 2) - Math.pow(toCentre.cross(ray.heading()), 2)));
            for (double along : new double[] {foot + half, foot - half}) {
                if (along > Locus.AHEAD) {
                    found.add(ray.anchor().plus(ray.heading().times(along)));
                }
            }
        } else if (first instanceof Locus.Round one && second instanceof Locus.Round other) {
            PlaneVector base = other.anchor().minus(one.anchor());
            double length = base.length();
            if (length < CONCENTRIC * Math.min(one.radius(), other.radius())) {
                return;
            }
            double along = (length * length + (one.radius() - other.radius()) * (one.radius() + other.radius()))
                    / (2 * length);
            double across = Math.sqrt(Math.max(0, (one.radius() - along) * (one.radius() + along)));
            for (int side = -1; side <= 1; side += 2) {
                found.add(one.anchor().plus(base.times(new PlaneVector(along / length, side * across / length))));
            }
        } else {
            cross(second, first, found);
        }
    }

    /** One least-squares step over the loci that agree, which keeps errors from growing along a chain of points. */
    private static Intersection refined(PlaneVector place, List<Locus> loci, boolean rival) {

        double[] sums = new double[5];
        double scale = Math.max(
                AGREES,
                2
                        * Dense.median(loci.stream()
                                .mapToDouble(locus -> Math.abs(locus.misfit(place)))
                                .toArray()));
        for (Locus locus : loci) {
            double misfit = locus.misfit(place);
            if (Math.abs(misfit) > scale) {
                continue;
            }
            double byX = (locus.misfit(place.plus(new PlaneVector(DIFFERENCE_STEP, 0))) - misfit) / DIFFERENCE_STEP;
            double byY = (locus.misfit(place.plus(new PlaneVector(0, DIFFERENCE_STEP))) - misfit) / DIFFERENCE_STEP;
            Kernels.subtractOne(
                    sums,
                    new double[] {byX * byX, byX * byY, byY * byY, -byX * misfit, -byY * misfit},
                    -1,
                    0,
                    sums.length);
        }
        double determinant = sums[0] * sums[2] - sums[1] * sums[1];
        boolean weak = !(determinant > FLAT * Math.pow(sums[0] + sums[2], 2));
        PlaneVector shift = weak
                ? new PlaneVector(0, 0)
                : new PlaneVector(sums[2] * sums[3] - sums[1] * sums[4], sums[0] * sums[4] - sums[1] * sums[3])
                        .times(1 / determinant);
        return new Intersection(place.plus(shift), rival, weak);
    }
}
