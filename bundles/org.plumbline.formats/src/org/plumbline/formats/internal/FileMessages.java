package org.plumbline.formats.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of any input file, and of set-ups, epochs and exclusions. */
@Component
public final class FileMessages implements MessageCatalogue {
    public static final Message NO_FILE = Message.usage("there is no file to adjust; name one");

    public static final Message MATRICES_NOT_ALONE = Message.usage(
            "a matrix model stands alone: it takes no other files, epochs or exclusions. Give its times in the file");

    public static final Message UNKNOWN_ENCODING_CHOSEN = Message.usage(
            "the encoding {name} is unknown; use a name such as UTF-8, windows-1250, ISO-8859-2, GBK or Shift_JIS");

    public static final Message EPOCH_COUNT =
            Message.usage("there are {files} and {epochs}; give one epoch per file, in the same order");

    public static final Message WRONG_EPOCH = Message.usage("wrong epoch: {objection}");

    public static final Message UNREADABLE_STREAM = Message.error(
            "unreadable",
            "this input cannot be read ({fault}); name a file instead",
            "The file does not exist, is a folder, or cannot be opened or read to its end.",
            "Check its name, its folder and its permissions.");

    public static final Message FOLDER = UNREADABLE_STREAM.withText("this is a folder; name the files in it");

    public static final Message NO_SUCH_FILE =
            UNREADABLE_STREAM.withText("there is no such file; check its name and folder");

    public static final Message UNREADABLE_FILE =
            UNREADABLE_STREAM.withText("the file cannot be read ({fault}); check its permissions");

    public static final Message READING_ENDED = Message.error(
            "unreadable",
            "the file cannot be read ({fault}); save it again",
            "The file is damaged or cut short.",
            "Copy it again from its source, or save it again.");

    public static final Message READER_FAILED = Message.error(
                    "reader-failed",
                    "the reader of {format} failed on this file ({fault}); save the file in another format, and tell the reader's author",
                    "A reader stopped with a fault of its own, perhaps at something in the file that it does not expect.",
                    "Save the file in another format, and send the reader's author the message and the file.")
            .refusing(AdjustmentException.Reason.PLUG_IN);

    public static final Message READER_PASSED_OVER = Message.warning(
            "reader-failed",
            "the reader of {format} failed while it looked at this file ({fault}), and is passed over; tell its author",
            "A reader stopped with a fault of its own before it could say whether the file is in its format.",
            "Check that the right reader has read the file, and send the other's author the message and the file.");

    public static final Message TOO_LARGE = Message.error(
            "too-large",
            "the file is larger than 2 GB; split it into several",
            "One file is larger than the 2 GB that can be read.",
            "Split it into several files, and name them all.");

    public static final Message EMPTY = Message.error(
            "empty",
            "the file is empty; check that it was saved",
            "The file holds nothing but blanks.",
            "Check that it was saved or copied completely.");

    public static final Message UNKNOWN_FORMAT = Message.error(
            "unknown-format",
            "{content} is none of the formats that can be read ({formats}); save it as one of them, or install a plug-in that reads it",
            "No installed reader knows the file's content.",
            "Save it in one of the formats that the message lists, or install a reader for it.");

    public static final Message FORMAT_ASSUMED = Message.warning(
            "format-assumed",
            "the file is read as {format}, though it may as well be {other formats}; if that is wrong, remove the plug-in that should not read it",
            "Two installed readers are equally sure that the file is theirs. The first by title reads it.",
            "Check that the right one has read it. If not, remove the other plug-in.");

    public static final Message FILE_REPEATED = Message.warning(
            "file-repeated",
            "it has the same content as {first file}, so these observations count twice; name each file once",
            "Two inputs have the same content, so each observation counts twice and the precision looks too good.",
            "Name each file once.");

    public static final Message UNKNOWN_ENCODING = Message.error(
            "unknown-encoding",
            "the encoding '{name}' is unknown; save the file as UTF-8",
            "The XML declaration names an encoding that is not known.",
            "Save the file as UTF-8, or name its encoding with --encoding.");

    public static final Message WRONG_ENCODING_CHOSEN = Message.error(
            "wrong-encoding",
            "this line is not valid {encoding}, so names may be misread; name the right encoding, or save the file as UTF-8",
            "The file has bytes that do not exist in the encoding that you have named, so different names could become one.",
            "Name the right encoding, or save the file as UTF-8.");

