package org.plumbline.network.internal.reference;

import org.plumbline.network.internal.frame.Helmert;
import org.plumbline.network.internal.frame.Vector;

/**
 * Seven parameters and their rates per year (G13).
 *
 * @param epoch the decimal year at which the parameters hold
 */
record Transformation(Helmert parameters, Helmert rates, double epoch) {
    static final Transformation NONE = new Transformation(Helmert.NONE, Helmert.NONE, 0);

    /** In metres. */
    private static final double MILLIMETRE = 1e-3;

    /** One part in a thousand million. */
    private static final double PPB = 1e-9;

    /** A thousandth of a second of arc, in radians. */
    private static final double MILLIARCSECOND = Math.PI / 648e6;

    /** Takes shifts in mm, turns of the position vector in mas and the scale in ppb, and then their rates. */
    static Transformation of(double epoch, double... figures) {
        return new Transformation(helmert(figures, 0), helmert(figures, figures.length / 2), epoch);
    }

    private static Helmert helmert(double[] figures, int first) {
        return new Helmert(
                new Vector(figures[first], figures[first + 1], figures[first + 2]).times(MILLIMETRE),
                figures[first + 6] * PPB,
                new Vector(figures[first + 3], figures[first + 4], figures[first + 5]).times(MILLIARCSECOND));
    }

    /** The same figures, where they were published as turns of the coordinate frame. */
    Transformation turningTheFrame() {
        return new Transformation(opposed(parameters), opposed(rates), epoch);
    }

    private static Helmert opposed(Helmert helmert) {
        return new Helmert(helmert.shift(), helmert.scale(), helmert.turn().times(-1));
    }

    Transformation reversed() {
        return new Transformation(Helmert.NONE.plus(-1, parameters), Helmert.NONE.plus(-1, rates), epoch);
    }

    /** This one, and then another. */
    Transformation then(Transformation next) {
        return new Transformation(parameters.plus(1, next.at(epoch)), rates.plus(1, next.rates), epoch);
    }

    boolean changesWithTime() {
        return rates.shift().length() + Math.abs(rates.scale()) + rates.turn().length() != 0;
    }

    /** One that never changes needs no year. */
    Helmert at(double year) {
        return changesWithTime() ? parameters.plus(year - epoch, rates) : parameters;
    }
}
