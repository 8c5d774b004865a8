package org.plumbline.network.internal.determinacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.text.Words;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.frame.DatumMotion;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.nuisance.EffectTraits;
import org.plumbline.network.internal.storage.NetworkData;

/**
 * Finds what the observations leave undetermined. It shakes the network with random motions that no observation notices.
 * In each connected piece, what stays still is determined. What moves as one rigid body is a free network, and is kept if
 * its constrained points stop that motion. Everything else is loose.
 */
public final class Determinacy {
    /** Two more than a rigid body has motions, so that one more free motion still shows. */
    private static final int SHAKES = DatumMotion.values().length + 2;

    /** A coordinate that moves by less than this share of its piece's largest motion stands still, but for rounding. */
    private static final double STILL = 1e-7;

    /** A piece that moves by less than this share of the whole network's largest motion does too. */
    private static final double STILL_PIECE = 1e-11;

    /** A rigid motion with less than this share left beside the others repeats them, as a turn does on one point. */
    private static final double REPEATED = 1e-9;

    /** The places from which a rigid body is sought. Each costs a pass over the piece, and one inside the body suffices. */
    private static final int SEEDS = 16;

    private final NetworkData data;
    private final NetworkParameters parameters;
    private final Problem problem;
    private final SparseMatrix design;
    private final List<double[]> shakes;

    /** On a curved Earth the problem's tangent plane decides. */
    public Determinacy(NetworkData data, NetworkParameters parameters, Problem problem) {
        this.data = data;
        this.parameters = parameters;
        this.problem = problem;
        design = problem.model().decidingDesign();
        shakes = isObservedDirectly(problem.model())
                ? List.of()
                : problem.model().freeMotions(SHAKES);
    }

