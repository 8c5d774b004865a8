package org.plumbline.linalg.internal;

import java.util.stream.IntStream;

/** Union-find, in which the lowest member names its set. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    public int find(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    public void join(int first, int second) {
        int a = find(first);
        int b = find(second);
        parent[Math.max(a, b)] = Math.min(a, b);
    }

    /** The sets, in the order of their lowest members. */
    public Groups groups() {
        int[] label = new int[parent.length];
        int count = 0;
        for (int member = 0; member < label.length; member++) {
            int root = find(member);
            label[member] = root == member ? count++ : label[root];
        }
        return Groups.byLabel(label, count);
    }
}
