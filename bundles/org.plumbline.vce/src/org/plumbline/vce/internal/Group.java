package org.plumbline.vce.internal;

import org.plumbline.model.Component;

/**
 * A component as the user thinks of it.
 *
 * @param stated the standard deviation that its value of 1 stands for, in the shown unit; NaN if there is no single one
 * @param unit such as "mgon" or "ppm"
 */
record Group(Component component, int observations, double stated, String unit, Nature nature) {
    enum Nature {
        WHOLE,
        /** A term of a data sheet, which shares its observations with other terms. */
        TERM,
        /** A term that the data cannot tell from nothing, so that it is fixed at a value which they allow. */
        WEAK_TERM
    }

    Group(Component component, int observations, double stated, String unit) {
        this(component, observations, stated, unit, Nature.WHOLE);
    }

    Group fixed() {
        return fixedAt(component.value());
    }

    Group fixedAt(double value) {
        return new Group(
                new Component(component.name(), component.cofactors(), value, true),
                observations,
                stated,
                unit,
                nature);
    }

    Group weakAt(double value) {
        return new Group(fixedAt(value).component, observations, stated, unit, Nature.WEAK_TERM);
    }

    /** The value with which an estimate is compared. */
    double prior() {
        return nature == Nature.WHOLE ? component.value() : 1;
    }
}
