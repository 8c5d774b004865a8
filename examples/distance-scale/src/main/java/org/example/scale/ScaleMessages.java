package org.example.scale;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What this plug-in says. */
@Component
public final class ScaleMessages implements MessageCatalogue {
    public static final Message UNDETERMINED = Message.warning(
            "scale-undetermined",
            "the network has no distances, or with its stated deviations does not determine their scale to 10 ppm, so that is not estimated",
            "A scale shows only against lengths that are known otherwise, from fixed points or from vectors.",
            "Fix at least two points that lie far apart and are joined by distances, or run without scale.");

    @Override
    public String title() {
        return "scale";
    }
}
