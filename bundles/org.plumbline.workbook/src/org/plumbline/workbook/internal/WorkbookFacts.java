package org.plumbline.workbook.internal;

import com.ctc.wstx.api.WstxInputProperties;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.formats.internal.xml.GuardedXml;

/** What the library that reads a workbook does not tell, such as merged cells and formulas that were never calculated. */
final class WorkbookFacts {

    /** In characters: more than any cell or formula, and a bound on what a wrong file can allocate. */
    private static final int LONGEST_TEXT = 1_000_000;
    /** Up to column XFD and row 1,048,576, in round figures. */
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private final String file;
    private final XMLInputFactory factory = GuardedXml.factory(LONGEST_TEXT);
    private final Map<String, SheetFacts> sheets = new HashMap<>();
    /** The part behind each of the workbook's references. */
    private final Map<String, String> parts = new HashMap<>();

    private boolean styled;
    private boolean awaitsCalculation;
    private boolean hasFormulas;
    private boolean hasIsoDates;

    WorkbookFacts(String file) {
        this.file = file;
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_TEXT);
    }

    /** Whether it has styles, which mark its dates. */
    boolean isStyled() {
        return styled;
    }

    /** Programs that write formulas without calculating them ask for that to be done, and may store zeros meanwhile. */
    boolean hasDoubtfulResults() {
        return awaitsCalculation && hasFormulas;
    }

    SheetFacts factsOf(String reference) {
        return sheets.getOrDefault(parts.getOrDefault(reference, ""), new SheetFacts());
    }

    boolean hasIsoDates() {
        return hasIsoDates;
    }

    /** Reads one part of XML, and refuses it if it is malformed or beyond the limits. */
    void learn(ZipEntry part, InputStream bytes) {
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(bytes);
            String root = part.getSize() > 0 ? nextElement(xml) : "";
            styled |= "styleSheet".equals(root);
            if ("worksheet".equals(root)) {
                sheets.put(("/" + part.getName()).toLowerCase(Locale.ROOT), sheet(xml));
            }
            for (String name = root; !name.isEmpty(); name = nextElement(xml)) {
                if ("calcPr".equals(name)) {
                    awaitsCalculation |= attribute(xml, "fullCalcOnLoad").matches("1|true");
                } else if ("Relationship".equals(name) && attribute(xml, "Type").endsWith("/worksheet")) {
                    String folder = "/" + part.getName().replaceFirst("_rels/.*", "");
                    String target = attribute(xml, "Target");
                    parts.put(
                            attribute(xml, "Id"),
                            (target.startsWith("/") ? target : folder + target).toLowerCase(Locale.ROOT));
                }
            }
        } catch (XMLStreamException malformed) {
            throw Workbook.damaged(file, malformed.getMessage());
        }
    }

    private SheetFacts sheet(XMLStreamReader xml) throws XMLStreamException {
        SheetFacts facts = new SheetFacts();
        String address = "";
        boolean text = false;
        for (String name = nextElement(xml); !name.isEmpty(); name = nextElement(xml)) {
            if ("c".equals(name)) {
                address = attribute(xml, "r");
                text = "str".equals(attribute(xml, "t"));
                hasIsoDates |= "d".equals(attribute(xml, "t"));
                if (!address.isEmpty() && !CELL_ADDRESS.matcher(address).matches()) {
                    throw Workbook.damaged(file, "there is no cell " + address);
                }
            } else if ("f".equals(name) && !address.isEmpty()) {
                hasFormulas = true;
                facts.uncalculated().add(address);
            } else if ("v".equals(name)
                    && facts.uncalculated().contains(address)
                    && (text || !xml.getElementText().isEmpty())) {
                facts.uncalculated().remove(address);
            } else if ("extLst".equals(name)) {
                address = "";
            } else if ("mergeCell".equals(name)) {
                facts.merge(attribute(xml, "ref"));
            }
        }
        return facts;
    }

    /** The name of the next element; empty at the end. */
    private static String nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
        }
        return "";
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }
}
