package org.plumbline.model.result;

/** What a column holds. Values are in metres, radians and years; writers choose the unit that people read. */
public enum Quantity {
    /** Text, possibly the user's own. */
    TEXT(""),
    /** Yes or no. */
    FLAG(""),
    /** A whole number. */
    COUNT(""),
    /** A number with no unit, or in the units of a matrix model. */
    NUMBER(""),
    /** A probability. */
    PROBABILITY(""),
    /** A coordinate. */
    COORDINATE("m"),
    /** A short length, such as a deviation or a displacement, which people read in millimetres. */
    LENGTH("m"),
    /** A direction. */
    ANGLE("rad"),
    /** A velocity. */
    VELOCITY("m/year"),
    /** A time, as a decimal year. */
    TIME("year"),
    /** A value of the row's observation. */
    READING("m or rad"),
    /** A small amount of the row's observation, which people read in millimetres, milligon or seconds. */
    ERROR("m or rad"),
    /** A latitude, a longitude or a meridian's convergence, which people read in degrees, minutes and seconds. */
    GEOGRAPHIC("rad"),
    /** A ratio near 1, which people read to a hundredth of a ppm. */
    SCALE_FACTOR(""),
    /** A small angle, such as an error of collimation, which people read in milligon or seconds. */
    SMALL_ANGLE("rad");

    private final String unit;

    Quantity(String unit) {
        this.unit = unit;
    }

    /** The unit of the stored values. */
    public String unit() {
        return unit;
    }
}
