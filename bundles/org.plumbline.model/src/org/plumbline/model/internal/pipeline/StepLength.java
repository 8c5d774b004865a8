package org.plumbline.model.internal.pipeline;

import java.util.BitSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;

/** How far a solution lies from its model's origin, in metres, whatever the units of the parameters. */
final class StepLength {

    private static final Set<Quantity> IN_METRES = Set.of(Quantity.COORDINATE, Quantity.LENGTH);

    private final BitSet coordinates;
    private final BitSet inMetres;
    private final BitSet converted;

    /** Orientations enter their equations linearly, and need no watching. */
    StepLength(Parameters parameters) {
        coordinates = parameters.where(block -> block.quantity() == Quantity.COORDINATE);
        inMetres = parameters.where(block -> IN_METRES.contains(block.quantity()));
        converted = parameters.where(
                block -> !IN_METRES.contains(block.quantity()) && !ParameterBlock.ORIENTATION.equals(block.name()));
    }

    double of(Solution solution) {
        double[] origin = solution.model().origin();
        IntToDoubleFunction change = i -> Math.abs(solution.parameter(i) - origin[i]);
        double longest = inMetres.stream().mapToDouble(change).max().orElse(0);
        return converted.isEmpty()
                ? longest
                : Math.max(longest, equivalentShift(solution.model().design(), change));
    }

    /** The most that a coordinate would have to move to change an equation as much as one of the other parameters did. */
    private double equivalentShift(SparseMatrix design, IntToDoubleFunction change) {
        double longest = 0;
        for (int row = 0; row < design.rowCount(); row++) {
            double effect = 0;
            double perMetre = 0;
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                int column = design.column(entry);
                double partial = Math.abs(design.value(entry));
                if (converted.get(column)) {
                    effect = Math.max(effect, partial * change.applyAsDouble(column));
                } else if (coordinates.get(column)) {
                    perMetre = Math.max(perMetre, partial);
                }
            }
            longest = Math.max(longest, perMetre > 0 ? effect / perMetre : effect);
        }
        return longest;
    }
}
