package org.plumbline.formats.internal.gama;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.TimeScale;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Years;
import org.plumbline.network.Axes;
import org.plumbline.network.Survey;

/** The outer elements of a gama-local file, and its settings. */
final class GamaDocument {

    /** The format's default for sigma-apr. */
    private static final int DEFAULT_SIGMA = 10;

    /** The format's default, in gon. */
    private static final int DEFAULT_LATITUDE = 50;

    /** Closer to 0 or 1, too few digits are left of what a confidence level lacks of 1. */
    private static final double LEAST_RISK = 1e-12;

    /** Beyond this, the weights leave the range in which arithmetic is sound. */
    private static final double LARGEST_SIGMA = 1e10;

    /** The same towards zero. */
    private static final double SMALLEST_SIGMA = 1e-10;

    /** In metres. A smaller tol-abs already removes every observation. */
    private static final double LEAST_TOLERANCE = 1e-9;

    /** In metres. A larger one already removes none. */
    private static final double LARGEST_TOLERANCE = 1e9;

    static final Set<String> ROOTS = Set.of("gama-local", "gama-xml");

    private static final Set<String> PARAMETERS = Set.of(
            "sigma-apr",
            "sigma-act",
            "conf-pr",
            "tol-abs",
            "latitude",
            "ellipsoid",
            "algorithm",
            "cov-band",
            "angular",
            "angles",
            "language",
            "encoding",
            "update-constrained-coordinates");
    private static final List<String> AXES =
            Arrays.stream(Axes.values()).map(Axes::toString).toList();

    private final Elements elements;
    private final Loading loading;
    private final GamaPoints points;
    private Survey survey;

    GamaDocument(Elements elements, Loading loading) {
        this.elements = elements;
        this.loading = loading;
        points = new GamaPoints(elements);
        survey = Survey.named(elements.location().file()).withSigma(DEFAULT_SIGMA, true);
    }

    void read() throws XMLStreamException {
        loading.network().survey(survey);
        if (!elements.nextChild() || !ROOTS.contains(elements.name())) {
            throw GamaMessages.NOT_GAMA_INPUT.refusalAt(elements.location());
        }
        elements.allow(Set.of("version"));
        int networks = 0;
        while (elements.nextChild()) {
            if ("network".equals(elements.name()) && networks++ == 0) {
                network();
            } else {
                elements.refuseElement(List.of("one network"));
            }
        }
        elements.close();
        points.all().forEach(loading.network()::point);
        loading.network().amend(stated -> survey);
        loading.axesStated(survey.axes());
        loading.countRows(survey.name(), elements.rows());
    }

    private void network() throws XMLStreamException {
        elements.allow(Set.of("axes-xy", "angles", "epoch"));
        elements.warnOfEmpty(Set.of("axes-xy", "angles"));
        survey = survey.withAxes(
                Axes.valueOf(elements.choice("axes-xy", AXES, "ne").toUpperCase(Locale.ROOT)),
                "left-handed".equals(elements.choice("angles", List.of("left-handed", "right-handed"), "left-handed")));
        try {
            if (elements.has("epoch")) {
                survey = survey.withEpoch(Years.parse(elements.text("epoch", "")));
            }
            if (TimeScale.isPlainlyDay(elements.text("epoch", ""))) {
                elements.report(GamaMessages.TIME_SCALE_ASSUMED, Names.quoted(elements.text("epoch", "")));
            }
        } catch (IllegalArgumentException malformed) {
            elements.report(GamaMessages.EPOCH_IGNORED, malformed.getMessage());
        }
        while (elements.nextChild()) {
            switch (elements.name()) {
                case "description" ->
                    survey = survey.withDescription((survey.description() + "\n" + elements.content()).strip());
                case "parameters" -> parameters();
                case "points-observations" ->
                    new GamaClusters(elements, loading.network(), points, survey.sigmaApriori()).read();
                default -> elements.refuseElement(List.of("description", "parameters", "points-observations"));
            }
        }
    }

    private void parameters() throws XMLStreamException {
        elements.allow(PARAMETERS);
        elements.warnOfEmpty(Set.of("sigma-apr", "sigma-act", "conf-pr", "tol-abs"));
        boolean posterior = "aposteriori"
                .equals(elements.choice(
                        "sigma-act",
                        List.of("aposteriori", "apriori"),
                        survey.isPosterior() ? "aposteriori" : "apriori"));
        double confidence = elements.positive("conf-pr", survey.confidence());
        double sigma = elements.positive("sigma-apr", survey.sigmaApriori());
        if (confidence > 1 - LEAST_RISK || confidence < LEAST_RISK) {
            elements.report(GamaMessages.CONFIDENCE_OUT_OF_RANGE);
        }
        if (sigma > LARGEST_SIGMA || sigma < SMALLEST_SIGMA) {
            elements.report(GamaMessages.SIGMA_OUT_OF_RANGE);
        }
        survey = survey.withSigma(sigma, posterior)
                .withConfidence(confidence)
                .withTolerance(Math.max(
                        LEAST_TOLERANCE,
                        Math.min(LARGEST_TOLERANCE, elements.positive("tol-abs", 1000 * survey.tolerance()) / 1000)));
        if (elements.has("latitude") || elements.has("ellipsoid")) {
            double degrees = Numbers.sexagesimal(elements.text("latitude", ""));
            double latitude = Double.isNaN(degrees)
                    ? elements.number("latitude", DEFAULT_LATITUDE) * Unit.GON.size()
                    : Math.toRadians(degrees);
            survey = survey.withLatitude(latitude);
            elements.report(GamaMessages.PLUMB_LINES);
        }
        elements.close();
    }
}
