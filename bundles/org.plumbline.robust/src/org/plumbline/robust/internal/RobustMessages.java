package org.plumbline.robust.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the search for gross errors says. */
@Component
public final class RobustMessages implements MessageCatalogue {
    public static final Message LIMITS_REVERSED = Message.usage("robust.k0 must be below robust.k1, which is {limit}");

    public static final Message REJECTED = Message.warning(
            "rejected",
            "{observation and its error} and is rejected; check its value and its target",
            "The observation disagrees with the others by far more than its standard deviation allows, so it is left out.",
            "Check its value and its target in the field book, and measure it again if the network needs it.");

    public static final Message WEIGHT_LOWERED = Message.warning(
            "weight-lowered",
            "{observation and its error} and keeps only {share} of its weight; check its value and its target",
            "The observation disagrees with the others too much to be trusted fully, and too little to be rejected.",
            "Check its value and its target in the field book.");

    public static final Message INSEPARABLE = Message.warning(
            "inseparable",
            "the error may lie in {observations} instead of {rejected one}: the network cannot tell them apart. Measure them again",
            "An error in another observation would explain the misfit as well, so the rejected one may be right.",
            "Measure them again, or add an observation that checks one of them alone.");

    public static final Message CANNOT_REJECT = Message.warning(
            "cannot-reject",
            "{observation} looks wrong, but must stay, as something would be undetermined without it; measure there again",
            "The observation looks wrong, but a coordinate would be undetermined without it, so it stays and may spoil that coordinate.",
            "Measure there again.");

    public static final Message ERROR_NOT_LOCATED = Message.warning(
            "error-not-located",
            "the observations of '{kind}' disagree by {factor} times their stated deviations, and are too few to show which is wrong; measure them again",
            "The observations disagree, but the redundancy is too low to tell a gross error from deviations that are too small.",
            "Measure them again, or add observations.");

    public static final Message DEVIATIONS_TOO_SMALL = Message.warning(
            "deviations-too-small",
            "the stated deviations of '{kind}' are too small by a factor of about {factor}, so errors were judged against that wider scatter; estimate the weights by adding vce",
            "Most observations of one kind scatter more widely than stated. Errors were judged against that scatter, so smaller ones stay unseen.",
            "Add vce, which estimates the weights, or correct the standard deviations.");

    public static final Message NOT_CONVERGED = Message.warning(
            "robust-not-converged",
            "the weights had not settled after {count} iterations; try another robust.scheme",
            "The weights still changed in the last iteration, so the choice of rejected observations is not final.",
            "Try another robust.scheme, and compare what is rejected.");

    @Override
    public String title() {
        return "robust";
    }
}
