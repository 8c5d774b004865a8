package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.text.Numbers;
import org.plumbline.network.Axes;
import org.plumbline.network.NetworkBuilder;

/** Takes the rows of one file: titles and settings, headers, and the rows under them. */
final class Sheet {
    private static final Pattern SETTING =
            Pattern.compile("#? *(axes|angles|epoch|date|deviations|tolerance) *[:= ] *(.+)", Pattern.CASE_INSENSITIVE);

    private final Input input;
    private final Loading loading;
    private final NetworkBuilder network;
    private final Spelling spelling = new Spelling();
    private final PointRows points;
    private final ObservationRows observations;
    private final Set<String> unitFaults = new HashSet<>();
    private final Map<String, String> settings = new HashMap<>();
    private @Nullable Header header;
    private @Nullable Axes axes;

    Sheet(Input input, Loading loading) {
        this.input = input;
        this.loading = loading;
        network = loading.network();
        points = new PointRows(network);
        observations = new ObservationRows(network);
    }

    Spelling spelling() {
        return spelling;
    }

    void take(List<String> cells, int line) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.isEmpty()) {
            return;
        }
        Location place = new Location(input.name(), line);
        try {
            Matcher setting = SETTING.matcher(filled.size() <= 2 ? String.join(" ", filled) : "");
            Header columns = header;
            if (Header.isHeader(cells)) {
                begin(cells, place);
            } else if (setting.matches() && (columns == null || filled.get(0).contains(":"))) {
                set(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2).toLowerCase(Locale.ROOT), place);
            } else if (columns != null) {
                data(new Row(columns, cells, place, spelling), filled);
            } else if (filled.stream()
                            .filter(cell -> !Double.isNaN(Numbers.parse(cell)))
                            .count()
                    > 1) {
                network.report(
                        Diagnostic.warning(
                                "row-ignored",
                                place,
                                "this row of numbers stands above the first header and is ignored; give its table a header with known names"));
            }
        } catch (AdjustmentException fault) {
            if (!"unknown-unit".equals(fault.code()) || unitFaults.add(String.valueOf(fault.getMessage()))) {
                fault.diagnostics().forEach(network::report);
            }
        }
    }

    private void data(Row row, List<String> filled) {
        if (filled.size() == 1
                && (filled.get(0).startsWith("#")
                        || !row.header().has("from")
                        || row.cells().get(0).equals(filled.get(0)))) {
            if (!filled.get(0).startsWith("#")) {
                network.report(Diagnostic.warning(
                        "row-ignored",
                        row.location(),
                        "the lone cell " + Names.quoted(filled.get(0))
                                + " is taken as a title and ignored; complete the row, or begin it with #"));
            }
        } else if (row.cells().stream().skip(row.header().width()).anyMatch(cell -> !cell.isEmpty())) {
            throw row.fault(
                    "malformed",
                    "the row has more cells than its header; if numbers have decimal commas, save the file with semicolons or tabs");
        } else if (row.header().has("from")) {
            observations.take(row);
        } else {
            points.take(row);
        }
    }

    private void begin(List<String> cells, Location place) {
        Header columns = new Header(cells, place, network::report);
        header = columns;
        if (columns.has("north") || columns.has("east")) {
            if (axes != null && axes != Axes.NE) {
                throw AdjustmentException.input(
                        "axes-differ",
                        place,
                        "the columns north and east mean the axes ne, but " + axes
                                + " are stated; remove that line, or name the columns x and y");
            }
            set("axes", "ne", place);
        }
        List<String> bare = Stream.of(
                        "x",
                        "y",
                        "z",
                        "north",
                        "east",
                        "distance",
                        "s distance",
                        "dh",
                        "dx",
                        "dy",
                        "dz",
                        "instrument height",
                        "target height")
                .filter(name -> columns.has(name) && columns.unit(name).isEmpty())
                .toList();
        if (!bare.isEmpty()) {
            network.report(Diagnostic.warning(
                    "unit-assumed",
                    place,
                    "metres are assumed for " + String.join(", ", bare) + "; state the unit as in '" + bare.get(0)
                            + " (m)'"));
        }
    }

    private void set(String key, String value, Location place) {
        String earlier = settings.putIfAbsent("date".equals(key) ? "epoch" : key, value);
        if (earlier != null && !earlier.equals(value)) {
            throw AdjustmentException.input(
                    "setting-repeated",
                    place,
                    "'" + key + "' holds for the whole file, and is already " + Names.quoted(earlier)
                            + "; split the file, or for epochs use a column 'date'");
        }
        try {
            switch (key) {
                case "axes" -> {
                    Axes stated = Axes.valueOf(one(
                                    value,
                                    Arrays.stream(Axes.values())
                                            .map(Axes::toString)
                                            .toList())
                            .toUpperCase(Locale.ROOT));
                    axes = stated;
                    network.amend(survey -> survey.withAxes(stated, survey.isClockwise()));
                }
                case "angles" ->
                    network.amend(survey -> survey.withAxes(
                            survey.axes(), "clockwise".equals(one(value, List.of("clockwise", "counterclockwise")))));
                case "deviations" ->
                    network.amend(survey ->
                            survey.withSigma(1, "aposteriori".equals(one(value, List.of("aposteriori", "apriori")))));
                case "tolerance" -> {
                    double metres = Numbers.parse(value.replaceFirst(" *m$", ""));
                    if (!(metres > 1e-9 && metres < 1e9)) {
                        throw new IllegalArgumentException("give metres above zero, as in 'tolerance: 1 m'");
                    }
                    network.amend(survey -> survey.withTolerance(metres));
                }
                default -> network.amend(survey -> survey.withEpoch(spelling.year(value)));
            }
        } catch (IllegalArgumentException malformed) {
            throw AdjustmentException.input(
                    "out-of-range", place, "the setting '" + key + "' is wrong: " + malformed.getMessage());
        }
    }

    private static String one(String value, List<String> choices) {
        if (!choices.contains(value)) {
            throw new IllegalArgumentException("use one of " + String.join(", ", choices));
        }
        return value;
    }

    void finish() {
        if (axes == null) {
            loading.axesMissing(input, observations.hasAngles());
        } else {
            loading.axesStated(axes);
        }
    }
}
