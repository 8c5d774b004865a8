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
import org.plumbline.model.Location;

/** Reads every sheet of a workbook as a page of tables. */
final class Workbook {

    /** Enough for weekly surveys over nineteen years, and a bound on the work that a small file can cause. */
    private static final int MOST_SHEETS = 1000;

    /** The library may quote the file at length, and this much tells the fault. */
    private static final int LONGEST_CAUSE = 200;

    private Workbook() {}

    static void read(Input input, Loading loading) {
        Packing packing = new Packing(input);
        WorkbookFacts facts = packing.check();
        if (!packing.holdsWorkbook()) {
            throw WorkbookMessages.OTHER_ARCHIVE.refusalAt(new Location(input.name(), 0));
        }
        if (facts.hasDoubtfulResults()) {
            loading.network().report(WorkbookMessages.FORMULAS_UNCHECKED.at(new Location(input.name(), 0)));
        }
        try (ReadableWorkbook book = guarded(
                input.name(),
                () -> new ReadableWorkbook(packing.readable(), new ReadingOptions(facts.isStyled(), true)))) {
            List<SheetPage> pages = book.getSheets()
                    .map(sheet -> new SheetPage(
                            input.name() + "[" + sheet.getName() + "]", sheet, facts.factsOf(sheet.getId())))
                    .toList();
            if (pages.size() > MOST_SHEETS) {
                throw WorkbookMessages.TOO_MANY_SHEETS.refusalAt(new Location(input.name(), 0), MOST_SHEETS);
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
        return WorkbookMessages.DAMAGED.refusalAt(
                new Location(name, 0), line.substring(0, Math.min(line.length(), LONGEST_CAUSE)));
    }
}
