package org.example.scale;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What this plug-in says. */
@Component
public final class ScaleMessages implements MessageCatalogue {
    public static final Message UNDETERMINED = Message.warning(
            "scale-undetermined",
            "the network does not determine the scale of its distances to 10 ppm, so it is not estimated; fix two points that lie far apart",
            "A scale shows only against lengths that are known otherwise, from fixed points or from vectors.",
            "Fix at least two points that lie far apart, and are joined by distances.");

    @Override
    public String title() {
        return "scale";
    }
}
