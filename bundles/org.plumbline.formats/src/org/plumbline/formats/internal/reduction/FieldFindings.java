package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.model.Location;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Survey;

/** What the result says of the reduction: the set-ups, the data sheets, the names that were split, and the datum. */
public final class FieldFindings {
    private final List<SetUpRow> setUps;
    private final List<FigureRow> figures = new ArrayList<>();
    private final List<SplitRow> split;
    private final List<String> doubts;
    private final Map<String, Footing> unsighted;

    /** The errors of the axes and the spreads of one reading are in radians and metres, and NaN where nothing shows them. */
    record SetUpRow(
            String station,
            Location location,
            Unit angles,
            int shots,
            int targets,
            int leftOut,
            Faces faces,
            Spread spread) {}

    /** How well an instrument stands over its mark, in metres. */
    record Footing(double centring, double height) {}

    record Faces(double collimation, double index) {}

    record Spread(double direction, double zenith, double distance) {}

    private record FigureRow(String file, String instrument, String name, double value, String unit, String origin) {}

    private record SplitRow(String id, String name, Location location) {}

    FieldFindings(
            List<SetUpRow> setUps,
            Collection<Weights> sheets,
            List<Mark> split,
            List<String> doubts,
            Map<String, Footing> unsighted) {
        this.unsighted = Map.copyOf(unsighted);
        this.setUps = List.copyOf(setUps);
        this.split = split.stream()
                .map(mark -> new SplitRow(mark.id(), mark.name(), mark.location()))
                .toList();
        this.doubts = List.copyOf(doubts);
        for (Weights weights : sheets) {
            for (Figure figure : weights.used) {
                figures.add(new FigureRow(
                        weights.file,
                        weights.instrument,
                        figure.label(),
                        Weights.rounded(weights.value(figure) / figure.unitSize(weights.angles)),
                        figure.unit(weights.angles),
                        weights.origin(figure).name().toLowerCase(Locale.ROOT)));
            }
        }
    }

    /** For field work that comes from a converted table, and so has no reduction. */
    public static Findings.Builder addToConverted(Findings.Builder findings, Findings adjustment) {
        boolean fieldWork = adjustment.detail(AdjustedNetwork.class).stream()
                .flatMap(adjusted -> adjusted.network().surveys().stream())
                .anyMatch(Survey::isFieldWork);
        return fieldWork && adjustment.figure("defect") > 0
                ? findings.state(true, "The network is free, in plan or in height: too little control holds it.")
                : findings;
    }

    private static void stateHeld(Findings.Builder findings, Table points) {
        Column position = points.column("position");
        Column height = points.column("height");
        List<String> held = IntStream.range(0, points.rowCount())
                .filter(row -> position.text(row).startsWith("fixed")
                        || height.text(row).startsWith("fixed"))
                .mapToObj(points.column("id")::text)
                .toList();
        if (!held.isEmpty()) {
            findings.state(false, "Held as control: " + Words.list(held) + ".");
        }
    }

    /** The sights of a set-up are weighted as if each had its own error of centring and height, so those seem to average out. */
    private void stateFreeStations(Findings.Builder findings, Table points) {
        Column ids = points.column("id");
        List<String> flattered = IntStream.range(0, unsighted.isEmpty() ? 0 : points.rowCount())
                .filter(row -> {
                    Footing footing = unsighted.get(ids.text(row));
                    return footing != null
                            && (points.column("minor").number(row) < footing.centring
                                    || points.column("sz").number(row) < footing.height);
                })
                .mapToObj(ids::text)
                .toList();
        if (!flattered.isEmpty()) {
            findings.state(
                    true,
                    "Nothing sights " + Words.list(flattered)
                            + ", so the standard deviations there are those of the instrument's axis. The mark below it is no better than the centring and the instrument height.");
        }
    }

