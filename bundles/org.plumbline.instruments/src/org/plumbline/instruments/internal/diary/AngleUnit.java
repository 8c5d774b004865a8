package org.plumbline.instruments.internal.diary;

import org.plumbline.model.result.Unit;

/** How a file writes its angles. */
public enum AngleUnit {
    DEGREES(360),
    /** DDD.MMSSs. */
    PACKED(360),
    GON(400),
    MIL(6400),
    RADIANS(2 * Math.PI);

    /** A packed angle is read to a millionth of a second, which a double holds exactly. */
    private static final long PER_DEGREE = 10_000_000_000L;

    private final double fullTurn;

    AngleUnit(double fullTurn) {
        this.fullTurn = fullTurn;
    }

    /** The unit in which reports show such angles. */
    public Unit shown() {
        return this == GON ? Unit.GON : Unit.DEGREE;
    }

    /** NaN for a blank field. */
    public double radians(String text, String field) {
        double value = Fields.number(text, field);
        if (this != PACKED || Double.isNaN(value)) {
            return radians(value, text, field);
        }
        // Whole numbers of the last digit keep 12.3000 from becoming 12.2999...
        long digits = Math.round(Math.min(Math.abs(value), 2 * fullTurn + 1) * PER_DEGREE);
        return sexagesimal(
                value < 0,
                (double) Math.floorDiv(digits, PER_DEGREE),
                Math.floorMod(digits / (PER_DEGREE / 100), 100),
                digits % (PER_DEGREE / 100) * 10_000.0 / PER_DEGREE,
                text,
                field);
    }

    /** Takes a plain number of this unit, and its text for a message. */
    public double radians(double value, String text, String field) {
        if (Math.abs(value) > 2 * fullTurn) {
            throw Damage.of(field, text, "within two turns");
        }
        return value / fullTurn * 2 * Math.PI;
    }

    /** Radians from degrees, minutes and seconds. Sixty of either occur, from rounding. */
    public static double sexagesimal(
            boolean negative, double degrees, double minutes, double seconds, String text, String field) {
        if (!(minutes <= 60 && seconds <= 60)) {
            throw Damage.of(field, text, "degrees, minutes and seconds");
        }
        return DEGREES.radians((negative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600), text, field);
    }
}
