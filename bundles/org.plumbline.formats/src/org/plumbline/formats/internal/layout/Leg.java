package org.plumbline.formats.internal.layout;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set-up in the tree along which a body was laid out. Errors grow with the way from one point to another in that tree. */
final class Leg {
    /** A bound on the cost of one question. A longer way is taken to end there. */
    private static final int LONGEST_WAY = 300;

    final Mark station;

    @Nullable
    Mark backsight;

    private @Nullable Leg parent;
    private double length;

    /** So many further set-ups, over so many metres. */
    record Way(int setUps, double metres) {}

    Leg(Mark station) {
        this.station = station;
    }

    void hangOn(Leg other, double metres) {
        parent = other;
        length = metres;
    }

    Way to(Leg other) {
        Map<Leg, Way> above = new HashMap<>();
        Way mine = new Way(0, 0);
        for (Leg leg = this; leg != null && mine.setUps < LONGEST_WAY; leg = leg.parent) {
            above.put(leg, mine);
            mine = new Way(mine.setUps + 1, mine.metres + leg.length);
        }
        Way its = new Way(0, 0);
        for (Leg leg = other; leg != null && its.setUps < LONGEST_WAY; leg = leg.parent) {
            Way met = above.get(leg);
            if (met != null) {
                mine = met;
                break;
            }
            its = new Way(its.setUps + 1, its.metres + leg.length);
        }
        return new Way(mine.setUps + its.setUps, mine.metres + its.metres);
    }
}
