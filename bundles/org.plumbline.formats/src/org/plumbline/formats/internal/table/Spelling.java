package org.plumbline.formats.internal.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.model.internal.text.Numbers;
import org.plumbline.model.internal.text.Years;

/** How one file writes numbers and dates, learnt from the cells that leave no doubt. */
final class Spelling {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private final Set<Years.Order> orders = EnumSet.noneOf(Years.Order.class);
    private final Map<String, Double> years = new HashMap<>();
    private int decimalPoints;
    private int decimalCommas;
    private final Set<Character> groupMarks = new HashSet<>();

    void learn(CsvRecord row) {
        for (String written : row.getFields()) {
            String cell = Numbers.tidy(written);
            int point = cell.lastIndexOf('.');
            int comma = cell.lastIndexOf(',');
            if (cell.indexOf('/') > 0 || cell.lastIndexOf('-') > 2) {
                orders.add(Years.orderOf(cell));
            }
            if (point == comma || EITHER_WAY.matcher(cell).matches() || Double.isNaN(Numbers.parse(cell))) {
                continue;
            }
            char last = point > comma ? '.' : ',';
            if (cell.indexOf(last) != Math.max(point, comma)) {
                groupMarks.add(last);
            } else if (last == '.') {
                decimalPoints++;
            } else {
                decimalCommas++;
            }
        }
        orders.remove(Years.Order.UNKNOWN);
    }

    /** Whether the mark in a number such as 1,234 may group thousands, since the file has the other as its decimal mark. */
    boolean isAmbiguous(String cell) {
        if (!EITHER_WAY.matcher(Numbers.tidy(cell)).matches()) {
            return false;
        }
        return cell.indexOf(',') > 0
                ? decimalPoints > decimalCommas || groupMarks.contains(',')
                : decimalCommas > decimalPoints || groupMarks.contains('.');
    }

    /** The decimal year; five digits are a spreadsheet's count of days. */
    double year(String cell) {
        return years.computeIfAbsent(cell, text -> {
            double days = Numbers.parse(text);
            if (days >= 1e4 && days < 1e5) {
                return Years.of(SPREADSHEET_DAY_ZERO.plusDays((long) days), days % 1);
            }
            return Years.parse(text, orders.size() == 1 ? orders.iterator().next() : Years.Order.UNKNOWN);
        });
    }
}
