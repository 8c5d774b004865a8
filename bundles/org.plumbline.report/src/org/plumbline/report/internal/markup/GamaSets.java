package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Unit;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;
import org.plumbline.report.internal.ReportMessages;
import org.plumbline.report.internal.view.ShownTable;

/** Writes the observations as Gama's clusters. */
record GamaSets(XmlOut xml, Result result, AdjustedNetwork adjusted) {
    /** Gama has no way to leave out one part of a vector, so that part gets a deviation, in metres, at which it counts for nothing. */
    private static final double WEIGHTLESS = 1000;

    void write() throws IOException {
        Network network = adjusted.network();
        for (int first = 0, last = 0; first < network.observationCount(); first = last) {
            Map<String, List<Integer>> clusters = new LinkedHashMap<>();
            while (last < network.observationCount() && network.setOf(last) == network.setOf(first)) {
                int width = width(last);
                int[] parts = IntStream.range(last, last + width).toArray();
                if (Arrays.stream(parts).allMatch(this::isLeftOut)) {
                    xml.out()
                            .write("<!-- left out: no. " + (last + 1) + ", "
                                    + Markup.escape(network.observation(last).toString())
                                            .replace("-", "\u2010") + " -->\n");
                } else {
                    Arrays.stream(parts).forEach(part -> clusters.computeIfAbsent(
                                    clusterOf(network.observation(part).kind()), type -> new ArrayList<>())
                            .add(part));
                }
                last += width;
            }
            for (Map.Entry<String, List<Integer>> cluster : clusters.entrySet()) {
                cluster(cluster.getKey(), cluster.getValue());
            }
        }
    }

    private static String clusterOf(Kind kind) {
        return kind == Kind.HEIGHT_DIFFERENCE
                ? "height-differences"
                : kind.isCoordinate() ? "coordinates" : kind.axis() >= 0 ? "vectors" : "obs";
    }

    /** How many scalars, from this one on, make up one element. */
    private int width(int index) {
        Network network = adjusted.network();
        Observation head = network.observation(index);
        IntPredicate continues = step -> index + step < network.observationCount()
                && network.observation(index + step).kind().axis() == step
                && network.observation(index + step)
                        .kind()
                        .element()
                        .equals(head.kind().element())
                && network.observation(index + step).from().equals(head.from());
        int width = head.kind().axis() == 0 && continues.test(1) ? continues.test(2) ? 3 : 2 : 1;
        if ("vec".equals(head.kind().element()) && width < 3) {
            throw ReportMessages.PART_OF_VECTOR.refusal(head);
        }
        return width;
    }

    private boolean isLeftOut(int index) {
        return adjusted.modelIndex(index) < 0 || result.solution().model().isRemoved(adjusted.modelIndex(index));
    }

    private double covariance(int first, int second) {
        if (isLeftOut(first) || isLeftOut(second)) {
            return first == second ? WEIGHTLESS * WEIGHTLESS : 0;
        }
        Model model = result.solution().model();
        int row = adjusted.modelIndex(first);
        double lowered = first == second && model.weightFactor(row) < 1
                ? (1 / model.weightFactor(row) - 1) / model.weight(row)
                : 0;
        return model.covariance().get(row, adjusted.modelIndex(second)) + lowered;
    }

    private void cluster(String type, List<Integer> members) throws IOException {
        Network network = adjusted.network();
        SparseMatrix stated = network.covariances();
        int band = IntStream.range(0, members.size())
                .map(i -> IntStream.range(stated.start(members.get(i)), stated.end(members.get(i)))
                        .map(entry -> Collections.binarySearch(members, stated.column(entry)) - i)
                        .max()
                        .orElse(0))
                .reduce(0, Math::max);
        boolean matrix = band > 0 || "vectors".equals(type) || "coordinates".equals(type);
        xml.open(
                type,
                "from",
                members.stream()
                        .map(network::observation)
                        .filter(one -> one.kind() == Kind.DIRECTION)
                        .map(Observation::from)
                        .findFirst()
                        .orElse(""));
        for (int i = 0; i < members.size(); i += width(members.get(i))) {
            element(members.get(i));
        }
        if (matrix) {
            xml.open("cov-mat", "dim", Integer.toString(members.size()), "band", Integer.toString(band));
            for (int i = 0; i < members.size(); i++) {
                for (int j = i; j <= Math.min(i + band, members.size() - 1); j++) {
                    xml.out()
                            .write(XmlOut.digits(covariance(members.get(i), members.get(j))
                                            / XmlOut.deviationUnit(network.observation(members.get(i))
                                                    .unit())
                                            / XmlOut.deviationUnit(network.observation(members.get(j))
                                                    .unit()))
                                    + (j == i + band || j == members.size() - 1 ? "\n" : " "));
                }
            }
            xml.close("cov-mat");
        }
        xml.close(type);
    }

    private void element(int index) throws IOException {
        Observation observation = adjusted.network().observation(index);
        Kind kind = observation.kind();
        // Gama mishandles a zenith angle of the second face, so that of the first is written; uncorrelated, it means
        // the same.
        boolean turned = kind == Kind.ZENITH_ANGLE
                && observation.value() > Math.PI
                && adjusted.network().covariances().start(index)
                        == adjusted.network().covariances().end(index);
        double value = turned ? 2 * Math.PI - observation.value() : observation.value();
        List<String> attributes = new ArrayList<>(
                kind.isCoordinate()
                        ? List.of("id", observation.from())
                        : List.of(
                                "from",
                                kind == Kind.DIRECTION ? "" : observation.from(),
                                "bs",
                                observation.backsight(),
                                kind == Kind.ANGLE ? "fs" : "to",
                                observation.to(),
                                "extern",
                                observation.label()));
        if (kind.axis() >= 0 && kind != Kind.HEIGHT_DIFFERENCE) {
            for (int part = index; part < index + width(index); part++) {
                attributes.addAll(List.of(
                        adjusted.network().observation(part).kind().label(),
                        XmlOut.digits(adjusted.network().observation(part).value())));
            }
        } else {
            attributes.addAll(List.of(
                    "val",
                    observation.unit() == Unit.DEGREE && !Double.isNaN(observation.value())
                            ? ShownTable.sexagesimal(value, 7)
                            : XmlOut.digits(value / observation.unit().size()),
                    "stdev",
                    XmlOut.digits(Math.sqrt(covariance(index, index))
                            / XmlOut.deviationUnit(
                                    Double.isNaN(observation.value()) && kind.isAngular()
                                            ? Unit.GON
                                            : observation.unit())),
                    "from_dh",
                    observation.instrumentHeight() == 0 ? "" : XmlOut.digits(observation.instrumentHeight()),
                    "to_dh",
                    observation.targetHeight() == 0 ? "" : XmlOut.digits(observation.targetHeight())));
        }
        xml.empty(kind.isCoordinate() ? "point" : kind.element(), attributes.toArray(String[]::new));
    }
}
