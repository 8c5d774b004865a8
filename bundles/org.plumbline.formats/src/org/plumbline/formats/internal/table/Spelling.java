package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.TimeScale;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Years;

/** How one file writes numbers, dates and names, learnt from the cells that leave no doubt. */
final class Spelling {
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
    private static final Pattern CLOCK = Pattern.compile("\\d+:.*");

    /** A spreadsheet's dates from 1927 have five digits, and no year has. */
    private static final double LEAST_DAY_COUNT = 1e4;

    /** They keep five digits until 2173. */
    private static final double BEYOND_DAY_COUNTS = 1e5;

    /** Whole values of three digits suggest that those of four may have their thousands grouped. */
    private static final int HUNDRED = 100;

    /** The first value that could be grouped. */
    private static final int THOUSAND = 1000;

    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** How sure it is that the mark in a number begins its decimals. */
    enum Certainty {
        SURE,
        ASSUMED,
        AMBIGUOUS
    }

    /** The evidence on the point or on the comma. */
    private static final class Mark {
        private int decimals;
        private boolean decimalsInFineUnit;
        private boolean groups;
        private boolean readsEitherWay;
        /** Nobody gives metres or degrees to the whole thousand, so that is a hint. */
        private boolean inCoarseUnit;
    }

    private final char separator;
    private final Mark point = new Mark();
    private final Mark comma = new Mark();
    private final Set<Years.Order> orders = EnumSet.noneOf(Years.Order.class);
    private final TimeScale scale = new TimeScale();
    private final Map<String, Double> years = new HashMap<>();
    private final Set<String> markedTargets = new HashSet<>();
    private final Set<String> markedPoints = new HashSet<>();
    private @Nullable Header header;
    /** Whether some reading in a fine unit is a whole number in the hundreds, beside which thousands are likely. */
    private boolean hasHundreds;

    private String lastTime = "";
    private boolean scaleAnnounced;
    private boolean geodetic;

    /** Takes whether a CRS is known from elsewhere. */
    Spelling(char separator, boolean geodetic) {
        this.geodetic = geodetic;
        this.separator = separator;
    }

    char separator() {
        return separator;
    }

    void learn(Page page) throws IOException {
        header = null;
        page.rows((line, cells, width, merged) -> learn(cells), unheard -> {});
    }

    /** Whether the row is a header. */
    private boolean learn(List<Cell> cells) {
        Header columns = header;
        if (Header.isHeader(cells, columns)) {
            header = new Header(cells, geodetic, Location.NOWHERE, unheard -> {});
            return true;
        }
        geodetic |= columns == null && EarthSettings.namesCrs(cells);
        String epoch = FileSettings.epochIn(cells);
        learnTime(epoch);
        boolean comment = Comments.isMarked(cells.get(0).text());
        for (int i = 0; columns != null && epoch.isEmpty() && i < cells.size(); i++) {
            String text = cells.get(i).text();
            String name = columns.name(i);
            if (i > 0 && Comments.isMarked(text) && name.matches("from|to|backsight")) {
                markedTargets.add(text);
            } else if (comment && "point".equals(name)) {
                markedPoints.add(text);
            } else if (!comment && columns.holdsNumbers(i) && cells.get(i).origin() == Cell.Origin.TYPED) {
                learnNumber(Amount.of(text), columns.unit(i), Header.isDeviation(name));
            } else if (!comment && name.equals(columns.has("date") ? "date" : "time")) {
                learnTime(text);
            }
        }
        return false;
    }

    private void learnTime(String text) {
        if (!text.equals(lastTime)
                && DIGIT.matcher(text).find()
                && !CLOCK.matcher(text).matches()) {
            lastTime = text;
            scale.learn(text);
            orders.add(Years.orderOf(Numbers.tidy(text)));
            orders.remove(Years.Order.UNKNOWN);
        }
    }

