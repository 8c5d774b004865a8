package org.plumbline.formats.internal.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.PushbackReader;
import javax.xml.stream.XMLInputFactory;
import org.codehaus.stax2.XMLInputFactory2;

/** Makes parsers that fetch nothing outside the file, expand no entity, and limit the nesting. */
public final class GuardedXml {

    /** Survey formats and workbooks nest about ten levels deep. Far more would only exhaust the stack. */
    private static final int DEEPEST = 32;

    /** In characters: more than any name, number or list of schemas, and a bound on what a wrong file can allocate. */
    private static final int LONGEST_ATTRIBUTE = 65_536;

    private GuardedXml() {}

    public static XMLInputFactory factory() {
        return factory(LONGEST_ATTRIBUTE);
    }

    /** Takes the most characters that an attribute may have. */
    public static XMLInputFactory factory(int longestAttribute) {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, longestAttribute);
        // Lazy parsing would throw unchecked exceptions from the accessors.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    /** XML forbids white space before its declaration, but editors put it there. Returns the number of lines. */
    public static int skipBlankStart(PushbackReader text) throws IOException {
        int lines = 0;
        int symbol = text.read();
        for (; symbol >= 0 && Character.isWhitespace(symbol); symbol = text.read()) {
            lines += symbol == '\n' ? 1 : 0;
        }
        if (symbol >= 0) {
            text.unread(symbol);
        }
        return lines;
    }
}