    /** Takes the findings of the adjustment. */
    public Findings.Builder addTo(Findings.Builder findings, Findings adjustment) {
        doubts.forEach(doubt -> findings.state(true, doubt));
        adjustment.table("points").ifPresent(points -> {
            stateHeld(findings, points);

            if (doubts.isEmpty()) {
                stateFreeStations(findings, points);
            }
        });
        if (!setUps.isEmpty()) {
            state(findings);
            findings.table(setUpTable());
        }
        if (!figures.isEmpty()) {
            findings.table(Table.of(
                    "dataSheets",
                    "Data sheets behind the weights",
                    Table.Subject.OTHER,
                    figures.size(),
                    Column.text("file", "File", i -> figures.get(i).file),
                    Column.text("instrument", "Instrument", i -> figures.get(i).instrument),
                    Column.text("term", "Term", i -> figures.get(i).name),
                    Column.of("stdev", "Std. dev.", Quantity.NUMBER, i -> figures.get(i).value),
                    Column.text("unit", "Unit", i -> figures.get(i).unit),
                    Column.text("origin", "From", i -> figures.get(i).origin)));
        }
        if (!split.isEmpty()) {
            findings.state(
                    true,
                    Words.count(split.size(), "point")
                            + " had the name of another, and got a name with @. If two are one mark, a gross error lies between them.");
            findings.table(Table.of(
                    "splitNames",
                    "Names that stand for several places",
                    Table.Subject.OTHER,
                    split.size(),
                    Column.text("id", "Point", i -> split.get(i).id),
                    Column.text("name", "Name in the file", i -> split.get(i).name),
                    Column.text("file", "File", i -> split.get(i).location.file()),
                    Column.of("line", "Line", Quantity.COUNT, i -> split.get(i)
                            .location
                            .line())));
        }
        return findings;
    }

    private void state(Findings.Builder findings) {
        int bad = setUps.stream().mapToInt(SetUpRow::leftOut).sum();
        String widest = setUps.stream()
                .filter(row -> row.spread.direction > 0)
                .max(Comparator.comparingDouble(row -> row.spread.direction))
                .map(row -> " The directions spread most at " + row.station + ", by "
                        + row.angles.describe(row.spread.direction) + ".")
                .orElse("");
        findings.state(
                bad > 0,
                "Reduced "
                        + Words.count(setUps.stream().mapToLong(SetUpRow::shots).sum(), "shot") + " from "
                        + Words.count(setUps.size(), "set-up")
                        + (bad == 0 ? "." : ", without " + Words.count(bad, "bad reading") + " that the messages name.")
                        + widest);
    }

    private Table setUpTable() {
        return Table.of(
                "setUps",
                "Set-ups",
                Table.Subject.OTHER,
                setUps.size(),
                Column.text("station", "Station", i -> setUps.get(i).station),
                Column.text("file", "File", i -> setUps.get(i).location.file()),
                Column.of("line", "Line", Quantity.COUNT, i -> setUps.get(i)
                        .location
                        .line()),
                Column.of("shots", "Shots", Quantity.COUNT, i -> setUps.get(i).shots),
                Column.of("targets", "Targets", Quantity.COUNT, i -> setUps.get(i).targets),
                Column.of("badReadings", "Bad readings", Quantity.COUNT, i -> setUps.get(i).leftOut),
                small("collimation", "Collimation", i -> setUps.get(i).faces.collimation),
                small("indexError", "Index error", i -> setUps.get(i).faces.index),
                small("directionSpread", "Spread Hz", i -> setUps.get(i).spread.direction),
                small("zenithSpread", "Spread V", i -> setUps.get(i).spread.zenith),
                Column.of(
                        "distanceSpread", "Spread of distances", Quantity.LENGTH, i -> setUps.get(i).spread.distance));
    }

    private static Column small(String name, String title, IntToDoubleFunction radians) {
        return Column.of(name, title, Quantity.SMALL_ANGLE, radians);
    }
}
