package org.plumbline.workbook.internal;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.table.Page;
import org.plumbline.formats.internal.table.TableFile;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** Reads every sheet of a workbook as a page of tables. */
final class Workbook {
    private static final int MOST_SHEETS = 1000;
    private static final int LONGEST_CAUSE = 200;

    private Workbook() {}

    static void read(Input input, Loading loading) {
        Packing packing = new Packing(input);
        WorkbookFacts facts = packing.check();
        if (facts.hasDoubtfulResults()) {
            loading.network()
                    .report(
                            Diagnostic.warning(
                                    "formulas-unchecked",
                                    new Location(input.name(), 0),
                                    "the workbook asks to be calculated, so the stored results of its formulas may be wrong; open it in a spreadsheet program, calculate it, and save it"));
        }
        try (ReadableWorkbook book = guarded(
                input.name(),
                () -> new ReadableWorkbook(packing.readable(), new ReadingOptions(facts.isStyled(), true)))) {
            List<SheetPage> pages = book.getSheets()
                    .map(sheet -> new SheetPage(
                            input.name() + "[" + sheet.getName() + "]", sheet, facts.factsOf(sheet.getId())))
                    .toList();
            if (pages.size() > MOST_SHEETS) {
                throw AdjustmentException.input(
                        "too-large",
                        new Location(input.name(), 0),
                        "the workbook has more than " + MOST_SHEETS + " sheets; split it into several");
            }
            if (pages.isEmpty() || pages.stream().map(Page::name).distinct().count() < pages.size()) {
                throw damaged(input.name(), "it has no sheet, or two of one name");
            }
            TableFile.read(pages, TableFile.NO_SEPARATOR, loading);
        } catch (IOException failure) {
            throw damaged(input.name(), failure.getMessage());
        }
    }

    interface Step<T> {
        T get() throws IOException;
    }

    /** The library meets a damaged file with whatever exception comes first. */
    static <T> T guarded(String name, Step<T> step) {
        try {
            return step.get();
        } catch (AdjustmentException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException failure) {
            throw damaged(name, failure.getMessage());
        }
    }

    static AdjustmentException damaged(String name, @Nullable String cause) {
        String line = Objects.toString(cause, "").lines().findFirst().orElse("a part is missing");
        return AdjustmentException.input(
                "malformed",
                new Location(name, 0),
                "this cannot be read as an Excel workbook (" + line.substring(0, Math.min(line.length(), LONGEST_CAUSE))
                        + "); open it in a spreadsheet program, and save it again as .xlsx or CSV");
    }
}
