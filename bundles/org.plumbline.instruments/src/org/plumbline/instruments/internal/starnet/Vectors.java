package org.plumbline.instruments.internal.starnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** The records G1 to G3 of a GNSS vector, which are in metres whatever the project's unit. */
final class Vectors {
    private static final List<Kind> PARTS = List.of(Kind.GEOCENTRIC_DX, Kind.GEOCENTRIC_DY, Kind.GEOCENTRIC_DZ);

    private final List<Double> figures = new ArrayList<>();
    private List<String> ends = List.of();
    private Sights.@Nullable Context start;
    private boolean covariances;
    private boolean formIsStated;
    private double horizontalFactor = 1;
    private double verticalFactor = 1;

    /** Takes the words after .GPS, and says whether they are followed. */
    boolean option(List<String> words) {
        String topic = Fields.at(words, 0).toUpperCase(Locale.ROOT);
        if (Options.is(topic, "WEIGHT")) {
            String form = Fields.at(words, 1).toUpperCase(Locale.ROOT);
            if (!Options.is(form, "COVARIANCE") && !Options.is(form, "STDERRCORR")) {
                throw Damage.of("the form of the weights", form, "COVARIANCE or STDERRCORR");
            }
            covariances = form.startsWith("C");
            formIsStated = true;
        } else if (Options.is(topic, "FACTOR")) {
            boolean off = words.size() == 1 || "OFF".equalsIgnoreCase(words.get(1));
            horizontalFactor = off ? 1 : Fields.required(words.get(1), "the factor");
            verticalFactor = words.size() > 3 ? Fields.required(words.get(3), "the vertical factor") : horizontalFactor;
            if (!(Math.min(horizontalFactor, verticalFactor) > 0)) {
                throw new Damage("a factor is not above zero");
            }
        } else if (!Options.is(topic, "CENTERING") && !Options.is(topic, "DEFAULT")) {
            throw Damage.of("the option after .GPS", topic, "WEIGHT or FACTOR, which alone are supported");
        } else {
            return false;
        }
        return true;
    }

    void take(String code, Items items, Sights.Context context, Records records) {
        if (figures.size() != 3 * (code.charAt(1) - '1')) {
            figures.clear();
            throw new Damage("a vector needs G1, G2 and G3 in that order");
        }
        if (figures.isEmpty()) {
            ends = items.stations(2);
            start = context;
        }
        for (int part = 0; part < 3; part++) {
            figures.add(items.number("a figure of " + code));
        }
        items.weights("");
        Sights.Context first = start;
        if ("G3".equals(code) && first != null) {
            if (!covariances) {
                records.unconfirmed((formIsStated ? "" : "without .GPS WEIGHT, ")
                        + "G2 and G3 are taken for standard errors and correlations");
            }
            List<Double> all = List.copyOf(figures);
            figures.clear();
            add(all, first);
        }
    }

    boolean isOpen() {
        return !figures.isEmpty();
    }

    private void add(List<Double> all, Sights.Context context) {
        OfficeRecords office = context.book().office();
        int first = office.observations().size();
        double[] deviations = new double[3];
        double[] correlations = new double[3];
        int[][] pairs = {{0, 1}, {0, 2}, {1, 2}};
        Arrays.setAll(deviations, part -> covariances ? Math.sqrt(all.get(3 + part)) : all.get(3 + part));
        Arrays.setAll(
                correlations,
                k -> all.get(6 + k) / (covariances ? deviations[pairs[k][0]] * deviations[pairs[k][1]] : 1));
        double determinant = 1
                + 2 * correlations[0] * correlations[1] * correlations[2]
                - Arrays.stream(correlations).map(one -> one * one).sum();
        if (!(determinant > 0 && Math.abs(correlations[0]) < 1)
                || !Arrays.stream(deviations).allMatch(one -> one > 0)) {
            throw new Damage("G2 and G3 are no covariance matrix");
        }
        for (int part = 0; part < 3; part++) {
            Observation observation = Observation.of(
                            PARTS.get(part), ends.get(0), ends.get(1), all.get(part), Double.NaN)
                    .writtenAt(context.place().line(), Unit.METRE);
            Sights.add(
                    context,
                    observation,
                    new Items.Weight(deviations[part], false, false),
                    Figure.DISTANCE,
                    false,
                    Double.NaN);
            int[] pair = pairs[part];
            office.covariances()
                    .add(new OfficeRecords.Covariance(
                            first + pair[0],
                            first + pair[1],
                            correlations[part] * deviations[pair[0]] * deviations[pair[1]]));
        }
        if (horizontalFactor != 1 || verticalFactor != 1) {
            office.vectorFactors().put(context.place(), new OfficeRecords.Factors(horizontalFactor, verticalFactor));
        }
    }
}
