package org.example.l1;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What this plug-in says. As a service, it is known to {@code plumbline explain}. */
@Component
public final class L1Messages implements MessageCatalogue {
    /** The pipeline takes this code as the report of a lowered weight, and adds none of its own. */
    public static final Message WEIGHT_LOWERED = Message.warning(
            "weight-lowered",
            "{observation} misses the L1 fit by {size} standard deviations, and loses most of its weight; check its value and its target",
            "The fit with the least sum of absolute residuals leaves the observation a residual beyond l1.limit.",
            "Check its value and its target in the field book. ");

    public static final Message NOT_CONVERGED = Message.warning(
            "l1-not-converged",
            "the L1 fit had not settled after {count} steps; its residuals are approximate",
            "The sum of absolute residuals still fell in the last step.",
            "Compare the marked observations with those that robust rejects.");

    @Override
    public String title() {
        return "l1";
    }
}
