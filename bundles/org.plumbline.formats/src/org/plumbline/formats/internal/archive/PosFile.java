package org.plumbline.formats.internal.archive;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.text.Numbers;

/** One .pos file: a header, and then positions as north, east and up from the header's reference position. */
final class PosFile {
    static final String TITLE = "Station Position Time Series";
    static final String COLUMNS = "*YYYYMMDD HHMMSS JJJJJ.JJJJ";

    private static final String STATION = "4-character ID";
    private static final String REFERENCE = "NEU Reference position";

    /** After the time: X, Y and Z, their deviations, their correlations, and latitude, longitude and height. */
    private static final int UNUSED_COLUMNS = 12;

    /** Then north, east and up, their deviations, and their correlations. */
    private static final int USED_COLUMNS = 9;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final StationFile file;
    private String frame = "";
    private String station = "";

    /** Its distance from the equator, its longitude in degrees, and its height. */
    private double[] reference = {};

    /** Whether the positions have begun, after which a line that is none is damaged. */
    private boolean inTable;

    PosFile(StationFile file) {
        this.file = file;
    }

    void read() throws IOException {
        file.read(this::take);
        file.finish(frame);
    }

    private Optional<Position> take(String line, int number) {
        String text = line.strip();
        String value = text.substring(text.indexOf(':') + 1).strip();
        if (text.contains(TITLE)) {
            frame = text.contains(":") ? value : "";
            station = "";
            reference = new double[0];
            inTable = false;
        } else if (text.startsWith("*YYYY")) {
            inTable = true;
        } else if (text.startsWith(STATION.substring(1), 1)) {
            station = value;
        } else if (text.startsWith(REFERENCE)) {
            reference = reference(value);
        } else if (inTable || Character.isDigit(text.charAt(0))) {
            if (station.isEmpty() || reference.length == 0) {
                throw ArchiveMessages.HEADER_LACKS.refusalAt(file.at(number), station.isEmpty() ? STATION : REFERENCE);
            }
            inTable = true;
            return Optional.of(position(Fields.of(text), number));
        }
        return Optional.empty();
    }

    /** Empty if it cannot be read. */
    private static double[] reference(String text) {
        double[] numbers = Fields.of(text).all().stream()
                .limit(3)
                .mapToDouble(Numbers::parse)
                .filter(Double::isFinite)
                .toArray();
        return numbers.length < 3 || Math.abs(Math.toRadians(numbers[0])) > Math.PI / 2
                ? new double[0]
                : new double[] {Meridian.distanceTo(Math.toRadians(numbers[0])), numbers[1], numbers[2]};
    }

    /** The second version of the format gives a time in two columns, and the first in three. */
    private Position position(Fields fields, int line) {
        boolean iso = fields.all().get(0).contains("T");
        int north = (iso ? 2 : 3) + UNUSED_COLUMNS;
        fields.require(north + USED_COLUMNS);
        LocalDateTime moment = moment(fields, iso);
        int deviations = north + 3;
        int correlations = deviations + 3;
        return new Position(
                line,
                station,
                moment.toLocalDate(),
                (double) moment.toLocalTime().toNanoOfDay() / Duration.ofDays(1).toNanos(),
                reference[1],
                new double[] {
                    reference[0] + fields.number(north, "dN"),
                    fields.number(north + 1, "dE"),
                    reference[2] + fields.number(north + 2, "dU")
                },
                new double[] {
                    fields.deviation(deviations, "Sn"),
                    fields.deviation(deviations + 1, "Se"),
                    fields.deviation(deviations + 2, "Su")
                },
                new double[] {
                    fields.number(correlations, "Rne"),
                    fields.number(correlations + 1, "Rnu"),
                    fields.number(correlations + 2, "Reu")
                });
    }

    private static LocalDateTime moment(Fields fields, boolean iso) {
        String written = iso
                ? fields.all().get(0)
                : fields.all().get(0) + " " + fields.all().get(1);
        try {
            return iso ? LocalDateTime.parse(written) : LocalDateTime.parse(written.replace(" ", ""), STAMP);
        } catch (DateTimeException malformed) {
            throw new IllegalArgumentException(Names.quoted(written) + " is no date and time", malformed);
        }
    }
}
