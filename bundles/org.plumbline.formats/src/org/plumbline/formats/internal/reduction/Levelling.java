package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.LevelLine;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.layout.PlanLayout.RoughHeight;
import org.plumbline.formats.internal.layout.Register;
import org.plumbline.formats.internal.reduction.Staff.Run;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Reduces lines of levels to height differences between marks. */
final class Levelling {
    /** In metres, for a station whose sights were not recorded. */
    private static final double USUAL_STATION = 60;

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

    /** Takes each book with its epoch. */
    Levelling(Map<FieldBook, Double> books) {
        books.forEach((book, epoch) -> book.levelLines().stream()
                .filter(line -> !line.steps().isEmpty())
                .forEach(line -> read(book, epoch, line)));
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    private void read(FieldBook book, double epoch, LevelLine line) {
        Run run = new Run(book, epoch, line);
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
        return Math.abs(step.rise() - step.secondRise()) > LevelLine.READINGS_APART;
    }

    /** Makes the marks and the sections. A mark that a total station has too is the one that keeps the name there. */
    void reduce(
            Register register,
            Predicate<String> isListed,
            Function<String, Optional<RoughHeight>> heights,
            double apart) {
        Predicate<Staff> isPrivate = new StaffNames(staffs, isListed, heights, apart)::isPrivate;
        runs.forEach(run -> openLoops(run, isPrivate));
        Map<FieldBook, List<Staff>> summed = new HashMap<>();
        Set<String> joined = new HashSet<>();
        for (Staff staff : staffs) {
            if (isPrivate.test(staff) && !staff.isEnd && !staff.isNeeded) {
                summed.computeIfAbsent(staff.run.book, book -> new ArrayList<>())
                        .add(staff);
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
        summed.forEach((book, some) -> book.report(FieldMessages.TURNING_POINTS.at(
                book.at(0), Words.count(some.size(), "turning point"), StaffNames.numbers(some))));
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
