package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.internal.Lazy;

/** Solves the copies of one model, and remembers the analysis of their pattern. */
public final class Solver {
    private volatile @Nullable NormalPattern lastStructure;
    private volatile @Nullable KnownDefect lastDefect;
    private volatile @Nullable NormalSystem lastSystem;

    /** For the idealised equations, which have a pattern of their own. */
    private final Lazy<Solver> idealisedSolver = new Lazy<>(Solver::new);

    private record KnownDefect(Equations equations, BitSet held, ExpectedDefect defect) {
        /** Whether the defect with other parameters held is part of this one. */
        boolean serves(BitSet other) {
            return held.equals(other)
                    || (equations.idealised() == null && held.stream().allMatch(other::get));
        }
    }

    /** A factored model, in which removed observations are struck where that keeps the pattern, and otherwise get a bias. */
    record Factored(
            Equations equations,
            int[] biased,
            SparseMatrix covariance,
            ReducedConstraints constraints,
            RankedFactor ranked) {}

    public Solution solve(Model model, Equations equations, Weights weights, Restrictions restrictions) {
        return new SparseSolution(model, factor(equations, weights, restrictions), weights, restrictions);
    }

    public List<double[]> freeMotions(Equations equations, Weights weights, Restrictions restrictions, int count) {
        RankedFactor ranked = factor(equations, weights, restrictions).ranked();
        SplittableRandom random = new SplittableRandom(count);
        return Stream.generate(() -> Arrays.copyOf(ranked.randomMotion(random), equations.origin().length))
                .limit(ranked.defect() == 0 ? 0 : count)
                .toList();
    }

    public BitSet heldWithoutDefect(Equations equations, Weights weights, Restrictions restrictions) {
        BitSet held = PartAnchors.of(equations, weights, restrictions.held());
        held.or(restrictions.held());
        Arrays.stream(factor(equations, weights, restrictions.withHeld((BitSet) held.clone()))
                        .ranked()
                        .settling())
                .filter(parameter -> parameter < equations.origin().length)
                .forEach(held::set);
        return held;
    }

    /** Copies that differ only in what they hold have the same normal equations. */
    private NormalSystem systemOf(
            NormalPattern structure, SparseMatrix design, SparseMatrix covariance, BitSet struck) {
        NormalSystem system = lastSystem;
        if (system == null
                || system.structure != structure
                || system.design != design
                || system.covariance != covariance
                || !system.struck.equals(struck)) {
            // The old one is let go first, so that only one is in memory.
            lastSystem = null;
            system = new NormalSystem(structure, design, covariance, struck);
            lastSystem = system;
        }
        return system;
    }

    @SuppressWarnings("ReferenceEquality") // The defect is kept for the very same equations.
    private Factored factor(Equations given, Weights weights, Restrictions restrictions) {
        SparseMatrix covariance = weights.effective();
        SparseMatrix propagated = given.propagate(covariance);
        NormalPattern structure = lastStructure;
        CorrelatedBlocks blocks = structure != null && structure.blocks.covariancePattern.hasPatternOf(propagated)
                ? structure.blocks
                : new CorrelatedBlocks(propagated);
        BitSet struck = new BitSet();
        IntList biased = new IntList();
        for (int i = 0; i < weights.factors().length; i++) {
            if (weights.factors()[i] != 0) {
                continue;
            }
            if (given.conditions() == null && blocks.multiplier[i] < 0) {
                struck.set(i);
            } else {
                biased.add(i);
            }
        }
        Equations equations = given.withBiases(biased.toArray());
        if (structure == null
                || structure.blocks != blocks
                || !structure.designPattern.hasPatternOf(equations.design())) {
            structure = new NormalPattern(equations.design(), blocks);
            lastStructure = structure;
        }
        ReducedConstraints constraints = new ReducedConstraints(restrictions, equations.origin());
        KnownDefect known = lastDefect;
        if (known == null || known.equations != equations || !known.serves(constraints.held)) {
            known = new KnownDefect(equations, constraints.held, ExpectedDefect.of(equations, constraints.held));
            lastDefect = known;
        }
        ExpectedDefect expected =
                known.held.equals(constraints.held) ? known.defect : known.defect.narrowed(constraints.held);
        NormalSystem system = systemOf(structure, equations.design(), propagated, struck);
        Equations idealised = given.idealised();
        RankedFactor deciding = idealised == null
                ? null
                : idealisedSolver.get().factor(idealised, weights, restrictions).ranked();
        return new Factored(
                equations,
                biased.toArray(),
                covariance,
                constraints,
                new RankedFactor(system, constraints.held, expected, deciding));
    }
}
