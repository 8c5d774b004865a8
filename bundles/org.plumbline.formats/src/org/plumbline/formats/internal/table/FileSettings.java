package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Location;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;
import org.plumbline.network.Axes;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Survey;

/**
 * The lines such as {@code axes: en}. They hold for the whole file, except that each sheet of a workbook may have its
 * own epoch.
 */
final class FileSettings {
    private static final List<String> KEYS = List.of("axes", "angles", "epoch", "date", "deviations", "tolerance");
    private static final Pattern SETTING = Pattern.compile("#? *(" + String.join("|", KEYS) + ") *([:=]| ) *(.+)");
    private static final Map<String, List<String>> CHOICES = Map.of(
            "axes", Arrays.stream(Axes.values()).map(Axes::toString).toList(),
            "angles", List.of("clockwise", "counterclockwise", "anticlockwise"),
            "deviations", List.of("aposteriori", "apriori"));
    /** In metres; the range in which the screening's arithmetic is sound. */
    private static final double LARGEST_TOLERANCE = 1e9;

    private final Loading loading;
    private final Spelling spelling;
    private final EarthSettings earth;
    private final ConvertedRows converted = new ConvertedRows();
    private final Map<String, String> stated = new HashMap<>();
    private final List<UnaryOperator<Survey>> changes = new ArrayList<>();
    private boolean controlsFieldWork;

    /** For each survey, whether it has angles for which the axes matter. */
    private final Map<String, Boolean> surveys = new LinkedHashMap<>();

    private final Map<String, Double> epochs = new HashMap<>();
    /** Those of sheets without observations, which can only be meant for the others. */
    private final Map<Double, String> commonEpochs = new LinkedHashMap<>();

    FileSettings(Loading loading, Spelling spelling) {
        this.loading = loading;
        this.spelling = spelling;
        earth = new EarthSettings(loading);
    }

    EarthSettings earth() {
        return earth;
    }

    ConvertedRows converted() {
        return converted;
    }

    boolean isClockwise() {
        return "clockwise".equals(stated.getOrDefault("angles", "clockwise"));
    }

    /** The axes of control matter as much as those of angles. */
    void controlsFieldWork() {
        controlsFieldWork = true;
    }

    boolean statesAxes() {
        return stated.containsKey("axes");
    }

    /** The filled cells as one line; empty if there are more than so many. */
    static String joined(List<Cell> cells, int most) {
        List<String> filled = new ArrayList<>();
        for (int i = 0; i < cells.size() && filled.size() <= most; i++) {
            if (!cells.get(i).isEmpty()) {
                filled.add(cells.get(i).text());
            }
        }
        return filled.size() > most ? "" : Numbers.tidy(String.join(" ", filled));
    }

    private static Matcher match(List<Cell> cells) {
        return SETTING.matcher(joined(cells, 2).toLowerCase(Locale.ROOT));
    }

    /** The text of the epoch that a row may state, or empty. */
    static String epochIn(List<Cell> cells) {
        Matcher setting = match(cells);
        return setting.matches() && setting.group(1).matches("epoch|date") && isMeant(setting) ? setting.group(3) : "";
    }

    /** For a row that is no setting, a warning if it could have been meant as one; otherwise empty. */
    static String doubtAbout(List<Cell> cells) {
        Matcher setting = match(cells);
        if (setting.matches() && !" ".equals(setting.group(2))) {
            return "'" + setting.group(1) + "' is a setting, but this is no value for it";
        }
        String[] parts = cells.get(0).text().toLowerCase(Locale.ROOT).split(" *[:=]", 2);
        if (parts[0].matches("units?")) {
            return "units belong in the header, as in 'dh (ft)'";
        }
        String ofEarth = EarthSettings.doubtAbout(cells);
        if (!ofEarth.isEmpty()) {
            return ofEarth;
        }
        String nearest = parts.length < 2
                ? ""
                : Words.suggestion(
                        parts[0],
                        Stream.concat(KEYS.stream(), Stream.of("crs", "refraction"))
                                .toList());
        return nearest.isEmpty() ? "" : "it is no setting as it stands." + nearest;
    }

    /** Takes a row if it is a setting. Under a header, where it could be data, it needs its colon. */
    boolean take(List<Cell> cells, boolean underHeader, Location place) {
        Matcher setting = match(cells);
        if (!setting.matches() || (underHeader && " ".equals(setting.group(2))) || !isMeant(setting)) {
            return converted.take(cells, place) || earth.take(cells, underHeader, place);
        }
        set(setting.group(1), setting.group(3), place);
        return true;
    }

