package org.plumbline.instruments.internal.starnet;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of STAR*NET's files. */
@Component
public final class StarNetMessages implements MessageCatalogue {
    public static final Message WRONG_LINE = Message.error(
            "starnet-line",
            "{fault}; correct the line, or check the options in force, such as .2D, .3D and .UNITS",
            "A record or an option cannot be read. How a record is laid out depends on the options before it and on the project.",
            "Correct the line. If the project has other settings than are assumed, keep its .snproj file beside the data, or give them with --starnet.");

    public static final Message OPTION_REFUSED = Message.error(
            "starnet-option",
            "the option {option} may change values or names, and is not supported; apply its effect to the data, and remove it",
            "Going on without this option could give other coordinates than STAR*NET does, without any sign of it.",
            "For .PRISM use --constant, for .ALIAS use --same-point, and for .COORD use --crs. Then put a # before the option.");

    public static final Message WRONG_SETTING = Message.usage("--starnet cannot be {value}: {fault}");

    public static final Message FILE_REFUSED = Message.error(
            "starnet-include",
            "the file {name} cannot be read from here, since {reason}",
            "A data file or a project names another file. Only files in its own folder, or below it, are read, and each only once.",
            "Put the file into that folder and name it without a path, or name it on the command line.");

    public static final Message OPTION_SKIPPED = Message.warning(
            "starnet-option",
            "{option} is not applied, so {effect}",
            "STAR*NET has a setting here that Plumbline does not follow.",
            "State the standard errors on the lines concerned, or accept the difference.");

    public static final Message PROJECT_ASSUMED = Message.warning(
            "starnet-assumed",
            "no project file is beside this one, so these are assumed: {settings}. Keep the .snproj file beside it, or give others as in --starnet '.UNITS FeetUS'",
            "Units, orders and the layout of the lines are settings of the STAR*NET project, and the data file states only some of them.",
            "Keep the project file beside the data under the same name, name the project file itself, or give each setting with --starnet.");

    public static final Message PROJECT_READ = Message.note(
            "starnet-project",
            "the settings and the default standard errors are those of {project}",
            "A project file with the same name lies beside the data file.",
            "Nothing needs doing. Options on the command line come before the project's.");

    public static final Message UNKNOWN_INSTRUMENT = Message.warning(
            "starnet-assumed",
            "the instrument {name} is in no project's library here, so it has the default standard errors; give its own as in --stdev-angle {again}=1arcsec",
            "The data file names an instrument, whose standard errors are in the project file.",
            "Keep the project file beside the data, or give the instrument's figures as options with its name before them.");

    public static final Message GRID_UNNAMED = Message.warning(
            "starnet-grid",
            "{sign}, but no CRS is named, so the distances are not reduced to a grid and may differ from it by 100 mm per km or more; name it with --crs",
            "STAR*NET keeps the projection in the project, under a name of its own. With one fixed point and a bearing, nothing in the result would show that it is missing.",
            "Give the grid's EPSG code with --crs. If the coordinates are local, nothing needs doing.");

    public static final Message SCALED_TWICE = Message.warning(
            "starnet-grid",
            "the distances are multiplied by a scale factor, and the CRS reduces them again; remove one of the two",
            "A local project brings its distances to the grid by one factor. A CRS does the same rigorously.",
            "Remove the scale factor, or leave out the CRS.");

    @Override
    public String title() {
        return "STAR*NET's files";
    }
}
