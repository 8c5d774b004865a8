package org.plumbline.network.internal.determinacy;

import java.util.BitSet;

/** Some positions and heights of points. */
public final class PointParts {
    private final BitSet positions = new BitSet();
    private final BitSet heights = new BitSet();

    /** A question about one part of one point. */
    @FunctionalInterface
    public interface Condition {
        boolean test(int point, Part part);
    }

    /** The parts of so many points that meet a condition. */
    public static PointParts where(int pointCount, Condition condition) {
        PointParts found = new PointParts();
        for (int point = 0; point < pointCount; point++) {
            for (Part part : Part.BOTH) {
                if (condition.test(point, part)) {
                    found.add(point, part);
                }
            }
        }
        return found;
    }

    public boolean isEmpty() {
        return positions.isEmpty() && heights.isEmpty();
    }

    boolean contains(int point, Part part) {
        return of(part).get(point);
    }

    void add(int point, Part part) {
        of(part).set(point);
    }

    void addAll(PointParts others) {
        positions.or(others.positions);
        heights.or(others.heights);
    }

    void removeAll(PointParts others) {
        positions.andNot(others.positions);
        heights.andNot(others.heights);
    }

    int size() {
        return positions.cardinality() + heights.cardinality();
    }

    /** The points that have a part here, ascending. */
    int[] points() {
        BitSet points = (BitSet) positions.clone();
        points.or(heights);
        return points.stream().toArray();
    }

    private BitSet of(Part part) {
        return part == Part.POSITION ? positions : heights;
    }
}
