package org.plumbline.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.formats.Input;
import org.plumbline.formats.Setup;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.result.Result;
import org.plumbline.report.OutputFiles;
import org.plumbline.report.internal.files.Target;

/** Opens the inputs, and keeps those that can be read only once, since a saved set-up needs them again. */
final class Streams implements Function<Path, Input> {
    /** Of the checksum in a copy's name: enough that two copies in one folder never share it. */
    private static final int NAME_DIGITS = 12;

    private final Terminal terminal;
    private final boolean keeping;
    private final Map<Path, Input> kept = new HashMap<>();

    Streams(Terminal terminal, boolean keeping) {
        this.terminal = terminal;
        this.keeping = keeping;
    }

    @Override
    public Input apply(Path file) {
        Input input = file.equals(Arguments.STANDARD_STREAM) ? Input.of("stdin", terminal.in()) : Input.of(file);
        try {
            if (keeping
                    && (file.equals(Arguments.STANDARD_STREAM)
                            || Target.of(file).isStream())) {
                kept.put(file, input);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return input;
    }

    /** Stages a copy of each stream beside a set-up, and returns the set-up that names the copies. */
    Setup copiedBeside(Path saved, Setup setup, Result result, OutputFiles files, Consumer<Diagnostic> messages)
            throws IOException {
        List<Path> names = new ArrayList<>(setup.files());
        for (int i = 0; i < names.size(); i++) {
            Input input = kept.get(names.get(i));
            if (input == null) {
                continue;
            }
            Path copy = saved.resolveSibling(
                    "input-" + result.sources().get(i).sha256().substring(0, NAME_DIGITS) + ".dat");
            byte[] bytes = input.bytes().readAllBytes();
            if (!names.contains(copy)
                    && !(Files.isRegularFile(copy) && Arrays.equals(bytes, Files.readAllBytes(copy)))) {
                if (Files.exists(copy)) {
                    throw CommandMessages.COPY_CHANGED.refusal(copy);
                }
                files.stage(bytes, copy);
            }
            names.set(i, copy);
            messages.accept(CommandMessages.INPUT_COPIED.at(new Location(input.name(), 0), copy));
        }
        return setup.withFiles(names);
    }
}
