package org.plumbline.instruments.internal.diary;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of the records in an instrument's file. */
@Component
public final class InstrumentMessages implements MessageCatalogue {
    public static final Message RECORD_DAMAGED = Message.error(
            "record-damaged",
            "{fault}, and what follows depends on this record; correct the line, or download the job again",
            "A record that sets a station, a height, a unit or a staff reading cannot be read. Going on without it would make later points wrong.",
            "Compare the line with the instrument's memory and correct it, or download the job again.");

    public static final Message MOSTLY_DAMAGED = RECORD_DAMAGED.withText(
            "{damaged} of the file's {all} shots cannot be read, so it is not in the layout that it seems to have; export the job again as raw measurements");

    public static final Message MALFORMED =
            RECORD_DAMAGED.withText("the XML is damaged or cut off here ({fault}); export the job again");

    public static final Message SHOT_DAMAGED = Message.warning(
            "shot-damaged",
            "{fault}, so this record is left out; correct the line, or download the job again",
            "A shot or a stored point cannot be read. Nothing else depends on it, so the rest of the file is used.",
            "Compare the line with the instrument's memory and correct it, or download the job again.");

    public static final Message CUT_OFF = Message.warning(
            "cut-off",
            "the file ends in the middle of this line, which is left out; download the job again, since more may be missing",
            "The transfer from the instrument was broken off, or the file was cut short later.",
            "Download the job again. If the last line is whole, end it with a line break.");

    public static final Message END_MISSING =
            CUT_OFF.withText("{what} is never ended, so the file may be cut off; check that it is whole");

    public static final Message STATION_INCOMPLETE = Message.warning(
            "station-incomplete",
            "this station of the level lacks its {which} reading, and is left out; the line is broken here",
            "A height difference needs a back and a fore reading. The station was abandoned, or a line of the file is missing.",
            "Nothing needs doing if the line was given up here. Otherwise download the job again.");

    public static final Message NOT_UNDERSTOOD = Message.warning(
            "record-unknown",
            "{count} of the kind {kind} not understood and left out: {lines}. If that kind sets a station or a height, later shots are wrong",
            "The file has records that this reader does not know. They may come from a program of the instrument that is not read, or be damaged.",
            "Look at the lines that are named. If they hold observations that you need, enter those in a table beside the file.");

    public static final Message NOT_USED = Message.warning(
            "record-unused",
            "{count} left out, being {what}: {lines}",
            "The records are understood, but they are not the raw readings of a total station or a level.",
            "To adjust them with this job, as with GNSS vectors, give them in a table beside the file.");

    public static final Message SET_ASIDE = Message.note(
            "record-deleted",
            "{count} left out, being {what}: {lines}",
            "The operator has deleted or repeated these records, the recorder has computed them from others that are used, or they only served to orient it.",
            "Nothing needs doing.");

    public static final Message UNCONFIRMED = Message.warning(
            "format-unconfirmed",
            "{reading}, which no real file has confirmed yet; compare one such point with the recorder's own coordinates",
            "This part of the format is known only from manuals or from other programs, so it may be read wrongly.",
            "Check one of the points concerned against the instrument. If it differs, convert the file to a table and correct it there.");

    public static final Message ASSUMED = Message.warning(
            "field-assumption",
            "{assumption}; {cure}",
            "The file leaves something open that its readings depend on.",
            "Check the assumption, and change it as the message says.");

    public static final Message INSTRUMENT_MOVED = Message.warning(
            "instrument-moved",
            "the recorded coordinates show that the instrument has moved by {distance} without a station record; a new set-up begins here",
            "Each shot's readings and coordinates tell where the instrument stood, and that place changes at this line.",
            "Nothing needs doing. To name the new station, use --same-point.");

    public static final Message READING_UNPAIRED = Message.warning(
            "reading-unpaired",
            "this {which} reading differs from that on line {other}, and the station has only one the other way, so the later is used; if this one is right, delete the other",
            "A staff was read twice with different results. Usually the level was set up again between the two.",
            "Compare the height with the one that the level has recorded, and delete the wrong reading.");

    @Override
    public String title() {
        return "Instruments' files";
    }
}
