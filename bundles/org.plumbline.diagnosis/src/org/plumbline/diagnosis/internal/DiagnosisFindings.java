package org.plumbline.diagnosis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.diagnosis.Size;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.trial.Inquiry;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Words each mistake as a warning, and gathers them for the verdict and the table. */
final class DiagnosisFindings {
    /** The verdict names so many rivals of each sort. */
    private static final int RIVALS_IN_VERDICT = 2;

    /** A message names so many rival causes. The table has them all. */
    private static final int CAUSES_NAMED = 6;

    /** Enough for every station and leg of a long traverse. */
    private static final int SINGLES_NAMED = 60;

    /** A rival's effect is told if it is larger by this factor. */
    private static final double NOTABLY = 1.2;

    /** Residuals of more times their stated size are seldom a matter of weights. */
    private static final double UNEXPLAINED = 5;

    private final List<Row> rows = new ArrayList<>();
    private final List<String> statements = new ArrayList<>();
    private boolean misfit;
    private double scatterLeft = 1;

    private record Row(
            int mistake,
            int rank,
            String code,
            String claim,
            Location location,
            List<Size> sizes,
            double statistic,
            Optional<Consequence> consequence,
            String cure) {}

    /** Returns its warning. */
    Diagnostic add(Mistake mistake, Map<Mistake.Account, Consequence> consequences) {
        Mistake.Account cause = mistake.cause();
        Consequence consequence = Objects.requireNonNull(consequences.get(cause));
        String worse = consequences.values().stream()
                .filter(other -> other.largest() > NOTABLY * consequence.largest())
                .max(Comparator.comparingDouble(Consequence::largest))
                .map(other -> " If it is one of those instead, i" + other.text().substring(1))
                .orElse("");
        for (Mistake.Account account : mistake.ranked()) {
            Proposal proposal = account.proposal();
            rows.add(new Row(
                    statements.size() + 1,
                    mistake.ranked().indexOf(account) + 1,
                    proposal == null
                            ? "gross-error"
                            : proposal.cause().message().code(),
                    Wording.claim(account),
                    account.location(),
                    account.sizes(),
                    account.statistic(),
                    Optional.ofNullable(consequences.get(account)),
                    proposal == null
                            ? "Check its value and its target."
                            : proposal.hypothesis().cure(account.values())));
        }
        misfit |= mistake.isLikely();
        if (mistake.isLikely() && !Double.isNaN(consequence.largest())) {
            scatterLeft = Math.sqrt(mistake.varianceFactor());
        }
        String cure =
                " " + consequence.text() + " " + mistake.proposal().hypothesis().cure(cause.values());
        if (!mistake.isLikely()) {
            statements.add("The data cannot tell what causes the misfit. It may be "
                    + singles(mistake, RIVALS_IN_VERDICT) + ". It may also be that " + Wording.claimWithSizes(cause)
                    + ". " + consequence.text() + (worse.isEmpty() ? "" : causes(mistake, RIVALS_IN_VERDICT) + worse));
            return DiagnosisMessages.POSSIBLE.at(
                    mistake.ranked().get(0).location(),
                    withoutStop(singles(mistake, SINGLES_NAMED) + ". It may also be that "
                            + Wording.claimWithSizes(cause) + "." + cure + causes(mistake, CAUSES_NAMED) + worse));
        }
        statements.add("The likely cause of the misfit is that " + Wording.claimWithSizes(cause) + ". "
                + consequence.text() + rivals(mistake, RIVALS_IN_VERDICT, worse, RIVALS_IN_VERDICT));
        return mistake.proposal()
                .cause()
                .message()
                .at(
                        cause.location(),
                        withoutStop(Wording.claimWithSizes(cause) + "." + cure
                                + rivals(mistake, CAUSES_NAMED, worse, SINGLES_NAMED)));
    }

    /** No message ends with a full stop. */
    private static String withoutStop(String text) {
        return text.replaceFirst("\\.$", "");
    }

    private static String rivals(Mistake mistake, int causes, String effect, int singles) {
        return causes(mistake, causes)
                + effect
                + (singles(mistake, singles).isEmpty()
                        ? ""
                        : " Nor can the data rule out " + singles(mistake, singles) + ".");
    }

    private static String causes(Mistake mistake, int most) {
        List<String> causes = mistake.ranked().stream()
                .filter(account -> account.proposal() != null && !account.equals(mistake.cause()))
                .map(account -> "that " + Wording.claimWithSizes(account))
                .toList();
        return causes.isEmpty()
                ? ""
                : " The data cannot tell this from the possibility " + some(causes, most, "; or ") + ".";
    }

    private static String singles(Mistake mistake, int most) {
        Location reported = mistake.ranked().get(0).location();
        List<String> singles = mistake.ranked().stream()
                .filter(account -> account.proposal() == null)
                .map(account -> account.observation() + " ("
                        + (account.location().line() > 0 ? place(account.location(), reported) + ", " : "")
                        + account.observation().unit().describe(account.values()[0]) + ")")
                .toList();
        return singles.isEmpty()
                ? ""
                : "a gross error in " + (singles.size() > 1 ? "one of these: " : "") + some(singles, most, ", ");
    }

