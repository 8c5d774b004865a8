package org.plumbline.network;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.internal.nuisance.EffectTraits;

/**
 * A systematic effect on one family of observations, which is stated or is estimated with the network (G8). It is immutable.
 *
 * <pre>{@code
 * builder.nuisance(Nuisance.parse(Nuisance.Effect.SCALE, "12 ppm").ofGroup("TS16"));
 * }</pre>
 */
public final class Nuisance {
    private static final Pattern FIGURES = Pattern.compile("(.*[\\d.])\\s*([a-z\"]*)");

    /** What there is to state or to estimate. Each is what the reading has beyond the true value. */
    public enum Effect {
        /** The coefficient k. A zenith angle is too small by k times the distance over twice the Earth's radius. */
        REFRACTION("refraction"),
        /** The share by which terrestrial distances are too long. */
        SCALE("scale"),
        /** The metres by which terrestrial distances are too long. */
        CONSTANT("constant"),
        /** The share by which vectors are too long. */
        VECTOR_SCALE("vector scale"),
        /** The radians by which vectors are turned about north, east and up, anticlockwise as seen from the axis's tip. */
        VECTOR_TURN("vector turn");

        private final String label;

        Effect(String label) {
            this.label = label;
        }

        /** The effect that has a {@link #label}. */
        public static Optional<Effect> labelled(String label) {
            return Arrays.stream(values())
                    .filter(effect -> effect.label.equals(label))
                    .findFirst();
        }

        /** Its name in files and results. */
        public String label() {
            return label;
        }
    }

    private final Effect effect;
    private final String group;
    private final boolean perGroup;
    private final List<Double> values;
    private final String text;

    private Nuisance(Effect effect, String group, boolean perGroup, List<Double> values, String text) {
        this.text = text;
        this.effect = effect;
        this.group = group;
        this.perGroup = perGroup;
        this.values = values;
    }

    /**
     * Reads "estimate", "estimate per group", or a value with its unit, such as "0.13", "12 ppm", "-34 mm" or "0.1 0 -0.3 arcsec".
     *
     * @throws IllegalArgumentException with a phrase that says what to write instead
     */
    public static Nuisance parse(Effect effect, String text) {
        String plain = Numbers.tidy(text).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        if (plain.matches("estimated?( per group)?")) {
            return new Nuisance(effect, "", plain.endsWith("group"), List.of(), plain);
        }
        EffectTraits traits = EffectTraits.of(effect);
        Matcher parts = FIGURES.matcher(plain);
        Double unit = parts.matches() ? traits.units().get(parts.group(2)) : null;
        String[] figures = unit == null
                ? new String[0]
                : parts.group(1)
                        .split(traits.parts().size() > 1 && !parts.group(1).contains(" ") ? "," : ",? ", -1);
        String advice = "write 'estimate', 'estimate per group', or a value such as '" + traits.example() + "'";
        List<Double> values = Arrays.stream(figures)
                .map(figure -> Objects.requireNonNull(unit) * Numbers.parse(figure))
                .toList();
        if (values.size() != traits.parts().size() || values.contains(Double.NaN)) {
            throw new IllegalArgumentException(advice);
        }
        if (values.stream().anyMatch(value -> Math.abs(value) > traits.largest())) {
            throw new IllegalArgumentException(
                    "it is beyond " + traits.describe(traits.largest()) + ", which no survey has; check its unit");
        }
        return new Nuisance(effect, "", false, values, plain);
    }

    /** A copy that holds for the observations of one group alone. */
    public Nuisance ofGroup(String name) {
        return new Nuisance(effect, name, perGroup, values, text);
    }

    /** Which effect it is. */
    public Effect effect() {
        return effect;
    }

    /** The group that it holds for; empty if it holds for all. */
    public String group() {
        return group;
    }

    /** Whether each group has an estimate of its own. */
    public boolean isPerGroup() {
        return perGroup;
    }

    /** The words from which it was {@link #parse parsed}. */
    public String text() {
        return text;
    }

    /** The stated value, or the three of a turn; none if it is estimated. */
    public List<Double> values() {
        return values;
    }
}