    /** A title such as "Angles and distances" begins like a setting. A near miss, though, is a setting with a fault. */
    private static boolean isMeant(Matcher setting) {
        String value = setting.group(3);
        boolean marked = !" ".equals(setting.group(2));
        boolean oneWord = !value.contains(" ");
        List<String> choices = CHOICES.get(setting.group(1));
        if (choices != null) {
            return oneWord
                    ? (marked && !Measure.isUnit(value))
                            || !Words.suggestion(value, choices).isEmpty()
                    : value.matches(".*((counter|anti|not).?clockwise|a ?priori).*");
        }
        boolean fits = "tolerance".equals(setting.group(1)) ? Amount.isOne(value) : oneWord || isTime(value);
        return value.matches(".*\\d.*") && (marked || fits);
    }

    private static boolean isTime(String value) {
        try {
            return Double.isFinite(Years.parse(value, Years.Order.DAY_FIRST));
        } catch (IllegalArgumentException prose) {
            return Years.orderOf(value) != Years.Order.UNKNOWN;
        }
    }

    /** The columns north and east state the axes too. */
    void northAndEast(Location place) {
        if (!"ne".equals(stated.getOrDefault("axes", "ne"))) {
            throw TableMessages.AXES_DIFFER.refusalAt(place, stated.get("axes"));
        }
        set("axes", "ne", place);
    }

    private void set(String key, String value, Location place) {
        boolean epoch = key.matches("epoch|date");
        String earlier = stated.putIfAbsent(epoch ? "epoch of " + place.file() : key, value);
        if (earlier != null && !earlier.equals(value)) {
            throw TableMessages.SETTING_REPEATED.refusalAt(place, key, Names.quoted(earlier));
        }
        try {
            List<String> choices = CHOICES.get(key);
            if (choices != null && !choices.contains(value)) {
                throw new IllegalArgumentException("use one of " + String.join(", ", choices));
            }
            if (epoch) {
                epochs.put(place.file(), spelling.year(value, key, place, loading.network()::report));
            } else {
                changes.add(change(key, value));
            }
        } catch (IllegalArgumentException malformed) {
            throw TableMessages.WRONG_SETTING.refusalAt(place, key, malformed.getMessage());
        }
    }

    private UnaryOperator<Survey> change(String key, String value) {
        return switch (key) {
            case "axes" -> {
                Axes axes = Axes.valueOf(value.toUpperCase(Locale.ROOT));
                loading.axesStated(axes);
                yield survey -> survey.withAxes(axes, survey.isClockwise());
            }
            case "angles" -> survey -> survey.withAxes(survey.axes(), "clockwise".equals(value));
            case "deviations" -> survey -> survey.withSigma(1, "aposteriori".equals(value));
            default -> {
                Amount amount = Amount.of(value);
                double metres =
                        amount.value() * Measure.LENGTH.size(amount.unit().isEmpty() ? "m" : amount.unit());
                // A tolerance in millimetres is a limit of misclosure, and would have good observations left out.
                if (!(metres > 1 / LARGEST_TOLERANCE && metres < LARGEST_TOLERANCE) || Measure.isFine(amount.unit())) {
                    throw new IllegalArgumentException("give metres above zero, as in 'tolerance: 1 m'");
                }
                yield survey -> survey.withTolerance(metres);
            }
        };
    }

    void sheetEnded(String name, boolean isSurvey, boolean hasObservations, boolean hasAngles) {
        if (isSurvey) {
            surveys.put(name, hasAngles || controlsFieldWork);
        }
        Double epoch = epochs.get(name);
        if (!hasObservations && epoch != null) {
            commonEpochs.putIfAbsent(epoch, name);
        }
    }

    /** Gives the settings to the file's surveys, from the first of them on. */
    void apply(int first) {
        NetworkBuilder network = loading.network();
        changes.forEach(change -> network.amendFrom(first, change));
        earth.apply(first);
        if (converted.isFieldWork()) {
            network.amendFrom(first, Survey::asFieldWork);
        }
        double common =
                commonEpochs.size() == 1 ? commonEpochs.keySet().iterator().next() : Double.NaN;
        network.amendFrom(first, survey -> survey.withEpoch(epochs.getOrDefault(survey.name(), common)));
        if (commonEpochs.size() > 1) {
            commonEpochs
                    .values()
                    .forEach(sheet -> network.report(TableMessages.EPOCH_IGNORED.at(new Location(sheet, 0))));
        }
        if (!stated.containsKey("axes")) {
            surveys.forEach(loading::axesMissing);
        }
    }
}
