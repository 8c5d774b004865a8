package org.plumbline.formats;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.Quoting;
import org.plumbline.formats.internal.SetupFolder;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;

/** The saved form of a set-up: lines of {@code key = value}. Version 2 adds quoting, an encoding and exclusions by their facts, version 3 the Earth, and version 4 the options for field files. */
final class SetupText {
    private static final String HEADER = "plumbline-setup";

    /** The latest format. All earlier ones are read. */
    private static final int VERSION = 4;

    /** A set-up without options for field files is written in this format or the one before. */
    private static final int WITHOUT_FIELD = 3;

    /** A set-up that says nothing of the Earth is written in this format, so that earlier releases can open it. */
    private static final int WITHOUT_EARTH = 2;

    private static final List<String> KEYS = Stream.of(
                    Stream.of("file", "epoch", "encoding", "with", "exclude"),
                    Arrays.stream(EarthOption.values()).map(EarthOption::key),
                    Arrays.stream(FieldOption.values()).map(FieldOption::key))
            .flatMap(keys -> keys)
            .toList();

    private final SetupFolder folder;
    private final List<Path> files = new ArrayList<>();
    private final List<String> epochs = new ArrayList<>();
    private final Map<String, Map<String, String>> estimators = new HashMap<>();
    private final List<Exclusion> identified = new ArrayList<>();
    private final Set<Integer> bare = new HashSet<>();
    private final Map<EarthOption, String> earth = new EnumMap<>(EarthOption.class);
    private final Map<FieldOption, String> field = new EnumMap<>(FieldOption.class);
    private final DiagnosticLog messages = new DiagnosticLog();
    private Location firstBare = Location.NOWHERE;
    private String encoding = "";
    private int version;

    private SetupText(Path file) {
        folder = new SetupFolder(file);
    }

    static String format(Setup setup, Path file) {
        StringBuilder text = new StringBuilder(HEADER + " = "
                + (!setup.field().isEmpty() ? VERSION : setup.earth().isEmpty() ? WITHOUT_EARTH : WITHOUT_FIELD)
                + "\n");
        BiConsumer<String, String> line = (key, value) -> text.append(key + " = " + value + "\n");
        SetupFolder folder = new SetupFolder(file);
        if (!setup.encoding().isEmpty()) {
            line.accept("encoding", Quoting.value(setup.encoding()));
        }
        setup.earth()
                .forEach((option, value) -> line.accept(
                        option.key(),
                        Quoting.value(option == EarthOption.GEOID ? folder.nameOf(Path.of(value)) : value)));
        setup.field().forEach((option, value) -> line.accept(option.key(), Quoting.value(value)));
        for (int i = 0; i < setup.files().size(); i++) {
            line.accept("file", Quoting.value(folder.nameOf(setup.files().get(i))));
            if (i < setup.epochs().size() && !setup.epochs().get(i).isBlank()) {
                line.accept("epoch", Quoting.value(setup.epochs().get(i)));
            }
            for (Exclusion exclusion : setup.exclusions().identified()) {
                if (exclusion.facts().file() == i) {
                    line.accept("exclude", ExclusionText.format(exclusion));
                }
            }
        }
        setup.estimators().forEach((id, options) -> {
            line.accept("with", id);
            options.forEach((name, value) -> line.accept(
                    id + "." + name, Quoting.value(isTable(value) ? folder.nameOf(Path.of(value)) : value)));
        });
        setup.exclusions().bare().forEach(number -> line.accept("exclude", number.toString()));
        return text.toString();
    }

    /** A set-up is read without its estimators, so only its ending shows that an option's value is a file. */
    private static boolean isTable(String value) {
        return value.matches("(?i)[^*?\\x00]+\\.(csv|tsv|txt|dat)");
    }

