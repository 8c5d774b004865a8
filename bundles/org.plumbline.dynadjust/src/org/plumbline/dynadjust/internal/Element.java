package org.plumbline.dynadjust.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Location;

/** One element of a DynaML record, with its text and its children. */
record Element(String name, String text, List<Element> children, Location place) {
    /** Reads from an element's start to its end. */
    static Element read(XMLStreamReader xml, IntFunction<Location> places) throws XMLStreamException {
        String name = xml.getLocalName();
        Location place = places.apply(xml.getLocation().getLineNumber());
        StringBuilder text = new StringBuilder();
        List<Element> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(read(xml, places));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new Element(name, Names.tidy(text.toString()), children, place);
    }

    List<Element> all(String child) {
        return children.stream().filter(element -> element.name.equals(child)).toList();
    }

    /** The only child of a name; an empty one in this place if there is none. */
    Element one(String child) {
        List<Element> found = all(child);
        if (found.size() > 1) {
            throw DynAdjustMessages.ELEMENT_REPEATED.refusalAt(found.get(1).place, child);
        }
        return found.isEmpty() ? new Element(child, "", List.of(), place) : found.get(0);
    }

    String text(String child) {
        return one(child).text;
    }

    Fields fields() {
        return new Fields(place);
    }

    double number(String child) {
        return one(child).fields().number(text(child), "<" + child + ">");
    }

    double number(String child, double absent) {
        return one(child).fields().number(text(child), "<" + child + ">", absent);
    }
}
