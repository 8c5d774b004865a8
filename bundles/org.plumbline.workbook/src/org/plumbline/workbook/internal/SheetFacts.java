package org.plumbline.workbook.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What the library does not tell of a sheet, gathered from its XML.
 *
 * @param merged the ranges that run over several rows, by the address of their first cell
 * @param uncalculated the addresses of the formulas that have no stored result, not even an empty text
 */
record SheetFacts(Map<String, CellRangeAddress> merged, Set<String> uncalculated) {
    SheetFacts() {
        this(new HashMap<>(), new HashSet<>());
    }

    /** Notes a merged range such as A2:A5. */
    void merge(String range) {
        CellRangeAddress cells = CellRangeAddress.valueOf(range);
        if (cells.getLastRow() > cells.getFirstRow()) {
            merged.put(range.substring(0, range.indexOf(':')), cells);
        }
    }
}