    static Setup parse(Input input, Path file) {
        SetupText parser = new SetupText(file);
        List<String> lines = new BufferedReader(input.text()).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00A0', ' ').strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] pair = line.split("\\s*=\\s*", 2);
            Location place = new Location(input.name(), i + 1);
            if (parser.version > 0) {
                parser.take(pair[0].toLowerCase(Locale.ROOT), pair.length > 1 ? pair[1] : "", lines.get(i), place);
            } else {
                parser.checkVersion(pair, place);
            }
        }
        if (parser.files.isEmpty()) {
            parser.messages.accept(FileMessages.SETUP_WITHOUT_FILE.at(new Location(input.name(), 0)));
        }
        parser.messages.refuseOnError();
        return new Setup(
                        parser.files,
                        parser.epochs.stream().allMatch(String::isEmpty) ? List.of() : parser.epochs,
                        parser.estimators,
                        Set.of(),
                        parser.encoding,
                        Exclusions.NONE,
                        parser.earth,
                        parser.field)
                .withExclusions(new Exclusions(parser.identified, parser.bare, parser.firstBare, null));
    }

    private void checkVersion(String[] pair, Location place) {
        if (pair.length < 2 || !HEADER.equalsIgnoreCase(pair[0])) {
            throw FileMessages.SETUP_WITHOUT_HEADER.refusalAt(place, HEADER, VERSION);
        }
        version = IntStream.rangeClosed(1, VERSION)
                .filter(known -> Integer.toString(known).equals(pair[1]))
                .findFirst()
                .orElseThrow(() -> FileMessages.NEWER_SETUP.refusalAt(place, Names.quoted(pair[1]), VERSION));
    }

    private void take(String key, String written, String line, Location place) {
        try {
            String value = version == 1 ? written : Quoting.plain(written);
            switch (key) {
                case "file" -> {
                    files.add(
                            version == 1
                                    ? folder.findInVersionOne(value, line.replaceFirst("^[^=]*= ?", ""))
                                    : find(written));
                    epochs.add("");
                }
                case "epoch" -> {
                    Years.parse(value);
                    epochs.set(lastFile(), value);
                }
                case "encoding" -> encoding = value;
                case "with" ->
                    Arrays.stream(value.split("\\s*,\\s*")).forEach(id -> estimators.putIfAbsent(id, new HashMap<>()));
                case "exclude" -> exclude(value, place);
                default ->
                    Arrays.stream(EarthOption.values())
                            .filter(option -> option.key().equals(key.replace(' ', '-')))
                            .findFirst()
                            .ifPresentOrElse(option -> earth(option, value, written), () -> option(key, value, place));
            }
        } catch (IllegalArgumentException malformed) {
            messages.accept(FileMessages.SETUP_VALUE.at(place, Names.quoted(written), key, malformed.getMessage()));
        }
    }

    private Path find(String written) {
        return folder.find(Quoting.isQuoted(written) ? Quoting.plain(written) : written.replace('\\', '/'));
    }

    private void earth(EarthOption option, String value, String written) {
        if (earth.put(
                        option,
                        option == EarthOption.GEOID && !value.isBlank()
                                ? find(written).toString()
                                : value)
                != null) {
            throw new IllegalArgumentException("it is stated twice; keep one line");
        }
    }

    private int lastFile() {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("it must follow the line of its file");
        }
        return files.size() - 1;
    }

    private void exclude(String value, Location place) {
        if (value.contains("=")) {
            identified.add(ExclusionText.parse(value, lastFile()));
            return;
        }
        firstBare = bare.isEmpty() ? place : firstBare;
        Arrays.stream(value.split("\\s*,\\s*")).forEach(number -> bare.add(Integer.valueOf(number)));
    }

    private void option(String key, String value, Location place) {
        for (FieldOption option : FieldOption.values()) {
            if (option.key().equals(key.replace(' ', '-'))) {
                field.merge(option, value, (first, later) -> first + "; " + later);
                return;
            }
        }
        String[] parts = key.split("\\.", 2);
        Map<String, String> options = estimators.get(parts[0]);
        if (parts.length < 2) {
            messages.accept(FileMessages.SETUP_KEY.at(place, Names.quoted(key), Words.suggestion(key, KEYS)));
        } else if (options == null) {
            messages.accept(FileMessages.SETUP_OPTION.at(place, parts[0]));
        } else {
            options.put(
                    parts[1], version > 1 && isTable(value) ? folder.find(value).toString() : value);
        }
    }
}
