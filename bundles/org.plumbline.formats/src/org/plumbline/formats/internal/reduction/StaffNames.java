package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.layout.PlanLayout.RoughHeight;
import org.plumbline.formats.internal.reduction.Staff.Run;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Tells which places of the staff are one mark. A level counts its turning points, and the numbers come again. */
final class StaffNames {
    /** In metres. A number that is further off than this is another turning point. */
    private static final double NUMBERS_APART = 0.02;

    /** In metres. A listed point's height may be poorer than the levelling, but not by more. */
    private static final double LISTED_APART = 0.05;

    /** Only the latest places of a name are compared, so that the cost stays linear. */
    private static final int NAMESAKES = 16;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern TURNING_POINT = Pattern.compile("(?i)(TP|WP)[-_. ]?\\d{0,9}");

    private final List<Staff> staffs;
    private final Predicate<String> isListed;
    private final double apart;

    /** For a line and an earlier one: how many more of their common counted numbers agree in height than do not. */
    private final Map<List<Run>, Integer> agreement = new HashMap<>();

    private final Set<FieldBook> lettered = new HashSet<>();
    private final Map<String, List<Staff>> places = new HashMap<>();

    /**
     * Settles it all.
     *
     * @param isListed the names that the user has mentioned elsewhere
     * @param heights what the control or a total station says of a name
     * @param apart the metres beyond which any name stands for two places
     */
    StaffNames(
            List<Staff> staffs,
            Predicate<String> isListed,
            Function<String, Optional<RoughHeight>> heights,
            double apart) {
        this.staffs = staffs;
        this.isListed = isListed;
        this.apart = apart;
        findCounted();
        for (Staff staff : staffs) {
            staff.isCounted &= !(staff.isEnd && isListed.test(staff.name));
            if (staff.isEnd && !staff.name.isEmpty() && !isNumber(staff)) {
                lettered.add(staff.run.book);
            }
        }
        staffs.stream()
                .filter(staff -> !staff.name.isEmpty() && (staff.isEnd || !staff.isCounted))
                .sorted(Comparator.comparingInt(staff -> (staff.isCounted ? 2 : 0) + (staff.isEnd ? 0 : 1)))
                .forEach(this::identify);
        List<Staff> counted =
                staffs.stream().filter(staff -> staff.isCounted && !staff.isEnd).toList();
        List<Staff> listed =
                counted.stream().filter(staff -> isListed.test(staff.name)).toList();
        List<Staff> unlisted =
                counted.stream().filter(staff -> !isListed.test(staff.name)).toList();
        findListedMarks(listed, gaps(heights));
        listed.stream().filter(staff -> !staff.isCounted).forEach(this::identify);
        findSightedMarks(unlisted, gaps(heights));
        findMonitoredMarks(unlisted.stream().filter(staff -> staff.isCounted).toList());
        unlisted.stream().filter(staff -> !staff.isCounted).forEach(this::identify);
        findReusedPegs(counted.stream()
                .filter(staff -> staff.isCounted && !isPrivate(staff))
                .toList());
        List<Staff> split = new ArrayList<>();
        for (Staff staff : counted) {
            if (staff.isCounted && !isPrivate(staff)) {
                identify(staff);
                if (staff.same.equals(staff)
                        && places.getOrDefault(staff.name, List.of()).size() > 1) {
                    split.add(staff);
                }
            }
        }
        announce(FieldMessages.NUMBERS_SPLIT, split);
    }

    /** Whether it belongs to its line alone. */
    boolean isPrivate(Staff staff) {
        return staff.name.isEmpty() || (staff.isCounted && !staff.isEnd && lettered.contains(staff.run.book));
    }

    static String numbers(List<Staff> some) {
        return Words.list(some.stream()
                .map(staff -> staff.name.isEmpty() ? "no name" : staff.name)
                .distinct()
                .toList());
    }

    private static void announce(Message message, List<Staff> some) {
        if (!some.isEmpty()) {
            FieldBook book = some.get(0).run.book;
            book.report(message.at(book.at(some.get(0).line), numbers(some)));
        }
    }

    private static boolean isNumber(Staff staff) {
        return NUMBER.matcher(staff.name).matches();
    }

    /** A counted number is next to the one before or after it, or is the 1 at which the count begins. */
    private void findCounted() {
        List<Staff> numbers =
                staffs.stream().filter(staff -> isNumber(staff) && !staff.isEnd).toList();
        for (int k = 0; k < numbers.size(); k++) {
            Staff staff = numbers.get(k);
            staff.isCounted = Integer.parseInt(staff.name) <= 1
                    || (k > 0 && follows(staff, numbers.get(k - 1)))
                    || (k + 1 < numbers.size() && follows(staff, numbers.get(k + 1)));
        }
        staffs.forEach(
                staff -> staff.isCounted |= TURNING_POINT.matcher(staff.name).matches());
    }

    /** One number may have been cancelled between them. */
    private static boolean follows(Staff first, Staff second) {
        int step = Math.abs(Integer.parseInt(first.name) - Integer.parseInt(second.name));
        return step == 1 || step == 2;
    }

    /** How far each counted number is from the known height of its name, by the marks of its line; NaN if they do not tell. */
    private ToDoubleFunction<Staff> gaps(Function<String, Optional<RoughHeight>> heights) {
        Map<List<Object>, List<Double>> lifts = new HashMap<>();
        for (Staff staff : staffs) {
            heights.apply(staff.name).filter(any -> !staff.isCounted).ifPresent(known -> lifts.computeIfAbsent(
                            List.of(staff.run.top(), known.frame()), key -> new ArrayList<>())
                    .add(known.metres() - staff.height()));
        }
        Map<List<Object>, Double> medians = new HashMap<>();
        lifts.forEach((key, all) -> medians.put(
                key, Dense.median(all.stream().mapToDouble(Double::doubleValue).toArray())));
        return staff -> heights.apply(staff.name)
                .map(known -> Math.abs(known.metres()
                        - staff.height()
                        - medians.getOrDefault(List.of(staff.run.top(), known.frame()), Double.NaN)))
                .orElse(Double.NaN);
    }

