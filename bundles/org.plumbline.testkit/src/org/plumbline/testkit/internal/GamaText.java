package org.plumbline.testkit.internal;

import java.io.IOException;
import java.util.Locale;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/** Writes one epoch of a simulated network as gama-local XML, rounded as instruments round. */
public final class GamaText {
    private final Network network;
    private final Appendable out;

    private GamaText(Network network, Appendable out) {
        this.network = network;
        this.out = out;
    }

    public static void write(Network network, int epoch, Appendable out) throws IOException {
        new GamaText(network, out).write(network.surveys().get(epoch));
    }

    private void write(Survey survey) throws IOException {
        out.append(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gama-local xmlns=\"http://www.gnu.org/software/gama/gama-local\">\n<network epoch=\""
                        + survey.epoch()
                        + "\">\n<parameters sigma-apr=\"1\" cov-band=\"0\"/>\n<points-observations>\n");
        for (NetworkPoint point : network.points()) {
            String axes =
                    (point.position() == Status.UNUSED ? "" : "xy") + (point.height() == Status.UNUSED ? "" : "z");
            Status status = point.status(axes.startsWith("x") ? 0 : 2);
            out.append("<point id=\"" + point.id() + "\"");
            for (int axis = 0; axis < 3; axis++) {
                if (!Double.isNaN(point.coordinate(axis))) {
                    attribute("xyz".substring(axis, axis + 1), point.coordinate(axis), 5);
                }
            }
            out.append((status == Status.FIXED ? " fix=\"" : " adj=\"")
                    + (status == Status.CONSTRAINED ? axes.toUpperCase(Locale.ROOT) : axes) + "\"/>\n");
        }
        for (int first = 0, last = 0; first < network.observationCount(); first = last) {
            while (last < network.observationCount() && network.setOf(last) == network.setOf(first)) {
                last++;
            }
            if (network.surveyOf(first) == survey) {
                cluster(first, last);
            }
        }
        out.append("</points-observations>\n</network>\n</gama-local>\n");
    }

    private void cluster(int first, int last) throws IOException {
        Observation head = network.observation(first);
        String type = head.kind() == Kind.DX
                ? "vectors"
                : head.kind() == Kind.HEIGHT_DIFFERENCE ? "height-differences" : "obs";
        out.append("obs".equals(type) ? "<obs from=\"" + head.from() + "\">\n" : "<" + type + ">\n");
        for (int i = first; i < last; i += head.kind() == Kind.DX ? 3 : 1) {
            element(i);
        }
        if (network.covariances().end(last - 1) > network.covariances().start(first)) {
            out.append("<cov-mat dim=\"" + (last - first) + "\" band=\"1\">\n");
            for (int i = first; i < last; i++) {
                out.append(Words.fixed(1e6 * Math.pow(network.observation(i).deviation(), 2), 5)
                        + (i + 1 < last
                                ? " " + Words.fixed(1e6 * network.covariances().get(i, i + 1), 5)
                                : "") + "\n");
            }
            out.append("</cov-mat>\n");
        }
        out.append("</" + type + ">\n");
    }

    private void element(int index) throws IOException {
        Observation observation = network.observation(index);
        Kind kind = observation.kind();
        out.append("  <" + kind.element() + (kind.axis() >= 0 ? " from=\"" + observation.from() + "\"" : "") + " to=\""
                + observation.to() + "\"");
        if (kind == Kind.DX) {
            for (int part = index; part < index + 3; part++) {
                attribute(
                        network.observation(part).kind().label(),
                        network.observation(part).value(),
                        5);
            }
        } else {
            attribute("val", observation.value() / observation.unit().size(), 6);
            attribute(
                    "stdev", observation.deviation() / observation.unit().smallSize() * (kind.isAngular() ? 10 : 1), 3);
        }
        if (observation.targetHeight() != 0) {
            attribute("from_dh", observation.instrumentHeight(), 3);
            attribute("to_dh", observation.targetHeight(), 3);
        }
        out.append("/>\n");
    }

    private void attribute(String name, double value, int decimals) throws IOException {
        out.append(' ')
                .append(name)
                .append("=\"")
                .append(Words.fixed(value, decimals))
                .append('"');
    }
}
