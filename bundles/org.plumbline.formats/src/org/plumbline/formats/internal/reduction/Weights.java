package org.plumbline.formats.internal.reduction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.layout.Body;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Observation;

/** The variances that follow from one instrument's data sheet. It remembers which figures it was asked for. */
final class Weights {
    /** A term's figure is its name too, so it is shown with no more digits than anyone states. */
    private static final MathContext SHOWN = new MathContext(4);

    /** In metres. A shorter line of levels still has its readings' own error. */
    private static final double SHORTEST_LINE = 10;

    /** In metres. It keeps the centring of a plumb sight finite. */
    private static final double SHORTEST_SIGHT = 0.01;

    /** A term with a smaller share of a variance cannot be seen in it. */
    private static final double SLIGHT = 1e-6;

    /** Where a figure comes from. */
    enum Origin {
        DEFAULT,
        FILE,
        OPTION
    }

    final String file;
    final String instrument;
    final Unit angles;
    final Set<Figure> used = EnumSet.noneOf(Figure.class);
    private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    private final Map<Figure, Origin> origins = new EnumMap<>(Figure.class);
    private final Map<Figure, VarianceTerm> terms = new EnumMap<>(Figure.class);

    Weights(String file, Unit angles, DataSheet recorded, DataSheet chosen) {
        this.file = file;
        this.angles = angles;
        instrument = recorded.instrument();
        for (Figure figure : Figure.values()) {
            Origin origin = chosen.figures().containsKey(figure)
                    ? Origin.OPTION
                    : recorded.figures().containsKey(figure) ? Origin.FILE : Origin.DEFAULT;
            origins.put(figure, origin);
            figures.put(
                    figure,
                    chosen.figures().getOrDefault(figure, recorded.figures().getOrDefault(figure, figure.usual())));
        }
        for (Figure figure : Figure.values()) {
            // The two centrings always add up, so only their common size can be estimated.
            boolean centring = figure == Figure.TARGET_CENTRING;
            double stated = (centring
                            ? Math.hypot(value(figure), value(Figure.INSTRUMENT_CENTRING)) / Math.sqrt(2)
                            : value(figure))
                    / figure.unitSize(angles);
            if (stated > 0) {
                terms.put(
                        figure,
                        new VarianceTerm(
                                centring ? "centring" : figure.label(), rounded(stated), figure.unit(angles), 1));
            }
        }
    }

    static double rounded(double figure) {
        return new BigDecimal(figure).round(SHOWN).doubleValue();
    }

    double value(Figure figure) {
        return figures.getOrDefault(figure, 0.0);
    }

    Origin origin(Figure figure) {
        return origins.getOrDefault(figure, Origin.DEFAULT);
    }

    /** The standard deviation of an angle's reading in one face. */
    double ofReading(Figure angle) {
        return Math.sqrt(2) * value(angle);
    }

    /** The parts add as they stand, which is how data sheets mean "2 mm + 2 ppm". */
    double ofDistance(double metres) {
        return value(Figure.DISTANCE) + value(Figure.DISTANCE_PPM) * metres;
    }

    private double centring() {
        return squared(value(Figure.INSTRUMENT_CENTRING)) + squared(value(Figure.TARGET_CENTRING));
    }

    Body.Precision precision() {
        return new Body.Precision(Math.sqrt(squared(value(Figure.DISTANCE)) + centring()), 2 * value(Figure.DIRECTION));
    }

    /** The variance of a height difference from a zenith angle. */
    double ofRise(double horizontal) {
        return 2 * squared(value(Figure.HEIGHTS)) + squared(ofReading(Figure.ZENITH) * horizontal);
    }

    double ofLevelling(double length) {
        return squared(value(Figure.LEVELLING)) * Math.max(SHORTEST_LINE, length) / 1000;
    }

