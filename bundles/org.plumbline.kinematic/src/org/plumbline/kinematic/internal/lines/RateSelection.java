package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Solution;

/** Backward and then forward selection of single rates (K8). */
public final class RateSelection {
    private final Solution free;
    private final int[] rates;
    private final double significance;
    private final boolean known;

    public RateSelection(Solution free, int[] rates, double significance, boolean known) {
        this.free = free;
        this.rates = rates.clone();
        this.significance = significance;
        this.known = known;
    }

    public Rates.Selection run() {
        BitSet dependent = free.datumDependent();
        if (Arrays.stream(rates).anyMatch(rate -> dependent.get(rate) || !(free.covariance(rate, rate) > 0))) {
            throw KinematicMessages.RATE_NOT_TESTABLE.refusal();
        }
        List<Integer> kept = new ArrayList<>(Arrays.stream(rates).boxed().toList());
        List<Integer> removed = new ArrayList<>();
        for (Solution solution = free; !kept.isEmpty(); solution = holding(removed)) {
            Solution current = solution;
            IntToDoubleFunction form =
                    i -> Math.pow(current.parameter(kept.get(i)), 2) / current.covariance(kept.get(i), kept.get(i));
            int least = DenseAlgebra.indexOfLargest(kept.size(), i -> -form.applyAsDouble(i));
            if (least < 0
                    || new HypothesisTest(
                                            form.applyAsDouble(least),
                                            1,
                                            current.sumOfSquares(),
                                            current.degreesOfFreedom())
                                    .pValue(known)
                            < significance) {
                break;
            }
            removed.add(kept.remove(least));
        }
        List<Integer> out = new ArrayList<>(new TreeSet<>(removed));
        List<Integer> restored = new ArrayList<>();
        SoftRateConstraints hold = new SoftRateConstraints(free.model(), rates);
        while (!out.isEmpty()) {
            Solution soft = hold.solveFreeing(Arrays.stream(rates).filter(rate -> !out.contains(rate)));
            double[] forms = out.stream()
                    .mapToDouble(rate -> hold.estimate(soft, new int[] {rate}).form())
                    .toArray();
            int best = DenseAlgebra.indexOfLargest(forms.length, i -> forms[i]);
            if (!(new HypothesisTest(forms[best], 1, soft.sumOfSquares() - forms[best], soft.degreesOfFreedom() - 1)
                            .pValue(known)
                    < significance)) {
                break;
            }
            restored.add(out.remove(best));
        }
        return new Rates.Selection(
                removed,
                restored,
                Arrays.stream(rates).boxed().filter(rate -> !out.contains(rate)).toList(),
                holding(out));
    }

    private Solution holding(List<Integer> held) {
        return Rates.holding(
                        free.model(), held.stream().mapToInt(Integer::intValue).toArray())
                .solve();
    }
}
