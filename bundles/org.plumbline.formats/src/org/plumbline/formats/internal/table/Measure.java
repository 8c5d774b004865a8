package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.plumbline.model.text.Numbers;

/** What a cell measures, with the units that it may be stated in, as metres or radians. */
enum Measure {
    LENGTH(
            "m, km, cm, mm, ft, ftUS",
            Map.of(
                    "m metre metres meter meters", 1.0,
                    "km ㎞ kilometres kilometers", 1e3,
                    "cm ㎝ centimetres centimeters", 1e-2,
                    "mm ㎜ millimetre millimetres millimeter millimeters", 1e-3,
                    "ft ift foot feet intft internationalfoot internationalfeet", 0.3048,
                    "ftus usft sft usfeet usfoot ussurveyft ussurveyfoot ussurveyfeet", 1200.0 / 3937)),
    AREA("m2, cm2, mm2", Map.of("m2 m² m^2", 1.0, "cm2 cm² cm^2", 1e-4, "mm2 mm² mm^2", 1e-6)),
    ANGLE(
            "gon, mgon, cc, deg, dms, d.mmss, arcsec, rad, mrad",
            Map.of(
                    "gon gons g grads gradians", Math.PI / 200,
                    "mgon", Math.PI / 200e3,
                    "cc", Math.PI / 200e4,
                    "deg degree degrees decimaldegrees ° º dms d.mmss", Math.PI / 180,
                    "arcsec sec secs seconds \" ″ ” ''", Math.PI / 648e3,
                    "rad", 1.0,
                    "mrad", 1e-3));

    static final String SEXAGESIMAL = "dms";
    /** Degrees, with two digits each of minutes and seconds after the decimal mark. */
    static final String PACKED = "d.mmss";

    private final String usual;

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once, by the constructor.
    private final Map<String, Double> sizes = new HashMap<>();

    Measure(String usual, Map<String, Double> spellings) {
        this.usual = usual;
        spellings.forEach((words, size) -> Arrays.stream(words.split(" ")).forEach(word -> sizes.put(word, size)));
    }

    /** One spelling for all the ways to write a unit. */
    static String tidy(String written) {
        String unit = Numbers.tidy(written).toLowerCase(Locale.ROOT);
        if (unit.length() <= 2 || isWord(unit)) {
            return unit;
        }
        String bare = unit.replaceAll("[-_ ()\\[\\]]", "");
        return bare.matches("d+[.,]mms+|packed(degrees|dms)?")
                ? PACKED
                : bare.matches("°'\"|d+:?m+:?s+") ? SEXAGESIMAL : bare.replaceFirst("\\.$", "");
    }

    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetter(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static boolean isUnit(String word) {
        return !word.isEmpty() && Arrays.stream(values()).anyMatch(measure -> !Double.isNaN(measure.size(word)));
    }

    /** Whether readings in a unit are commonly whole numbers in the thousands, as in millimetres. */
    static boolean isFine(String unit) {
        return LENGTH.size(unit) <= LENGTH.size("cm") || ANGLE.size(unit) <= ANGLE.size("mrad");
    }

    /** Whether a number means the same in both units. */
    static boolean isSame(String first, String second) {
        return PACKED.equals(tidy(first)) == PACKED.equals(tidy(second))
                && Arrays.stream(values()).anyMatch(measure -> measure.size(first) == measure.size(second));
    }

    static boolean isFoot(String unit) {
        return LENGTH.size(unit) == LENGTH.size("ft") || LENGTH.size(unit) == LENGTH.size("ftus");
    }

    double size(String unit) {
        Double plain = sizes.get(unit);
        return plain != null ? plain : sizes.getOrDefault(tidy(unit), Double.NaN);
    }

    String units() {
        return usual;
    }
}
