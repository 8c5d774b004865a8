package org.plumbline.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.formats.EarthOption;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.model.Diagnostic;
import org.plumbline.report.OutputFiles;
import org.plumbline.report.internal.files.NetworkTable;
import picocli.CommandLine.ParseResult;

/** The command {@code convert}. */
record ConvertCommand(Services services, Terminal terminal, ParseResult command) {
    void run() throws IOException {
        Setup opened = Arguments.open(Arguments.files(command));
        Setup setup = Arguments.withSettings(
                opened.withEpochs(command.matchedOptionValue("--epoch", opened.epochs())), command, services);
        Path target = command.matchedOptionValue("--to", new File("")).toPath();
        Runner runner = Arguments.runner(services, new Streams(terminal, false));
        Runner.Reading reading = runner.read(setup);
        List<Diagnostic> messages = new ArrayList<>(reading.network().messages());
        if (setup.earth().containsKey(EarthOption.GEOID)) {
            messages.add(CommandMessages.GEOID_NOT_CONVERTED.with());
        }
        if (!command.hasMatchedOption("--quiet")) {
            terminal.tell(messages, services);
        }
        byte[] table = NetworkTable.of(reading.network(), reading.excluded());
        if (target.equals(Arguments.STANDARD_STREAM)) {
            terminal.print(new String(table, StandardCharsets.UTF_8));
            return;
        }
        List<Path> inputs = Stream.concat(
                        Arguments.files(command).stream().map(Arguments::onDisk),
                        reading.files().stream().map(Path::of))
                .toList();
        try (OutputFiles files = new OutputFiles(inputs, command.hasMatchedOption("--force"))) {
            files.stage(table, target);
            files.commit();
        }
    }
}
