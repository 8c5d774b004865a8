package org.plumbline.vce.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the estimation of variance components says. */
@Component
public final class VceMessages implements MessageCatalogue {
    public static final Message NOT_SIMPLE =
            Message.usage("the simplified estimator takes only variances with positive priors; use vce.method=reml");

    public static final Message PATTERN_MISSING =
            Message.usage("vce.groups=pattern needs patterns, as in vce.pattern=A*,B*");

    public static final Message GROUPS_OF_MATRICES = Message.usage(
            "a matrix model's components are those in its file; remove vce.groups, vce.split and vce.pattern");

    public static final Message TOO_MANY_GROUPS =
            Message.usage("vce.groups gives {count} groups, and at most {most} can be estimated; group more coarsely");

    public static final Message CORRELATED_DISTANCES =
            Message.usage("the distances of '{group}' are correlated, and cannot be split; remove vce.split=distance");

    public static final Message WRONG_PAIR = Message.usage("vce.test needs pairs such as 3:4, not '{text}'");

    public static final Message NOT_POSITIVE_DEFINITE = Message.error(
                    "not-positive-definite",
                    "the estimated components give no valid covariance matrix; use vce.method=reml, which keeps them admissible",
                    "The chosen method has estimated a negative variance, or a correlation beyond 1, and cannot go on from there.",
                    "Use vce.method=reml, which keeps the components admissible.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message NOT_ESTIMABLE = Message.error(
                    "components-not-estimable",
                    "the components cannot be estimated: two are proportional, or one has no redundancy; merge or fix them",
                    "The residuals cannot tell two components apart, or say nothing on one of them.",
                    "Try vce.method=reml. Otherwise choose coarser groups with vce.groups, or keep a group as stated with vce.fixed.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message NOT_TESTABLE = Message.error(
                    "not-testable",
                    "the tested component is already in the model, or nothing checks it",
                    "The covariance that you ask about is already a component, or does not show in the residuals.",
                    "Test another pair of observations.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message TEST_WITHOUT_ANSWER = Message.warning(
            "not-testable",
            "vce.test has no answer: {why}",
            "The covariance that vce.test names is already a component, or does not show in the residuals. The rest of the result holds.",
            "Name other pairs of observations.");

    public static final Message NOT_CONVERGED = Message.warning(
            "vce-not-converged",
            "the components had not settled after {steps}; allow more with vce.steps, or use fewer groups",
            "The components still changed in the last step, so the weights are not final.",
            "Allow more steps with vce.steps, or use fewer groups.");

    public static final Message APPROXIMATE = Message.warning(
            "vce-approximate",
            "with so many groups in so large a model, the components' deviations come from the average information, and are approximate",
            "With many groups in a large model, the standard deviations of the components come from a faster approximation.",
            "Use fewer groups if you need these standard deviations exactly.");

    public static final Message INSEPARABLE = Message.warning(
            "vce-inseparable",
            "the components {components} cannot be separated, and share one factor; add observations that check them separately",
            "Several groups check only each other, so only a common factor can be estimated for them.",
            "Add observations that check each group by itself, or accept the common factor.");

    public static final Message NO_REDUNDANCY = Message.warning(
            "vce-no-redundancy",
            "{component} has no redundancy, so its stated deviations are kept; merge it with another group",
            "Nothing checks the observations of a group, so their residuals say nothing of their precision.",
            "Merge the group with another, or add observations.");

    public static final Message AT_BOUNDARY = Message.warning(
            "vce-at-boundary",
            "the variance of {component} fell to its bound, so it acts as exact and the precision that rests on it is too good; keep it as stated with vce.fixed",
            "The estimate of a variance fell to nearly zero, as happens with little redundancy. The group then counts as exact.",
            "Keep the stated deviations of that group with vce.fixed, or merge it with another.");

    public static final Message NOT_APPLIED = Message.warning(
            "vce-not-applied",
            "the estimate of {component} gives no valid weights, so the stated ones are kept; use vce.method=reml",
            "The estimate of a component is negative or otherwise unusable as a weight, so the stated weights are kept.",
            "Use vce.method=reml, which keeps the components admissible.");

    public static final Message TERM_UNDETERMINED = Message.note(
            "term-undetermined",
            "the observations cannot tell the term {name} from the others, so it keeps its stated value",
            "The terms of a data sheet differ only in how they grow with the length of a sight. With few sights, or all of one length, an estimate would be mere chance.",
            "Nothing needs doing. To estimate it, measure both short and long sights, with redundancy. For a small job, vce.terms=false gives one factor for each kind.");

    public static final Message TERM_BOUNDED = TERM_UNDETERMINED.withText(
            "the term {name} is smaller than stated, and too small to be seen, so the largest value that the observations allow is used");

    @Override
    public String title() {
        return "vce";
    }
}
