package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.ReportMessages;
import org.plumbline.report.internal.files.Exports;
import org.plumbline.report.internal.view.Tables;

/** The network for the next run: adjusted coordinates as start values, the weights in use, and what was left out as comments. */
@Component
public final class GamaInputWriter implements ResultWriter {
    @Override
    public String id() {
        return Exports.WRITER;
    }

    @Override
    public String title() {
        return "the network as gama-local XML, with adjusted start values, estimated weights and no rejected observations";
    }

    @Override
    public String extension() {
        return "gkf";
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        AdjustedNetwork adjusted = Markup.network(result, "gama-local XML");
        Network network = adjusted.network();
        Survey first = network.surveys().get(0);
        double[] times = IntStream.range(0, network.observationCount())
                .mapToDouble(i -> Double.isNaN(network.observation(i).time())
                        ? network.surveyOf(i).epoch()
                        : network.observation(i).time())
                .distinct()
                .toArray();
        if ((times.length > 1
                        && Tables.withRole(result, Table.Subject.POINT, Role.X)
                                .findAny()
                                .isPresent())
                || network.surveys().stream().anyMatch(survey -> survey.isClockwise() != first.isClockwise())) {
            throw ReportMessages.SEVERAL_EPOCHS.refusal();
        }
        OutputStream file = destination.open("");
        MessageDigest checksum = Exports.checksum();
        XmlOut xml = new XmlOut(Markup.open(part -> new DigestOutputStream(file, checksum)));
        xml.out().write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + Exports.MARK + "\n");
        xml.open("gama-local", "xmlns", "http://www.gnu.org/software/gama/gama-local");
        xml.open(
                "network",
                "axes-xy",
                first.axes().toString(),
                "angles",
                first.isClockwise() ? "left-handed" : "right-handed",
                "epoch",
                times.length == 1 ? XmlOut.digits(times[0]) : "");
        xml.text("description", first.description());
        xml.empty(
                "parameters",
                "sigma-apr",
                XmlOut.digits(first.sigmaApriori()),
                "conf-pr",
                XmlOut.digits(first.confidence()),
                "tol-abs",
                XmlOut.digits(1000 * first.tolerance()),
                "sigma-act",
                first.isPosterior() ? "aposteriori" : "apriori",
                "latitude",
                XmlOut.digits(first.latitude() / Unit.GON.size()));
        xml.open("points-observations");
        new GamaSets(xml, result, adjusted).write();
        // After the observed coordinates, which would otherwise replace these start values.
        List<NetworkPoint> given = network.points();
        for (int i = 0; i < given.size(); i++) {
            point(xml, given.get(i), adjusted.points().get(i));
        }
        xml.close("points-observations");
        xml.close("network");
        xml.close("gama-local");
        xml.out().flush();
        file.write(Exports.seal(checksum));
        file.flush();
    }

    private static void point(XmlOut xml, NetworkPoint given, NetworkPoint adjusted) throws IOException {
        IntFunction<String> coordinate =
                axis -> XmlOut.digits((Double.isNaN(adjusted.coordinate(axis)) ? given : adjusted).coordinate(axis));
        BiFunction<Status, String, String> unknown = (status, axes) ->
                status == Status.ADJUSTED ? axes : status == Status.CONSTRAINED ? axes.toUpperCase(Locale.ROOT) : "";
        xml.empty(
                "point",
                "id",
                given.id(),
                "x",
                coordinate.apply(0),
                "y",
                coordinate.apply(1),
                "z",
                coordinate.apply(2),
                "fix",
                (given.position() == Status.FIXED ? "xy" : "") + (given.height() == Status.FIXED ? "z" : ""),
                "adj",
                unknown.apply(given.position(), "xy") + unknown.apply(given.height(), "z"));
    }
}
