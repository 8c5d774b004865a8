package org.plumbline.cli.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.formats.Setup;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Words;

/** The conditions of --fail-on, under which a run that has written all its outputs still ends as a failure. */
record FailOn(Set<String> wanted) {
    /** Those that need no estimator. */
    private static final Set<String> GENERAL = Set.of("misfit", "warning");

    /** Refuses a condition that this run could never raise, since a script would take its silence for safety. */
    static FailOn of(List<String> names, Setup setup, Services services) {
        Set<String> possible = new TreeSet<>(GENERAL);
        for (Estimator estimator : services.estimators()) {
            Optional.ofNullable(setup.estimators().get(estimator.id()))
                    .or(estimator::unasked)
                    .ifPresent(options -> possible.addAll(estimator.conditions(new Settings(estimator, options))));
        }
        Set<String> wanted =
                new LinkedHashSet<>(names.stream().map(String::strip).toList());
        for (String name : wanted) {
            if (!possible.contains(name)) {
                throw CommandMessages.CONDITION_IMPOSSIBLE.refusal(
                        name, String.join(", ", possible), Words.suggestion(name, possible));
            }
        }
        return new FailOn(wanted);
    }

    /** A warning for each that the data have left untested. */
    List<Diagnostic> untested(Result result) {
        Set<String> skipped = new HashSet<>();
        result.allFindings().forEach(findings -> skipped.addAll(findings.skippedConditions()));
        return wanted.stream()
                .filter(skipped::contains)
                .map(CommandMessages.CONDITION_UNTESTED::with)
                .toList();
    }

    /** Those that hold. */
    List<String> holding(Result result) {
        Set<String> raised = new HashSet<>();
        result.allFindings().forEach(findings -> raised.addAll(findings.conditions()));
        if (!untested(result).isEmpty()
                || result.diagnostics().stream()
                        .anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING)) {
            raised.add("warning");
        }
        return wanted.stream().filter(raised::contains).toList();
    }
}
