package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import org.plumbline.model.result.Unit;

/** Writes elements, one to a line. Attributes are pairs of name and value, of which empty ones are left out. */
record XmlOut(Writer out) {
    void open(String name, String... attributes) throws IOException {
        start(name, attributes);
        out.write(">\n");
    }

    void empty(String name, String... attributes) throws IOException {
        start(name, attributes);
        out.write("/>\n");
    }

    void close(String name) throws IOException {
        out.write("</" + name + ">\n");
    }

    void text(String name, String text, String... attributes) throws IOException {
        start(name, attributes);
        out.write(">" + Markup.escapeExactly(text) + "</" + name + ">\n");
    }

    /** Gama's format has no "undefined", and writes zero. */
    void number(String name, double value) throws IOException {
        text(name, Double.isFinite(value) ? digits(value) : "0");
    }

    /** From 0 up to 400. */
    static double gon(double radians) {
        return (radians / Unit.GON.size() % 400 + 400) % 400;
    }

    /** Fifteen significant digits; empty for NaN. */
    static String digits(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }

    /** A deviation's unit in Gama's files: a millimetre, a centesimal second or a second of arc. */
    static double deviationUnit(Unit unit) {
        return unit == Unit.GON ? unit.smallSize() / 10 : unit.smallSize();
    }

    private void start(String name, String... attributes) throws IOException {
        out.write("<" + name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                out.write(" " + attributes[i] + "=\"" + Markup.escapeExactly(attributes[i + 1]) + "\"");
            }
        }
    }
}
