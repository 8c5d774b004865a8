package org.plumbline.model.result;

import org.plumbline.model.text.Words;

/** The unit in which an observation was written, and the small unit in which people read its errors. */
public enum Unit {
    /** Metres and millimetres. */
    METRE("m", 1, "mm", 1e-3),
    /** Gon and milligon. */
    GON("gon", Math.PI / 200, "mgon", Math.PI / 200e3),
    /** Degrees and seconds of arc. */
    DEGREE("deg", Math.PI / 180, "arcsec", Math.PI / 648e3),
    /** The unknown unit of a matrix model. */
    NONE("", 1, "", 1);

    private final String symbol;
    private final double size;
    private final String smallSymbol;
    private final double smallSize;

    Unit(String symbol, double size, String smallSymbol, double smallSize) {
        this.symbol = symbol;
        this.size = size;
        this.smallSymbol = smallSymbol;
        this.smallSize = smallSize;
    }

    /** The unit's symbol. */
    public String symbol() {
        return symbol;
    }

    /** The unit in metres or radians. */
    public double size() {
        return size;
    }

    /** The small unit's symbol. */
    public String smallSymbol() {
        return smallSymbol;
    }

    /** The small unit in metres or radians. */
    public double smallSize() {
        return smallSize;
    }

    /** An error in metres or radians as a surveyor says it, such as "2.1 mgon". */
    public String describe(double error) {
        boolean small = Math.abs(error) < size;
        return (Words.number(error / (small ? smallSize : size)) + " " + (small ? smallSymbol : symbol)).strip();
    }
}
