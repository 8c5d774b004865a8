package org.plumbline.formats.internal.gama;

import com.ctc.wstx.api.WstxInputProperties;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.xml.GuardedXml;
import org.plumbline.model.Location;

/** Reads gama-local XML in one pass. Nothing outside the file is fetched, and no entity is expanded. */
@Component
public final class GamaReader implements InputReader {

    /** The parser may quote the file at length, and this much tells the fault. */
    private static final int LONGEST_CAUSE = 200;

    private static final String RESULTS = "gama-local-adjustment";

    @Override
    public String title() {
        return "gama-local XML";
    }

    @Override
    public boolean accepts(Input input) {
        // XML that breaks before its root element is taken too, so that the fault is named. So are Gama's results.
        return input.opening().startsWith("<")
                && !input.name().toLowerCase(Locale.ROOT).endsWith(".json")
                && input.rootElement()
                        .map(root -> GamaDocument.ROOTS.contains(root) || RESULTS.equals(root))
                        .orElse(true);
    }

    @Override
    public Confidence confidence(Input input) {
        return input.rootElement().filter(GamaDocument.ROOTS::contains).isPresent()
                ? Confidence.CERTAIN
                : Confidence.POSSIBLE;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        XMLInputFactory factory = GuardedXml.factory();
        if (DocumentType.givesDefaults(input, factory, loading.network()::report)) {
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, true);
            factory.setProperty(WstxInputProperties.P_DTD_RESOLVER, (XMLResolver)
                    (publicId, systemId, base, namespace) -> InputStream.nullInputStream());
        }
        try (PushbackReader text = new PushbackReader(input.text())) {
            int skipped = GuardedXml.skipBlankStart(text);
            Elements elements = null;
            try {
                elements = new Elements(factory.createXMLStreamReader(text), input.name(), skipped, loading.network());
                new GamaDocument(elements, loading).read();
            } catch (XMLStreamException malformed) {
                int line = malformed.getLocation() != null
                        ? skipped + malformed.getLocation().getLineNumber()
                        : elements == null ? 1 : elements.line();
                String cause = String.valueOf(malformed.getMessage())
                        .lines()
                        .findFirst()
                        .orElse("");
                String cure = cause.contains("EOF") || cause.contains("end of input")
                        ? "the file seems cut short, so copy or save it again"
                        : cause.contains("limit")
                                ? "that is beyond what a network needs, so check that this is the right file"
                                : cause.contains("entity") || cause.contains("missing name")
                                        ? "entities are not expanded, so write the text itself, and & as &amp;"
                                        : "correct it here or just before";
                throw GamaMessages.NOT_XML.refusalAt(
                        new Location(input.name(), Math.max(1, line)),
                        cause.substring(0, Math.min(LONGEST_CAUSE, cause.length())),
                        cure);
            }
        }
    }
}
