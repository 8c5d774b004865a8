package org.plumbline.formats.internal.layout;

import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.model.Location;

/** A name at one place. Each set-up has its own at first, and those that prove to be one point are joined. */
public final class Mark {
    /** Why it has its name. */
    public enum Naming {
        GIVEN,
        /** A level counted it, so its namesakes in other lines are other points. */
        COUNTED,
        /** It has none in the file. */
        INVENTED
    }

    private final String name;
    private final Naming naming;
    private final FieldBook book;
    private final int line;
    private Mark leader = this;
    private String id = "";

    /** The sights to it and from it. */
    int uses;

    /** 1 if it lies where control of its name does, -1 if it does not, and 0 if that is not known. */
    int fitToControl;

    public Mark(String name, Naming naming, FieldBook book, int line) {
        this.name = name;
        this.naming = naming;
        this.book = book;
        this.line = line;
    }

    public String name() {
        return name;
    }

    public Naming naming() {
        return naming;
    }

    public FieldBook book() {
        return book;
    }

    public Location location() {
        return book.at(line);
    }

    int line() {
        return line;
    }

    /** The one that stands for all that were joined with it. */
    public Mark point() {
        Mark top = this;
        while (!top.leader.equals(top)) {
            top.leader = top.leader.leader;
            top = top.leader;
        }
        return top;
    }

    public boolean isSameAs(Mark other) {
        return point().equals(other.point());
    }

    /** Makes another mark this one. */
    public void absorb(Mark other) {
        Mark mine = point();
        Mark its = other.point();
        if (!mine.equals(its)) {
            its.leader = mine;
            mine.uses += its.uses;
            mine.fitToControl =
                    mine.fitToControl > 0 || its.fitToControl > 0 ? 1 : Math.min(mine.fitToControl, its.fitToControl);
        }
    }

    public void use() {
        point().uses++;
    }

    /** Its name in the result; empty until the points are named. */
    public String id() {
        return point().id;
    }

    void id(String settled) {
        point().id = settled;
    }

    /** What its namesakes have in common. Once the points are named, namesakes are one point. */
    Object key() {
        return !id().isEmpty() ? point() : naming == Naming.GIVEN ? name : this;
    }
}
