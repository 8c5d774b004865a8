package org.plumbline.formats.internal.reduction;

import java.math.BigDecimal;
import java.math.MathContext;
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
import org.plumbline.network.Kind;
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

    /** A slope distance has so many. */
    private static final int MOST_TERMS = 4;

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
    private final Set<Kind> weighed = EnumSet.noneOf(Kind.class);

    /** The variance of both centrings together. */
    private final double centring;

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
        centring = squared(value(Figure.INSTRUMENT_CENTRING)) + squared(value(Figure.TARGET_CENTRING));
        for (Figure figure : Figure.values()) {
            // The two centrings always add up, so only their common size can be estimated.
            boolean both = figure == Figure.TARGET_CENTRING;
            double stated = (both ? Math.sqrt(centring / 2) : value(figure)) / figure.unitSize(angles);
            if (stated > 0) {
                terms.put(
                        figure,
                        new VarianceTerm(both ? "centring" : figure.label(), rounded(stated), figure.unit(angles), 1));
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

    Body.Precision precision() {
        return new Body.Precision(Math.sqrt(squared(value(Figure.DISTANCE)) + centring), 2 * value(Figure.DIRECTION));
    }

    /** The variance of a height difference from a zenith angle. */
    double ofRise(double horizontal) {
        return 2 * squared(value(Figure.HEIGHTS)) + squared(ofReading(Figure.ZENITH) * horizontal);
    }

    double ofLevelling(double length) {
        return squared(value(Figure.LEVELLING)) * Math.max(SHORTEST_LINE, length) / 1000;
    }

    /** Notes the figures on which a kind of reduced observation rests. */
    void willWeigh(Kind kind) {
        if (!weighed.add(kind)) {
            return;
        }
        List<Figure> own =
                switch (kind) {
                    case DIRECTION -> List.of(Figure.DIRECTION);
                    case ZENITH_ANGLE -> List.of(Figure.ZENITH, Figure.HEIGHTS);
                    case HEIGHT_DIFFERENCE -> List.of(Figure.LEVELLING);
                    default -> List.of(Figure.DISTANCE, Figure.DISTANCE_PPM);
                };
        used.addAll(own);
        if (kind != Kind.HEIGHT_DIFFERENCE) {
            Collections.addAll(used, Figure.INSTRUMENT_CENTRING, Figure.TARGET_CENTRING);
        }
    }

    /** Takes the multiple of the data sheet's variance that the pointing has. */
    Budget direction(Figure figure, double multiple, double horizontal) {
        return new Budget()
                .add(figure, multiple * squared(value(figure)))
                .addCentring(centring / squared(Math.max(SHORTEST_SIGHT, horizontal)));
    }

    /** Takes the lengths of both arms. */
    Budget angle(double angle, Figure figure, double multiple, double back, double fore) {
        double first = Math.max(SHORTEST_SIGHT, back);
        double second = Math.max(SHORTEST_SIGHT, fore);
        double apart = first * first + second * second - 2 * first * second * Math.cos(angle);
        return new Budget()
                .add(figure, multiple * squared(value(figure)))
                .addCentring(squared(value(Figure.TARGET_CENTRING)) * (1 / squared(first) + 1 / squared(second))
                        + squared(value(Figure.INSTRUMENT_CENTRING) / (first * second)) * apart);
    }

    Budget zenithAngle(double zenith, double multiple, double horizontal) {
        double level = squared(Math.sin(zenith));
        double slopeSquared = Math.max(squared(SHORTEST_SIGHT), horizontal * horizontal / level);
        return new Budget()
                .add(Figure.ZENITH, multiple * squared(value(Figure.ZENITH)))
                .add(Figure.HEIGHTS, 2 * squared(value(Figure.HEIGHTS)) * level / slopeSquared)
                .addCentring(centring * (1 - level) / slopeSquared);
    }

    /**
     * Repeats gain nothing, since a distance meter's error is nearly all the same each time.
     *
     * @param zenith NaN for a horizontal distance
     * @param sharing how many distances have the same centring, and so each count for less
     */
    Budget distance(double metres, double zenith, int sharing) {
        double level = Double.isNaN(zenith) ? 1 : squared(Math.sin(zenith));
        return new Budget()
                .addLinear(Figure.DISTANCE, Figure.DISTANCE_PPM, metres)
                .addCentring(sharing * centring * level)
                .add(Figure.HEIGHTS, 2 * squared(value(Figure.HEIGHTS)) * (1 - level));
    }

    Budget levelled(double length) {
        return new Budget().add(Figure.LEVELLING, ofLevelling(length));
    }

    Budget rise(double horizontal) {
        return new Budget().addLinear(Figure.RISE, Figure.RISE_PPM, horizontal);
    }

    private static double squared(double value) {
        return value * value;
    }

    /** The parts of one variance. */
    final class Budget {
        private final Figure[] sources = new Figure[MOST_TERMS];
        private final double[] variances = new double[MOST_TERMS];
        private int count;
        private double sum;

        private Budget add(Figure figure, double variance) {
            if (variance > SLIGHT * sum) {
                used.add(figure);
                variances[count] = variance;
                sources[count++] = figure;
                sum += variance;
            }
            return this;
        }

        private Budget addCentring(double variance) {
            if (variance > SLIGHT * sum) {
                used.add(Figure.INSTRUMENT_CENTRING);
            }
            return add(Figure.TARGET_CENTRING, variance);
        }

        /** Each of the two takes half of the mixed product. */
        private Budget addLinear(Figure constant, Figure proportional, double metres) {
            double growing = value(proportional) * Math.abs(metres);
            double whole = value(constant) + growing;
            return add(constant, value(constant) * whole).add(proportional, growing * whole);
        }

        double deviation() {
            return Math.sqrt(sum);
        }

        List<VarianceTerm> terms() {
            VarianceTerm[] shares = new VarianceTerm[Double.isFinite(sum) ? count : 0];
            for (int k = 0; k < shares.length; k++) {
                shares[k] = Objects.requireNonNull(terms.get(sources[k]))
                        .withShare(Math.max(Double.MIN_NORMAL, variances[k] / sum));
            }
            return List.of(shares);
        }

        Observation applyTo(Observation observation) {
            return observation.withDeviation(deviation()).withVarianceTerms(terms());
        }
    }
}
