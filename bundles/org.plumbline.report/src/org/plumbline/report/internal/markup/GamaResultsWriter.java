package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.Distributions;
import org.plumbline.model.internal.Product;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Unit;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.ReportMessages;

/** GNU Gama's results XML, for scripts that read it. As there, what was left out is absent. */
@Component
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
            throw ReportMessages.RESULTS_OF_PLAN.refusal();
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
                adjusted.network().surveys().size() == 1 ? XmlOut.digits(survey.epoch()) : "",
                "latitude",
                XmlOut.digits(survey.latitude() / Unit.GON.size()));
        int[] used = IntStream.range(0, adjusted.network().observationCount())
                .filter(i -> adjusted.modelIndex(i) >= 0
                        && !result.solution().model().isRemoved(adjusted.modelIndex(i)))
                .toArray();
        GamaUnknowns unknowns = new GamaUnknowns(adjusted, result.solution().model(), used);
        xml.open("network-processing-summary");
        counts(xml, adjusted, used);
        statistics(xml, result.adjustment(), unknowns.isConnected());
        xml.close("network-processing-summary");
        new GamaCoordinates(xml, result, adjusted, unknowns).write();
        new GamaObservations(xml, result.solution(), adjusted, unknowns, confidenceScale(result.adjustment()))
                .write(used);
        xml.close("gama-local-adjustment");
        xml.out().flush();
    }

    private static void counts(XmlOut xml, AdjustedNetwork adjusted, int[] used) throws IOException {
        xml.open("coordinates-summary");
        for (Status status : List.of(Status.ADJUSTED, Status.CONSTRAINED, Status.FIXED)) {
            Predicate<Status> counted =
                    one -> one == status || (status == Status.ADJUSTED && one == Status.CONSTRAINED);
            String name = "coordinates-summary-" + status.name().toLowerCase(Locale.ROOT);
            xml.open(name);
            for (String axes : List.of("xyz", "xy", "z")) {
                xml.number("count-" + axes, (double) adjusted.points().stream()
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

    private static void statistics(XmlOut xml, Findings summary, boolean connected) throws IOException {
        xml.open("project-equations");
        xml.number("equations", summary.figure("observations"));
        xml.number("unknowns", summary.figure("unknowns"));
        xml.number("degrees-of-freedom", summary.figure("degreesOfFreedom"));
        xml.number("defect", summary.figure("defect"));
        xml.number("sum-of-squares", summary.figure("sumOfSquares"));
        xml.empty(connected ? "connected-network" : "disconnected-network");
        xml.close("project-equations");
        xml.open("standard-deviation");
        String test = summary.figures().column("globalTest").text(0);
        xml.number("apriori", summary.figure("sigma0Apriori"));
        xml.number("aposteriori", summary.figure("sigma0Aposteriori"));
        xml.text("used", summary.figures().column("sigmaUsed").text(0));
        xml.number("probability", summary.figure("confidence"));
        xml.number("ratio", summary.figure("sigma0Aposteriori") / summary.figure("sigma0Apriori"));
        xml.number("lower", summary.figure("ratioLower"));
        xml.number("upper", summary.figure("ratioUpper"));
        xml.empty(test.isEmpty() ? "not-applicable" : test);
        xml.number("confidence-scale", confidenceScale(summary));
        xml.close("standard-deviation");
    }

    private static double confidenceScale(Findings summary) {
        double tail = (1 - summary.figure("confidence")) / 2;
        return "apriori".equals(summary.figures().column("sigmaUsed").text(0))
                ? Distributions.normalLimit(tail)
                : Distributions.studentLimit(tail, summary.figure("degreesOfFreedom"));
    }
}
