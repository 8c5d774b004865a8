package org.plumbline.instruments.internal.diary;

import org.plumbline.model.result.Unit;

/** How a file writes its angles. */
public enum AngleUnit {
    DEGREES(360),
    /** DDD.MMSSs, whose digits are taken as text. */
    PACKED(360),
    GON(400),
    MIL(6400),
    RADIANS(2 * Math.PI);

    /** The digits of minutes and whole seconds. */
    private static final int PACKED_DIGITS = 4;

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
        return radians(
                this == PACKED && !Double.isNaN(value) ? unpacked(text.strip().replace(',', '.'), field) : value,
                text,
                field);
    }

    /** Takes a plain number of this unit, and its text for a message. */
    public double radians(double value, String text, String field) {
        if (Math.abs(value) > 2 * fullTurn) {
            throw Damage.of(field, text, "an angle");
        }
        return value / fullTurn * 2 * Math.PI;
    }

    /** Sixty seconds occur, from rounding. */
    private static double unpacked(String text, String field) {
        int point = text.indexOf('.');
        if (text.indexOf('e') >= 0 || text.indexOf('E') >= 0 || point != text.lastIndexOf('.')) {
            throw Damage.of(field, text, "degrees, minutes and seconds");
        }
        String whole =
                (point < 0 ? text : text.substring(0, point)).replace("-", "").replace("+", "");
        String digits = (point < 0 ? "" : text.substring(point + 1)) + "0".repeat(PACKED_DIGITS);
        double minutes = Fields.number(digits.substring(0, 2), field);
        double seconds =
                Fields.number(digits.substring(2, PACKED_DIGITS) + "." + digits.substring(PACKED_DIGITS), field);
        if (minutes > 60 || seconds > 60) {
            throw Damage.of(field, text, "degrees, minutes and seconds");
        }
        return (text.startsWith("-") ? -1 : 1) * (Fields.number("0" + whole, field) + minutes / 60 + seconds / 3600);
    }
}
