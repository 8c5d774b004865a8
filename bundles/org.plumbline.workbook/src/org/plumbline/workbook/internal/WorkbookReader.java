package org.plumbline.workbook.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;

/** Knows an Excel workbook. The libraries that read one are loaded only then. */
@Component
public final class WorkbookReader implements InputReader {
    private static final String ZIP = "504b0304";
    /** The container of .xls files, and of workbooks with a password. */
    private static final String COMPOUND_FILE = "d0cf11e0";

    @Override
    public String title() {
        return "Excel workbook";
    }

    @Override
    public boolean accepts(Input input) {
        return Set.of(ZIP, COMPOUND_FILE).contains(signature(input));
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        if (COMPOUND_FILE.equals(signature(input))) {
            throw AdjustmentException.input(
                    "unknown-format",
                    new Location(input.name(), 0),
                    "this is an old Office file, or a workbook with a password; save it as .xlsx without one");
        }
        Workbook.read(input, loading);
    }

    private static String signature(Input input) {
        try {
            return HexFormat.of().formatHex(input.bytes().readNBytes(ZIP.length() / 2));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