    private void learnNumber(Amount amount, String columnUnit, boolean deviation) {
        String unit = amount.unit().isEmpty() ? columnUnit : amount.unit();
        boolean fine = !deviation && Measure.isFine(unit);
        String text = Numbers.tidy(amount.number());
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || Double.isNaN(amount.value())) {
            hasHundreds |= fine && Math.abs(amount.value()) >= HUNDRED && Math.abs(amount.value()) < THOUSAND;
            return;
        }
        Mark mark = text.charAt(last) == '.' ? point : comma;
        if (readsEitherWay(text)) {
            mark.readsEitherWay = true;
            mark.inCoarseUnit |= !unit.isEmpty() && !Measure.isFine(unit);
        } else if (text.indexOf(text.charAt(last)) < last) {
            mark.groups = true;
        } else {
            mark.decimals++;
            mark.decimalsInFineUnit |= fine;
        }
    }

    /** The pattern is asked only about the few numbers that have a mark before their last three digits. */
    private static boolean readsEitherWay(String text) {
        int mark = text.length() - 1 - 3;
        return mark > 0
                && !Character.isDigit(text.charAt(mark))
                && EITHER_WAY.matcher(text).matches();
    }

    /** Whether a name that begins like a comment is sighted somewhere. */
    boolean isTarget(String name) {
        return markedTargets.contains(name);
    }

    boolean isDeclared(String name) {
        return markedPoints.contains(name);
    }

    /** Judges a number such as 1,204, in a unit; with none, it is of a kind that is never in the thousands. */
    Certainty certaintyOf(String number, String unit) {
        String text = Numbers.tidy(number);
        if (!readsEitherWay(text)) {
            return Certainty.SURE;
        }
        boolean isComma = text.indexOf(',') > 0;
        Mark own = isComma ? comma : point;
        Mark other = isComma ? point : comma;
        // Those who measure in feet group their thousands with commas.
        boolean fine = Measure.isFine(unit) || (isComma && Measure.isFoot(unit));
        if (own.groups || other.decimals > own.decimals || (fine && other.decimals > 0)) {
            return Certainty.AMBIGUOUS;
        }
        if (Measure.isFine(unit) && hasHundreds && !own.decimalsInFineUnit && (isComma || separator != ',')) {
            return Certainty.AMBIGUOUS;
        }
        if (own.decimals > 0) {
            return Certainty.SURE;
        }
        return withoutProof(isComma, fine);
    }

    /** The separator is then the best guide: semicolons are the habit of countries with a decimal comma. */
    private Certainty withoutProof(boolean isComma, boolean fine) {
        boolean expected = isComma == (separator == ';');
        boolean hinted = (isComma ? comma : point).inCoarseUnit;
        if (expected && (!fine || separator == ',')) {
            return Certainty.SURE;
        }
        boolean contradicted = !expected && (isComma ? point : comma).readsEitherWay;
        boolean likely = !fine || (isComma ? expected && hinted : expected || hinted);
        return likely && !contradicted ? Certainty.ASSUMED : Certainty.AMBIGUOUS;
    }

    /**
     * The decimal year; five digits are a spreadsheet's count of days.
     *
     * @param calledBy the name of its column or setting, which may promise a date
     * @throws IllegalArgumentException with the cause and the cure
     */
    double year(String cell, String calledBy, Location place, Consumer<Diagnostic> messages) {
        return years.computeIfAbsent(cell, text -> {
            double days = Numbers.parse(text);
            if (days >= LEAST_DAY_COUNT && days < BEYOND_DAY_COUNTS) {
                return Years.of(SPREADSHEET_DAY_ZERO.plusDays((long) days), days % 1);
            }
            scale.check(text, "date".equals(calledBy));
            if (TimeScale.isOwn(text) && !scaleAnnounced) {
                scaleAnnounced = true;
                messages.accept(CellMessages.TIME_SCALE_ASSUMED.at(place, Names.quoted(text)));
            }
            return Years.parse(text, orders.size() == 1 ? orders.iterator().next() : Years.Order.UNKNOWN);
        });
    }
}
