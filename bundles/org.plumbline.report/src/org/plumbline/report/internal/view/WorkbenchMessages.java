package org.plumbline.report.internal.view;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the workbench says of a run. It is listed here so that the command line can explain it too. */
@Component
public final class WorkbenchMessages implements MessageCatalogue {
    public static final Message CANCELLED = Message.warning(
            "cancelled",
            "the run was cancelled",
            "You have stopped the run, so there is no new result.",
            "Run it again when you want one.");

    public static final Message ESTIMATOR_VANISHED = Message.error(
                    "estimator-vanished",
                    "the estimator '{estimator}' was stopped during the run; start its bundle again, or run without it",
                    "The bundle of an estimator was stopped or removed while the run used it.",
                    "Start the bundle again, or run without the estimator.")
            .refusing(Reason.PLUG_IN);

    public static final Message OUT_OF_MEMORY = Message.error(
            "out-of-memory",
            "out of memory; start the workbench with more, as in -Xmx16g",
            "The network needs more memory than the workbench was started with.",
            "Start the workbench with a larger -Xmx.");

    public static final Message INTERNAL = Message.error(
            "internal",
            "internal error ({fault}); the workspace's log has the details",
            "Plumbline or a plug-in has a fault.",
            "Please report it, with the input and the workspace's log.");

    @Override
    public String title() {
        return "Workbench";
    }
}
