package org.plumbline.workbook.internal;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.codehaus.stax2.XMLInputFactory2;
import org.plumbline.formats.Input;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;

/**
 * Unpacks a workbook once without keeping it. The library that reads it checks neither sizes nor checksums, and does not
 * tell of merged cells or of formulas that were never calculated.
 */
final class Packing {
    private static final long LARGEST_UNPACKED = 1_000_000_000;
    private static final int MOST_PARTS = 10_000;
    private static final int DEEPEST = 32;
    private static final int LONGEST_TEXT = 1_000_000;
    /** Up to column XFD and row 1,048,576, in round figures. */
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=)[\"']d[\"']");

    private final Input input;
    private final Location place;
    private final Map<String, SheetFacts> sheets = new HashMap<>();
    /** The part behind each of the workbook's references. */
    private final Map<String, String> parts = new HashMap<>();

    private boolean styled;
    private boolean awaitsCalculation;
    private boolean hasFormulas;
    private boolean hasIsoDates;

    Packing(Input input) {
        this.input = input;
        place = new Location(input.name(), 0);
    }

    /** Refuses a workbook that is damaged or too large. */
    Packing checked() {
        return Workbook.guarded(input.name(), () -> {
            try (ZipFile zip = open()) {
                List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
                if (entries.size() > MOST_PARTS
                        || entries.stream()
                                        .mapToDouble(part -> Math.abs((double) part.getSize()))
                                        .sum()
                                > LARGEST_UNPACKED) {
                    throw AdjustmentException.input(
                            "too-large",
                            place,
                            "the workbook unpacks to more than 1 GB or " + MOST_PARTS
                                    + " parts; split it, or save its sheets as CSV");
                }
                for (ZipArchiveEntry part : entries) {
                    checkBytes(zip, part);
                    if (part.getName().matches("(?i).*\\.(xml|rels)")) {
                        checkXml(zip, part);
                    }
                }
                return this;
            }
        });
    }

    /** The workbook for the library, which does not know cells that store a date as text; they become plain texts. */
    InputStream readable() throws IOException {
        if (!hasIsoDates) {
            return input.bytes();
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = open();
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream bytes = zip.getInputStream(part)) {
                    String content = new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1);
                    out.write(ISO_DATE.matcher(content).replaceAll("$1\"str\"").getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return new ByteArrayInputStream(copy.toByteArray());
    }

    private ZipFile open() throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(input.bytes().readAllBytes()))
                .get();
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

    /** A part that is larger than it claims is given up one byte later. */
    private void checkBytes(ZipFile zip, ZipArchiveEntry part) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        try (InputStream bytes = zip.getInputStream(part)) {
            for (int count = 0; count >= 0 && size <= part.getSize(); count = bytes.read(buffer)) {
                checksum.update(buffer, 0, count);
                size += count;
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw Workbook.damaged(input.name(), part.getName() + " is damaged");
        }
    }

    private void checkXml(ZipFile zip, ZipArchiveEntry part) throws IOException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, LONGEST_TEXT);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_TEXT);
        try (InputStream bytes = zip.getInputStream(part)) {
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
            throw Workbook.damaged(input.name(), malformed.getMessage());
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
                    throw Workbook.damaged(input.name(), "there is no cell " + address);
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
