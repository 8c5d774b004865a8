package org.plumbline.report.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of output files and their formats. */
@Component
public final class ReportMessages implements MessageCatalogue {
    public static final Message FILE_FOR_FOLDER = Message.usage("{path} is a file; name a folder");

    public static final Message FOLDER_FOR_FILE = Message.usage("{path} is a folder; name a file");

    public static final Message OUTPUT_IS_INPUT =
            Message.usage("{path} is an input, and will not be overwritten; choose another name");

    public static final Message READ_ONLY =
            Message.usage("{path} is read-only; choose another name, or make it writable");

    public static final Message SAME_NAME = Message.usage("two outputs are both called {path}; rename one");

    public static final Message MAY_HOLD_DATA = Message.usage(
            "{path} may hold survey data, and is not a file that Plumbline left as this output, so it will not be overwritten; name another file for the output, or replace this one with --force on the command line");

    public static final Message NO_FOLDER = Message.usage("the folder of {path} does not exist; create it first");

    public static final Message CIRCULAR_LINK =
            Message.usage("{path} is a link that leads in a circle; choose another name");

    public static final Message SEVERAL_EPOCHS =
            Message.usage("one gama-local file holds one epoch and one sense of angles; export each input by itself");

    public static final Message RESULTS_OF_PLAN = Message.usage(
            "Gama's results XML needs measured values, and this is a plan; write JSON, text, CSV or HTML");

    public static final Message PART_OF_VECTOR =
            Message.usage("gama-local XML needs dx, dy and dz for {observation}; complete the vector");

    public static final Message NOT_A_NETWORK =
            Message.usage("{format} is for networks, and this is a matrix model; write JSON, text, CSV or HTML");

    public static final Message NOT_FLAT = Message.usage(
            "{format} has a flat Earth and plain readings, and cannot hold a network with a CRS, a refraction, a scale or a constant; write JSON, text, CSV or HTML");

    public static final Message CORRECTED = Message.usage(
            "{format} cannot hold the corrections of {estimators}; write JSON, text, CSV or HTML, or run without them");

    public static final Message NOT_CONVERTIBLE = Message.usage(
            "a table cannot hold {what}; convert the other files, and name that one beside the table when you adjust");

    @Override
    public String title() {
        return "Outputs";
    }
}
