package org.plumbline.model.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the solver and the pipeline say. */
@Component
public final class ModelMessages implements MessageCatalogue {
    public static final Message TABLE_MISSING = Message.usage(
            "the table '{name}' has not been read; run a set-up with a Runner, or give the table with Adjustment.withTable");

    public static final Message UNKNOWN_ESTIMATOR =
            Message.usage("there is no estimator '{id}'.{suggestion} Installed: {installed}");

    public static final Message WRONG_OPTION_VALUE = Message.usage("{estimator}.{option} {objection}");

    public static final Message UNKNOWN_OPTION =
            Message.usage("{estimator} has no option '{option}'.{suggestion} It has: {options}");

    public static final Message NAME_NOT_AMONG =
            Message.usage("{option} names '{name}', which is not among: {names}.{suggestion}");

    public static final Message NO_SUCH_OBSERVATION =
            Message.usage("{option} names '{number}', which is not the number of an observation in use");

    public static final Message WRONG_TIME = Message.usage("{option}: {objection}");

    public static final Message NEEDS_MEASUREMENTS =
            Message.usage("{estimator} needs measured values, and this is a plan; run without it");

    public static final Message RANK_DEFECT = Message.warning(
            "rank-defect",
            "the model has a rank defect of {defect}, so the datum decides the values of {parameters}",
            "The equations leave some combinations of the parameters free, so their values depend on the datum and not on the observations.",
            "If the model is meant to be free, check that the field 'datum' names the right parameters; the warning then stays as a reminder. Otherwise add equations or constraints.");

    public static final Message NO_CONVERGENCE = Message.error(
                    "no-convergence",
                    "no convergence after {count} iterations: {what still moves}; check the observations there, or give better start values.{likely cause}",
                    "The coordinates still moved after the last iteration. The start values are far off, an observation is grossly wrong, or the geometry allows more than one solution.",
                    "Check the observations of the points that are named, and give these points approximate coordinates.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message PARAMETER_UNDETERMINED = Message.error(
                    "parameter-undetermined",
                    "the observations and the datum do not determine {parameters}; add observations or fixed points that do, or do not have it estimated",
                    "An estimator has added a parameter on which the observations say nothing, such as the scale of a free network.",
                    "Add observations or fixed points that determine it, or run without that estimator.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message ACCURACY_LOST = Message.warning(
            "accuracy-lost",
            "rounding may change the standard deviations by {share}%, because the weights differ too much or the geometry is very weak; fix more points or bring the deviations closer together",
            "The normal equations are so nearly singular that the computer's rounding shows in the standard deviations.",
            "Fix more points, or bring the largest and the smallest standard deviations closer together.");

    public static final Message ESTIMATORS_DISAGREE = Message.warning(
            "estimators-disagree",
            "the estimators {estimators} still change each other's weights after {count} rounds, so the result is not a joint solution; run them singly to see why",
            "Each estimator kept undoing what another had done to the weights, so the run was ended before all were content.",
            "Run the estimators singly, and look at the observations on which they differ.");

    public static final Message ESTIMATOR_FAILED = Message.error(
                    "estimator-failed",
                    "the estimator '{estimator}' failed ({fault}); run without it, and tell its author",
                    "An estimator stopped with a fault of its own, or broke the rules for estimators.",
                    "Run without it, and send its author the message and the input.")
            .refusing(Reason.PLUG_IN);

    public static final Message REJECTED = Message.warning(
            "rejected",
            "{observation} is left out by {estimator}; check its value and its target",
            "An estimator has taken the observation for a gross error and has left it out.",
            "Check its value and its target in the field book, and measure it again if the network needs it.");

    public static final Message WEIGHT_LOWERED = Message.warning(
            "weight-lowered",
            "{observation} is given next to no weight by {estimator}; check its value and its target",
            "An estimator doubts the observation, and has left it so little weight that it hardly counts.",
            "Check its value and its target in the field book.");

