package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Distributions;
import org.plumbline.model.Solution;
import org.plumbline.model.internal.text.Product;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Unit;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.report.ResultWriter;

/** GNU Gama's results XML, for scripts that read it. As there, what was left out is absent. */
public final class GamaResultsWriter implements ResultWriter {
    @Override
    public String id() {
        return "xml";
    }

    @Override
    public String title() {
        return "GNU Gama's results XML";
    }

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        AdjustedNetwork adjusted = Markup.network(result, "Gama's results XML");
        if (Double.isNaN(result.adjustment().figure("sumOfSquares"))) {
            throw AdjustmentException.usage(
                    "Gama's results XML needs measured values, and this is a plan; write JSON, text, CSV or HTML");
        }
        Survey survey = adjusted.network().surveys().get(0);
        XmlOut xml = new XmlOut(Markup.open(destination));
        xml.out().write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.open("gama-local-adjustment", "xmlns", "http://www.gnu.org/software/gama/gama-local-adjustment");
        xml.text("description", survey.description());
        xml.empty(
                "network-general-parameters",
                "gama-local-version",
                "Plumbline " + Product.VERSION,
                "gama-local-algorithm",
                "cholesky",
                "gama-local-compiler",
                "Java",
                "axes-xy",
                survey.axes().toString(),
                "angles",
                survey.isClockwise() ? "left-handed" : "right-handed",
                "epoch",
                adjusted.network().surveys().size() == 1 ? XmlOut.digits(survey.epoch()) : "");
        int[] used = IntStream.range(0, adjusted.network().observationCount())
                .filter(i -> adjusted.modelIndex(i) >= 0
                        && !result.solution().model().isRemoved(adjusted.modelIndex(i)))
                .toArray();
        xml.open("network-processing-summary");
        counts(xml, adjusted, used);
        statistics(xml, result);
        xml.close("network-processing-summary");
        new GamaCoordinates(xml, result, adjusted).write();
        xml.open("observations");
        Map<String, NetworkPoint> points =
                adjusted.points().stream().collect(Collectors.toMap(NetworkPoint::id, point -> point));
        for (int index : used) {
            observation(xml, result.solution(), adjusted, points, index);
        }
        xml.close("observations");
        xml.close("gama-local-adjustment");
        xml.out().flush();
    }

    private static void counts(XmlOut xml, AdjustedNetwork adjusted, int[] used) throws IOException {
        xml.open("coordinates-summary");
        for (Status status : List.of(Status.ADJUSTED, Status.CONSTRAINED, Status.FIXED)) {
            Predicate<Status> counted = one -> one == status || status == Status.ADJUSTED && one == Status.CONSTRAINED;
            String name = "coordinates-summary-" + status.name().toLowerCase(Locale.ROOT);
            xml.open(name);
            for (String axes : List.of("xyz", "xy", "z")) {
                xml.number(
                        "count-" + axes,
                        adjusted.points().stream()
                                .filter(point -> counted.test(point.position()) == axes.contains("x")
                                        && counted.test(point.height()) == axes.contains("z"))
                                .count());
            }
            xml.close(name);
        }
        xml.close("coordinates-summary");
        Map<String, Long> counts = Arrays.stream(used)
                .mapToObj(i -> adjusted.network().observation(i).kind())
                .filter(kind -> kind != Kind.DY && kind != Kind.DZ)
                .collect(Collectors.groupingBy(Kind::element, Collectors.counting()));
        xml.open("observations-summary");
        for (String pair : List.of(
                "distances distance",
                "directions direction",
                "angles angle",
                "xyz-coords coordinates",
                "h-diffs dh",
                "z-angles z-angle",
                "s-dists s-distance",
                "vectors vec",
                "azimuths azimuth")) {
            xml.number(
                    pair.substring(0, pair.indexOf(' ')),
                    counts.getOrDefault(pair.substring(pair.indexOf(' ') + 1), 0L));
        }
        xml.close("observations-summary");
    }

    private static void statistics(XmlOut xml, Result result) throws IOException {
        Findings summary = result.adjustment();
        xml.open("project-equations");
        xml.number("equations", summary.figure("observations"));
        xml.number("unknowns", summary.figure("unknowns"));
        xml.number("degrees-of-freedom", summary.figure("degreesOfFreedom"));
        xml.number("defect", summary.figure("defect"));
        xml.number("sum-of-squares", summary.figure("sumOfSquares"));
        xml.empty(
                result.diagnostics().stream().anyMatch(one -> "separate-datum".equals(one.code()))
                        ? "disconnected-network"
                        : "connected-network");
        xml.close("project-equations");
        xml.open("standard-deviation");
        String used = summary.figures().column("sigmaUsed").text(0);
        String test = summary.figures().column("globalTest").text(0);
        double tail = (1 - summary.figure("confidence")) / 2;
        xml.number("apriori", summary.figure("sigma0Apriori"));
        xml.number("aposteriori", summary.figure("sigma0Aposteriori"));
        xml.text("used", used);
        xml.number("probability", summary.figure("confidence"));
        xml.number("ratio", summary.figure("sigma0Aposteriori") / summary.figure("sigma0Apriori"));
        xml.number("lower", summary.figure("ratioLower"));
        xml.number("upper", summary.figure("ratioUpper"));
        xml.empty(test.isEmpty() ? "not-applicable" : test);
        xml.number(
                "confidence-scale",
                "apriori".equals(used)
                        ? Distributions.normalLimit(tail)
                        : Distributions.studentLimit(tail, summary.figure("degreesOfFreedom")));
        xml.close("standard-deviation");
    }

    /** What takes a slope distance or a zenith angle from the instrument and the target to their marks. */
    private static double toMarks(Observation observation, Map<String, NetworkPoint> points) {
        NetworkPoint from = points.get(observation.from());
        NetworkPoint to = points.get(observation.to());
        double lift = observation.targetHeight() - observation.instrumentHeight();
        if (lift == 0 || from == null || to == null) {
            return 0;
        }
        double level = Math.hypot(to.x() - from.x(), to.y() - from.y());
        double rise = to.z() - from.z();
        if (observation.kind() == Kind.SLOPE_DISTANCE) {
            return Math.hypot(level, rise) - Math.hypot(level, rise + lift);
        }
        return observation.kind() == Kind.ZENITH_ANGLE
                ? (observation.value() > Math.PI ? -1 : 1) * (Math.atan2(level, rise) - Math.atan2(level, rise + lift))
                : 0;
    }

    private static void observation(
            XmlOut xml, Solution solution, AdjustedNetwork adjusted, Map<String, NetworkPoint> points, int index)
            throws IOException {
        Observation observation = adjusted.network().observation(index);
        Kind kind = observation.kind();
        String name =
                switch (kind) {
                    case SLOPE_DISTANCE -> "slope-distance";
                    case ZENITH_ANGLE -> "zenith-angle";
                    case HEIGHT_DIFFERENCE -> "height-diff";
                    case X, Y, Z -> "coordinate-" + kind.label();
                    default -> kind.label();
                };
        xml.open(name, "extern", kind == Kind.Z ? "" : observation.label());
        xml.text(kind.isCoordinate() ? "id" : "from", observation.from());
        if (kind == Kind.ANGLE) {
            xml.text("left", observation.backsight());
        }
        if (!kind.isCoordinate()) {
            xml.text(kind == Kind.ANGLE ? "right" : "to", observation.to());
        }
        int row = adjusted.modelIndex(index);
        Unit unit = kind.isAngular() ? Unit.GON : Unit.METRE;
        double small = XmlOut.deviationUnit(unit);
        double variance =
                solution.model().covariance().get(row, row) / solution.model().weightFactor(row);
        double residualVariance = Math.min(variance, solution.errorVariance(row));
        double atMarks = observation.value() + toMarks(observation, points);
        xml.number("obs", kind.isAngular() ? XmlOut.gon(atMarks) : atMarks);
        xml.number("adj", kind.isAngular() ? XmlOut.gon(atMarks - solution.error(row)) : atMarks - solution.error(row));
        xml.number("stdev", adjusted.deviationScale() * Math.sqrt(variance - residualVariance) / small);
        xml.number(
                "qrr",
                residualVariance
                        / Math.pow(small * adjusted.network().surveys().get(0).sigmaApriori(), 2));
        xml.number("f", 100 * (1 - Math.sqrt(1 - residualVariance / variance)));
        if (solution.isControlled(row)) {
            xml.number(
                    "std-residual",
                    Math.abs(solution.outlier(row))
                            / Math.sqrt(solution.outlierVariance(row))
                            / adjusted.deviationScale());
            xml.number("err-obs", -solution.outlier(row) / small);
            xml.number("err-adj", (solution.error(row) - solution.outlier(row)) / small);
        }
        xml.close(name);
    }
}
