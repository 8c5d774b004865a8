package org.plumbline.formats.internal.archive;

import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.model.text.Years;

/** The daily positions of the Nevada Geodetic Laboratory. Older files have no header, and lack the last three columns. */
@Component
public final class Tenv3Reader implements InputReader {
    private static final Pattern HEADER =
            Pattern.compile("[#\\s]*site\\s+YYMMMDD\\s+\\S+\\s+\\S+\\s+week\\s+d\\s+reflon\\s+_*e0.*");

    /** The number of its columns tells it from the laboratory's other formats, which begin alike. */
    private static final Pattern POSITION = Pattern.compile(
            "\\s*\\S+\\s+\\d\\d[A-Z]{3}\\d\\d\\s+\\d{4}\\.\\d+\\s+\\d{5}\\s+\\d+\\s+\\d\\s+-?\\d+\\.\\d\\s+-?\\d+(\\s+\\S+){12}.*");

    /** A day's solution holds at its noon. */
    private static final double NOON = 0.5;

    /** In years. The laboratory's years have 365.25 days, which shifts them by a day or two at most. */
    private static final double SAME_TIME = 0.01;

    /** In the order of the file. The position's three parts each have whole metres, and then the rest. */
    private enum Column {
        STATION,
        DATE,
        YEAR,
        JULIAN_DAY,
        WEEK,
        WEEKDAY,
        MERIDIAN,
        WHOLE_EAST,
        EAST,
        WHOLE_NORTH,
        NORTH,
        WHOLE_UP,
        UP,
        ANTENNA,
        EAST_DEVIATION,
        NORTH_DEVIATION,
        UP_DEVIATION,
        EAST_NORTH,
        EAST_UP,
        NORTH_UP
    }

    @Override
    public String title() {
        return "NGL tenv3";
    }

    @Override
    public boolean accepts(Input input) {
        return input.opening()
                .lines()
                .anyMatch(line ->
                        HEADER.matcher(line).matches() || POSITION.matcher(line).matches());
    }

    /** Never certain, so that a plug-in for the same format keeps its files. */
    @Override
    public Confidence confidence(Input input) {
        return Confidence.LIKELY;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        StationFile file = new StationFile(input, loading);
        file.read((line, number) ->
                line.contains("YYMMMDD") ? Optional.empty() : Optional.of(position(Fields.of(line), number)));
        file.finish("");
    }

    private static Position position(Fields fields, int line) {
        fields.require(Column.NORTH_UP.ordinal() + 1);
        double day = fields.number(Column.JULIAN_DAY.ordinal(), "the modified Julian day");
        LocalDate date = LocalDate.EPOCH.with(JulianFields.MODIFIED_JULIAN_DAY, (long) day);
        if (Math.abs(Years.of(date, NOON) - fields.number(Column.YEAR.ordinal(), "the decimal year")) > SAME_TIME) {
            throw fields.fault(Column.JULIAN_DAY.ordinal(), "the modified Julian day", "that of the decimal year");
        }
        return new Position(
                line,
                fields.all().get(Column.STATION.ordinal()),
                date,
                NOON,
                fields.number(Column.MERIDIAN.ordinal(), "the reference longitude"),
                new double[] {
                    sum(fields, Column.WHOLE_NORTH, "north"),
                    sum(fields, Column.WHOLE_EAST, "east"),
                    sum(fields, Column.WHOLE_UP, "up")
                },
                new double[] {
                    fields.deviation(Column.NORTH_DEVIATION.ordinal(), "the deviation of north"),
                    fields.deviation(Column.EAST_DEVIATION.ordinal(), "the deviation of east"),
                    fields.deviation(Column.UP_DEVIATION.ordinal(), "the deviation of up")
                },
                new double[] {
                    fields.number(Column.EAST_NORTH.ordinal(), "a correlation"),
                    fields.number(Column.NORTH_UP.ordinal(), "a correlation"),
                    fields.number(Column.EAST_UP.ordinal(), "a correlation")
                });
    }

    private static double sum(Fields fields, Column whole, String name) {
        return fields.number(whole.ordinal(), name) + fields.number(whole.ordinal() + 1, name);
    }
}
