package org.plumbline.model.estimator;

/**
 * One source of an observation's error, as a data sheet states it. Observations have a term in common if its name, figure and unit agree.
 *
 * @param name such as "centring" or "distance proportional"
 * @param stated the figure of the data sheet, in the unit that follows
 * @param unit such as "mm", "ppm" or "mgon"
 * @param share the part of the observation's variance that comes from it, above 0 and at most 1
 */
public record VarianceTerm(String name, double stated, String unit, double share) {
    /** Checks the figures. */
    public VarianceTerm {
        if (name.isBlank() || !(stated > 0 && Double.isFinite(stated)) || !(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("a term needs a name, a figure above 0, and a share from 0 to 1");
        }
    }

    /** The same term with another share. */
    public VarianceTerm withShare(double other) {
        return new VarianceTerm(name, stated, unit, other);
    }
}
