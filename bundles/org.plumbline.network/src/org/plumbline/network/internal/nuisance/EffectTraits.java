package org.plumbline.network.internal.nuisance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Nuisance;

/**
 * How an effect is written, and what it acts on.
 *
 * @param units the size of each unit in which it may be written
 * @param shownUnit the one in which it is shown
 * @param largest a stated value beyond this is a slip of the unit
 * @param parts a name for each of its values
 * @param family the observations that it acts on, in words
 * @param needs what an estimate of it needs
 */
public record EffectTraits(
        Map<String, Double> units,
        String shownUnit,
        String example,
        double largest,
        List<String> parts,
        Quantity quantity,
        String family,
        String needs) {
    /** Gauss's value, which holds by day for sights well above the ground. */
    public static final double USUAL_REFRACTION = 0.13;

    private static final List<String> ALONE = List.of("");

    /** Only single sights that graze hot ground or ice reach the largest value, and 13 is a percentage. */
    private static final EffectTraits REFRACTION = new EffectTraits(
            Map.of("", 1.0),
            "",
            "0.13",
            10,
            ALONE,
            Quantity.NUMBER,
            "zenith angles",
            "reciprocal sights, or heights from levelling or vectors");

    /** The largest value is ten times the scale of a grid far from its meridian. */
    private static final EffectTraits SCALE = new EffectTraits(
            Map.of("ppm", 1e-6),
            "ppm",
            "12 ppm",
            0.01,
            ALONE,
            Quantity.NUMBER,
            "distances",
            "vectors, two fixed positions, or other distances whose scale is stated");

    private static final EffectTraits CONSTANT = new EffectTraits(
            Map.of("mm", 1e-3, "m", 1.0),
            "mm",
            "30 mm",
            10,
            ALONE,
            Quantity.LENGTH,
            "distances",
            "distances of unlike length that check each other");

    private static final EffectTraits VECTOR_SCALE = new EffectTraits(
            SCALE.units,
            "ppm",
            "1.5 ppm",
            SCALE.largest,
            ALONE,
            Quantity.NUMBER,
            "vectors",
            "two fixed positions, or distances whose scale is stated");

    /** Beyond the largest value, the formula for small turns is wrong by 0.5 ppm. */
    private static final EffectTraits VECTOR_TURN = new EffectTraits(
            Map.of("arcsec", Unit.DEGREE.smallSize(), "\"", Unit.DEGREE.smallSize(), "mgon", Unit.GON.smallSize()),
            "arcsec",
            "0.1 0 -0.3 arcsec",
            1e-3,
            List.of("north", "east", "up"),
            Quantity.ANGLE,
            "vectors",
            "two fixed positions or an azimuth, and three heights from fixed points, levelling or zenith angles");

    public static EffectTraits of(Nuisance.Effect effect) {
        return switch (effect) {
            case REFRACTION -> REFRACTION;
            case SCALE -> SCALE;
            case CONSTANT -> CONSTANT;
            case VECTOR_SCALE -> VECTOR_SCALE;
            case VECTOR_TURN -> VECTOR_TURN;
        };
    }

    public static EffectTraits named(String label) {
        return of(Nuisance.Effect.labelled(label).orElseThrow());
    }

    public static boolean actsOn(Nuisance.Effect effect, Kind kind) {
        return switch (effect) {
            case REFRACTION -> kind == Kind.ZENITH_ANGLE || kind == Kind.VERTICAL_ANGLE;
            case SCALE, CONSTANT -> kind.isDistance();
            case VECTOR_SCALE, VECTOR_TURN -> Kind.DX.element().equals(kind.element());
        };
    }

    /** A stated value with its unit. */
    public String describe(double value) {
        return (new BigDecimal(shown(value), MathContext.DECIMAL32)
                                .stripTrailingZeros()
                                .toPlainString() + " " + shownUnit)
                .strip();
    }

    /** An estimate with its deviation and its unit. */
    public String describe(double value, double deviation) {
        return (Words.number(shown(value)) + " ± " + Words.number(shown(deviation), 2) + " " + shownUnit).strip();
    }

    private double shown(double value) {
        return value / units.getOrDefault(shownUnit, 1.0);
    }
}
