package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.LevelLine;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.layout.Register;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Reduces lines of levels to height differences between marks. A level counts its turning points, and the numbers come again. */
final class Levelling {
    /** In metres. A number that is further off than this is another turning point. */
    private static final double NUMBERS_APART = 0.02;

    /** In metres. The two differences of one station agree to tenths of a millimetre, unless a staff has sunk or was misread. */
    private static final double READINGS_APART = 0.003;

    /** In metres, for a station whose sights were not recorded. */
    private static final double USUAL_STATION = 60;

    /** Only the latest places of a name are compared, so that the cost stays linear. */
    private static final int NAMESAKES = 16;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern TURNING_POINT = Pattern.compile("(?i)(TP|WP)[-_. ]?\\d{0,9}");

    /** The name of a staff position that has none. */
    private static final String UNNAMED = "TP";

    /** A height difference between two marks. */
    record Section(FieldBook book, Mark from, Mark to, double rise, double length, int line) {}

    /** A mark at which a line began, with the height that the level was told. */
    record Start(Mark mark, double height) {}

    final List<Section> sections = new ArrayList<>();
    final List<Start> starts = new ArrayList<>();
    private final List<Staff> staffs = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final Predicate<String> isWanted;

    /** One line, with its height above another to which it is tied. */
    private static final class Run {
        final FieldBook book;
        final LevelLine line;
        final List<Staff> staffs = new ArrayList<>();
        Run leader = this;
        double offset;
        int size = 1;

        Run(FieldBook book, LevelLine line) {
            this.book = book;
            this.line = line;
        }

        Run top() {
            return leader.equals(this) ? this : leader.top();
        }

        double level() {
            return leader.equals(this) ? 0 : offset + leader.level();
        }
    }

    /** One place of the staff in one line. */
    private static final class Staff {
        final Run run;
        final String name;
        final int line;
        final double rise;

        /** Whether the line begins or ends here, or it is an intermediate sight. */
        boolean isEnd;

        /** Whether it is the level's own count. */
        boolean isCounted;

        /** Whether a section must end here in any case. */
        boolean isNeeded;

        Staff same = this;

        @Nullable
        Mark mark;

        Staff(Run run, String name, int line, double rise) {
            this.run = run;
            this.name = name;
            this.line = line;
            this.rise = rise;
        }

        double height() {
            return rise + run.level();
        }
    }

