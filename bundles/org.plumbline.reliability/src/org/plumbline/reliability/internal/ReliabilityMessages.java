package org.plumbline.reliability.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the analysis of reliability says. */
@Component
public final class ReliabilityMessages implements MessageCatalogue {
    public static final Message WRONG_EFFECT =
            Message.usage("reliability.effects: '{name}' needs two different points with plane positions");

    public static final Message POWER_TOO_LOW =
            Message.usage("reliability.power must be larger than reliability.alpha");

    public static final Message UNCONTROLLED = Message.warning(
            "uncontrolled",
            "nothing checks {observations}; measure there independently",
            "Nothing else checks these observations, so an error of any size in them would go unseen into the coordinates.",
            "Add independent observations to the same points.");

    public static final Message SHIFTS_SKIPPED = Message.warning(
            "shifts-skipped",
            "the parameters' shifts are not listed for so large a condition model; name those wanted in reliability.effects",
            "For a large model with conditions, the effect of every hidden error on every parameter would take too long to compute.",
            "Name the parameters that matter in reliability.effects.");

    @Override
    public String title() {
        return "reliability";
    }
}
