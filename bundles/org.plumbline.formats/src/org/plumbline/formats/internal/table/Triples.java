package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.formats.internal.Correlated;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** The parts of a vector or of an observed position, with their deviations or their covariance matrix. */
final class Triples {
    private static final String AXES = "xyz";

    private Triples() {}

    static boolean isStated(Row row, Kind kind) {
        return row.has("s" + AXES.charAt(kind.axis())) || row.has(covariance(kind, kind));
    }

    /** Takes, for each kind, what a metre of deviation is in the unit of its value. */
    static void add(NetworkBuilder network, Row row, List<Observation> parts, ToDoubleFunction<Kind> perMetre) {
        for (Observation part : parts) {
            String letter = String.valueOf(AXES.charAt(part.kind().axis()));
            if (part.kind().isGeocentric()
                    && row.has("s" + letter)
                    && !row.header().words(row.header().place("s" + letter)).contains(letter)) {
                throw row.fault(GeodesyMessages.LOCAL_DEVIATIONS);
            }
        }
        double[][] band = new double[parts.size()][];
        for (int i = 0; i < band.length; i++) {
            Kind kind = parts.get(i).kind();
            band[i] = new double[band.length - i];
            for (int j = 0; j < band[i].length; j++) {
                String column = covariance(kind, parts.get(i + j).kind());
                band[i][j] = row.has(column) ? row.value(column, Measure.AREA) : 0;
            }
            if (row.has(covariance(kind, kind))) {
                continue;
            }
            double deviation = row.value(row.firstOf("s" + AXES.charAt(kind.axis()), "stdev"), Measure.LENGTH);
            if (!(deviation > 0)) {
                throw row.fault(CellMessages.MISSING_DEVIATIONS, parts.get(i));
            }
            band[i][0] = deviation * deviation;
        }
        for (int i = 0; i < band.length; i++) {
            for (int j = 0; j < band[i].length; j++) {
                band[i][j] *= perMetre.applyAsDouble(parts.get(i).kind())
                        * perMetre.applyAsDouble(parts.get(i + j).kind());
            }
        }
        if (!Correlated.add(
                network,
                parts.stream()
                        .map(part -> row.described(part, part.kind().isAngular() ? Unit.DEGREE : Unit.METRE))
                        .toList(),
                band)) {
            throw row.fault(CellMessages.NOT_POSITIVE_DEFINITE, parts.get(0));
        }
    }

    private static String covariance(Kind first, Kind second) {
        return "c" + AXES.charAt(first.axis()) + AXES.charAt(second.axis());
    }
}