    /** Takes the names that the user has mentioned elsewhere, which are marks whatever they look like. */
    Levelling(List<FieldBook> books, Predicate<String> isWanted) {
        this.isWanted = isWanted;
        books.forEach(book -> book.levelLines().stream()
                .filter(line -> !line.steps().isEmpty())
                .forEach(line -> read(book, line)));
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    private void read(FieldBook book, LevelLine line) {
        Run run = new Run(book, line);
        Staff back = new Staff(run, line.start(), line.line(), 0);
        back.isEnd = true;
        run.staffs.add(back);
        for (LevelLine.Step step : line.steps()) {
            Staff staff = new Staff(run, step.to(), step.line(), back.rise + step.meanRise());
            run.staffs.add(staff);
            staff.isEnd = step.intermediate();
            staff.isNeeded = disagrees(step);
            back.isNeeded |= step.intermediate() || disagrees(step);
            back = step.intermediate() ? back : staff;
        }
        back.isEnd = true;
        runs.add(run);
        staffs.addAll(run.staffs);
    }

    private static boolean disagrees(LevelLine.Step step) {
        return Math.abs(step.rise() - step.secondRise()) > READINGS_APART;
    }

    private static boolean isNumber(Staff staff) {
        return NUMBER.matcher(staff.name).matches();
    }

    /**
     * Makes the marks and the sections. A mark that a total station has too is the one that keeps the name there.
     *
     * @param apart the metres beyond which a name with letters stands for two places
     */
    void reduce(Register register, double apart) {
        findCounted();
        Set<FieldBook> lettered = new HashSet<>();
        staffs.stream()
                .filter(staff -> staff.isEnd && !staff.name.isEmpty() && !isNumber(staff))
                .forEach(staff -> lettered.add(staff.run.book));
        Predicate<Staff> isPrivate =
                staff -> staff.name.isEmpty() || (staff.isCounted && !staff.isEnd && lettered.contains(staff.run.book));
        Map<String, List<Staff>> places = new HashMap<>();
        staffs.stream()
                .filter(isPrivate.negate())
                .sorted(Comparator.comparingInt(staff -> (staff.isCounted ? 2 : 0) + (staff.isEnd ? 0 : 1)))
                .forEach(
                        staff -> identify(staff, places.computeIfAbsent(staff.name, name -> new ArrayList<>()), apart));
        runs.forEach(run -> openLoops(run, isPrivate));
        Map<FieldBook, Integer> summed = new HashMap<>();
        Set<String> joined = new HashSet<>();
        for (Staff staff : staffs) {
            if (isPrivate.test(staff) && !staff.isEnd && !staff.isNeeded) {
                summed.merge(staff.run.book, 1, Integer::sum);
                continue;
            }
            boolean own = isPrivate.test(staff) || (staff.same.isCounted && !staff.same.isEnd);
            Mark mark = register.add(
                    staff.name.isEmpty() ? UNNAMED : staff.name,
                    own ? Mark.Naming.COUNTED : Mark.Naming.GIVEN,
                    staff.run.book,
                    staff.line);
            Mark twin = staff.same.mark;
            Mark other = register.keeperOf(staff.name).orElse(null);
            if (twin != null) {
                twin.absorb(mark);
            } else if (!own && other != null && other.naming() == Mark.Naming.GIVEN && joined.add(staff.name)) {
                other.absorb(mark);
            }
            staff.mark = mark;
            staff.same.mark = twin == null ? mark : twin;
        }
        runs.forEach(this::addSections);
        summed.forEach((book, count) ->
                book.report(FieldMessages.TURNING_POINTS.at(book.at(0), Words.count(count, "turning point"))));
    }

    /** A line that returns to its mark keeps a turning point, or its misclosure would be lost with the section. */
    private static void openLoops(Run run, Predicate<Staff> isPrivate) {
        for (int from = 0, to = 1; to < run.staffs.size(); to++) {
            Staff staff = run.staffs.get(to);
            if (!isPrivate.test(staff) || staff.isEnd || staff.isNeeded) {
                run.staffs.get((from + to) / 2).isNeeded |= staff.same.equals(run.staffs.get(from).same);
                from = run.line.steps().get(to - 1).intermediate() ? from : to;
            }
        }
    }

    /** A counted number is next to the one before or after it, or is the 1 at which the count begins. */
    private void findCounted() {
        List<Staff> numbers =
                staffs.stream().filter(staff -> isNumber(staff) && !staff.isEnd).toList();
        for (int k = 0; k < numbers.size(); k++) {
            int number = Integer.parseInt(numbers.get(k).name);
            numbers.get(k).isCounted = number <= 1
                    || (k > 0 && Math.abs(number - Integer.parseInt(numbers.get(k - 1).name)) <= 2)
                    || (k + 1 < numbers.size() && Math.abs(number - Integer.parseInt(numbers.get(k + 1).name)) <= 2);
        }
        for (Staff staff : staffs) {
            staff.isCounted =
                    (staff.isCounted || TURNING_POINT.matcher(staff.name).matches()) && !isWanted.test(staff.name);
        }
    }

    /** Heights decide where the lines are tied already. Otherwise a name ties them, unless both are mere counts. */
    private static void identify(Staff staff, List<Staff> namesakes, double apart) {
        double limit = staff.isCounted || (isNumber(staff) && !staff.isEnd) ? NUMBERS_APART : apart;
        List<Staff> latest = namesakes.subList(Math.max(0, namesakes.size() - NAMESAKES), namesakes.size());
        Run top = staff.run.top();
        Staff found = latest.stream()
                .filter(other -> other.run.top().equals(top) && Math.abs(other.height() - staff.height()) <= limit)
                .min(Comparator.comparingDouble(other -> Math.abs(other.height() - staff.height())))
                .or(() -> latest.stream()
                        .filter(other ->
                                !other.run.top().equals(top) && (!staff.isCounted || staff.isEnd || other.isEnd))
                        .reduce((first, later) -> later))
                .orElse(null);
        if (found == null) {
            namesakes.add(staff);
            return;
        }
        staff.same = found;
        Run other = found.run.top();
        if (!other.equals(top)) {
            double gap = found.height() - staff.height();
            Run small = top.size <= other.size ? top : other;
            small.leader = small.equals(top) ? other : top;
            small.offset = small.equals(top) ? gap : -gap;
            small.leader.size += small.size;
        }
    }

    private void addSections(Run run) {
        Mark from = Objects.requireNonNull(run.staffs.get(0).mark);
        starts.add(new Start(from, run.line.startHeight()));
        double rise = 0;
        double length = 0;
        int first = 0;
        for (int k = 0; k < run.line.steps().size(); k++) {
            LevelLine.Step step = run.line.steps().get(k);
            Mark to = run.staffs.get(k + 1).mark;
            if (!(step.length() > 0)) {
                run.book.reportOnce(
                        FieldMessages.SIGHTS_ASSUMED.at(run.book.at(step.line()), Words.number(USUAL_STATION / 2, 2)));
            }
            length += step.length() > 0 ? step.length() : USUAL_STATION;
            first = first == 0 ? step.line() : first;
            if (to == null) {
                rise += step.meanRise();
                continue;
            }
            if (disagrees(step)) {
                run.book.report(FieldMessages.LEVEL_READINGS_DISAGREE.at(
                        run.book.at(step.line()), Unit.METRE.describe(Math.abs(step.rise() - step.secondRise()))));
                sections.add(new Section(run.book, from, to, step.rise(), length, first));
                sections.add(new Section(run.book, from, to, step.secondRise(), length, first));
            } else {
                sections.add(new Section(run.book, from, to, rise + step.meanRise(), length, first));
            }
            from = step.intermediate() ? from : to;
            rise = 0;
            length = 0;
            first = 0;
        }
    }
}
