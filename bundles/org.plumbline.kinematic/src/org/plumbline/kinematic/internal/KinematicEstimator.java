package org.plumbline.kinematic.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** The service. */
@Component
public final class KinematicEstimator implements Estimator {
    static final Option ALPHA = Option.of(
            "alpha",
            Option.Type.PROBABILITY,
            "0.05",
            "Chance of any false alarm in a still network; ellipses have the confidence 1 - alpha.");
    static final Option POWER =
            Option.of("power", Option.Type.PROBABILITY, "0.8", "Chance with which the detectable velocity is found.");
    static final Option SCALE = Option.choice(
            "scale",
            List.of("input", "known", "posterior"),
            "The variance factor of the tests; 'input' follows the input's sigma-act.");
    static final Option SELECT = Option.choice(
            "select",
            List.of("points", "rates", "none"),
            "Search for the stable points, select single rates, or hold only the fixed and reference points.");
    static final Option REFERENCE = Option.of(
            "reference",
            Option.Type.TEXT,
            "",
            "Points that alone give the velocities their datum. They are tested too.");
    static final Option REFERENCE_TIME = Option.of(
            "reference-time",
            Option.Type.TEXT,
            "",
            "The year or date at which the adjusted coordinates hold; by default the mean time.");
    static final Option AT = Option.of("at", Option.Type.TEXT, "", "Years or dates at which to list positions.");
    static final Option BREAKS = Option.of(
            "breaks",
            Option.Type.TEXT,
            "",
            "Years or dates at which rates change: TIME for all points, or POINT@TIME.");
    static final Option GROUP =
            Option.of("group", Option.Type.TEXT, "", "Points, chosen beforehand, to test together for motion.");
    static final Option SUSPECTS = Option.of(
            "suspects",
            Option.Type.TEXT,
            "",
            "Numbers of observations, chosen beforehand: could their errors explain the motion?");
    static final Option NEW_EPOCHS = Option.choice(
            "new-epochs", List.of("last", "all", "none"), "Which epochs to test against those before them.");
    static final Option RATES = Option.of(
            "rates",
            Option.Type.TEXT,
            "",
            "For a matrix model that has its rates already: the names of those parameters.");

    @Override
    public String id() {
        return "kinematic";
    }

    @Override
    public String title() {
        return "What moved, and how fast?";
    }

    @Override
    public List<Option> options() {
        return List.of(
                ALPHA, POWER, SCALE, SELECT, REFERENCE, REFERENCE_TIME, AT, BREAKS, GROUP, SUSPECTS, NEW_EPOCHS, RATES);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.EXTEND, Phase.RESTRICT, Phase.ASSESS);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        return new KinematicAnalysis(settings, context);
    }
}
