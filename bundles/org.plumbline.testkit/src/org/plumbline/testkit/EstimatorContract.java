package org.plumbline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.testkit.internal.Simulation;

/**
 * What every estimator must do. Extend it in a JUnit 5 test, and return your estimator.
 *
 * <p>It runs the estimator on simulated networks of three epochs, with fixed and with free datums.
 */
public abstract class EstimatorContract {

    /** On clean data, chance does not move a coordinate by more of its standard deviations. */
    private static final int MOST_DEVIATIONS = 5;

    /** In metres, for coordinates that are fixed and have no deviation. */
    private static final double ROUNDING = 1e-9;

    private static final String NAME = "[a-z][a-z0-9-]*";

    /** Makes the suite. */
    protected EstimatorContract() {}

    /** The estimator under test. */
    protected abstract Estimator estimator();

    /** Its id and its options are well formed. */
    @Test
    public void declaresItself() {
        Estimator estimator = estimator();
        assertTrue(estimator.id().matches(NAME), "the id must be lower-case letters, digits and hyphens");
        assertFalse(estimator.title().isBlank() || estimator.phases().isEmpty(), "a title and a phase are needed");
        assertEquals(
                estimator.options().size(),
                estimator.options().stream().map(Option::name).distinct().count(),
                "two options have one name");
        for (Option option : estimator.options()) {
            assertTrue(
                    option.name().matches(NAME) && !option.help().isBlank(),
                    option.name() + " needs a plain name and help");
            Option strict = new Option(option.name(), option.type(), "", option.choices(), option.help());
            assertEquals(Optional.empty(), strict.objection(option.defaultValue()), "the default of " + option.name());
        }
    }

    /** On clean data of every kind, it keeps the coordinates within a few deviations of the plain adjustment's. */
    @Test
    public void leavesCleanDataAlone() {
        for (Simulation.Kind kind : Simulation.Kind.values()) {
            for (boolean free : new boolean[] {false, true}) {
                Problem problem = problem(kind, free);
                Solution plain = Adjustment.using(List.of()).run(problem).solution();
                Solution solution = run(problem).solution();
                assertEquals(plain.defect(), solution.defect(), "the datum defect");
                for (int i = 0; i < plain.model().parameterCount(); i++) {
                    assertEquals(
                            plain.parameter(i),
                            solution.parameter(i),
                            ROUNDING + MOST_DEVIATIONS * plain.standardDeviation(i),
                            kind + " parameter " + i);
                }
            }
        }
    }

    /** Its tables can be read whole, have names of their own, and refer only to points and observations that exist. */
    @Test
    public void findingsAreWellFormed() {
        Result result = run(problem(Simulation.Kind.PLANE, false));
        Table points = result.adjustment().table("points").orElseThrow();
        Set<String> ids = IntStream.range(0, points.rowCount())
                .mapToObj(points.column("id")::text)
                .collect(Collectors.toSet());
        int observations =
                result.adjustment().table("observations").orElseThrow().rowCount();
        Set<String> names = new HashSet<>(Set.of("options", "verdict", "summary"));
        assertEquals(
                estimator().phases().contains(Phase.ASSESS) ? 1 : 0,
                result.sections().size());
        for (Table table : result.sections().stream()
                .flatMap(section -> section.findings().tables().stream())
                .toList()) {
            assertTrue(
                    table.name().matches("[a-z][A-Za-z0-9]*") && names.add(table.name()),
                    "the name of table " + table.name());
            for (int row = 0; row < table.rowCount(); row++) {
                if (table.subject() == Table.Subject.POINT) {
                    assertTrue(ids.contains(table.column("id").text(row)), table.name() + " names an unknown point");
                }
                double number = table.subject() == Table.Subject.OBSERVATION
                        ? table.column("number").number(row)
                        : 1;
                assertTrue(number >= 1 && number <= observations, table.name() + " names an unknown observation");
            }
        }
    }

    /** One instance serves several runs at once, and each gives the same result. */
    @Test
    public void keepsNoState() {
        Problem problem = problem(Simulation.Kind.PLANE, true);
        Estimator shared = estimator();
        Supplier<List<Object>> outcome =
                () -> cells(Adjustment.using(List.of(shared)).with(shared.id()).run(problem));
        List<Object> alone = outcome.get();
        List<CompletableFuture<List<Object>>> runs = Stream.generate(
                        () -> CompletableFuture.supplyAsync(outcome, task -> new Thread(task).start()))
                .limit(3)
                .toList();
        for (CompletableFuture<List<Object>> run : runs) {
            assertEquals(alone, run.join());
        }
    }

    /** It lets a cancellation through, at whichever step that comes. */
    @Test
    public void canBeCancelled() {
        Problem problem = problem(Simulation.Kind.LEVELLING, false);
        Adjustment adjustment =
                Adjustment.using(List.of(estimator())).with(estimator().id());
        AtomicInteger steps = new AtomicInteger();
        adjustment.run(problem, step -> steps.incrementAndGet());
        for (int last = 1; last <= steps.get(); last += 1 + steps.get() / 10) {
            AtomicInteger left = new AtomicInteger(last);
            assertThrows(
                    CancellationException.class,
                    () -> adjustment.run(problem, step -> {
                        if (left.decrementAndGet() == 0) {
                            throw new CancellationException();
                        }
                    }));
        }
    }

    /** Without redundancy it gives a result, or refuses with a reason; it does not crash. */
    @Test
    public void survivesNoRedundancy() {
        Problem problem = MatrixProblem.of(Model.builder()
                .design(new double[][] {{1, 0}, {-1, 1}})
                .misclosures(1, 2)
                .standardDeviations(1, 1)
                .build());
        try {
            assertEquals(3, run(problem).solution().parameter(1), ROUNDING);
        } catch (AdjustmentException refusal) {
            assertNotEquals(AdjustmentException.Reason.PLUG_IN, refusal.reason(), refusal.getMessage());
        }
    }

    private Result run(Problem problem) {
        Result result =
                Adjustment.using(List.of(estimator())).with(estimator().id()).run(problem);
        assertFalse(cells(result).isEmpty());
        return result;
    }

    private static List<Object> cells(Result result) {
        List<Object> cells = new ArrayList<>(result.diagnostics());
        for (Findings findings : result.allFindings()) {
            cells.addAll(findings.statements());
            Stream.concat(Stream.of(findings.figures()), findings.tables().stream())
                    .forEach(table -> table.columns().forEach(column -> IntStream.range(0, table.rowCount())
                            .forEach(row -> cells.add(
                                    column.quantity() == Quantity.TEXT ? column.text(row) : column.number(row)))));
        }
        return cells;
    }

    private static Problem problem(Simulation.Kind kind, boolean free) {
        return new Simulation(kind, 12, 1).free(free).epochs(3).network().problem();
    }
}
