package org.plumbline.formats.internal.layout;

import java.util.List;

/** A rigid motion of the plane, which takes one spot to another and turns about it. */
final class Pose {
    final double turn;
    private final Spot from;
    private final Spot onto;
    private final double cosine;
    private final double sine;

    Pose(Spot from, Spot onto, double turn) {
        this.from = from;
        this.onto = onto;
        this.turn = turn;
        cosine = Math.cos(turn);
        sine = Math.sin(turn);
    }

    /** The least-squares fit of two or more spots onto as many. */
    static Pose fitting(List<Spot> from, List<Spot> onto) {
        Spot fromCentre = centre(from);
        Spot ontoCentre = centre(onto);
        double along = 0;
        double across = 0;
        for (int i = 0; i < from.size(); i++) {
            Spot first = from.get(i).minus(fromCentre);
            Spot second = onto.get(i).minus(ontoCentre);
            along += first.north() * second.north() + first.east() * second.east();
            across += first.north() * second.east() - first.east() * second.north();
        }
        return new Pose(fromCentre, ontoCentre, Math.atan2(across, along));
    }

    static Spot centre(List<Spot> spots) {
        Spot sum = Spot.ORIGIN;
        for (Spot spot : spots) {
            sum = sum.plus(spot);
        }
        return sum.times(1.0 / Math.max(1, spots.size()));
    }

    Spot apply(Spot spot) {
        double north = spot.north() - from.north();
        double east = spot.east() - from.east();
        return new Spot(onto.north() + cosine * north - sine * east, onto.east() + sine * north + cosine * east);
    }
}