    /** Takes the multiple of the data sheet's variance that the pointing has. */
    Observation direction(Observation observation, Figure figure, double multiple, double horizontal) {
        return new Budget()
                .add(figure, multiple * squared(value(figure)))
                .addCentring(centring() / squared(Math.max(SHORTEST_SIGHT, horizontal)))
                .applyTo(observation);
    }

    /** Takes the lengths of both arms. */
    Observation angle(Observation observation, Figure figure, double multiple, double back, double fore) {
        double first = Math.max(SHORTEST_SIGHT, back);
        double second = Math.max(SHORTEST_SIGHT, fore);
        double apart = first * first + second * second - 2 * first * second * Math.cos(observation.value());
        return new Budget()
                .add(figure, multiple * squared(value(figure)))
                .addCentring(squared(value(Figure.TARGET_CENTRING)) * (1 / squared(first) + 1 / squared(second))
                        + squared(value(Figure.INSTRUMENT_CENTRING) / (first * second)) * apart)
                .applyTo(observation);
    }

    Observation zenithAngle(Observation observation, double multiple, double slope) {
        double length = Math.max(SHORTEST_SIGHT, slope);
        return new Budget()
                .add(Figure.ZENITH, multiple * squared(value(Figure.ZENITH)))
                .add(Figure.HEIGHTS, 2 * squared(value(Figure.HEIGHTS) * Math.sin(observation.value()) / length))
                .addCentring(centring() * squared(Math.cos(observation.value()) / length))
                .applyTo(observation);
    }

    /** Repeats gain nothing, since a distance meter's error is nearly all the same each time. Takes NaN for a horizontal one's zenith angle. */
    Observation distance(Observation observation, double zenith, int sharing) {
        double level = Double.isNaN(zenith) ? 1 : squared(Math.sin(zenith));
        return new Budget()
                .addLinear(Figure.DISTANCE, Figure.DISTANCE_PPM, observation.value())
                .addCentring(sharing * centring() * level)
                .add(Figure.HEIGHTS, 2 * squared(value(Figure.HEIGHTS)) * (1 - level))
                .applyTo(observation);
    }

    Observation levelled(Observation observation, double length) {
        return new Budget().add(Figure.LEVELLING, ofLevelling(length)).applyTo(observation);
    }

    Observation rise(Observation observation, double horizontal) {
        return new Budget().addLinear(Figure.RISE, Figure.RISE_PPM, horizontal).applyTo(observation);
    }

    private static double squared(double value) {
        return value * value;
    }

    /** The parts of one variance. */
    private final class Budget {
        private final List<Figure> sources = new ArrayList<>(4);
        private final double[] variances = new double[4];
        private double sum;

        Budget add(Figure figure, double variance) {
            if (variance > 0 || value(figure) == 0) {
                used.add(figure);
            }
            if (variance > SLIGHT * sum) {
                variances[sources.size()] = variance;
                sources.add(figure);
                sum += variance;
            }
            return this;
        }

        Budget addCentring(double variance) {
            Collections.addAll(used, Figure.INSTRUMENT_CENTRING, Figure.TARGET_CENTRING);
            return add(Figure.TARGET_CENTRING, variance);
        }

        /** Each of the two takes half of the mixed product. */
        Budget addLinear(Figure constant, Figure proportional, double metres) {
            double growing = value(proportional) * Math.abs(metres);
            double whole = value(constant) + growing;
            return add(constant, value(constant) * whole).add(proportional, growing * whole);
        }

        Observation applyTo(Observation observation) {
            if (!Double.isFinite(sum)) {
                return observation;
            }
            VarianceTerm[] shares = new VarianceTerm[sources.size()];
            for (int k = 0; k < shares.length; k++) {
                shares[k] = Objects.requireNonNull(terms.get(sources.get(k)))
                        .withShare(Math.max(Double.MIN_NORMAL, variances[k] / sum));
            }
            return observation.withDeviation(Math.sqrt(sum)).withVarianceTerms(List.of(shares));
        }
    }
}
