package org.plumbline.kinematic.internal;

import java.util.List;
import java.util.Locale;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Settings;

/** What users can set. */
public final class KinematicOptions {
    public static final Option ALPHA = Option.of(
            "alpha",
            Option.Type.PROBABILITY,
            "0.05",
            "Chance of any false alarm in a still network; ellipses have the confidence 1 - alpha.");
    public static final Option POWER =
            Option.of("power", Option.Type.PROBABILITY, "0.8", "Chance with which the detectable velocity is found.");
    public static final Option SCALE = Option.choice(
            "scale",
            List.of("input", "known", "posterior"),
            "The variance factor of the tests; 'input' follows the input's sigma-act.");
    public static final Option SELECT = Option.choice(
            "select",
            List.of("points", "rates", "none"),
            "Search for the stable points, select single rates, or hold only the fixed and reference points.");
    public static final Option REFERENCE = Option.of(
            "reference",
            Option.Type.TEXT,
            "",
            "Points that alone give the velocities their datum. They are tested too.");
    public static final Option REFERENCE_TIME = Option.of(
            "reference-time",
            Option.Type.TEXT,
            "",
            "The year or date at which the adjusted coordinates hold; by default the mean time.");
    public static final Option AT = Option.of("at", Option.Type.TEXT, "", "Years or dates at which to list positions.");
    public static final Option BREAKS = Option.of(
            "breaks",
            Option.Type.TEXT,
            "",
            "Years or dates at which rates change: TIME for all points, or POINT@TIME.");
    public static final Option GROUP = Option.of(
            "group", Option.Type.TEXT, "", "Points, chosen beforehand, to test together for motion and for strain.");
    public static final Option SUSPECTS = Option.of(
            "suspects",
            Option.Type.TEXT,
            "",
            "Numbers of observations, chosen beforehand: could their errors explain the motion?");
    public static final Option NEW_EPOCHS = Option.choice(
            "new-epochs", List.of("last", "all", "none"), "Which epochs to test against those before them.");
    public static final Option RATES = Option.of(
            "rates",
            Option.Type.TEXT,
            "",
            "For a matrix model that has its rates already: the names of those parameters.");

    public static final Option TERMS = Option.of(
            "terms",
            Option.Type.TEXT,
            "",
            "What a course may have besides a rate: annual and semiannual always, and acceleration, step, decay and log where the series needs them.");
    public static final Option REGRESSORS = Option.of(
            "regressors",
            Option.Type.TABLE,
            "",
            "A CSV file with a column 'date' and one for each cause of movement, such as a water level or a temperature.");
    public static final Option OFFSETS = Option.of(
            "offsets", Option.Type.TEXT, "", "Known jumps that are no movement, such as a new prism: POINT@TIME.");
    public static final Option NUISANCE = Option.of(
            "nuisance",
            Option.Type.TEXT,
            "",
            "What the weather changes at each station and epoch: scale, refraction or both.");
    public static final Option LIMIT = Option.of(
            "limit",
            Option.Type.POSITIVE,
            "",
            "The displacement since the first epoch that no point may exceed, in metres.");
    public static final Option PAUSE = Option.of(
            "pause",
            Option.Type.POSITIVE,
            "",
            "The longest pause within one epoch, in hours, for readings or files of one survey that have different times.");
    public static final Option FREE_STATIONS = Option.of(
            "free-stations",
            Option.Type.TEXT,
            "",
            "Stations that are set up anew at each epoch and have no mark, or 'none'; by default they are recognised.");

    public static final Option NOISE = Option.choice(
            "noise",
            List.of("auto", "coloured", "flicker", "white"),
            "Noise that is correlated in time: allow for it where it may matter, always, always but without a random walk, or never.");

    static final List<Option> ALL = List.of(
            ALPHA,
            POWER,
            SCALE,
            SELECT,
            REFERENCE,
            REFERENCE_TIME,
            AT,
            BREAKS,
            GROUP,
            SUSPECTS,
            NEW_EPOCHS,
            RATES,
            TERMS,
            REGRESSORS,
            OFFSETS,
            NUISANCE,
            LIMIT,
            PAUSE,
            FREE_STATIONS,
            NOISE);

    /** Those that need a series for each point. */
    static final List<Option> OF_SERIES = List.of(TERMS, REGRESSORS, OFFSETS, NUISANCE, LIMIT, FREE_STATIONS);

    private KinematicOptions() {}

    public static NoiseMode noise(Settings settings) {
        return NoiseMode.valueOf(settings.text(NOISE).toUpperCase(Locale.ROOT));
    }

    /** Whether the tests are to take the variance factor as 1, wherever the data would allow an estimate. */
    public static boolean takesScaleAsKnown(Settings settings, Catalogue catalogue) {
        // A catalogue shows what the input asks for only by what it does with a variance factor, so it is given one of
        // 4.
        Solution probe =
                Model.builder().misclosures(2).standardDeviations(1).build().solve();
        return "known".equals(settings.text(SCALE))
                || ("input".equals(settings.text(SCALE)) && catalogue.deviationScale(probe) == 1);
    }
}
