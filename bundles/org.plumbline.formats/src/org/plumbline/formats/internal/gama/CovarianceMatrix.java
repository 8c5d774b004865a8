package org.plumbline.formats.internal.gama;

import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.plumbline.formats.internal.Correlated;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** A cluster's {@code cov-mat}: the upper band, row by row, in the squares of Gama's units for deviations. */
final class CovarianceMatrix {
    private CovarianceMatrix() {}

    /** A millimetre, a centesimal second or a second of arc. */
    static double deviationUnit(Unit unit) {
        return unit == Unit.GON ? unit.smallSize() / 10 : unit.smallSize();
    }

    /** Reads it and adds the cluster; after an earlier fault in the cluster it only reads. */
    static void read(Elements elements, List<Observation> cluster, NetworkBuilder network, boolean sound)
            throws XMLStreamException {
        elements.allow(Set.of("dim", "band"));
        double dimension = elements.number("dim", Double.NaN);
        double band = elements.number("band", Double.NaN);
        StringTokenizer words = new StringTokenizer(elements.content(), " \t\r\n\u00A0");
        if (!sound) {
            return;
        }
        int size = cluster.size();
        // Nothing is allocated for a size that the cluster and the text do not bear out.
        if (dimension != size) {
            elements.report(GamaMessages.COVARIANCE_DIMENSION, size);
            return;
        }
        if (!(band >= 0 && band < size && band == Math.rint(band))) {
            elements.report(GamaMessages.COVARIANCE_BAND, size - 1);
            return;
        }
        long expected = (long) (size * (band + 1) - band * (band + 1) / 2);
        if (words.countTokens() != expected) {
            elements.report(GamaMessages.COVARIANCE_COUNT, words.countTokens(), expected);
            return;
        }
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[Math.min((int) band + 1, size - i)];
            for (int j = 0; j < rows[i].length; j++) {
                String word = words.nextToken();
                rows[i][j] = Numbers.parse(word)
                        * deviationUnit(cluster.get(i).unit())
                        * deviationUnit(cluster.get(i + j).unit());
                if (Double.isNaN(rows[i][j])) {
                    elements.report(GamaMessages.COVARIANCE_NOT_A_NUMBER, Names.quoted(word));
                    return;
                }
            }
        }
        if (!Correlated.add(network, cluster, rows)) {
            elements.report(GamaMessages.NOT_POSITIVE_DEFINITE, cluster.get(0));
        }
    }
}
