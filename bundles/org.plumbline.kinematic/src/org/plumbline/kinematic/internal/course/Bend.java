package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.trajectory.Term;

/** A power of the time. A few of them take out most of a settlement, a swelling or a slide, and so show what noise is left without it. */
record Bend(double centre, int power) implements Term {
    /** A settlement needs the powers up to this one. */
    static final int SETTLING = 3;

    /** A swelling that begins and ends at rest needs those up to this one. */
    static final int SWELLING = 4;

    /** From the square up to some power, about the middle of a series. */
    static List<Term> upTo(int highest, Series series) {
        double middle = (series.first().time() + series.last().time()) / 2;
        return IntStream.rangeClosed(2, highest)
                .<Term>mapToObj(power -> new Bend(middle, power))
                .toList();
    }

    @Override
    public double at(double time) {
        double value = 1;
        for (int k = 0; k < power; k++) {
            value *= time - centre;
        }
        return value;
    }

    @Override
    public String name() {
        return "bend";
    }
}
