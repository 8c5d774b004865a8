package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.formats.internal.field.FieldBook;

/** Makes the marks of a run, and gives each point its name in the result: the plain one, or that with @2, @3 and so on. */
public final class Register {
    /** Which of several places keeps the plain name; among equals, the first. */
    private static final Comparator<Mark> CLAIM = Comparator.<Mark, Boolean>comparing(
                    mark -> mark.naming() == Mark.Naming.GIVEN)
            .thenComparingInt(mark -> mark.fitToControl)
            .thenComparingInt(mark -> mark.uses);

    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, Mark.Name> names = new HashMap<>();
    private final Map<String, Mark> renamed = new HashMap<>();
    private final List<Mark> split = new ArrayList<>();

    public Mark add(String name, Mark.Naming naming, FieldBook book, int line) {
        Mark mark = new Mark(names.computeIfAbsent(name, Mark.Name::new), marks.size(), naming, book, line);
        marks.add(mark);
        return mark;
    }

    /** The first mark of each point, in the order in which they were made. */
    public List<Mark> points() {
        BitSet seen = new BitSet();
        List<Mark> points = new ArrayList<>();
        for (Mark mark : marks) {
            if (!seen.get(mark.point().number())) {
                seen.set(mark.point().number());
                points.add(mark);
            }
        }
        return points;
    }

    /** The first mark of each point that had to give up its name. */
    public List<Mark> split() {
        return split.stream().filter(mark -> !mark.id().equals(mark.name())).toList();
    }

    /** By the name that a point was given, or was declared to have. */
    public Optional<Mark> find(String id) {
        return Optional.ofNullable(renamed.get(id)).or(() -> keeperOf(id));
    }

    /** The point that keeps a name, among those that {@link #chooseKeepers} has seen. */
    public Optional<Mark> keeperOf(String text) {
        Mark.Name name = names.get(text);
        return Optional.ofNullable(name == null ? null : name.keeper);
    }

    public void chooseKeepers() {
        marks.forEach(mark -> mark.sharedName().keeper = null);
        for (Mark mark : points()) {
            Mark rival = mark.sharedName().keeper;
            if (rival == null || CLAIM.compare(mark.point(), rival) > 0) {
                mark.sharedName().keeper = mark.point();
            }
        }
    }

    public void name(KnownPoints known) {
        chooseKeepers();
        for (Mark mark : points()) {
            boolean given = mark.naming() == Mark.Naming.GIVEN;
            Mark.Name name = mark.sharedName();
            String id = name.text;
            if (!given && known.declares(id) && mark.point().equals(name.keeper)) {
                name.keeper = null;
            }
            if (!mark.point().equals(name.keeper)) {
                do {
                    id = name.text + "@" + (++name.others + 1);
                } while (names.containsKey(id));
                renamed.put(id, mark);
                if (given) {
                    split.add(mark);
                }
            }
            mark.id(id);
        }
    }

    /** Makes a point another, or gives it that one's name if no field book has it. */
    public void declareSame(Mark mark, String id) {
        find(id).ifPresentOrElse(other -> other.absorb(mark), () -> {
            mark.id(id);
            renamed.put(id, mark);
        });
    }
}
