package org.plumbline.formats.internal.xml;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The outermost element of an XML file, by its name without a prefix, and its line. */
public record RootElement(String name, int line) {

    /** Reads no further than the element's start. It is empty if the text is not well-formed up to there. */
    public static Optional<RootElement> of(Reader source) {
        try (PushbackReader text = new PushbackReader(source)) {
            int skipped = GuardedXml.skipBlankStart(text);
            XMLStreamReader xml = GuardedXml.factory().createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    return Optional.of(new RootElement(
                            xml.getLocalName(), skipped + xml.getLocation().getLineNumber()));
                }
            }
            return Optional.empty();
        } catch (IOException | XMLStreamException malformed) {
            return Optional.empty();
        }
    }
}
