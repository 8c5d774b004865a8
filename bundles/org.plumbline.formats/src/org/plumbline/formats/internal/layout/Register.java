package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.formats.internal.field.FieldBook;

/** Makes the marks of a run, and gives each point its name in the result: the plain one, or that with @2, @3 and so on. */
public final class Register {
    /** Which of several places keeps the plain name; among equals, the first. */
    private static final Comparator<Mark> CLAIM = Comparator.<Mark, Boolean>comparing(
                    mark -> mark.naming() == Mark.Naming.GIVEN)
            .thenComparingInt(mark -> mark.fitToControl)
            .thenComparingInt(mark -> mark.uses);

    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, Mark> byId = new HashMap<>();
    private final List<Mark> split = new ArrayList<>();

    public Mark add(String name, Mark.Naming naming, FieldBook book, int line) {
        Mark mark = new Mark(name, naming, book, line);
        mark.use();
        marks.add(mark);
        return mark;
    }

    /** The first mark of each point, in the order in which they were made. */
    public List<Mark> points() {
        Set<Mark> seen = new HashSet<>();
        return marks.stream().filter(mark -> seen.add(mark.point())).toList();
    }

    /** The first mark of each point that had to give up its name. */
    public List<Mark> split() {
        return split.stream().filter(mark -> !mark.id().equals(mark.name())).toList();
    }

    public Optional<Mark> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** For each given name, the point that would keep it. */
    public Map<String, Mark> keepers() {
        Map<String, Mark> keepers = new HashMap<>();
        for (Mark mark : points()) {
            keepers.merge(mark.name(), mark.point(), (first, later) -> CLAIM.compare(later, first) > 0 ? later : first);
        }
        return keepers;
    }

    public void name(KnownPoints known) {
        Map<String, Mark> keepers = keepers();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Mark mark : points()) {
            boolean given = mark.naming() == Mark.Naming.GIVEN;
            String id = mark.name();
            if (!mark.point().equals(keepers.get(id)) || (!given && known.declares(id))) {
                do {
                    id = mark.name() + "@" + (counts.merge(mark.name(), 1, Integer::sum) + 1);
                } while (keepers.containsKey(id));
                if (given) {
                    split.add(mark);
                }
            }
            mark.id(id);
            byId.put(id, mark);
        }
    }

    /** Makes a point another, or gives it that one's name if no field book has it. */
    public void declareSame(Mark mark, String id) {
        Mark other = byId.putIfAbsent(id, mark);
        if (other == null) {
            mark.id(id);
        } else {
            other.absorb(mark);
        }
    }
}
