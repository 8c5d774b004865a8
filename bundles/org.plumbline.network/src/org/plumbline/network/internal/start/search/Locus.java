package org.plumbline.network.internal.start.search;

/** Where one observation allows a point to lie. Each is a straight line or a circle, or part of one. */
sealed interface Locus {
    /** By this much of a {@link #penalty} one place must beat its mirror image. */
    double DECISIVE = 1.5;

    /** A charge for a misfit in metres, which grows so slowly that a majority always wins. */
    static double penalty(double misfit) {
        return Math.log1p(misfit * misfit / 0.01);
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
            return heading.dot(sight) > 1e-5 ? heading.cross(sight) : sight.length() + 1e3;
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
            return Math.abs(turn.y()) < 1e-6 ? 1e-6 : turn.y();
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
            if (nearer < 1e-3 * second.minus(first).length()) {
                return 1e3;
            }
            return nearer * toSecond.times(toFirst.times(turn).mirrored()).angle();
        }
    }
}
