package org.plumbline.network.internal.start.search;

/** Where one observation allows a point to lie. Each is a straight line or a circle, or part of one. */
sealed interface Locus {
    /** By this much of a {@link #penalty} one place must beat its mirror image. */
    double DECISIVE = 1.5;

    /** In square metres. Misfits up to about 10 cm are those of sound start values, and cost little. */
    double NOISE_SQUARED = 0.01;

    /** In metres. A place must lie this far along a ray, or it is the station itself. */
    double AHEAD = 1e-5;

    /** In metres: the misfit of a place behind a ray or at an arc's end, which is larger than any real one. */
    double OFF = 1e3;

    /** Keeps the circle of a straight angle finite. */
    double LEAST_SINE = 1e-6;

    /** Closer to a target than this share of the base, any angle fits, so the place says nothing. */
    double AT_END = 1e-3;

    /** A charge for a misfit in metres, which grows so slowly that a majority always wins. */
    static double penalty(double misfit) {
        return Math.log1p(misfit * misfit / NOISE_SQUARED);
    }

    /** The signed distance of a place from the locus, roughly, in metres. */
    double misfit(PlaneVector place);

    /** The line's origin or the circle's centre. */
    PlaneVector anchor();

    /** A half line along a unit vector. */
    record Ray(PlaneVector anchor, PlaneVector heading) implements Locus {
        @Override
        public double misfit(PlaneVector place) {
            PlaneVector sight = place.minus(anchor);
            return heading.dot(sight) > AHEAD ? heading.cross(sight) : sight.length() + OFF;
        }
    }

    /** A whole circle or an arc. */
    sealed interface Round extends Locus {
        double radius();
    }

    /** A measured distance. */
    record Circle(PlaneVector anchor, double radius) implements Round {
        @Override
        public double misfit(PlaneVector place) {
            return place.minus(anchor).length() - radius;
        }
    }

    /** The places from which two points are seen at an angle, given as a unit vector. */
    record Arc(PlaneVector first, PlaneVector second, PlaneVector turn) implements Round {
        /** A straight angle's circle is huge, but serves. */
        private double sine() {
            return Math.abs(turn.y()) < LEAST_SINE ? LEAST_SINE : turn.y();
        }

        @Override
        public PlaneVector anchor() {
            return first.plus(second.minus(first).times(new PlaneVector(0.5, turn.x() / sine() / 2)));
        }

        @Override
        public double radius() {
            return second.minus(first).length() / Math.abs(2 * sine());
        }

        @Override
        public double misfit(PlaneVector place) {
            PlaneVector toFirst = first.minus(place);
            PlaneVector toSecond = second.minus(place);
            double nearer = Math.min(toFirst.length(), toSecond.length());
            if (nearer < AT_END * second.minus(first).length()) {
                return OFF;
            }
            return nearer * toSecond.times(toFirst.times(turn).mirrored()).angle();
        }
    }
}