    public static final Message NO_FIT = Message.error(
                    "no-fit",
                    "{count} of {total} observations miss the best solution by more than tol-abs, so it cannot be trusted. {advice}",
                    "So many observations miss the best solution that a common fault is likelier than single errors.",
                    "Check the units, the sense of the angles, the fixed points and the names of the targets. Raise the tolerance only if the survey really is that rough: tol-abs in gama-local, in mm, or a line such as 'tolerance: 5 m' above a table.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message BEYOND_TOLERANCE = Message.warning(
            "tol-abs",
            "{observation} is left out: it is off by {amount}{why that is too much}. Check its value and its target",
            "The observation misses the adjusted network by more than the tolerance for gross errors, so it is left out.",
            "Correct its value or its target. If it is right, raise the tolerance: tol-abs in gama-local, in mm, or a line such as 'tolerance: 5 m' above a table.");

    public static final Message INSEPARABLE = Message.warning(
            "inseparable",
            "the error may lie in any of {observations}: the network cannot tell them apart, and the coordinates are wrong if another is to blame. Measure them again",
            "Several observations check only each other, so the one that was left out may be the right one.",
            "Measure them again, or add an observation that checks one of them alone.");

    public static final Message CONSTRAINTS_ALIKE = Message.error(
                    "ill-conditioned",
                    "the constraints nearly repeat each other; remove one",
                    "The numbers of the model differ so much in size, or its equations are so nearly alike, that they cannot be solved in the computer's precision.",
                    "Look for a value or a standard deviation with a wrong unit or exponent, and for constraints that repeat each other.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message NORMALS_OVERFLOW = CONSTRAINTS_ALIKE.withText(
            "the normal equations overflow; look for a standard deviation or a value that is far out of range");

    public static final Message NORMALS_SINGULAR = CONSTRAINTS_ALIKE.withText(
            "the normal equations are singular to working precision; bring the standard deviations closer together, or strengthen the geometry");

    public static final Message SQUARES_OVERFLOW =
            CONSTRAINTS_ALIKE.withText("the sum of squares overflows; look for a value that is far out of range");

    public static final Message DATUM_INSUFFICIENT = Message.error(
                    "datum-insufficient",
                    "the datum settles only {settled} of {total} free motions; hold more parameters or add them to the datum",
                    "The model can move in more ways than its datum stops.",
                    "Fix or constrain more points. In a matrix model, name more parameters in 'datum', add constraints in 'C', or remove the columns that no equation uses.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message DEFECT_TOO_LARGE = DATUM_INSUFFICIENT.withText(
            "{count} parameters are undetermined, too many for a datum to settle; hold them or leave them out");

    public static final Message INCONSISTENT_CONSTRAINTS = Message.error(
            "inconsistent-constraints",
            "constraint {number} contradicts the others; correct or remove it",
            "No values of the parameters can meet all constraints at once.",
            "Correct or remove the constraint that is named.");

    public static final Message NOT_POSITIVE_DEFINITE = Message.error(
            "not-positive-definite",
            "the covariance matrix is not positive definite; look for a zero variance, a correlation beyond 1 or equations that repeat each other",
            "The stated variances and covariances give some combination of the equations no variance, or a negative one.",
            "Look for a variance of zero, a correlation beyond 1, or equations that repeat each other.");

    public static final Message PARAMETER_BY_DATUM = Message.warning(
            "parameter-by-datum",
            "the observations do not determine {parameters}, so the value and the standard deviation that are shown come from the datum; do not take them for an estimate",
            "An estimator has added a parameter that takes part in the datum, and the observations say nothing on it.",
            "Add observations or fixed points that determine it, if you need its value.");

    public static final Message PARAMETER_WEAK = Message.warning(
            "parameter-weak",
            "estimating {parameters} makes the largest standard deviation of a coordinate {factor} times as large; add observations or fixed points, or do not have it estimated",
            "An estimator has added a parameter that the network barely determines, and its uncertainty passes into the coordinates.",
            "Add observations or fixed points that determine it, or run without that estimator.");

    @Override
    public String title() {
        return "Adjustment";
    }
}
