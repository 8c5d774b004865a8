package org.plumbline.vce.internal;

import org.plumbline.model.Component;

/**
 * A component as the user thinks of it.
 *
 * @param stated the standard deviation that its value of 1 stands for, in the shown unit; NaN if there is no single one
 * @param unit such as "mgon" or "ppm"
 * @param isTerm whether it is a term of a data sheet, which shares its observations with other terms
 */
record Group(Component component, int observations, double stated, String unit, boolean isTerm) {
    Group(Component component, int observations, double stated, String unit) {
        this(component, observations, stated, unit, false);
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
                isTerm);
    }
}
