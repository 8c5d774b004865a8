package org.plumbline.cli.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the command line says of its arguments, and of faults that end it. */
@Component
public final class CommandMessages implements MessageCatalogue {
    public static final Message WRONG_ARGUMENTS = Message.usage("{objection}.{suggestion} See '{command} --help'");

    public static final Message UNUSABLE_NAME =
            Message.usage("a file's name cannot be used ({objection}); rename it, or use a UTF-8 locale");

    public static final Message UNKNOWN_CODE = Message.usage(
            "no installed message has the code '{code}'.{suggestion} 'plumbline explain' lists the codes");

    public static final Message SETUP_NAME = Message.usage("the name of a set-up must end in {extension}");

    public static final Message SAME_TARGET = Message.usage("two outputs both go to {target}; give each its own");

    public static final Message FOLDER_NEEDED = Message.usage("--{output} writes several files; name a folder");

    public static final Message FLAG_REPEATED = Message.usage("--{flag} is given twice; keep one");

    public static final Message SETUP_NOT_ALONE = Message.usage("a saved set-up names its own files; give it alone");

    public static final Message WRONG_SETTING = Message.usage("--set needs ID.OPTION=VALUE, not '{setting}'");

    public static final Message ESTIMATOR_NOT_IN_USE =
            Message.usage("--set {setting} is for an estimator that is not in use; add --with {estimator}");

    public static final Message CONDITION_IMPOSSIBLE = Message.usage(
            "--fail-on '{condition}' can never hold in this run, which knows {conditions}.{suggestion} Others need their estimator in --with, and 'limit' needs a limit");
    public static final Message CONDITION_UNTESTED = Message.warning(
            "fail-on-untested",
            "--fail-on '{condition}' could not be tested on these data, so its silence says nothing; add 'warning' to --fail-on if the run should fail then",
            "No point could be tested for a condition of --fail-on. An alarm needs three epochs that can be compared, for example.",
            "Read the verdict, which says why. List 'warning' in --fail-on to have such a run fail.");
    public static final Message CONDITION_HOLDS = Message.error(
            "fail-on",
            "all outputs are written, and the run fails as asked, on: {conditions}",
            "The adjustment has succeeded, and a condition of --fail-on holds. The exit status is 5.",
            "Read the verdict, which says what was found.");
    public static final Message COPY_CHANGED = Message.usage(
            "{path} was a copy of this input and has been changed since; rename it, or save the set-up in another folder");

    public static final Message INPUT_COPIED = Message.note(
            "input-copied",
            "this input cannot be read again, so the set-up names a copy of it, {path}",
            "The input came from a pipe, so a copy of it is saved beside the set-up.",
            "Keep the copy with the set-up.");

    public static final Message BROKEN_PLUG_IN = Message.warning(
            "broken-plug-in",
            "a plug-in's service is ignored ({fault}); remove or update its jar",
            "An estimator, a reader, a writer or a catalogue of a plug-in cannot be loaded, or has a name that is already taken. The run goes on without it.",
            "Remove the jar from the folder of plug-ins, or get a version that suits this Plumbline.");

    public static final Message UNWRITABLE = Message.error(
            "unwritable",
            "the output cannot be written ({kind of fault}: {fault}); check the permissions and the free space",
            "The system has refused to write an output, usually for lack of permission or space.",
            "Check the permissions of the folder and its free space, or choose another.");

    public static final Message OUT_OF_MEMORY = Message.error(
            "out-of-memory",
            "out of memory with {present} MB; give it more, as in PLUMBLINE_JAVA_OPTIONS=-Xmx{advised}g",
            "The network needs more memory than Java was given.",
            "Give it more, as in PLUMBLINE_JAVA_OPTIONS=-Xmx16g.");

    public static final Message INTERNAL = Message.error(
            "internal",
            "internal error ({fault}); please report it with the input. PLUMBLINE_JAVA_OPTIONS=-Dplumbline.debug=true shows where",
            "Plumbline or a plug-in has a fault.",
            "Please report it, with the input and what PLUMBLINE_JAVA_OPTIONS=-Dplumbline.debug=true prints.");

    public static final Message GEOID_NOT_CONVERTED = Message.warning(
            "geoid-not-converted",
            "a table cannot name a geoid; give --geoid again when you adjust it",
            "The geoid is a file of its own, which only the command line or a set-up can name.",
            "Adjust the table with the same --geoid.");

    @Override
    public String title() {
        return "Command line";
    }
}
