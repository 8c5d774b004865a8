package org.plumbline.formats.internal.reduction;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.OfficeRecords.Entry;
import org.plumbline.formats.internal.field.OfficeRecords.SideShot;
import org.plumbline.network.Status;

/** Keeps prepared side shots from affecting the adjustment: one to a point that is determined elsewhere gets a name of its own. */
final class SideShots {
    private SideShots() {}

    /** Takes the names that other files hold. */
    static void keepApart(List<FieldBook> books, Predicate<String> isHeld) {
        if (books.stream().allMatch(book -> book.office().sideShots().isEmpty())) {
            return;
        }
        Set<String> taken = new HashSet<>();
        books.forEach(book -> addDetermined(book, taken));
        Map<String, Integer> counts = new HashMap<>();
        for (FieldBook book : books) {
            for (SideShot shot : book.office().sideShots()) {
                List<Entry> entries = book.office().observations().subList(shot.first(), shot.end());
                String target =
                        entries.isEmpty() ? "" : entries.get(0).observation().to();
                String name = target;
                while (!entries.isEmpty() && (isHeld.test(name) || !taken.add(name))) {
                    name = target + "@" + (counts.merge(target, 1, Integer::sum) + 1);
                }
                if (!name.equals(target)) {
                    book.report(
                            FieldMessages.SIDE_SHOT_RENAMED.at(entries.get(0).place(), target, name));
                    String own = name;
                    entries.replaceAll(entry -> entry.with(entry.observation()
                            .withPoints(id -> id.equals(target) ? own : id)
                            .withBacksight(entry.observation().backsight())));
                }
            }
        }
    }

    private static void addDetermined(FieldBook book, Set<String> names) {
        List<Entry> entries = book.office().observations();
        BitSet aside = new BitSet();
        book.office().sideShots().forEach(shot -> aside.set(shot.first(), shot.end()));
        for (int i = aside.nextClearBit(0); i < entries.size(); i = aside.nextClearBit(i + 1)) {
            OfficeReduction.names(entries.get(i).observation()).forEach(names::add);
        }
        book.office().points().stream()
                .filter(given -> given.point().position() == Status.FIXED
                        || given.point().height() == Status.FIXED)
                .forEach(given -> names.add(given.point().id()));
    }
}
