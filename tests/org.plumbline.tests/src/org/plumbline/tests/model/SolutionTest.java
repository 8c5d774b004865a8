package org.plumbline.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cern.colt.matrix.DoubleFactory2D;
import cern.colt.matrix.DoubleMatrix2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Distributions;
import org.plumbline.model.Model;
import org.plumbline.model.ModelBuilder;
import org.plumbline.model.Solution;
import org.plumbline.tests.Cases;
import org.plumbline.tests.DenseReference;

class SolutionTest {
    private static final DoubleFactory2D DENSE = DoubleFactory2D.dense;

    /** Small and large correlated blocks, with and without general conditions, constraints and a removed observation. */
    static IntStream variants() {
        return IntStream.range(0, 32);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void sparseEqualsDense(int variant) {
        Random random = new Random(variant);
        int n = 60;
        int k = (variant & 1) == 0 ? n : 45;
        int u = 12;
        DoubleMatrix2D conditions = k == n
                ? DENSE.identity(n)
                : DENSE.appendColumns(DENSE.identity(k), DenseReference.random(k, n - k, 0.08, random));
        DoubleMatrix2D design = DenseReference.random(k, u, 0.3, random);
        DoubleMatrix2D covariance = DenseReference.chained(n, new int[] {1, 3, 30, 60}[variant >> 3], random);
        DoubleMatrix2D constraints = DenseReference.random(variant & 2, u, 0.7, random);
        double[] misclosures = random.doubles(k).toArray();
        double[] values = random.doubles(constraints.rows()).toArray();
        ModelBuilder builder = Model.builder()
                .design(design)
                .misclosures(misclosures)
                .covariance(covariance)
                .constraints(SparseMatrix.of(constraints), values);
        Model model = (k == n ? builder : builder.conditions(conditions)).build();
        boolean removed = (variant & 4) != 0;
        Solution solution = (removed ? model.without(7) : model).solve();
        DenseReference dense = removed
                ? new DenseReference(
                        DENSE.appendColumns(design, conditions.viewPart(0, 7, k, 1)),
                        conditions,
                        covariance,
                        misclosures,
                        DENSE.appendColumns(constraints, DENSE.make(constraints.rows(), 1)),
                        values)
                : new DenseReference(design, conditions, covariance, misclosures, constraints, values);
        assertEquals(dense.sumOfSquares, solution.sumOfSquares(), 1e-9);
        assertEquals(k - u + constraints.rows() - (removed ? 1 : 0), solution.degreesOfFreedom());
        assertEquals(
                solution.degreesOfFreedom(),
                Arrays.stream(solution.adjustmentFactorDiagonal()).sum(),
                1e-8);
        for (int i = 0; i < u; i++) {
            assertEquals(dense.parameters.get(i, 0), solution.parameter(i), 1e-9);
            for (int j = 0; j < u; j++) {
                assertEquals(dense.covariance.get(i, j), solution.covariance(i, j), 1e-9);
            }
        }
        solution.testMatrix().forEach((row, column, value) -> assertEquals(dense.test.get(row, column), value, 1e-9));
        assertArrayEquals(dense.test.viewColumn(9).toArray(), solution.testMatrixTimes(DenseAlgebra.unit(n, 9)), 1e-9);
        assertEquals(dense.errors.get(8, 0), solution.error(8), 1e-9);
        assertEquals(
                DenseReference.times(covariance, dense.test, covariance).get(8, 8), solution.errorVariance(8), 1e-9);
        if (removed) {
            assertEquals(dense.parameters.get(u, 0), solution.outlier(7), 1e-9);
            assertEquals(dense.covariance.get(u, u), solution.outlierVariance(7), 1e-9);
        }
        // An error's influence is the change that adding it makes.
        double[] raised = Cases.each(k, i -> misclosures[i] + conditions.get(i, 11));
        Model shifted = builder.misclosures(raised).build();
        double[] change = Dense.difference(
                (removed ? shifted.without(7) : shifted).solve().parameters(), solution.parameters());
        int[] own = IntStream.range(0, u).filter(i -> design.get(11, i) != 0).toArray();
        assertArrayEquals(Arrays.stream(own).mapToDouble(i -> change[i]).toArray(), solution.influence(11, own), 1e-9);
        assertEquals(change[3], solution.sensitivityTimes(DenseAlgebra.unit(u, 3))[11], 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void allFourFormsGiveOneAnswer(int seed) {
        Random random = new Random(seed);
        int n = 10 + 8 * seed;
        int u = 6;
        // With A = [I; G], the conditions [-G I] e = [-G I] f have no parameters.
        DoubleMatrix2D lowerPart = DenseReference.random(n - u, u, 0.6, random);
        DoubleMatrix2D design = DENSE.appendRows(DENSE.identity(u), lowerPart);
        DoubleMatrix2D conditions =
                DENSE.appendColumns(lowerPart.copy().assign(value -> -value), DENSE.identity(n - u));
        DoubleMatrix2D mixed = DENSE.appendRows(conditions, DENSE.identity(n).viewPart(0, 0, 2, n));
        DoubleMatrix2D covariance = DenseReference.chained(n, seed, random);
        double[] observed = random.doubles(n).toArray();
        double[] tie = new double[u + 1];
        tie[0] = 1;
        tie[u] = -1;
        DoubleMatrix2D doubled = DENSE.appendColumns(design, design.viewPart(0, 0, n, 1));
        List<ModelBuilder> forms = List.of(
                Model.builder().design(design).misclosures(observed),
                Model.builder().design(doubled).misclosures(observed).constraints(new double[][] {tie, tie}, 3, 3),
                Model.builder()
                        .conditions(conditions)
                        .misclosures(SparseMatrix.of(conditions).times(observed)),
                Model.builder()
                        .conditions(mixed)
                        .design(DENSE.appendRows(DENSE.make(n - u, 2), DENSE.identity(2)))
                        .misclosures(SparseMatrix.of(mixed).times(observed)));
        DenseReference dense =
                new DenseReference(design, DENSE.identity(n), covariance, observed, DENSE.make(0, u), new double[0]);
        for (ModelBuilder form : forms) {
            Solution solution = form.covariance(covariance).build().solve();
            assertEquals(n - u, solution.degreesOfFreedom());
            assertEquals(dense.sumOfSquares, solution.sumOfSquares(), 1e-9);
            assertArrayEquals(dense.errors.viewColumn(0).toArray(), Cases.each(n, solution::error), 1e-9);
            assertArrayEquals(
                    Cases.each(n, i -> dense.test.get(i, i)),
                    Cases.each(n, i -> solution.testMatrix().get(i, i)),
                    1e-9);
        }
    }

    @Test
    void refusesWhatHasNoSolution() {
        Supplier<ModelBuilder> loop = () -> Model.builder()
                .design(new double[][] {{1, -1, 0}, {-1, 1, 0}, {0, 0, 1}})
                .misclosures(1, 1, 1);
        assertEquals(
                "datum-insufficient",
                assertThrows(
                                AdjustmentException.class,
                                loop.get().standardDeviations(1, 1, 1).datum(2).build()::solve)
                        .code());
        assertEquals(
                "not-positive-definite",
                assertThrows(
                                AdjustmentException.class,
                                loop.get()
                                        .covariance(new double[][] {{1, 2, 0}, {2, 1, 0}, {0, 0, 1}})
                                        .build()::solve)
                        .code());
        assertThrows(IllegalArgumentException.class, loop.get().standardDeviations(1, 1)::build);
    }

    @Test
    void tailsStayAccurate() {
        // Closed forms: chi-square with 2, t with 1 and F with (2, m) degrees of freedom; Mills' ratio; Wilson and
        // Hilferty.
        assertEquals(1, Distributions.chiSquareTail(1200, 2) / Math.exp(-600), 1e-12);
        assertEquals(-2 * Math.log(1e-200), Distributions.chiSquareLimit(1e-200, 2), 1e-9);
        assertEquals(1, Distributions.studentLimit(1e-9, 1) * Math.tan(Math.PI * 1e-9), 1e-9);
        assertEquals(1, Distributions.fisherTail(300, 2, 1e6) / Math.exp(-5e5 * Math.log1p(600 / 1e6)), 1e-9);
        assertEquals(
                1,
                Distributions.normalTail(30)
                        / (Math.exp(-450) / Math.sqrt(2 * Math.PI) / 30 * (1 - 1 / 900.0 + 3 / 81e4)),
                1e-7);
        assertEquals(
                1e6 * Math.pow(1 - 2 / 9e6 + 6 * Math.sqrt(2 / 9e6), 3),
                Distributions.chiSquareLimit(Distributions.normalTail(6), 1e6),
                0.01);
        assertEquals(17.0746, Distributions.nonCentrality(0.001, 0.8, 1), 1e-4);
    }
}
