package org.plumbline.instruments.internal.starnet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.model.result.Unit;

/** The settings of a STAR*NET project: the options that its data files start with, its instruments, and its list of files. */
final class Project {
    /** In the units of the project file. A larger standard error is a damaged number. */
    private static final double LARGEST = 1e4;

    private static final Map<String, Figure> FIGURES = Map.ofEntries(
            Map.entry("distance_std_err", Figure.DISTANCE),
            Map.entry("edm_ppm", Figure.DISTANCE_PPM),
            Map.entry("angle_std_err", Figure.ANGLE),
            Map.entry("direction_std_err", Figure.DIRECTION),
            Map.entry("azimuth_std_err", Figure.AZIMUTH),
            Map.entry("zenith_std_err", Figure.ZENITH),
            Map.entry("delta_elev_std_err", Figure.RISE),
            Map.entry("delta_elev_ppm", Figure.RISE_PPM),
            Map.entry("instrument_centering_error", Figure.INSTRUMENT_CENTRING),
            Map.entry("target_centering_error", Figure.TARGET_CENTRING),
            Map.entry("vertical_centering_error", Figure.HEIGHTS),
            Map.entry("level_std_err", Figure.LEVELLING));

    private static final Pattern DATA_FILE = Pattern.compile("(\\d{1,3})\\s+\"(.+)\"");

    final Options options = new Options();

    /** Those that are ticked, with their lines. */
    final List<Map.Entry<String, Integer>> files = new ArrayList<>();

    /** The name of its grid; empty for a local project. */
    String grid = "";

    boolean isGrid;

    /** Whether 3D lines are reduced to the plane. */
    boolean isPlane;

    /** Whether a local project reduces its distances to a common elevation. */
    boolean reducesToElevation;

    private final Map<String, DataSheet> library = new HashMap<>(Map.of("", DataSheet.EMPTY));
    private String section = "";
    private String instrument = "";

    static boolean isOne(Input input) {
        return input.opening().lines().anyMatch(line -> "[Adjustment]".equals(line.strip()))
                && input.opening().contains("adjustment_type");
    }

    /** That of the project for the empty name. An instrument has the project's figures where it has none. */
    Optional<DataSheet> sheet(String name) {
        DataSheet own = library.get(name.toUpperCase(Locale.ROOT));
        if (own == null) {
            return Optional.empty();
        }
        Map<Figure, Double> figures =
                new HashMap<>(library.getOrDefault("", DataSheet.EMPTY).figures());
        figures.putAll(own.figures());
        return Optional.of(new DataSheet(name, figures));
    }

    /** Takes a line of the project's file. Most are about listings and plots. */
    void takeLine(String line, int number) {
        Matcher file = DATA_FILE.matcher(line);
        if (line.startsWith("[")) {
            section = line;
            instrument = "";
        } else if ("[DataFileList]".equals(section) && file.matches() && Integer.parseInt(file.group(1)) % 2 == 1) {
            files.add(Map.entry(file.group(2), number));
        } else if (section.matches("\\[(Adjustment|Instrument|InstrumentLibrary)]")) {
            set(line);
        }
    }

    /** Takes a key and its value, and says whether the key is one that matters here. */
    boolean set(String line) {
        String[] pair = line.split("[\\s=]+", 2);
        String key = pair[0].toLowerCase(Locale.ROOT);
        String value = pair.length > 1 ? pair[1].strip() : "";
        String word = value.toUpperCase(Locale.ROOT);
        Figure figure = FIGURES.get(key);
        if (figure != null) {
            library.put(
                    instrument,
                    library.getOrDefault(instrument, DataSheet.EMPTY).with(figure, figure(figure, value, key)));
            return true;
        }
        switch (key) {
            case "instrument_name" -> {
                instrument = word;
                library.put(word, DataSheet.EMPTY);
            }
            case "adjustment_type" -> {
                isPlane = word.startsWith("2");
                options.layout(isPlane ? Options.Layout.PLANE : Options.Layout.SPACE);
            }
            case "linear_units", "angle_output_units" -> options.unit(word);
            case "coordinate_order", "angle_station_order" -> options.order(word.replace("-", ""));
            case "3d_input_mode" -> options.delta(!word.startsWith("SLOPE"));
            case "index_of_refraction" -> options.refraction(value);
            case "scale_factor" -> options.scale(value);
            case "longitude_convention" -> options.westIsPositive = "0".equals(value);
            case "level_section_type" -> options.countsTurns = word.startsWith("TURN");
            case "local_or_grid_adjustment" -> isGrid = "1".equals(value);
            case "local_default_datum" -> reducesToElevation = !"1".equals(value);
            case "coordinate_system_name" -> grid = value;
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The file has metres, seconds and ppm, and for levelling metres per root metre. */
    private static double figure(Figure figure, String text, String key) {
        double value = Fields.required(text, key);
        if (value < 0 || value > LARGEST) {
            throw Damage.of(key, text, "a standard error");
        }
        return switch (figure) {
            case ANGLE, DIRECTION, AZIMUTH, ZENITH, DISTANCE_PPM, RISE_PPM -> value * figure.unitSize(Unit.DEGREE);
            case LEVELLING -> value * Math.sqrt(1000);
            default -> value;
        };
    }

    /** Ends the file, so that further settings are the project's own. */
    void close() {
        section = "";
        instrument = "";
    }
}