    /** Whether each unknown has an observation to itself, as in the series of GNSS stations. Nothing can then move unnoticed. */
    private static boolean isObservedDirectly(Model model) {
        SparseMatrix design = model.decidingDesign();
        BitSet determined = model.held();
        for (int row = 0; row < design.rowCount(); row++) {
            int only = -1;
            int count = 0;
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                only = Math.abs(design.value(entry)) == 1 ? design.column(entry) : only;
                count += design.value(entry) == 0 ? 0 : 1;
            }
            if (count == 1 && only >= 0 && !model.isRemoved(row)) {
                determined.set(only);
            }
        }
        return determined.cardinality() == model.parameterCount();
    }

    /** Says whether all is determined, and otherwise leaves out some of what is not. */
    public boolean keepsAll(UsableObservations selection, DiagnosticLog messages) {
        if (shakes.isEmpty()) {
            return true;
        }
        requireNuisancesDetermined();
        List<double[]> rigid =
                problem.idealised().orElse(problem).datumMotions(problem.model().origin());
        SparseMatrix uses = design.transpose();
        PointParts loose = new PointParts();
        PointParts adrift = new PointParts();
        List<int[]> free = new ArrayList<>();
        Groups pieces = pieces();
        double noise = STILL_PIECE * size(parameters.coordinates().toArray());
        for (int piece = 0; piece < pieces.count(); piece++) {
            int[] members = Arrays.stream(pieces.of(piece))
                    .filter(this::isUnknownCoordinate)
                    .toArray();
            if (size(members) <= noise) {
                continue;
            }
            PointParts outside = outsideBody(members, rigid, uses);
            if (!outside.isEmpty()) {
                loose.addAll(outside);
            } else if (rank(members)
                    > rank(Arrays.stream(members)
                            .filter(parameters::isConstrained)
                            .toArray())) {
                adrift.addAll(partsOf(Arrays.stream(members)));
            } else {
                free.add(members);
            }
        }
        selection.drop(loose, NetworkMessages.UNDETERMINED);
        adrift.removeAll(loose);
        selection.drop(adrift, NetworkMessages.PART_WITHOUT_DATUM);
        boolean kept = loose.isEmpty() && adrift.isEmpty();
        if (kept) {
            announceIslands(free, pieces, messages);
        }
        return kept;
    }

    /** Leaving points out could not help such a parameter, and the datum would give it a value that passed for an estimate. */
    private void requireNuisancesDetermined() {
        List<ParameterBlock> estimated = parameters.blocks().blocks().stream()
                .filter(ParameterBlock::isListed)
                .toList();
        if (estimated.isEmpty()) {
            return;
        }
        // Each column's size makes metres, radians and shares comparable.
        double[] sizes = new double[design.columnCount()];
        SparseMatrix covariance = problem.model().covariance();
        design.forEach((row, column, value) -> sizes[column] += value * value / covariance.get(row, row));
        IntToDoubleFunction effect = i -> Math.sqrt(sizes[i])
                * shakes.stream().mapToDouble(shake -> Math.abs(shake[i])).max().orElse(0);
        double largest =
                IntStream.range(0, sizes.length).mapToDouble(effect).max().orElse(0);
        Function<ParameterBlock, Stream<String>> free = block -> IntStream.range(0, block.size())
                .filter(part ->
                        sizes[block.index(part)] == 0 || effect.applyAsDouble(block.index(part)) > STILL * largest)
                .mapToObj(block::label);
        List<ParameterBlock> undetermined = estimated.stream()
                .filter(block -> free.apply(block).findAny().isPresent())
                .toList();
        if (!undetermined.isEmpty()) {
            throw EarthMessages.NUISANCE_UNDETERMINED.refusalAt(
                    data.firstFile(),
                    Words.list(undetermined.stream().flatMap(free).toList()),
                    undetermined.stream()
                            .map(ParameterBlock::name)
                            .distinct()
                            .map(name -> "a " + name + " needs "
                                    + EffectTraits.named(name).needs())
                            .collect(Collectors.joining("; ")));
        }
    }

    private void announceIslands(List<int[]> free, Groups pieces, DiagnosticLog messages) {
        for (int[] members : free) {
            Part part = Part.of(parameters.axisOf(members[0]));
            IntPredicate alike = i -> isUnknownCoordinate(i) && Part.of(parameters.axisOf(i)) == part;
            long all = Arrays.stream(pieces.members()).filter(alike).count();
            boolean allFree =
                    free.stream().flatMapToInt(Arrays::stream).filter(alike).count() == all;
            // In a wholly free network, the piece with most of the coordinates is the rest to which the others are not
            // tied.
            if (allFree && 2 * Arrays.stream(members).filter(alike).count() > all) {
                continue;
            }
            List<String> names = Arrays.stream(members)
                    .map(parameters::pointOf)
                    .distinct()
                    .mapToObj(data::id)
                    .toList();
            messages.accept(NetworkMessages.SEPARATE_DATUM.at(
                    data.points().get(parameters.pointOf(members[0])).location(), Words.list(names)));
        }
    }

    private boolean isUnknownCoordinate(int parameter) {
        return parameters.isCoordinate(parameter) && !parameters.isFixed(parameter);
    }

    private Groups pieces() {
        DisjointSets sets = new DisjointSets(design.columnCount());
        for (int row = 0; row < design.rowCount(); row++) {
            for (int entry = design.start(row), first = -1; entry < design.end(row); entry++) {
                if (parameters.isFixed(design.column(entry))) {
                    continue;
                }
                if (first < 0) {
                    first = design.column(entry);
                } else {
                    sets.join(first, design.column(entry));
                }
            }
        }
        return sets.groups();
    }

    private double size(int[] members) {
        return shakes.stream()
                .mapToDouble(shake -> Arrays.stream(members)
                        .mapToDouble(i -> Math.abs(shake[i]))
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    /** The parts outside the largest body that stands still, or moves rigidly and has constrained points. */
    private PointParts outsideBody(int[] members, List<double[]> rigid, SparseMatrix uses) {
        double limit = STILL * size(members);
        PointParts best = misfits(members, List.of(), members, limit);
        if (Arrays.stream(members).noneMatch(parameters::isConstrained)) {
            return best.size() == partsOf(Arrays.stream(members)).size() ? new PointParts() : best;
        }
        if (misfits(members, rigid, members, limit).isEmpty()) {
            return new PointParts();
        }
        int[] constrained =
                Arrays.stream(members).filter(parameters::isConstrained).toArray();
        for (int seed = 0; seed < Math.min(members.length, SEEDS); seed++) {
            int parameter = members[members.length <= SEEDS ? seed : (int) ((long) seed * members.length / SEEDS)];
            PointParts outside = misfits(members, rigid, seedAround(parameter, uses), limit);
            boolean hasDatum = Arrays.stream(constrained)
                    .anyMatch(i -> !outside.contains(parameters.pointOf(i), Part.of(parameters.axisOf(i))));
            if (hasDatum && outside.size() < best.size()) {
                best = outside;
            }
        }
        return best;
    }

    /** The coordinates in a parameter's widest equations, enough of them to pin down a rigid motion. */
    private int[] seedAround(int parameter, SparseMatrix uses) {
        Set<Integer> seed = new TreeSet<>();
        for (int use = uses.start(parameter); use < uses.end(parameter) && seed.size() < SHAKES; use++) {
            for (int entry = design.start(uses.column(use)); entry < design.end(uses.column(use)); entry++) {
                if (!parameters.isCoordinate(design.column(entry))) {
                    continue;
                }
                int point = parameters.pointOf(design.column(entry));
                for (int axis = 0; axis < Places.AXES; axis++) {
                    if (parameters.of(point, axis) >= 0) {
                        seed.add(parameters.of(point, axis));
                    }
                }
            }
        }
        return seed.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Fits the rigid motions to each shake on the seed, and returns the parts that do not follow. */
    private PointParts misfits(int[] members, List<double[]> rigid, int[] seed, double limit) {
        int[] both =
                IntStream.concat(Arrays.stream(seed), Arrays.stream(members)).toArray();
        // Orthonormal on the seed, and carried along over the members.
        List<double[]> basis = List.of(Dense.orthonormal(
                rigid.stream().map(motion -> pick(motion, both)).toArray(double[][]::new), REPEATED, seed.length));
        PointParts outside = new PointParts();
        for (double[] shake : shakes.subList(0, 2)) {
            double[] rest = Dense.remainder(pick(shake, both), basis, seed.length);
            outside.addAll(partsOf(IntStream.range(seed.length, both.length)
                    .filter(i -> Math.abs(rest[i]) > limit)
                    .map(i -> both[i])));
        }
        return outside;
    }

    private int rank(int[] members) {
        return Dense.orthonormal(
                        shakes.stream().map(shake -> pick(shake, members)).toArray(double[][]::new), STILL)
                .length;
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private PointParts partsOf(IntStream coordinates) {
        PointParts parts = new PointParts();
        coordinates.forEach(i -> parts.add(parameters.pointOf(i), Part.of(parameters.axisOf(i))));
        return parts;
    }
}
