package org.plumbline.workbook.internal;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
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

/** Unpacks a workbook once without keeping it, since the library that reads it checks neither sizes nor checksums. */
final class Packing {
    private static final long LARGEST_UNPACKED = 1_000_000_000;
    private static final int MOST_PARTS = 10_000;
    private static final int DEEPEST = 32;
    private static final int LONGEST_TEXT = 1_000_000;
    /** Up to column XFD and row 1,048,576, in round figures. */
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private final Input input;
    private final Location place;

    Packing(Input input) {
        this.input = input;
        place = new Location(input.name(), 0);
    }

    /** Refuses a workbook that is damaged or too large, and says whether it has styles, which mark its dates. */
    boolean check() {
        return Workbook.guarded(input.name(), () -> {
            try (ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(
                            new SeekableInMemoryByteChannel(input.bytes().readAllBytes()))
                    .get()) {
                List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
                if (parts.size() > MOST_PARTS
                        || parts.stream()
                                        .mapToDouble(part -> Math.abs((double) part.getSize()))
                                        .sum()
                                > LARGEST_UNPACKED) {
                    throw AdjustmentException.input(
                            "too-large",
                            place,
                            "the workbook unpacks to more than 1 GB or " + MOST_PARTS
                                    + " parts; split it, or save its sheets as CSV");
                }
                boolean styled = false;
                for (ZipArchiveEntry part : parts) {
                    checkBytes(zip, part);
                    if (part.getName().matches("(?i).*\\.(xml|rels)")) {
                        styled |= "styleSheet".equals(checkXml(zip, part));
                    }
                }
                return styled;
            }
        });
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

    /** Returns the name of the root element. */
    private String checkXml(ZipFile zip, ZipArchiveEntry part) throws IOException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, LONGEST_TEXT);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_TEXT);
        String root = "";
        try (InputStream bytes = zip.getInputStream(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(bytes);
            while (part.getSize() > 0 && xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                root = root.isEmpty() ? xml.getLocalName() : root;
                String address = "worksheet".equals(root) && "c".equals(xml.getLocalName())
                        ? xml.getAttributeValue(null, "r")
                        : null;
                if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                    throw Workbook.damaged(input.name(), "there is no cell " + address);
                }
            }
        } catch (XMLStreamException malformed) {
            throw Workbook.damaged(input.name(), malformed.getMessage());
        }
        return root;
    }
}
