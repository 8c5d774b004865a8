package org.plumbline.linalg;

import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.linalg.internal.Groups;

/** Indices sorted into numbered groups, such as the observations of each epoch. It is immutable. */
public final class Partition {
    private final Groups groups;

    private Partition(Groups groups) {
        this.groups = groups;
    }

    /** Puts each index of the labels into the group that its label names, from 0 up to the count. A negative label leaves it out. */
    public static Partition byLabel(int[] labels, int count) {
        return new Partition(Groups.byLabel(labels, count));
    }

    /** Groups the rows of a square matrix that stored entries link, directly or through others. Groups are in the order of their first rows. */
    public static Partition linkedBy(SparseMatrix links) {
        DisjointSets sets = new DisjointSets(links.rowCount());
        links.forEach((row, column, value) -> sets.join(row, column));
        return new Partition(sets.groups());
    }

    /** The number of groups. */
    public int count() {
        return groups.count();
    }

    /** The indices in a group, ascending. */
    public int[] members(int group) {
        return groups.of(group);
    }
}
