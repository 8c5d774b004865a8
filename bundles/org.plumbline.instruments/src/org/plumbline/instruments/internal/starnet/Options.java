package org.plumbline.instruments.internal.starnet;

import java.util.EnumSet;
import java.util.Set;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Fields;

/** The settings that say how a line is read. A project gives the first, and inline options change them. */
final class Options {
    /** STAR*NET's coefficient of refraction is half the usual one, and this is its default. */
    private static final double USUAL_REFRACTION = 0.07;

    /** No scale of a grid is further from 1. */
    private static final double LARGEST_SCALING = 0.01;

    /** No air bends a sight more. */
    private static final double LARGEST_REFRACTION = 2;

    enum Layout {
        PLANE,
        SPACE,
        /** Lines of three dimensions that give only a horizontal distance. */
        REDUCED
    }

    /** What must be assumed unless something states it. */
    enum Topic {
        LENGTHS,
        LAYOUT,
        DELTA,
        COORDINATE_ORDER,
        STATION_ORDER,
        REFRACTION
    }

    final Set<Topic> stated = EnumSet.noneOf(Topic.class);
    double metres = 1;
    double multiplier = 1;
    double scale = 1;
    double refraction = USUAL_REFRACTION;
    Layout layout = Layout.PLANE;
    String separator = "-";
    boolean gons;
    boolean packed;
    boolean delta;
    boolean eastFirst;
    boolean stationInMiddle;
    boolean westIsPositive = true;
    boolean ellipsoidal;
    boolean mapMode;
    boolean countsTurns;

    Options copy() {
        Options copy = new Options();
        copy.stated.addAll(stated);
        copy.metres = metres;
        copy.multiplier = multiplier;
        copy.scale = scale;
        copy.refraction = refraction;
        copy.layout = layout;
        copy.separator = separator;
        copy.gons = gons;
        copy.packed = packed;
        copy.delta = delta;
        copy.eastFirst = eastFirst;
        copy.stationInMiddle = stationInMiddle;
        copy.westIsPositive = westIsPositive;
        copy.ellipsoidal = ellipsoidal;
        copy.mapMode = mapMode;
        copy.countsTurns = countsTurns;
        return copy;
    }

    /** Whether a word in capitals is another, perhaps cut short. */
    static boolean is(String word, String whole) {
        return !word.isEmpty() && whole.startsWith(word);
    }

    void unit(String word) {
        if (is(word, "DMS") || is(word, "GONS") || "GRADS".equals(word)) {
            gons = word.startsWith("G");
            return;
        }
        if (is(word, "METERS") || "METRES".equals(word)) {
            metres = 1;
        } else if (is(word, "FEETUS") && !is(word, "FEET")) {
            metres = Fields.US_FOOT;
        } else if (is(word, "FEETINT") && !is(word, "FEET")) {
            metres = Fields.FOOT;
        } else {
            throw Damage.of("the unit", word, "Meters, FeetUS, FeetInt, DMS or GONS");
        }
        stated.add(Topic.LENGTHS);
    }

    void order(String word) {
        if ("NE".equals(word) || "EN".equals(word) || "XY".equals(word) || "YX".equals(word)) {
            eastFirst = "EN".equals(word) || "XY".equals(word);
            stated.add(Topic.COORDINATE_ORDER);
        } else if (is(word, "ATFROMTO") || is(word, "FROMATTO")) {
            stationInMiddle = word.startsWith("F");
            stated.add(Topic.STATION_ORDER);
        } else {
            throw Damage.of("the order", word, "NE, EN, AtFromTo or FromAtTo");
        }
    }

    void layout(Layout chosen) {
        layout = chosen;
        stated.add(Topic.LAYOUT);
    }

    void delta(boolean on) {
        delta = on;
        stated.add(Topic.DELTA);
    }

    void refraction(String text) {
        refraction = Fields.required(text, "the coefficient of refraction");
        if (Math.abs(refraction) > LARGEST_REFRACTION) {
            throw Damage.of("the coefficient of refraction", text, "one such as 0.07");
        }
        stated.add(Topic.REFRACTION);
    }

    void scale(String text) {
        scale = Fields.required(text, "the scale factor");
        if (Math.abs(scale - 1) > LARGEST_SCALING) {
            throw Damage.of("the scale factor", text, "one near 1");
        }
    }

    /** What is taken for a topic, in words. */
    String describe(Topic topic) {
        return switch (topic) {
            case LENGTHS -> "metres";
            case LAYOUT -> layout == Layout.PLANE ? "2D lines" : "3D lines";
            case DELTA -> "slope distances with zenith angles";
            case COORDINATE_ORDER -> "north before east";
            case STATION_ORDER -> "stations in the order At-From-To";
            case REFRACTION -> "a refraction of 0.07, which is k = 0.14";
        };
    }
}
