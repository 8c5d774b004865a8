package org.plumbline.kinematic.internal.course;

/** How much a wider model lowers a weighted sum of squares, and by how many degrees of freedom. */
public record Drop(double form, int degrees) {
    public static Drop between(Fit narrow, Fit wide) {
        return new Drop(
                Math.max(0, narrow.misfit().form - wide.misfit().form),
                narrow.misfit().degrees - wide.misfit().degrees);
    }

    /** About minus the logarithm of its chance. It ranks drops whose p-values are all too small to tell apart. */
    public double surprise() {
        return degrees == 0 || form <= degrees ? 0 : (form - degrees - degrees * Math.log(form / degrees)) / 2;
    }
}
