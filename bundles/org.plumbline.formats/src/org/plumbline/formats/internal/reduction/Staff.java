package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.LevelLine;
import org.plumbline.formats.internal.layout.Mark;

/** One place of the staff in one line of levels. */
final class Staff {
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

    /** One line, with its height above another to which it is tied. */
    static final class Run {
        final FieldBook book;
        final double epoch;
        final LevelLine line;
        final List<Staff> staffs = new ArrayList<>();
        Run leader = this;
        double offset;
        int size = 1;

        Run(FieldBook book, double epoch, LevelLine line) {
            this.epoch = epoch;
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
}
