package org.plumbline.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.formats.EarthOption;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.model.estimator.Adjustment;
import picocli.CommandLine.ParseResult;

/** Turns parsed arguments into a set-up. */
final class Arguments {
    static final Path STANDARD_STREAM = Path.of("-");
    private static final Pattern SETTING = Pattern.compile("([^.=]+)\\.([^=]+)=(.*)");

    private Arguments() {}

    static List<Path> files(ParseResult command) {
        return command.matchedPositionalValue(0, List.<File>of()).stream()
                .map(File::toPath)
                .toList();
    }

    /** Standard input may be a file too, which the system knows by another name. */
    static Path onDisk(Path file) {
        return file.equals(STANDARD_STREAM) ? Path.of("/dev/stdin") : file;
    }

    static Setup open(List<Path> files) {
        if (files.stream().noneMatch(file -> file.toString().endsWith(Setup.EXTENSION))) {
            return Setup.of(files.toArray(Path[]::new));
        }
        if (files.size() > 1) {
            throw CommandMessages.SETUP_NOT_ALONE.refusal();
        }
        return Setup.load(files.get(0));
    }

    static Setup withSettings(Setup chosen, ParseResult command, Services services) {
        Setup setup = chosen.withEncoding(command.matchedOptionValue("--encoding", chosen.encoding()));
        for (EarthOption option : EarthOption.values()) {
            List<String> values = command.matchedOptionValue("--" + option.key(), List.of());
            if (values.size() > 1 && option.effect().isEmpty()) {
                throw CommandMessages.FLAG_REPEATED.refusal(option.key());
            }
            setup = values.isEmpty() ? setup : setup.with(option, String.join("; ", values));
        }
        for (FieldOption option : FieldOption.values()) {
            List<String> values = command.matchedOptionValue("--" + option.key(), List.of());
            // A pair of names adds to those of a saved set-up. Any other flag replaces its line.
            Stream<String> saved = Stream.ofNullable(
                    option == FieldOption.SAME_POINT ? setup.field().get(option) : null);
            setup = values.isEmpty()
                    ? setup
                    : setup.with(option, Stream.concat(saved, values.stream()).collect(Collectors.joining("; ")));
        }
        for (String setting : command.matchedOptionValue("--set", List.<String>of())) {
            Matcher parts = SETTING.matcher(setting);
            if (!parts.matches()) {
                throw CommandMessages.WRONG_SETTING.refusal(setting);
            }
            if (!setup.estimators().containsKey(parts.group(1))) {
                Adjustment.using(services.estimators()).with(parts.group(1));
                throw CommandMessages.ESTIMATOR_NOT_IN_USE.refusal(setting, parts.group(1));
            }
            setup = setup.with(parts.group(1), Map.of(parts.group(2), parts.group(3)));
        }
        return setup;
    }

    static Runner runner(Services services, Streams inputs) {
        return new Runner(services.readers(), services.estimators())
                .withGeodesy(services.registries(), services.geoidReaders())
                .opening(inputs);
    }
}
