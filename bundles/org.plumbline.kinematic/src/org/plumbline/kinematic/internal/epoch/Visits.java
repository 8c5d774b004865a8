package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.text.Words;

/** Numbers the visits, each of which is one mover at one epoch that measured it, and knows their equations. */
public final class Visits {
    public final Timeline timeline;
    public final Problem still;

    private final int[] firstVisit;
    private final int[] firstValue;
    private final int[] moverOf;
    private final int[] owner;
    private final int[] coordinate;

    /** An entry for each visit and each equation that names it. */
    private final SparseMatrix equations;

    private final Map<String, List<Term>> offsets;
    private final Set<String> inPlan;

    /** The offsets are by point, and ascend. */
    public Visits(Problem still, Timeline timeline, Map<String, List<Term>> offsets) {
        this.still = still;
        this.timeline = timeline;
        this.offsets = offsets;
        List<Mover> movers = timeline.movers;
        inPlan = movers.stream().filter(Mover::hasPlan).map(Mover::id).collect(Collectors.toSet());
        firstVisit = new int[movers.size() + 1];
        firstValue = new int[movers.size() + 1];
        owner = new int[still.model().parameterCount()];
        Arrays.fill(owner, -1);
        coordinate = new int[owner.length];
        for (int m = 0; m < movers.size(); m++) {
            firstVisit[m + 1] = firstVisit[m] + movers.get(m).seen().length;
            firstValue[m + 1] =
                    firstValue[m] + movers.get(m).seen().length * movers.get(m).axes().length;

            for (int k = 0; k < movers.get(m).positions().length; k++) {
                owner[movers.get(m).positions()[k]] = m;
                coordinate[movers.get(m).positions()[k]] = k;
            }
        }
        moverOf = new int[count()];
        for (int m = 0; m < movers.size(); m++) {
            Arrays.fill(moverOf, firstVisit[m], firstVisit[m + 1], m);
        }
        SparseMatrix design = still.model().decidingDesign();
        SparseMatrix.Builder named =
                SparseMatrix.builder(count(), design.rowCount()).expecting(2 * design.rowCount());
        for (int row = 0; row < design.rowCount(); row++) {
            for (int entry = design.start(row), before = -1; entry < design.end(row); entry++) {
                int mover = owner[design.column(entry)];
                if (mover >= 0 && mover != before) {
                    named.add(of(mover, timeline.epochs.ofEquations()[row]), row, 1);
                }
                before = mover;
            }
        }
        equations = named.build();
    }

    public int moverCount() {
        return timeline.movers.size();
    }

    public Mover mover(int index) {
        return timeline.movers.get(index);
    }

    /** The indices of the movers that meet a condition. */
    public BitSet movers(IntPredicate condition) {
        BitSet chosen = new BitSet();
        IntStream.range(0, moverCount()).filter(condition).forEach(chosen::set);
        return chosen;
    }

    /** The names of some movers' points. */
    public String names(IntStream movers) {
        return Words.list(movers.mapToObj(m -> mover(m).id()).distinct().toList());
    }

    public List<Term> offsets(int mover) {
        return offsets.getOrDefault(mover(mover).id(), List.of());
    }

    /** Whether centring acts on one of a mover's coordinates: on x and y, and on the height of a point that is only levelled. */
    public boolean isCentred(int mover, int coordinate) {
        return mover(mover).axes()[coordinate] < 2
                || !inPlan.contains(mover(mover).id());
    }

    int count() {
        return firstVisit[moverCount()];
    }

    /** The number of coordinates of all visits. */
    int valueCount() {
        return firstValue[moverCount()];
    }

    /** The place of a visit's first coordinate among those. */
    int firstValue(int visit) {
        int mover = moverOf[visit];
        return firstValue[mover] + (visit - firstVisit[mover]) * mover(mover).axes().length;
    }

    /** A mover's visits, by ascending time. */
    public IntStream of(int mover) {
        return IntStream.range(firstVisit[mover], firstVisit[mover + 1]);
    }

    /** The visit at one of its epochs. */
    int of(int mover, int epoch) {
        boolean always = firstVisit[mover + 1] - firstVisit[mover] == timeline.epochs.count();
        return firstVisit[mover]
                + (always ? epoch : Arrays.binarySearch(mover(mover).seen(), epoch));
    }

    /** The visit at the time of one of its epochs. */
    public int at(int mover, double time) {
        return of(mover, Arrays.binarySearch(timeline.epochs.times(), time));
    }

    int moverOf(int visit) {
        return moverOf[visit];
    }

    int epochOf(int visit) {
        return mover(moverOf[visit]).seen()[visit - firstVisit[moverOf[visit]]];
    }

    public double time(int visit) {
        return timeline.time(epochOf(visit));
    }

    /** The number of its mover's offsets up to a visit. */
    int segmentOf(int visit) {
        int passed = 0;
        for (Term offset : offsets(moverOf[visit])) {
            passed += (int) offset.at(time(visit));
        }
        return passed;
    }

    public IntStream equations(int visit) {
        return IntStream.range(equations.start(visit), equations.end(visit)).map(equations::column);
    }

    int[] equationsOf(int visit) {
        int[] own = new int[equationCount(visit)];
        Arrays.setAll(own, k -> equations.column(equations.start(visit) + k));
        return own;
    }

    void forEachEquation(int visit, IntConsumer action) {
        for (int entry = equations.start(visit); entry < equations.end(visit); entry++) {
            action.accept(equations.column(entry));
        }
    }

    boolean anyEquation(int visit, IntPredicate condition) {
        for (int entry = equations.start(visit); entry < equations.end(visit); entry++) {
            if (condition.test(equations.column(entry))) {
                return true;
            }
        }
        return false;
    }

    /** The parameters of the motionless problem that are coordinates. */
    BitSet coordinates() {
        BitSet coordinates = new BitSet();
        timeline.movers.forEach(mover -> Arrays.stream(mover.positions()).forEach(coordinates::set));
        return coordinates;
    }

    /** The place of one of those among its mover's. */
    int coordinateOf(int parameter) {
        return coordinate[parameter];
    }

    /** The mover of one of those, and otherwise -1. */
    int ownerOf(int parameter) {
        return owner[parameter];
    }

    /** The number of its equations, those of removed observations included. */
    int equationCount(int visit) {
        return equations.end(visit) - equations.start(visit);
    }

    /** An equation's derivatives by a mover's coordinates at the start values, over its standard deviation. */
    double[] partials(int mover, int equation) {
        Model model = still.model();
        double deviation = Math.sqrt(model.covariance().get(equation, equation));
        double[] partials = new double[mover(mover).axes().length];
        for (int k = 0; k < partials.length; k++) {
            partials[k] = model.decidingDesign().get(equation, mover(mover).positions()[k]) / deviation;
        }
        return partials;
    }

    /** What a visit's own equations would determine if all other points were known. */
    GeneralInverse ownCofactors(int visit, IntPredicate isUsed) {
        int axes = mover(moverOf[visit]).axes().length;
        double[][] normals = new double[axes][axes];
        for (int entry = equations.start(visit); entry < equations.end(visit); entry++) {
            if (isUsed.test(equations.column(entry))) {
                double[] partials = partials(moverOf[visit], equations.column(entry));
                for (int k = 0; k < axes; k++) {
                    DenseAlgebra.addMultiple(normals[k], partials[k], partials);
                }
            }
        }
        return GeneralInverse.of(normals, Place.NO_WEIGHT * GeneralInverse.largestDiagonal(normals));
    }
}
