package org.plumbline.instruments.internal.diary;

import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.xml.GuardedXml;
import org.plumbline.model.Location;

/** One record of an XML file, by local names. What is absent is empty. */
public record XmlElement(
        String name, Map<String, String> attributes, String text, List<XmlElement> children, int line) {
    public static final XmlElement ABSENT = new XmlElement("", Map.of(), "", List.of(), 0);

    /** Goes through a file, and builds only the elements that are wanted. Both functions take the name of the parent first. */
    public static void readAll(Input input, BiPredicate<String, String> isWanted, BiConsumer<String, XmlElement> reader)
            throws IOException {
        int skipped = 0;
        try (PushbackReader text = new PushbackReader(input.text())) {
            skipped = GuardedXml.skipBlankStart(text);
            XMLStreamReader xml = GuardedXml.factory().createXMLStreamReader(text);
            List<String> path = new ArrayList<>(List.of(""));
            while (xml.hasNext()) {
                int event = xml.next();
                String parent = path.get(path.size() - 1);
                if (event == XMLStreamConstants.END_ELEMENT) {
                    path.remove(path.size() - 1);
                } else if (event == XMLStreamConstants.START_ELEMENT && isWanted.test(parent, xml.getLocalName())) {
                    reader.accept(parent, read(xml, skipped));
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    path.add(xml.getLocalName());
                }
            }
        } catch (XMLStreamException malformed) {
            int line = malformed.getLocation() == null
                    ? 0
                    : skipped + Math.max(0, malformed.getLocation().getLineNumber());
            throw InstrumentMessages.MALFORMED.refusalAt(
                    new Location(input.name(), line),
                    String.valueOf(malformed.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static XmlElement read(XMLStreamReader xml, int skipped) throws XMLStreamException {
        String name = xml.getLocalName();
        int line = skipped + xml.getLocation().getLineNumber();
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder(0);
        List<XmlElement> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(read(xml, skipped));
            } else if ((event == XMLStreamConstants.CHARACTERS && !(text.isEmpty() && xml.isWhiteSpace()))
                    || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new XmlElement(
                name, attributes, text.isEmpty() ? "" : text.toString().strip(), children, line);
    }

    public boolean isPresent() {
        return !name.isEmpty();
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    /** The first of a name. */
    public XmlElement child(String childName) {
        for (XmlElement child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return ABSENT;
    }

    public String text(String childName) {
        return child(childName).text;
    }

    public double number(String childName) {
        return Fields.number(text(childName), childName);
    }
}
