package org.plumbline.formats.internal.gama;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.message.Message;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Words;
import org.plumbline.network.NetworkBuilder;

/** Walks the elements, and reads the present one's attributes. It reports a fault and lets the reading go on. */
final class Elements {
    private final XMLStreamReader xml;
    private final String file;
    private final int linesBefore;
    private final NetworkBuilder network;
    private int line = 1;
    private int faults;
    private int rows;

    Elements(XMLStreamReader xml, String file, int linesBefore, NetworkBuilder network) {
        this.xml = xml;
        this.file = file;
        this.linesBefore = linesBefore;
        this.network = network;
    }

    /** Moves to the next child of the present element, or else to its end. */
    boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                return false;
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                line = linesBefore + xml.getLocation().getLineNumber();
                return true;
            }
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && !xml.isWhiteSpace()
                    && !Numbers.tidy(xml.getText()).isEmpty()) {
                String text = xml.getText();
                line = linesBefore
                        + xml.getLocation().getLineNumber()
                        + (int) text.substring(
                                        0, text.length() - text.stripLeading().length())
                                .chars()
                                .filter(symbol -> symbol == '\n')
                                .count();
                report(GamaMessages.STRAY_TEXT, Names.quoted(text.strip()));
            }
        }
        return false;
    }

    /** Reads to the end of an element that has no children. */
    void close() throws XMLStreamException {
        while (nextChild()) {
            refuseElement(List.of());
        }
    }

    void refuseElement(List<String> known) throws XMLStreamException {
        report(
                GamaMessages.UNKNOWN_ELEMENT,
                Names.quoted(name()),
                Words.suggestion(name(), known),
                known.isEmpty() ? " Close the element before it with '/>'" : " Expected: " + String.join(", ", known));
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    String name() {
        return xml.getLocalName();
    }

    String content() throws XMLStreamException {
        return xml.getElementText();
    }

    int line() {
        return line;
    }

    Location location() {
        return new Location(file, line);
    }

    /** The number of errors so far, by which a caller sees whether one element had any. */
    int faults() {
        return faults;
    }

    void report(Message message, @Nullable Object... values) {
        faults += message.severity() == Diagnostic.Severity.ERROR ? 1 : 0;
        network.report(message.at(location(), values));
    }

    void allow(Set<String> known) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String attribute = xml.getAttributeLocalName(i);
            if (!known.contains(attribute) && !attribute.endsWith("chemaLocation")) {
                report(
                        GamaMessages.UNKNOWN_ATTRIBUTE,
                        name(),
                        Names.quoted(attribute),
                        Words.suggestion(attribute, new TreeSet<>(known)));
            }
        }
    }

    /** As in Gama, an empty attribute is one that is not there. */
    private @Nullable String written(String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return value == null || value.isBlank() ? null : value;
    }

    /** For settings, whose defaults change the result. */
    void warnOfEmpty(Set<String> settings) {
        for (String setting : new TreeSet<>(settings)) {
            if (!has(setting) && xml.getAttributeValue(null, setting) != null) {
                report(GamaMessages.DEFAULT_ASSUMED, setting);
            }
        }
    }

    /** Counts the present element as a point or an observation. */
    void countRow() {
        rows++;
    }

    int rows() {
        return rows;
    }

    boolean has(String attribute) {
        return written(attribute) != null;
    }

    String text(String attribute, String fallback) {
        String value = written(attribute);
        return value == null ? fallback : Names.tidy(value);
    }

    double number(String attribute, double fallback) {
        String written = written(attribute);
        if (written == null) {
            return fallback;
        }
        double value = Numbers.parse(written);
        if (Double.isNaN(value)) {
            report(GamaMessages.NOT_A_NUMBER, attribute, Names.quoted(written));
        }
        return Double.isNaN(value) ? fallback : value;
    }

    double positive(String attribute, double fallback) {
        double value = number(attribute, fallback);
        if (value <= 0) {
            report(GamaMessages.NOT_POSITIVE, attribute, Names.quoted(text(attribute, "")));
        }
        return value <= 0 ? fallback : value;
    }

    String choice(String attribute, List<String> choices, String fallback) {
        String value = text(attribute, fallback).toLowerCase(Locale.ROOT);
        if (choices.contains(value)) {
            return value;
        }
        report(GamaMessages.UNKNOWN_CHOICE, attribute, Names.quoted(value), String.join(", ", choices));
        return fallback;
    }
}
