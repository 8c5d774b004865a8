package org.plumbline.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;

/** The parameters: the coordinates of all active parts, fixed ones too, and the orientations. */
final class Layout {
    final int[] used;
    /** Each slot's parameter or -1, and each parameter's slot. */
    final int[] parameterOf;

    final int[] slotOf;
    /** For each set, one of its directions, or -1. */
    final int[] directionOfSet;

    final BitSet fixed = new BitSet();
    final BitSet constrained = new BitSet();
    final int coordinateCount;

    Layout(NetworkData data, Selection selection) {
        used = selection.used();
        parameterOf = new int[data.slotCount()];
        Arrays.fill(parameterOf, -1);
        IntList slots = new IntList();
        for (int point : data.declared()) {
            for (int slot = 3 * point; slot < 3 * point + 3; slot++) {
                int part = Selection.partOfSlot(slot);
                if (!selection.isActive(part)) {
                    continue;
                }
                fixed.set(slots.size(), selection.status(part) == Status.FIXED);
                constrained.set(slots.size(), selection.status(part) == Status.CONSTRAINED);
                slots.add(slot);
            }
        }
        coordinateCount = slots.size();
        directionOfSet = new int[data.observations().setCount()];
        Arrays.fill(directionOfSet, -1);
        for (int i : used) {
            if (data.observations().kind(i) == Kind.DIRECTION
                    && directionOfSet[data.observations().set(i)] < 0) {
                directionOfSet[data.observations().set(i)] = i;
                slots.add(data.orientationSlot(i));
            }
        }
        slotOf = slots.toArray();
        for (int parameter = 0; parameter < slotOf.length; parameter++) {
            parameterOf[slotOf[parameter]] = parameter;
        }
    }

    double[] parametersOf(double[] slots) {
        return Arrays.stream(slotOf).mapToDouble(slot -> slots[slot]).toArray();
    }

    /** The mean of x, y and z; zero for an axis that no point has. */
    double[] centre(double[] parameters) {
        double[] sum = new double[3];
        int[] count = new int[3];
        for (int i = 0; i < coordinateCount; i++) {
            sum[slotOf[i] % 3] += parameters[i];
            count[slotOf[i] % 3]++;
        }
        Arrays.setAll(sum, axis -> sum[axis] / Math.max(1, count[axis]));
        return sum;
    }
}
