package org.plumbline.formats.internal;

import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.plumbline.formats.Input;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.internal.text.Messages;
import org.plumbline.model.internal.text.Words;
import org.plumbline.model.internal.text.Years;

/** The saved form of a set-up: lines of {@code key = value}. */
public final class SetupText {
    private static final String HEADER = "plumbline-setup";
    private static final int VERSION = 1;
    private static final List<String> KEYS = List.of("file", "epoch", "with", "exclude");

    private final Path file;
    private final List<Path> files = new ArrayList<>();
    private final List<String> epochs = new ArrayList<>();
    private final Map<String, Map<String, String>> estimators = new HashMap<>();
    private final Set<Integer> excluded = new HashSet<>();
    private final Messages messages = new Messages();
    private boolean versioned;

    private SetupText(Path file) {
        this.file = file;
    }

    public static String format(Setup setup, Path file) {
        StringBuilder text = new StringBuilder(HEADER + " = " + VERSION + "\n");
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        for (int i = 0; i < setup.files().size(); i++) {
            Path input = setup.files().get(i).toAbsolutePath().normalize();
            Path shown = Objects.equals(input.getRoot(), folder.getRoot()) ? folder.relativize(input) : input;
            text.append("file = ")
                    .append(shown.toString().replace(File.separatorChar, '/'))
                    .append('\n');
            if (i < setup.epochs().size() && !setup.epochs().get(i).isBlank()) {
                text.append("epoch = ").append(setup.epochs().get(i)).append('\n');
            }
        }
        setup.estimators().forEach((id, options) -> {
            text.append("with = ").append(id).append('\n');
            options.forEach((name, value) -> text.append(id)
                    .append('.')
                    .append(name)
                    .append(" = ")
                    .append(value)
                    .append('\n'));
        });
        setup.excluded()
                .forEach(number -> text.append("exclude = ").append(number).append('\n'));
        return text.toString();
    }

    public static Setup parse(Input input, Path file) {
        SetupText parser = new SetupText(file);
        List<String> lines = new BufferedReader(input.text()).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00A0', ' ').strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] pair = line.split("\\s*=\\s*", 2);
            Location place = new Location(input.name(), i + 1);
            if (parser.versioned) {
                parser.take(pair[0].toLowerCase(Locale.ROOT), pair.length > 1 ? pair[1] : "", place);
            } else {
                parser.checkVersion(pair, place);
            }
        }
        if (parser.files.isEmpty()) {
            parser.messages.error(
                    "setup", new Location(input.name(), 0), "the set-up names no file; add a line 'file = NAME'");
        }
        parser.messages.refuseOnError();
        return new Setup(
                parser.files,
                parser.epochs.stream().allMatch(String::isEmpty) ? List.of() : parser.epochs,
                parser.estimators,
                parser.excluded);
    }

    private void checkVersion(String[] pair, Location place) {
        if (pair.length < 2 || !HEADER.equalsIgnoreCase(pair[0])) {
            throw AdjustmentException.input(
                    "setup", place, "a set-up must begin with '" + HEADER + " = " + VERSION + "'");
        }
        if (!Integer.toString(VERSION).equals(pair[1])) {
            throw AdjustmentException.input(
                    "newer-format",
                    place,
                    "the set-up has version " + Names.quoted(pair[1]) + ", and this program reads version " + VERSION
                            + "; get a newer Plumbline");
        }
        versioned = true;
    }

    private void take(String key, String value, Location place) {
        try {
            switch (key) {
                case "file" -> {
                    files.add(file.resolveSibling(value.replace('\\', '/')).normalize());
                    epochs.add("");
                }
                case "epoch" -> {
                    Years.parse(value);
                    if (epochs.isEmpty()) {
                        messages.error("setup", place, "an epoch must follow its file");
                    } else {
                        epochs.set(epochs.size() - 1, value);
                    }
                }
                case "with" ->
                    Arrays.stream(value.split("\\s*,\\s*")).forEach(id -> estimators.putIfAbsent(id, new HashMap<>()));
                case "exclude" ->
                    Arrays.stream(value.split("\\s*,\\s*")).forEach(number -> excluded.add(Integer.valueOf(number)));
                default -> option(key, value, place);
            }
        } catch (IllegalArgumentException malformed) {
            messages.error(
                    "setup",
                    place,
                    Names.quoted(value) + " is no value for '" + key + "' (" + malformed.getMessage() + ")");
        }
    }

    private void option(String key, String value, Location place) {
        String[] parts = key.split("\\.", 2);
        Map<String, String> options = estimators.get(parts[0]);
        if (parts.length < 2) {
            messages.error(
                    "setup", place, "the key " + Names.quoted(key) + " is unknown." + Words.suggestion(key, KEYS));
        } else if (options == null) {
            messages.error("setup", place, "an option must follow its estimator; add 'with = " + parts[0] + "' above");
        } else {
            options.put(parts[1], value);
        }
    }
}
