package org.plumbline.model.internal.solve;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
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

    /** A network is checked for free motions just before it is first solved, and one factor serves both. Any later use lets it go. */
    private final AtomicReference<@Nullable Reference<Checked>> lastChecked = new AtomicReference<>();

    /** For idealised equations that do not lie on the pattern of the true ones. */
    private final Lazy<Solver> idealisedSolver = new Lazy<>(Solver::new);

    /** For the model with further parameters, which is solved in turn with this one. */
    private final Lazy<Solver> widerSolver = new Lazy<>(Solver::new);

    private record Checked(Equations equations, Weights weights, Restrictions restrictions, Factored factored) {
        @SuppressWarnings("ReferenceEquality") // It is kept for the very same model.
        boolean isOf(Equations others, Weights theirWeights, Restrictions theirRestrictions) {
            return equations == others && weights == theirWeights && restrictions == theirRestrictions;
        }
    }

    private record KnownDefect(Equations equations, BitSet held, ExpectedDefect defect) {
        /** Whether the defect with other parameters held is part of this one. */
        boolean serves(BitSet other) {
            return held.equals(other)
                    || (equations.deciding() == null && held.stream().allMatch(other::get));
        }
    }

    /** The rank of idealised equations follows from their pattern and from what is held and removed, so it outlasts the iteration. */
    private record KnownVerdict(Layout layout, BitSet held, int[] anchors, RankedFactor.Verdict verdict) {
        /** Holding more or removing less leaves a regular system regular. */
        boolean provesRegular(Layout other, BitSet otherHeld) {
            return anchors.length + verdict.dependent().length == 0
                    && isOf(other)
                    && held.stream().allMatch(otherHeld::get)
                    && other.struck.stream().allMatch(layout.struck::get);
        }

        boolean serves(Layout other, BitSet otherHeld, int[] otherAnchors) {
            return isOf(other)
                    && Arrays.equals(anchors, otherAnchors)
                    && held.equals(otherHeld)
                    && layout.struck.equals(other.struck);
        }

        private boolean isOf(Layout other) {
            return layout.structure == other.structure && Arrays.equals(layout.biased, other.biased);
        }
    }

    /** The factor of idealised equations, and what it says. */
    private record Decision(RankedFactor ranked, RankedFactor.Verdict verdict) {}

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

    public Solver forWider() {
        return widerSolver.get();
    }

    public List<double[]> freeMotions(Equations equations, Weights weights, Restrictions restrictions, int count) {
        Equations idealised = equations.idealised();
        RankedFactor ranked = idealised == null
                ? keptFactor(equations, weights, restrictions).ranked()
                : decide(idealised, layoutOf(equations, weights), weights, restrictions)
                        .ranked();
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
    private Decision decide(Equations idealised, Layout layout, Weights weights, Restrictions restrictions) {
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
        RankedFactor.Verdict verdict = ranked.verdict();
        lastVerdict = new KnownVerdict(layout, held, expected.anchors(), verdict);
        return new Decision(ranked, verdict);
    }

    private Factored keptFactor(Equations equations, Weights weights, Restrictions restrictions) {
        Factored factored = factor(equations, weights, restrictions);
        lastChecked.set(new SoftReference<>(new Checked(equations, weights, restrictions, factored)));
        return factored;
    }

    private Factored factor(Equations given, Weights weights, Restrictions restrictions) {
        return Optional.ofNullable(lastChecked.getAndSet(null))
                .map(Reference::get)
                .filter(checked -> checked.isOf(given, weights, restrictions))
                .map(Checked::factored)
                .orElseGet(() -> newFactor(given, weights, restrictions));
    }

    private Factored newFactor(Equations given, Weights weights, Restrictions restrictions) {
        Layout layout = layoutOf(given, weights);
        Equations equations = given.withBiases(layout.biased);
        ReducedConstraints constraints = new ReducedConstraints(restrictions, equations.origin());
        KnownVerdict last = given.deciding() == null ? null : lastVerdict;
        boolean regular = last != null && last.provesRegular(layout, constraints.held);
        ExpectedDefect expected = regular ? ExpectedDefect.NONE : expectedDefect(equations, constraints.held);
        RankedFactor.Verdict verdict = null;
        if (last != null && (regular || last.serves(layout, constraints.held, expected.anchors()))) {
            verdict = last.verdict;
        } else if (given.deciding() != null) {
            verdict = decide(Objects.requireNonNull(given.idealised()), layout, weights, restrictions)
                    .verdict();
        }
        NormalSystem system = systemOf(layout.structure, equations.design(), layout.propagated, layout.struck);
        return new Factored(
                equations,
                layout.biased,
                weights.effective(),
                constraints,
                new RankedFactor(system, constraints.held, expected, verdict));
    }

    @SuppressWarnings("ReferenceEquality") // The defect is kept for the very same equations.
    private ExpectedDefect expectedDefect(Equations equations, BitSet held) {
        KnownDefect known = lastDefect;
        if (known == null || known.equations != equations || !known.serves(held)) {
            known = new KnownDefect(equations, held, ExpectedDefect.of(equations, held));
            lastDefect = known;
        }
        return known.held.equals(held) ? known.defect : known.defect.narrowed(held);
    }
}
