package org.plumbline.formats.internal.gama;

import java.io.IOException;
import java.io.PushbackReader;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.xml.GuardedXml;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** The declarations that a file makes in its own DTD. They are read only where they give attributes a default. */
final class DocumentType {
    private static final Pattern DEFAULT = Pattern.compile("<!ATTLIST[^>\"']*+[\"']");
    /** A parameter entity can hide any declaration. */
    private static final Pattern HIDDEN = Pattern.compile("<!ENTITY\\s+%");

    private DocumentType() {}

    /** Looks ahead with a factory that reads no DTD. Defaults cannot be had without entities, so both are refused. */
    static boolean givesDefaults(Input input, XMLInputFactory factory, Consumer<Diagnostic> messages)
            throws IOException {
        try (PushbackReader text = new PushbackReader(input.text())) {
            int skipped = GuardedXml.skipBlankStart(text);
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.next() != XMLStreamConstants.DTD) {
                if (xml.isStartElement() || !xml.hasNext()) {
                    return false;
                }
            }
            Location place =
                    new Location(input.name(), skipped + xml.getLocation().getLineNumber());
            String declarations = Objects.toString(xml.getText(), "");
            if (!DEFAULT.matcher(declarations).find()
                    && !HIDDEN.matcher(declarations).find()) {
                return false;
            }
            if (declarations.contains("<!ENTITY")) {
                throw GamaMessages.ENTITIES_AND_DEFAULTS.refusalAt(place);
            }
            messages.accept(GamaMessages.DEFAULTS_APPLIED.at(place));
            return true;
        } catch (XMLStreamException malformed) {
            // The reading proper meets the same fault, and reports it.
            return false;
        }
    }
}
