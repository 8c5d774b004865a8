package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.EarthOption;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Location;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;

/** The lines such as {@code crs: EPSG:25832} and {@code refraction: estimate}. A reference frame holds for the rows below it. */
public final class EarthSettings {
    static final List<String> KEYS = List.of(
            "crs",
            "refraction",
            "scale",
            "constant",
            "vector scale",
            "vector turn",
            "projection height",
            "frame",
            "plate");

    private static final Pattern SETTING = Pattern.compile("(?i)(reference frame|"
            + String.join("|", KEYS).replace(" ", "[-_ ]") + ")(?: of ([^:=]+?)(?= *[:=]))? *([:=]| ) *(.+)");

    /** In metres. No survey lies further from sea level. */
    private static final double HIGHEST = 1e4;

    private final Loading loading;
    private final Map<String, String> stated = new HashMap<>();
    private final List<UnaryOperator<Survey>> changes = new ArrayList<>();
    private @Nullable Crs crs;
    private @Nullable Location local;
    private @Nullable Location firstCoordinates;
    private String frame = "";
    private double frameEpoch = Double.NaN;

    /** A line that may be a setting. It is marked by a colon, and a title has a capital. */
    private record Setting(String key, String group, boolean marked, boolean capital, String value) {}

    EarthSettings(Loading loading) {
        this.loading = loading;
    }

    private static Optional<Setting> match(List<Cell> cells) {
        String first = cells.get(0).text();
        int colon = first.indexOf(':');
        // A value that begins in the first cell was cut at its own commas.
        return colon < 0 || colon == first.length() - 1
                ? match(FileSettings.joined(cells, 2))
                : match(Numbers.tidy(cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(Cell::text)
                        .collect(Collectors.joining(","))));
    }

