package org.plumbline.model.estimator;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.internal.AdjustmentSummary;
import org.plumbline.model.internal.MatrixCatalogue;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** A linear model given by its matrices, as a problem for the pipeline. */
public final class MatrixProblem implements Problem {

    /** That of the global test. A matrix model states none, and this is the usual one. */
    private static final double CONFIDENCE = 0.95;

    private final Model model;
    private final double[] misclosures;
    private final double[] origin;
    private final MatrixCatalogue catalogue;

    private MatrixProblem(Model model, MatrixCatalogue catalogue) {
        this.model = model;
        this.catalogue = catalogue;
        misclosures = model.misclosures();
        origin = model.origin();
    }

    /** A measured problem whose parameters are called x1, x2 and so on. */
    public static MatrixProblem of(Model model) {
        List<String> names = IntStream.rangeClosed(1, model.parameterCount())
                .mapToObj(number -> "x" + number)
                .toList();
        return new MatrixProblem(model, new MatrixCatalogue(model.components(), names, new double[0], "", true));
    }

    /** A copy with a name for each parameter. */
    public MatrixProblem named(List<String> names) {
        if (Set.copyOf(names).size() != model.parameterCount() || names.size() != model.parameterCount()) {
            throw new IllegalArgumentException(
                    "each of the " + model.parameterCount() + " parameters needs a name of its own");
        }
        return new MatrixProblem(
                model,
                new MatrixCatalogue(
                        model.components(),
                        List.copyOf(names),
                        catalogue.times(),
                        catalogue.file(),
                        catalogue.isMeasured()));
    }

    /** A copy with a decimal year for each equation. */
    public MatrixProblem timed(double... times) {
        if (times.length != model.equationCount()) {
            throw new IllegalArgumentException("each of the " + model.equationCount() + " equations needs a time");
        }
        return new MatrixProblem(
                model,
                new MatrixCatalogue(
                        model.components(),
                        catalogue.names(),
                        times.clone(),
                        catalogue.file(),
                        catalogue.isMeasured()));
    }

    /** A copy whose messages name a file. */
    public MatrixProblem from(String file) {
        return new MatrixProblem(
                model,
                new MatrixCatalogue(
                        model.components(), catalogue.names(), catalogue.times(), file, catalogue.isMeasured()));
    }

    /** A copy that is only a plan, so that nothing is concluded from its misclosures. */
    public MatrixProblem asPlan() {
        return new MatrixProblem(
                model,
                new MatrixCatalogue(model.components(), catalogue.names(), catalogue.times(), catalogue.file(), false));
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public SparseMatrix design(double[] parameters) {
        return model.design();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        SparseMatrix design = model.design();
        double rest = misclosures[equation];
        for (int entry = design.start(equation); entry < design.end(equation); entry++) {
            rest -= design.value(entry)
                    * (parameters.applyAsDouble(design.column(entry)) - origin[design.column(entry)]);
        }
        return rest;
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        if (solution.defect() > 0) {
            List<String> names = solution.datumDependent().stream()
                    .filter(i -> i < origin.length)
                    .mapToObj(catalogue.names()::get)
                    .toList();
            context.report(ModelMessages.RANK_DEFECT.with(solution.defect(), Words.list(names)));
        }
        double known = catalogue.isMeasured() ? 1 : Double.NaN;
        double observed = model.conditions().isEmpty() ? known : Double.NaN;
        IntToDoubleFunction reading = i -> Double.isNaN(observed) ? observed : misclosures[i];
        return AdjustmentSummary.of(solution, catalogue.isMeasured(), 1, false, CONFIDENCE, context)
                .table(Table.of(
                        "parameters",
                        "Parameters",
                        Table.Subject.OTHER,
                        origin.length,
                        Column.text("name", "Name", catalogue.names()::get),
                        Column.of("value", "Value", Quantity.NUMBER, i -> known * solution.parameter(i)),
                        Column.of("stdev", "Std. dev.", Quantity.NUMBER, solution::standardDeviation)))
                .table(Table.of(
                        "observations",
                        "Observations",
                        Table.Subject.OBSERVATION,
                        model.observationCount(),
                        catalogue.numberColumn(),
                        Column.text("kind", "Kind", catalogue::kind),
                        Column.text("from", "From", i -> ""),
                        Column.text("to", "To", i -> ""),
                        Column.of("observed", "Observed", Quantity.READING, reading),
                        Column.of(
                                "adjusted",
                                "Adjusted",
                                Quantity.READING,
                                i -> reading.applyAsDouble(i) - solution.error(i)),
                        Column.of("residual", "Residual", Quantity.ERROR, i -> -known * solution.error(i)),
                        Column.of(
                                "stdev",
                                "Std. dev.",
                                Quantity.ERROR,
                                i -> Math.sqrt(solution.model().covariance().get(i, i))),
                        Column.text(
                                "excluded", "Left out", i -> solution.model().isRemoved(i) ? removalReason : "")))
                .build();
    }
}
