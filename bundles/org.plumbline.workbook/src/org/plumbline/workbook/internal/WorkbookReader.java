package org.plumbline.workbook.internal;

import java.util.Locale;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;

/** Knows an Excel workbook, and says how to get it in. */
public final class WorkbookReader implements InputReader {
    @Override
    public String title() {
        return "Excel workbook";
    }

    @Override
    public boolean accepts(Input input) {
        return input.name().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    @Override
    public void read(Input input, Loading loading) {
        throw AdjustmentException.input(
                "unknown-format", new Location(input.name(), 0), "this is a workbook; save its sheets as CSV");
    }
}
