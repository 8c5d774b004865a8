package org.plumbline.formats.internal.archive;

import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.List;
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

    /** In the order of the file, as messages call them. Each part of the position has whole metres, and then the rest. */
    private static final List<String> COLUMNS = List.of(
            "the station",
            "the date",
            "the decimal year",
            "the modified Julian day",
            "the week",
            "the day of the week",
            "the reference longitude",
            "the whole metres of east",
            "east",
            "the whole metres of north",
            "north",
            "the whole metres of up",
            "up",
            "the antenna's height",
            "the deviation of east",
            "the deviation of north",
            "the deviation of up",
            "the correlation of east and north",
            "the correlation of east and up",
            "the correlation of north and up");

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
        fields.require(COLUMNS.size());
        String day = "the modified Julian day";
        LocalDate date = LocalDate.EPOCH.with(JulianFields.MODIFIED_JULIAN_DAY, (long) number(fields, day));
        if (Math.abs(Years.of(date, NOON) - number(fields, "the decimal year")) > SAME_TIME) {
            throw fields.fault(COLUMNS.indexOf(day), day, "that of the decimal year");
        }
        return new Position(
                line,
                fields.all().get(0),
                date,
                NOON,
                number(fields, "the reference longitude"),
                new double[] {
                    number(fields, "the whole metres of north") + number(fields, "north"),
                    number(fields, "the whole metres of east") + number(fields, "east"),
                    number(fields, "the whole metres of up") + number(fields, "up")
                },
                new double[] {
                    deviation(fields, "the deviation of north"),
                    deviation(fields, "the deviation of east"),
                    deviation(fields, "the deviation of up")
                },
                new double[] {
                    number(fields, "the correlation of east and north"),
                    number(fields, "the correlation of north and up"),
                    number(fields, "the correlation of east and up")
                });
    }

    private static double number(Fields fields, String column) {
        return fields.number(COLUMNS.indexOf(column), column);
    }

    private static double deviation(Fields fields, String column) {
        return fields.deviation(COLUMNS.indexOf(column), column);
    }
}
