package org.plumbline.model.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.internal.screen.Screening;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** Follows who took which observation out, so that each is reported even if its remover says nothing. */
final class Removals {
    /** Below this weight factor, an observation's deviation has grown a thousandfold, and it is as good as gone. */
    private static final double WEIGHTLESS = 1e-6;
    /** The codes with which an estimator reports an observation by itself. */
    private static final Set<String> OWN_REPORTS =
            Set.of(ModelMessages.REJECTED.code(), ModelMessages.WEIGHT_LOWERED.code());

    private final Problem problem;
    private final Context context;
    /** The estimator's id, for each observation that one has taken out. */
    private final Map<Integer, String> removers = new HashMap<>();

    private final Map<Location, List<String>> reported = new HashMap<>();

    Removals(Problem problem, Context context) {
        this.problem = problem;
        this.context = context;
    }

    void hear(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.WARNING && OWN_REPORTS.contains(diagnostic.code())) {
            reported.computeIfAbsent(diagnostic.location(), place -> new ArrayList<>())
                    .add(diagnostic.message());
        }
    }

    /** Takes the weight factors before and after an estimator's turn. */
    void revised(String estimator, double[] before, double[] after) {
        removers.keySet().removeIf(i -> after[i] >= WEIGHTLESS);
        IntStream.range(0, problem.model().observationCount())
                .filter(i -> after[i] < WEIGHTLESS && before[i] >= WEIGHTLESS)
                .forEach(i -> removers.put(i, estimator));
    }

    /** Warns of what the screening set aside, in a run where no estimator judges single observations. */
    void announceScreened(Solution solution) {
        Screening.announce(solution, gone(solution).filter(this::wasScreened).toArray(), problem, context);
    }

    /**
     * Warns of all that no estimator has reported, and returns the findings with the true reasons.
     *
     * @param judged whether the findings call every removal a rejection, and the screening is yet to be announced
     */
    Findings announceRest(Solution solution, Findings findings, boolean judged) {
        Catalogue catalogue = context.catalogue();
        int[] silent = gone(solution)
                .filter(i -> (judged || !wasScreened(i)) && !takeReport(i))
                .toArray();
        if (silent.length == 0) {
            return findings;
        }
        Screening.announce(
                solution, Arrays.stream(silent).filter(this::wasScreened).toArray(), problem, context);
        Map<Integer, String> reasons = new HashMap<>();
        for (int i : silent) {
            boolean removed = solution.model().isRemoved(i);
            if (removed) {
                reasons.put(catalogue.number(i), wasScreened(i) ? "tol-abs" : "rejected");
            }
            if (!wasScreened(i)) {
                context.report((removed ? ModelMessages.REJECTED : ModelMessages.WEIGHT_LOWERED)
                        .at(
                                catalogue.location(i),
                                catalogue.label(i),
                                removers.containsKey(i) ? "the estimator '" + removers.get(i) + "'" : "the model"));
            }
        }
        Findings.Builder corrected = findings.toBuilder();
        findings.table("observations").ifPresent(table -> corrected.replace(withReasons(table, reasons)));
        return (judged
                        ? corrected.state(
                                true,
                                "Set aside while the weights were revised: " + Words.count(silent.length, "observation")
                                        + ". The messages say why.")
                        : corrected)
                .build();
    }

    private static Table withReasons(Table table, Map<Integer, String> reasons) {
        return new Table(
                table.name(),
                table.title(),
                table.subject(),
                table.rowCount(),
                table.columns().stream()
                        .map(column -> "excluded".equals(column.name())
                                ? Column.text(
                                        column.name(),
                                        column.title(),
                                        row -> reasons.getOrDefault(row + 1, column.text(row)))
                                : column)
                        .toList());
    }

    /** Each report serves one observation, as two may share their line and their label. */
    private boolean takeReport(int observation) {
        List<String> messages = reported.getOrDefault(context.catalogue().location(observation), List.of());
        Pattern label = Pattern.compile(
                "(?<!\\S)" + Pattern.quote(context.catalogue().label(observation)) + "(?![\\p{L}\\p{N}])");
        return messages.stream()
                .filter(message -> label.matcher(message).find())
                .findFirst()
                .map(messages::remove)
                .isPresent();
    }

    private boolean wasScreened(int observation) {
        return !removers.containsKey(observation) && problem.model().weightFactor(observation) >= WEIGHTLESS;
    }

    private IntStream gone(Solution solution) {
        return IntStream.range(0, problem.model().observationCount()).filter(i -> isGone(solution, i));
    }

    private static boolean isGone(Solution solution, int observation) {
        return solution.model().weightFactor(observation) < WEIGHTLESS;
    }
}
