package org.plumbline.workbook.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.model.Location;

/** Knows an Excel workbook. The libraries that read one are loaded only then. */
@Component
public final class WorkbookReader implements InputReader {
    private static final String ZIP = "504b0304";
    /** The container of .xls files, and of workbooks with a password. */
    private static final String COMPOUND_FILE = "d0cf11e0";

    private static final String MAIN_PART = "xl/workbook.xml";

    /** The bytes that are searched at a time, so that a large archive is not copied. */
    private static final int PIECE = 1 << 16;

    @Override
    public String title() {
        return "Excel workbook";
    }

    @Override
    public boolean accepts(Input input) {
        return Set.of(ZIP, COMPOUND_FILE).contains(signature(input));
    }

    /** Other programs use both containers too. */
    @Override
    public Confidence confidence(Input input) {
        return ZIP.equals(signature(input)) && namesWorkbook(input) ? Confidence.CERTAIN : Confidence.LIKELY;
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        if (COMPOUND_FILE.equals(signature(input))) {
            throw WorkbookMessages.OLD_OR_LOCKED.refusalAt(new Location(input.name(), 0));
        }
        Workbook.read(input, loading);
    }

    private static String signature(Input input) {
        return HexFormat.of().formatHex(input.head(ZIP.length() / 2));
    }

    /** An archive holds the names of its parts unpacked. */
    private static boolean namesWorkbook(Input input) {
        try (InputStream stream = input.bytes()) {
            String carried = "";
            for (byte[] piece = stream.readNBytes(PIECE); piece.length > 0; piece = stream.readNBytes(PIECE)) {
                String text = carried + new String(piece, StandardCharsets.ISO_8859_1);
                if (text.contains(MAIN_PART)) {
                    return true;
                }
                carried = text.substring(Math.max(0, text.length() - MAIN_PART.length()));
            }
            return false;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
