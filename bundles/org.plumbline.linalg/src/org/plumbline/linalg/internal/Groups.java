package org.plumbline.linalg.internal;

import java.util.Arrays;

/** Indices sorted into numbered groups, each ascending. Group g is members[start[g] .. start[g + 1]). */
public record Groups(int[] start, int[] members) {
    /** Groups the indices of an array by its values; a negative label leaves the index out. */
    public static Groups byLabel(int[] labels, int count) {
        int[] start = new int[count + 1];
        for (int label : labels) {
            if (label >= 0) {
                start[label + 1]++;
            }
        }
        for (int group = 0; group < count; group++) {
            start[group + 1] += start[group];
        }
        int[] next = start.clone();
        int[] members = new int[start[count]];
        for (int index = 0; index < labels.length; index++) {
            if (labels[index] >= 0) {
                members[next[labels[index]]++] = index;
            }
        }
        return new Groups(start, members);
    }

    public int count() {
        return start.length - 1;
    }

    public int size(int group) {
        return start[group + 1] - start[group];
    }

    public int member(int group, int place) {
        return members[start[group] + place];
    }

    public int[] of(int group) {
        return Arrays.copyOfRange(members, start[group], start[group + 1]);
    }
}