    /** A listed number is a mark, unless its height denies that. */
    private static void findListedMarks(List<Staff> listed, ToDoubleFunction<Staff> gaps) {
        for (Staff staff : listed) {
            double gap = gaps.applyAsDouble(staff);
            staff.isCounted = gap > LISTED_APART;
            if (staff.isCounted) {
                staff.run.book.report(FieldMessages.NUMBER_NOT_THE_MARK.at(
                        staff.run.book.at(staff.line), staff.name, Unit.METRE.describe(gap)));
            }
        }
    }

    /** One height may agree by chance, so two in three of a line's numbers must have those that a total station has found. */
    private void findSightedMarks(List<Staff> unlisted, ToDoubleFunction<Staff> gaps) {
        for (List<Staff> line : unlisted.stream()
                .filter(staff -> !Double.isNaN(gaps.applyAsDouble(staff)))
                .collect(Collectors.groupingBy(staff -> staff.run))
                .values()) {
            if (3
                            * line.stream()
                                    .filter(staff -> gaps.applyAsDouble(staff) <= NUMBERS_APART)
                                    .count()
                    >= 2L * line.size()) {
                line.forEach(staff -> staff.isCounted = gaps.applyAsDouble(staff) > apart);
            }
        }
    }

    /** If most numbers keep their heights from epoch to epoch, they are marks, and the others have moved. */
    private void findMonitoredMarks(List<Staff> counted) {
        List<Staff> repeated = new ArrayList<>();
        int balance = 0;
        for (List<Staff> namesakes : counted.stream()
                .collect(Collectors.groupingBy(staff -> staff.name, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Staff first = namesakes.get(0);
            List<Staff> later =
                    namesakes.stream().filter(staff -> !isCoeval(staff, first)).toList();
            for (Staff staff : later) {
                balance += staff.run.top().equals(first.run.top())
                                && Math.abs(staff.height() - first.height()) <= NUMBERS_APART
                        ? 1
                        : -1;
            }
            repeated.addAll(later.isEmpty() ? List.of() : namesakes);
        }
        if (balance > 0) {
            repeated.forEach(staff -> staff.isCounted = isPrivate(staff));
        }
        announce(
                FieldMessages.NUMBERS_NOT_COMPARED,
                repeated.stream().filter(staff -> staff.isCounted).toList());
    }

    /** On flat ground one number agrees by chance. Two lines have the same turning points only if most of their common numbers do. */
    private void findReusedPegs(List<Staff> counted) {
        Map<String, List<Staff>> earlier = new HashMap<>();
        for (Staff staff : counted) {
            List<Staff> namesakes = earlier.computeIfAbsent(staff.name, name -> new ArrayList<>());
            for (Staff other : latest(namesakes)) {
                agreement.merge(
                        List.of(staff.run, other.run),
                        Math.abs(other.height() - staff.height()) <= NUMBERS_APART ? 1 : -1,
                        Integer::sum);
            }
            namesakes.add(staff);
        }
    }

    private static List<Staff> latest(List<Staff> namesakes) {
        return namesakes.subList(Math.max(0, namesakes.size() - NAMESAKES), namesakes.size());
    }

    private boolean isChance(Staff staff, Staff other) {
        return staff.isCounted
                && other.isCounted
                && !staff.isEnd
                && !other.isEnd
                && agreement.getOrDefault(List.of(staff.run, other.run), 0) <= 0;
    }

    private static boolean endsTheCount(Staff staff) {
        List<Staff> line = staff.run.staffs;
        Staff before = line.get(line.size() - 2);
        return staff.equals(line.get(line.size() - 1))
                && isNumber(staff)
                && isNumber(before)
                && before.isCounted
                && follows(staff, before);
    }

    private static boolean isCoeval(Staff first, Staff second) {
        return Double.compare(first.run.epoch, second.run.epoch) == 0;
    }

    private double limit(Staff staff, Staff other) {
        return staff.isCounted
                        || (isNumber(staff) && !staff.isEnd && isCoeval(staff, other) && !isListed.test(staff.name))
                ? NUMBERS_APART
                : apart;
    }

    /** Heights decide where the lines are tied already. Otherwise a name ties them, unless both are mere counts. */
    private void identify(Staff staff) {
        List<Staff> namesakes = places.computeIfAbsent(staff.name, name -> new ArrayList<>());
        List<Staff> latest = latest(namesakes);
        Run top = staff.run.top();
        Staff found = latest.stream()
                .filter(other -> other.run.top().equals(top)
                        && !isChance(staff, other)
                        && Math.abs(other.height() - staff.height()) <= limit(staff, other))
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
            if (endsTheCount(staff) && endsTheCount(found) && !isListed.test(staff.name)) {
                staff.run.book.report(FieldMessages.NUMBER_TIES_LINES.at(
                        staff.run.book.at(staff.line), found.run.book.at(found.line), staff.name));
            }
            double gap = found.height() - staff.height();
            Run small = top.size <= other.size ? top : other;
            small.leader = small.equals(top) ? other : top;
            small.offset = small.equals(top) ? gap : -gap;
            small.leader.size += small.size;
        }
    }
}
