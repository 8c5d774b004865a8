package org.plumbline.model.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Solution;

/** A finished adjustment. It is immutable. */
public final class Result {
    private final @Nullable Solution solution;
    private final Findings adjustment;
    private final List<Section> sections;
    private final List<Diagnostic> diagnostics;
    private final List<Source> sources;

    /**
     * One estimator's part of a result.
     *
     * @param id the estimator's id
     * @param title its title
     * @param options the value of each of its options in this run
     * @param findings what it found
     */
    public record Section(String id, String title, Map<String, String> options, Findings findings) {}

    /**
     * A file from which the result was computed.
     *
     * @param name its name as the user gave it
     * @param sha256 the checksum of its bytes, in hexadecimal
     * @param epoch the decimal year that the user gave it, or NaN
     */
    public record Source(String name, String sha256, double epoch) {}

    /** Joins the parts. */
    public Result(
            Solution solution,
            Findings adjustment,
            List<Section> sections,
            List<Diagnostic> diagnostics,
            List<Source> sources) {
        this(Optional.of(solution), adjustment, sections, diagnostics, sources);
    }

    private Result(
            Optional<Solution> solution,
            Findings adjustment,
            List<Section> sections,
            List<Diagnostic> diagnostics,
            List<Source> sources) {
        this.solution = solution.orElse(null);
        this.adjustment = adjustment;
        this.sections = List.copyOf(sections);
        this.diagnostics = List.copyOf(diagnostics);
        this.sources = List.copyOf(sources);
    }

    /**
     * What estimators have found of a network that could not be adjusted. It has no solution, and its adjustment has only a verdict.
     *
     * @see org.plumbline.model.AdjustmentException#findings
     */
    public static Result unadjusted(List<Section> sections, List<Diagnostic> diagnostics, List<Source> sources) {
        return new Result(
                Optional.<Solution>empty(),
                Findings.builder()
                        .lead(
                                true,
                                "The network could not be adjusted, so there are no coordinates. The messages say why.")
                        .build(),
                sections,
                diagnostics,
                sources);
    }

    /** Whether it has a solution, as every result has that a run returns. */
    public boolean isAdjusted() {
        return solution != null;
    }

    /** The files that were read; none if the problem was built in code. */
    public List<Source> sources() {
        return sources;
    }

    /**
     * The final solution of the linearised model.
     *
     * @throws IllegalStateException unless it {@link #isAdjusted}
     */
    public Solution solution() {
        if (solution == null) {
            throw new IllegalStateException("the network could not be adjusted");
        }

        return solution;
    }

    /**
     * The summary, the table {@code observations}, in which row n - 1 is observation number n, and the table
     * {@code points} or {@code parameters}. A network has both if an estimator has added a parameter such as a scale.
     */
    public Findings adjustment() {
        return adjustment;
    }

    /** What each estimator found, in the order of their ids. Those that have joined unasked come last. */
    public List<Section> sections() {
        return sections;
    }

    /** The findings of the adjustment, then those of each estimator. */
    public List<Findings> allFindings() {
        return Stream.concat(Stream.of(adjustment), sections.stream().map(Section::findings))
                .toList();
    }

    /** The whole verdict: the leading sentences of all findings, and then their others. */
    public List<Findings.Statement> verdict() {
        return Stream.concat(
                        allFindings().stream().flatMap(findings -> findings.leadingStatements().stream()),
                        allFindings().stream().flatMap(findings -> findings.statements().stream()
                                .skip(findings.leadingStatements().size())))
                .toList();
    }

    /** The typed result of this class, from the adjustment or any estimator. */
    public <T> Optional<T> detail(Class<T> type) {
        return allFindings().stream()
                .flatMap(findings -> findings.detail(type).stream())
                .findFirst();
    }

    /** Warnings and notes. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
