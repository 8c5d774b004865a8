package org.plumbline.formats.internal.archive;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of the files of GNSS archives. */
@Component
public final class ArchiveMessages implements MessageCatalogue {
    public static final Message POSITION_DAMAGED = Message.warning(
            "position-damaged",
            "{fault}, so this line is left out; correct it, or download the file again",
            "A line of a station's series cannot be read, or holds an impossible figure. No other line depends on it.",
            "Download the file again. If the archive has the same line, nothing needs doing.");
    public static final Message NO_POSITIONS = Message.error(
            "no-positions",
            "the file has no position that can be read; download it again, as the archive publishes it",
            "The file begins like the series of a GNSS station, but its positions are missing or in another layout.",
            "Download the file again, and do not save it from a spreadsheet. Other layouts can be given as a CSV table of points.");
    public static final Message MOSTLY_DAMAGED = NO_POSITIONS.withText(
            "{damaged} of the file's {all} positions cannot be read, so it is not in the layout that it seems to have; download it again, as the archive publishes it");
    public static final Message HEADER_LACKS = Message.error(
            "station-header",
            "the header has no readable line '{line}' before this position; download the file again, with its header",
            "A .pos file names its station, and the place from which its positions count, in its header.",
            "Download the file again, and keep the lines above the positions.");
    public static final Message EPOCH_TWICE = Message.warning(
            "position-twice",
            "{station} has a position for this day or time already, at {place}, so this one is left out, as on the lines {lines}; give each station once, in one reference frame",
            "Two lines or two files give the same station at the same time. They come from the same measurements, perhaps in different reference frames.",
            "Give one file for each station. If a file of rapid positions continues one of final ones, name the final one first.");
    public static final Message CORRELATIONS_IMPOSSIBLE = Message.warning(
            "correlations-impossible",
            "the three correlations of this position cannot hold together, so north, east and up are taken as uncorrelated on the lines {lines}",
            "The correlations of a position give no valid covariance matrix, which rounding can cause when they are near 1.",
            "Nothing needs doing for a few lines. If there are many, download the file again.");
    public static final Message FRAMES_DIFFER = Message.warning(
            "archive-frames-differ",
            "this file is in {frame}, and {other} in {its frame}. Nothing is transformed, so their velocities can be compared only if that is the same frame; download all stations in one frame",
            "A velocity depends on its reference frame by up to some centimetres a year, and the files do not state the same one. A .tenv3 file states none.",
            "Download all stations from one archive, in one reference frame.");
    public static final Message NEEDS_LOCAL = Message.error(
            "archive-with-crs",
            "this file gives north, east and up at its station, which are no coordinates in {crs}; run it without a CRS, and apart from files that state one",
            "The series of GNSS archives are read in each station's own north, east and up, and cannot be joined to a network in a CRS.",
            "Run these files by themselves. To join positions to such a network, give their geocentric coordinates in a CSV table.");

    @Override
    public String title() {
        return "GNSS archives";
    }
}