    public static final Message WRONG_ENCODING_DECLARED = Message.warning(
            "wrong-encoding",
            "this line is not valid {encoding}, so names may be misread; name the right encoding, or save the file as UTF-8",
            "The file has bytes that do not exist in the encoding that it declares, so different names could become one.",
            "Correct the declaration, or save the file as UTF-8.");

    public static final Message WINDOWS_ASSUMED = Message.warning(
            "encoding-assumed",
            "the file is not UTF-8 and names no other encoding, so it is read as Windows-1252, and accented names may be misspelt; save it as UTF-8, or name its encoding as in --encoding GBK",
            "The file does not say how its accented letters are stored, so an encoding was chosen for it.",
            "Look at the names in the result. If they are misspelt, save the file as UTF-8, or name its encoding with --encoding.");

    public static final Message UNICODE_ASSUMED =
            WINDOWS_ASSUMED.withText("the file is not {encoding} but UTF-8, and is read so; check its names");

    public static final Message UNICODE_POSSIBLE = WINDOWS_ASSUMED.withText(
            "the file is read as {encoding}, though it is valid UTF-8 as well; if its names look wrong, leave out the encoding");

    public static final Message AXES_ASSUMED = Message.warning(
            "axes-assumed",
            "x is taken as north and y as east; name the columns north and east, or put a line such as 'axes: en' above the header",
            "There are angles, but no file says in which directions x and y point. They are taken as north and east.",
            "Name the columns north and east, or state the axes above the header.");

    public static final Message TIME_SCALE_ASSUMED = Message.warning(
            "time-scale-assumed",
            "the epochs {epochs} are read as numbers of years; if they are dates, write them as in 2024-05-14",
            "The epochs that you have given look like counts or days, but are read as years, which sets the unit of every rate.",
            "Give the epochs as dates, such as 2024-05-14.");

    public static final Message EPOCHS_MERGED = Message.error(
            "setting-repeated",
            "its sheets state different epochs, which one epoch for the whole file would merge; give it none",
            "You have given one epoch for a workbook whose sheets state different ones.",
            "Give that file no epoch, so that those of its sheets hold.");

    public static final Message SETUP_WITHOUT_FILE = Message.error(
            "setup",
            "the set-up names no file; add a line 'file = NAME'",
            "A line of the saved set-up is missing or cannot be understood.",
            "Correct the line that is named, or save the set-up again.");

    public static final Message SETUP_WITHOUT_HEADER =
            SETUP_WITHOUT_FILE.withText("a set-up must begin with '{key} = {version}'");

    public static final Message SETUP_VALUE =
            SETUP_WITHOUT_FILE.withText("{value} is no value for '{key}' ({objection})");

    public static final Message SETUP_KEY = SETUP_WITHOUT_FILE.withText("the key {key} is unknown.{suggestion}");

    public static final Message SETUP_OPTION =
            SETUP_WITHOUT_FILE.withText("an option must follow its estimator; add 'with = {estimator}' above");

    public static final Message NEWER_SETUP = Message.error(
            "newer-format",
            "the set-up has version {version}, and this program reads up to version {newest known}; get a newer Plumbline",
            "A later Plumbline has saved the set-up, in a form that this one does not know.",
            "Install a newer Plumbline.");

    public static final Message EXCLUSION_BY_NUMBER = Message.warning(
            "exclusion-by-number",
            "this set-up knows observations by their numbers alone, which shift when lines are added to the input; check that the right ones are switched off, and save the set-up again from this run",
            "The set-up knows its excluded observations only by their numbers, which point at others once lines are added to the input.",
            "Check that the right ones are switched off, and save the set-up again with --save-setup.");

    public static final Message EXCLUSION_UNMATCHED = Message.warning(
            "exclusion-unmatched",
            "the exclusion of {observation} (then no. {number}) no longer matches, so it switches nothing off: {why}. Switch it off again if it is still wrong, and save the set-up",
            "An exclusion switches nothing off, since its observation has been changed or removed, or since the run is a plan.",
            "Exclude the observation again if it is still wrong, and save the set-up. For a plan, remove its row.");

    public static final Message EXCLUSION_IN_PLAN = EXCLUSION_UNMATCHED.withText(
            "a plan counts every observation, so the exclusions are not applied; remove their rows instead");

    public static final Message NO_NETWORK = Message.usage(
            "a model of matrices has no points and no kinds of observation, so it is no network; name the files of a survey");

    @Override
    public String title() {
        return "Files and set-ups";
    }
}
