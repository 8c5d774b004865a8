package org.plumbline.formats.internal.layout;

import org.jspecify.annotations.Nullable;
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

    /** What the marks of one name share. */
    static final class Name {
        final String text;

        /** In how many sets it stands. */
        int appearances;

        /** The further points that it has been given to, and the one that keeps it. */
        int others;

        @Nullable
        Mark keeper;

        Name(String text) {
            this.text = text;
        }
    }

    private final Name name;
    private final int number;
    private final Naming naming;
    private final FieldBook book;
    private final int line;
    private Mark leader = this;
    private String id = "";

    /** The set-ups and lines that have it. */
    int uses = 1;

    private boolean inPlan;
    private boolean inHeight;

    /** 1 if it lies where control of its name does, -1 if it does not, and 0 if that is not known. */
    int fitToControl;

    Mark(Name name, int number, Naming naming, FieldBook book, int line) {
        this.number = number;
        this.name = name;
        this.naming = naming;
        this.book = book;
        this.line = line;
    }

    public String name() {
        return name.text;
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

    /** Notes which parts of its point an observation needs. */
    public void observe(boolean position, boolean height) {
        Mark top = point();
        top.inPlan |= position;
        top.inHeight |= height;
    }

    public boolean isUsedOnce() {
        return point().uses == 1;
    }

    public boolean isInPlan() {
        return point().inPlan;
    }

    public boolean isInHeight() {
        return point().inHeight;
    }

    int number() {
        return number;
    }

    Name sharedName() {
        return name;
    }

    /** Whether one set alone has its name, as with most side shots. It then needs no comparing. */
    boolean isUnique() {
        return name.appearances == 1 && id().isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mark mark && number == mark.number;
    }

    @Override
    public int hashCode() {
        return number;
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
