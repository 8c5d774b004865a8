package org.plumbline.formats.internal.field;

import org.plumbline.model.result.Unit;

/** The standard deviations that a data sheet gives. The defaults suit an ordinary 3" total station on tripods, and a digital level. */
public enum Figure {
    /** Of a direction that is read once in each face, as in ISO 17123-3. STAR*NET takes it for each reading. */
    DIRECTION("direction", "", 3),
    ZENITH("zenith angle", "", 3),
    /** This and the next serve STAR*NET alone. */
    ANGLE("angle", "", 4),
    AZIMUTH("azimuth", "", 4),
    DISTANCE("distance constant", "mm", 2),
    DISTANCE_PPM("distance proportional", "ppm", 2),
    INSTRUMENT_CENTRING("instrument centring", "mm", 1),
    TARGET_CENTRING("target centring", "mm", 1),
    /** Of the instrument's height, and again of the target's. */
    HEIGHTS("heights", "mm", 1),
    LEVELLING("levelling", "mm/√km", 1),
    /** This and the next are of a height difference that STAR*NET has in place of a zenith angle. */
    RISE("height difference constant", "mm", 15),
    RISE_PPM("height difference proportional", "ppm", 0);

    /** One part per million. */
    private static final double PPM = 1e-6;

    private final String label;
    private final String unit;
    private final int usual;

    Figure(String label, String unit, int usual) {
        this.label = label;
        this.unit = unit;
        this.usual = usual;
    }

    public String label() {
        return label;
    }

    /** The unit in which people read it, beside angles in the given unit. */
    public String unit(Unit angles) {
        return unit.isEmpty() ? angles.smallSymbol() : unit;
    }

    /** That unit in metres, radians, metres per metre or metres per root kilometre. */
    public double unitSize(Unit angles) {
        return unit.isEmpty() ? angles.smallSize() : "ppm".equals(unit) ? PPM : Unit.METRE.smallSize();
    }

    public double usual() {
        return usual * unitSize(Unit.DEGREE);
    }
}
