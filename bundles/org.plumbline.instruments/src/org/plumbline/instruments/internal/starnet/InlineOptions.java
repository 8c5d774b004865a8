package org.plumbline.instruments.internal.starnet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.starnet.Options.Layout;
import org.plumbline.instruments.internal.starnet.Options.Topic;

/** The lines that begin with a full stop, as far as they change how later lines are read. */
final class InlineOptions {
    private static final List<String> NAMES = List.of(
            "2D",
            "3D",
            "3REDUCE",
            "ADDCENTERING",
            "ALIAS",
            "COORD",
            "COPYINPUT",
            "CURVE",
            "DATA",
            "DELTA",
            "EDM",
            "ELEVATION",
            "ELLIPSE",
            "GPS",
            "INCLUDE",
            "INSTRUMENT",
            "LONGITUDE",
            "LOSTSTATIONS",
            "LWEIGHT",
            "MAPMODE",
            "MULTIPLIER",
            "ORDER",
            "PACKED",
            "PRISM",
            "PTOLERANCE",
            "REFRACTION",
            "RELATIVE",
            "SCALE",
            "SEPARATOR",
            "UNITS",
            "VLEVEL");

    private InlineOptions() {}

    /** The whole name of an option that may be cut short, without its stop; empty if it is unknown or ambiguous. */
    static Optional<String> nameOf(String written) {
        String word = written.substring(1).toUpperCase(Locale.ROOT);
        List<String> fitting =
                NAMES.stream().filter(name -> Options.is(word, name)).toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** An option without a word is on. */
    static boolean isOn(List<String> words) {
        String word = Fields.at(words, 0).toUpperCase(Locale.ROOT);
        if (!word.isEmpty() && !"ON".equals(word) && !word.startsWith("OF")) {
            throw Damage.of("the option's word", word, "ON or OFF");
        }
        return !word.startsWith("OF");
    }

    /** Changes the options, and says whether this is one that does. Without a value, most go back to the project's. */
    static boolean apply(String name, List<String> words, Options options, Options project) {
        String first = Fields.at(words, 0);
        String word = first.toUpperCase(Locale.ROOT);
        switch (name) {
            case "2D" -> options.layout(Layout.PLANE);
            case "3D" -> options.layout(Layout.SPACE);
            case "3REDUCE" -> options.layout(Layout.REDUCED);
            case "DELTA" -> options.delta(isOn(words));
            case "MAPMODE" -> options.mapMode = isOn(words);
            case "PACKED" -> options.packed = isOn(words);
            case "ORDER" ->
                words.forEach(one -> options.order(one.toUpperCase(Locale.ROOT).replace("-", "")));
            case "UNITS" -> {
                if (words.isEmpty()) {
                    options.metres = project.metres;
                    options.gons = project.gons;
                    if (!project.stated.contains(Topic.LENGTHS)) {
                        options.stated.remove(Topic.LENGTHS);
                    }
                }
                words.forEach(one -> options.unit(one.toUpperCase(Locale.ROOT)));
            }
            case "SEPARATOR" -> {
                if (first.length() > 1) {
                    throw Damage.of("the separator", first, "one character");
                }
                options.separator = first.isEmpty() ? project.separator : first;
            }
            case "MULTIPLIER" -> {
                options.multiplier = first.isEmpty() ? 1 : Fields.required(first, "the multiplier");
                if (!(options.multiplier > 0)) {
                    throw Damage.of("the multiplier", first, "above zero");
                }
            }
            case "SCALE" -> options.scale(first.isEmpty() ? Double.toString(project.scale) : first);
            case "REFRACTION" -> options.refraction(first.isEmpty() ? Double.toString(project.refraction) : first);
            case "LONGITUDE" ->
                options.westIsPositive =
                        first.isEmpty() ? project.westIsPositive : choose(word, "POSITIVEWEST", "NEGATIVEWEST");
            case "ELEVATION" -> options.ellipsoidal = !first.isEmpty() && choose(word, "ELLIPSOIDAL", "ORTHOMETRIC");
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean choose(String word, String yes, String no) {
        if (!Options.is(word, yes) && !Options.is(word, no)) {
            throw Damage.of("the option's word", word, yes + " or " + no);
        }
        return Options.is(word, yes);
    }
}
