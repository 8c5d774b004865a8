package org.plumbline.model.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Words;

/**
 * The verdict's sentence on the global test. It says that the model fits only if nothing was left out and no doubt is open.
 *
 * @param ratio of the residuals to their stated size
 * @param lower the least ratio that passes
 * @param upper the largest
 */
public record FitVerdict(double ratio, double lower, double upper, double confidence) {
    /** A level in per cent is shown in steps this fine, which hides the rounding of its binary form. */
    private static final double PERCENT_STEPS = 1e4;

    /** The ratio gets three digits, and up to so many where fewer would show it equal to a limit, as in a large network. */
    private static final int MOST_DIGITS = 6;

    boolean passes() {
        return ratio >= lower && ratio <= upper;
    }

    /** As it stands while the global test is all that is known. */
    Findings.Statement plain() {
        return opening(
                !passes(),
                passes()
                        ? "The model fits"
                        : ratio > upper ? "The model does not fit" : "The model fits better than it should");
    }

    private Findings.Statement opening(boolean alarming, String words) {
        int digits = IntStream.range(3, MOST_DIGITS)
                .filter(count -> !List.of(Words.number(lower, count), Words.number(upper, count))
                        .contains(Words.number(ratio, count)))
                .findFirst()
                .orElse(MOST_DIGITS);
        return new Findings.Statement(
                alarming,
                words + ": the residuals are " + Words.number(ratio, digits) + " times their stated size ("
                        + Words.number(lower, digits) + " to " + Words.number(upper, digits) + " would pass at "
                        + Words.exact(Math.round(100 * PERCENT_STEPS * confidence) / PERCENT_STEPS) + "%).");
    }

    /** The findings of an adjustment, with no more said of the fit than the rest of the result bears out. */
    public static Findings earned(
            Findings adjustment, List<Result.Section> sections, List<Diagnostic> messages, boolean hasCause) {
        FitVerdict fit = adjustment.detail(FitVerdict.class).orElse(null);
        if (fit == null || fit.ratio > fit.upper) {
            return adjustment;
        }
        String reservation;
        if (hasCause) {
            reservation = "a likely mistake is still in the data";
        } else if (hasLeftOut(adjustment)) {
            reservation = "not all observations took part";
        } else if (sections.stream()
                .anyMatch(section -> section.findings().conditions().contains("misfit"))) {
            reservation = "another test fails";
        } else if (messages.stream().anyMatch(message -> message.severity() == Diagnostic.Severity.WARNING)) {
            reservation = "the warnings leave doubts open";
        } else {
            return adjustment;
        }
        String words = (fit.passes() ? "The global test passes, but " : "The fit is closer than it should be, and ")
                + reservation;
        return adjustment.toBuilder()
                .restate(fit.plain(), fit.opening(hasCause || !fit.passes(), words))
                .build();
    }

    private static boolean hasLeftOut(Findings adjustment) {
        return adjustment.table("observations").stream().anyMatch(table -> table.columns().stream()
                .filter(column -> "excluded".equals(column.name()))
                .anyMatch(reasons -> IntStream.range(0, table.rowCount())
                        .anyMatch(row -> !reasons.text(row).isEmpty())));
    }
}
