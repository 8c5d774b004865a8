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

    private volatile @Nullable KnownVerdict lastVerdict;

    /** For idealised equations that do not lie on the pattern of the true ones. */
    private final Lazy<Solver> idealisedSolver = new Lazy<>(Solver::new);

    private record KnownDefect(Equations equations, BitSet held, ExpectedDefect defect) {
        /** Whether the defect with other parameters held is part of this one. */
        boolean serves(BitSet other) {
            return held.equals(other)
                    || (equations.idealised() == null && held.stream().allMatch(other::get));
        }
    }

    /** The rank of idealised equations follows from their pattern and from what is held and removed, so it outlasts the iteration. */
    private record KnownVerdict(Layout layout, BitSet held, int[] anchors, RankedFactor.Verdict verdict) {
        boolean serves(Layout other, BitSet otherHeld, int[] otherAnchors) {
            if (layout.structure != other.structure
                    || !Arrays.equals(layout.biased, other.biased)
                    || !Arrays.equals(anchors, otherAnchors)) {
                return false;
            }
            // Holding more or removing less leaves a regular system regular.
            boolean regular = anchors.length + verdict.dependent().length == 0;
            return regular
                    ? held.stream().allMatch(otherHeld::get)
                            && other.struck.stream().allMatch(layout.struck::get)
                    : held.equals(otherHeld) && layout.struck.equals(other.struck);
        }
    }

    /** How a model's observations enter the system. */
    private record Layout(NormalPattern structure, SparseMatrix propagated, BitSet struck, int[] biased) {}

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
        Equations idealised = equations.idealised();
        RankedFactor ranked = idealised == null
                ? factor(equations, weights, restrictions).ranked()
                : decide(idealised, layoutOf(equations, weights), weights, restrictions);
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

    private Layout layoutOf(Equations given, Weights weights) {
        SparseMatrix propagated = given.propagate(weights.effective());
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
        SparseMatrix design = given.designWithBiases(biased.toArray());
        if (structure == null || structure.blocks != blocks || !structure.designPattern.hasPatternOf(design)) {
            structure = new NormalPattern(design, blocks);
            lastStructure = structure;
        }
        return new Layout(structure, propagated, struck, biased.toArray());
    }

    /** Factors idealised equations, on the analysis of the true ones if they fit it, and remembers what they say. */
    private RankedFactor decide(Equations idealised, Layout layout, Weights weights, Restrictions restrictions) {
        Equations equations = idealised.withBiases(layout.biased);
        BitSet held = new ReducedConstraints(restrictions, equations.origin()).held;
        ExpectedDefect expected = ExpectedDefect.of(equations, held);
        RankedFactor ranked = BlockMatrices.onPatternOf(equations.design(), layout.structure.designPattern)
                .map(design -> new RankedFactor(
                        new NormalSystem(layout.structure, design, layout.propagated, layout.struck),
                        held,
                        expected,
                        null))
                .orElseGet(() -> idealisedSolver
                        .get()
                        .factor(idealised, weights, restrictions)
                        .ranked());
        lastVerdict = new KnownVerdict(layout, held, expected.anchors(), ranked.verdict());
        return ranked;
    }

    @SuppressWarnings("ReferenceEquality") // The defect is kept for the very same equations.
    private Factored factor(Equations given, Weights weights, Restrictions restrictions) {
        Layout layout = layoutOf(given, weights);
        Equations equations = given.withBiases(layout.biased);
        ReducedConstraints constraints = new ReducedConstraints(restrictions, equations.origin());
        KnownDefect known = lastDefect;
        if (known == null || known.equations != equations || !known.serves(constraints.held)) {
            known = new KnownDefect(equations, constraints.held, ExpectedDefect.of(equations, constraints.held));
            lastDefect = known;
        }
        ExpectedDefect expected =
                known.held.equals(constraints.held) ? known.defect : known.defect.narrowed(constraints.held);
        Equations idealised = given.idealised();
        RankedFactor.Verdict verdict = null;
        if (idealised != null) {
            KnownVerdict last = lastVerdict;
            verdict = last != null && last.serves(layout, constraints.held, expected.anchors())
                    ? last.verdict
                    : decide(idealised, layout, weights, restrictions).verdict();
        }
        NormalSystem system = systemOf(layout.structure, equations.design(), layout.propagated, layout.struck);
        return new Factored(
                equations,
                layout.biased,
                weights.effective(),
                constraints,
                new RankedFactor(system, constraints.held, expected, verdict));
    }
}