    private static Optional<Setting> match(String line) {
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
            return Optional.empty();
        }
        String key = Vocabulary.plain(setting.group(1)).replace("reference ", "");
        return Optional.of(new Setting(
                key,
                Objects.requireNonNullElse(setting.group(2), ""),
                !" ".equals(setting.group(3)),
                Character.isUpperCase(line.charAt(0)),
                setting.group(4).replaceFirst("^[:=] *", "")));
    }

    /** Whether a row names a CRS. */
    static boolean namesCrs(List<Cell> cells) {
        return match(cells)
                .filter(setting -> "crs".equals(setting.key) && !isLocal(setting))
                .isPresent();
    }

    private static boolean isLocal(Setting setting) {
        return setting.value.toLowerCase(Locale.ROOT).matches("(local|none|lokal|arbitrary|assumed)\\b.*");
    }

    /** For a row that is no setting, a warning if it could have been meant as one; otherwise empty. */
    static String doubtAbout(List<Cell> cells) {
        String line = FileSettings.joined(cells, cells.size()).toLowerCase(Locale.ROOT);
        if (line.matches("geoid *[:=].*")) {
            return "a geoid is named with --geoid, or given in a column 'geoid'";
        }
        if (line.matches(".*epsg[ :=]*\\d.*")) {
            return "to use this CRS, write a line such as 'crs: EPSG:25832'";
        }
        if (line.matches("(prism|additive|addition) constant *[:=].*\\d.*|scale factor *[:=].*\\d.*")) {
            return "it is not applied. To correct the distances, see the manual on 'constant:' and 'scale:'";
        }
        return match(cells)
                .filter(setting -> setting.marked || setting.value.matches("(?i).*(estimate|ppm|\\dm?m).*"))
                .map(EarthSettings::whyIgnored)
                .orElse("");
    }

    private static String whyIgnored(Setting setting) {
        if (setting.key.matches("frame|plate")) {
            return "'" + setting.key + "' is a setting only in a network with a CRS";
        }
        try {
            Nuisance.Effect.labelled(setting.key).ifPresent(effect -> Nuisance.parse(effect, setting.value));
            return "to apply it, write '" + setting.key + ": VALUE' in small letters";
        } catch (IllegalArgumentException malformed) {
            return "to make it a setting, " + malformed.getMessage();
        }
    }

    /** Older settings act behind a #, so a user may expect these to. */
    static boolean isCommentedOut(List<Cell> cells) {
        return match(FileSettings.joined(cells, 2).replaceFirst("^# *", ""))
                .filter(setting -> setting.marked && setting.value.matches("(?i)(epsg|estim|[-+.]*\\d|\\+proj).*"))
                .isPresent();
    }

    /** Takes a row if it is a setting. Under a header, where it could be data, it needs its colon. */
    boolean take(List<Cell> cells, boolean underHeader, Location place) {
        Optional<Setting> found = match(cells).filter(setting -> (setting.marked || !underHeader) && isMeant(setting));
        found.ifPresent(setting -> set(setting, place));
        return found.isPresent();
    }

    /** A title such as "Scale: 1:500" begins like a setting. On a flat Earth, "Constant: -30 mm" may be a remark from before it was one. */
    private boolean isMeant(Setting setting) {
        String value = setting.value.toLowerCase(Locale.ROOT);
        boolean estimate = value.startsWith("estim");
        return switch (setting.key) {
            case "crs" -> setting.marked || value.matches("(epsg[ :]*)?\\d+|\\+proj.*");
            case "frame", "plate" -> setting.marked && crs().isPresent();
            case "scale", "constant" ->
                estimate
                        || (value.matches("[-+\\d.,]+ ?(ppm|mm|m)") && !setting.capital)
                        || (value.matches("[-+\\d.,]+ ?(ppm|mm|m|)")
                                && setting.marked
                                && (stated.containsKey("refraction") || crs().isPresent()));
            default -> estimate || value.matches((setting.marked ? ".*" : "[-+.]*") + "\\d.*");
        };
    }

    private void set(Setting setting, Location place) {
        String name = setting.key + (setting.group.isEmpty() ? "" : " of " + setting.group);
        String earlier = "frame".equals(setting.key) ? null : stated.putIfAbsent(name, setting.value);
        if (earlier != null && !earlier.equalsIgnoreCase(setting.value)) {
            throw TableMessages.SETTING_REPEATED.refusalAt(place, name, Names.quoted(earlier));
        }
        try {
            if (earlier == null) {
                apply(setting, place);
            }
        } catch (IllegalArgumentException malformed) {
            throw TableMessages.WRONG_SETTING.refusalAt(place, name, malformed.getMessage());
        }
    }

    private void apply(Setting setting, Location place) {
        Optional<Nuisance.Effect> effect = Nuisance.Effect.labelled(setting.key);
        if (effect.isPresent()) {
            Nuisance nuisance = Nuisance.parse(effect.get(), setting.value).ofGroup(setting.group);
            changes.add(survey -> survey.withNuisance(nuisance));
            return;
        }
        if (!setting.group.isEmpty()) {
            throw new IllegalArgumentException("it cannot be stated for a group");
        }
        switch (setting.key) {
            case "crs" -> setCrs(setting, place);
            case "plate" ->
                loading.stateOnce(EarthOption.PLATE, setting.value, network -> network.plate(setting.value));
            case "frame" -> {
                String[] parts = setting.value.split("@", 2);
                frameEpoch = parts.length < 2 ? Double.NaN : frameYear(parts[1]);
                frame = parts[0].strip();
            }
            default -> {
                double metres = height(setting.value);
                loading.stateOnce(
                        EarthOption.PROJECTION_HEIGHT,
                        Words.exact(metres),
                        network -> network.projectionHeight(metres));
            }
        }
    }

    private void setCrs(Setting setting, Location place) {
        if (isLocal(setting)) {
            local = place;
            return;
        }
        // Until the code proves sound, this stands in, so that the columns which need a CRS raise no further messages.
        crs = Crs.of("", "", "", Ellipsoid.GRS80);
        Crs found = loading.findCrs(setting.value, place);
        crs = found;
        loading.crsStated(found);
        changes.add(survey -> survey.withCrs(found));
    }

    /** The epoch of a frame is a real year, and never one of a user's own scale. */
    public static double frameYear(String text) {
        double year = Years.parse(text.strip());
        if (!Years.isDate(year)) {
            throw new IllegalArgumentException("write a date, or a decimal year such as 2020.5");
        }
        return year;
    }

    /** A projection height in metres. */
    public static double height(String text) {
        Amount amount = Amount.of(text.strip());
        double metres = amount.value() * Measure.LENGTH.size(amount.unit().isEmpty() ? "m" : amount.unit());
        if (!(Math.abs(metres) < HIGHEST)) {
            throw new IllegalArgumentException("give a height in metres, such as '450 m'");
        }
        return metres;
    }

    /** The CRS of the file's coordinates. */
    Optional<Crs> crs() {
        return Optional.ofNullable(crs).or(loading::crs);
    }

    /** Whether the file's own CRS has been refused. */
    boolean isCrsRefused() {
        return crs != null && crs.code().isEmpty();
    }

    void coordinatesAt(Location place) {
        firstCoordinates = firstCoordinates == null ? place : firstCoordinates;
    }

    /** Coordinates that hold the datum are never transformed, which a frame beside them would seem to promise. */
    void checkGivenFrame(Row row, Crs system) {
        String named = (row.has("frame") ? row.text("frame") : frame).split("@", 2)[0].strip();
        if (named.isEmpty() || Crs.ofFrame(named).map(Crs::frame).orElse(named).equalsIgnoreCase(system.frame())) {
            return;
        }
        if (row.has("frame")) {
            throw row.fault(GeodesyMessages.STATION_IN_OTHER_FRAME, row.text("point"), named, system);
        }
        row.columns().remark(GeodesyMessages.FRAME_NOT_FOR_STATIONS.at(row.location(), named, system));
    }

    /** A vector's part or a coordinate, in the reference frame of its row or else of the setting. */
    Observation inFrame(Observation observation, Row row) {
        if (!row.has("frame")) {
            return frame.isEmpty() ? observation : observation.inReferenceFrame(frame, frameEpoch);
        }
        String[] parts = row.text("frame").split("@", 2);
        try {
            return observation.inReferenceFrame(parts[0].strip(), parts.length < 2 ? Double.NaN : frameYear(parts[1]));
        } catch (IllegalArgumentException malformed) {
            throw row.fault(TableMessages.WRONG_SETTING, "frame", String.valueOf(malformed.getMessage()));
        }
    }

    /** Gives the settings to the file's surveys, from the first of them on. */
    void apply(int first) {
        changes.forEach(change -> loading.network().amendFrom(first, change));
        Location claim = local;
        if (claim != null && firstCoordinates != null) {
            loading.crs().ifPresent(other -> loading.network()
                    .report(GeodesyMessages.LOCAL_AMONG_GEODETIC.at(claim, other)));
        } else if (crs == null && firstCoordinates != null) {
            loading.crsMissing(firstCoordinates);
        }
    }
}