    private static String place(Location location, Location reported) {
        return location.file().equals(reported.file()) ? "line " + location.line() : location.toString();
    }

    private static String some(List<String> items, int most, String separator) {
        return String.join(separator, items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? ", and " + (items.size() - most) + " more" : "");
    }

    /** Returns its warning. */
    Diagnostic add(DatumPoints.Doubt doubt) {
        rows.add(new Row(
                statements.size() + 1,
                1,
                DiagnosisMessages.DATUM_POINT.code(),
                doubt.claim(),
                doubt.location(),
                doubt.sizes(),
                doubt.statistic(),
                Optional.of(doubt.consequence()),
                doubt.cure()));
        String account = doubt.claim() + Wording.sizes(doubt.sizes(), Unit.GON, false) + ". "
                + doubt.consequence().text();
        statements.add("The datum is in doubt, as " + account);
        return DiagnosisMessages.DATUM_POINT.at(doubt.location(), withoutStop(account + " " + doubt.cure()));
    }

    /** Takes a warning of the reduction of a field book, which sees what the adjustment no longer can. */
    void addTurnedCircle(Diagnostic warning) {
        statements.add("The circle seems to have turned during a set-up, so the points that were shot before "
                + warning.location() + " are in doubt. The messages say more.");
    }

    /**
     * Without a verdict if nobody has asked and nothing was found.
     *
     * @param absorbed whether weights were revised with a likely mistake in the residuals
     */
    Findings build(Inquiry.Report report, boolean asked, boolean absorbed) {
        Findings.Builder findings = Findings.builder();
        statements.forEach(statement -> findings.lead(true, statement));
        if (misfit) {
            findings.raise("misfit")
                    .lead(
                            true,
                            "The mistake is not corrected in this result."
                                    + (absorbed
                                            ? " The revised weights may take part of it up, so trust them only once it is mended."
                                            : "")
                                    + (scatterLeft > UNEXPLAINED
                                            ? " It is not all: without it the residuals would still be "
                                                    + Words.number(scatterLeft) + " times their stated size."
                                            : ""));
        }
        if (!statements.isEmpty()) {
            findings.raise(DiagnosisEstimator.CAUSE);
        } else if (asked && report.hypotheses() == 0) {
            findings.skip(DiagnosisEstimator.CAUSE).state(false, "No common cause could be tested in this network.");
        } else if (asked) {
            findings.state(
                    false, "No common cause shows in the data, of " + report.hypotheses() + " that could be tried.");
        }
        if (!report.complete() && (asked || !statements.isEmpty())) {
            findings.state(
                    false,
                    "Only the worst errors were searched for a common cause. Mend or exclude them, and run again.");
        }
        return findings.figure("hypotheses", "Hypotheses tried", Quantity.COUNT, report.hypotheses())
                .figure("mistakes", "Mistakes named", Quantity.COUNT, statements.size())
                .table(causes())
                .table(sizes())
                .build();
    }

    private Table causes() {
        return Table.of(
                "causes",
                "Causes, and those that the data cannot tell from them",
                Table.Subject.OTHER,
                rows.size(),
                Column.of("mistake", "Mistake", Quantity.COUNT, i -> rows.get(i).mistake),
                Column.of("rank", "Rank", Quantity.COUNT, i -> rows.get(i).rank),
                Column.text("code", "Kind", i -> rows.get(i).code),
                Column.text("claim", "What it says", i -> rows.get(i).claim),
                Column.text("file", "File", i -> rows.get(i).location.file()),
                Column.of(
                        "line",
                        "Line",
                        Quantity.COUNT,
                        i -> rows.get(i).location.line() > 0
                                ? rows.get(i).location.line()
                                : Double.NaN),
                Column.of("statistic", "Misfit explained", Quantity.NUMBER, i -> rows.get(i).statistic),
                Column.of("largestShift", "Largest shift", Quantity.LENGTH, i -> rows.get(i)
                        .consequence
                        .map(Consequence::largest)
                        .orElse(Double.NaN)),
                Column.names(
                        "points",
                        "Points moved",
                        i -> rows.get(i).consequence.map(Consequence::points).orElse(List.of())),
                Column.text("cure", "Cure", i -> rows.get(i).cure));
    }

    private Table sizes() {
        List<Map.Entry<Row, Size>> sizes = rows.stream()
                .flatMap(row -> row.sizes.stream().map(size -> Map.entry(row, size)))
                .toList();
        return Table.of(
                "sizes",
                "Sizes of the causes",
                Table.Subject.OTHER,
                sizes.size(),
                Column.of(
                        "mistake", "Mistake", Quantity.COUNT, i -> sizes.get(i).getKey().mistake),
                Column.of("rank", "Rank", Quantity.COUNT, i -> sizes.get(i).getKey().rank),
                Column.text("name", "Name", i -> sizes.get(i).getValue().name()),
                Column.of("value", "Value", Quantity.NUMBER, i -> sizes.get(i)
                        .getValue()
                        .value()),
                Column.of("stdev", "Std. dev.", Quantity.NUMBER, i -> sizes.get(i)
                        .getValue()
                        .deviation()),
                Column.text(
                        "unit", "Unit", i -> sizes.get(i).getValue().quantity().unit()));
    }
}
