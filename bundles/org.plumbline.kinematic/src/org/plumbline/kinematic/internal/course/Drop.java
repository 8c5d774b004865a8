package org.plumbline.kinematic.internal.course;

import java.util.stream.IntStream;

/** How much a wider model lowers a weighted sum of squares, and by how many degrees of freedom. */
public record Drop(double form, int degrees) {
    /** Of a coloured series, that in the direction in which it is most significant. */
    public static Drop between(Fit narrow, Fit wide) {
        return IntStream.range(0, narrow.parts().size())
                .mapToObj(k -> narrow.parts().get(k).less(wide.parts().get(k)))
                .reduce(Drop::worse)
                .orElseThrow();
    }

    Drop less(Drop other) {
        return new Drop(Math.max(0, form - other.form), degrees - other.degrees);
    }

    boolean outweighs(Drop other) {
        return degrees == other.degrees ? form > other.form : surprise() > other.surprise();
    }

    Drop worse(Drop other) {
        return other.degrees > 0 && (degrees <= 0 || other.outweighs(this)) ? other : this;
    }

    /** About minus the logarithm of its chance. It ranks drops whose p-values are all too small to tell apart. */
    public double surprise() {
        return degrees == 0 || form <= degrees ? 0 : (form - degrees - degrees * Math.log(form / degrees)) / 2;
    }
}
