package org.plumbline.cli.internal;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Result;
import org.plumbline.report.OutputFiles;
import org.plumbline.report.ResultWriter;
import picocli.CommandLine.ParseResult;

/** The command {@code adjust}. */
record AdjustCommand(Services services, Terminal terminal, ParseResult command) {
    void run() throws IOException {
        boolean quiet = command.hasMatchedOption("--quiet");
        Setup setup = setup();
        Map<ResultWriter, Path> outputs = outputs(quiet);
        try (OutputFiles files =
                        new OutputFiles(Stream.concat(setup.files().stream(), Arguments.files(command).stream())
                                .toList());
                StatusLine status = new StatusLine(
                        terminal.errors(), terminal.interactive() && !quiet, command.hasMatchedOption("--timing"))) {
            for (Map.Entry<ResultWriter, Path> output : outputs.entrySet()) {
                if (!output.getValue().equals(Arguments.STANDARD_STREAM)) {
                    files.check(output.getValue(), output.getKey().extension().isEmpty());
                }
            }
            Result result = Arguments.runner(services, terminal).run(setup, status);
            status.clear();
            if (!quiet) {
                result.diagnostics().forEach(terminal.errors()::println);
            }
            Thread cleaner = new Thread(files::discard);
            Runtime.getRuntime().addShutdownHook(cleaner);
            try {
                write(setup, result, outputs, files, status);
            } finally {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            }
        }
    }

    private void write(
            Setup setup, Result result, Map<ResultWriter, Path> outputs, OutputFiles files, StatusLine status)
            throws IOException {
        status.starting("Writing");
        for (Map.Entry<ResultWriter, Path> output : outputs.entrySet()) {
            if (!output.getValue().equals(Arguments.STANDARD_STREAM)) {
                files.stage(output.getKey(), result, output.getValue());
            }
        }
        if (command.hasMatchedOption("--save-setup")) {
            Path file = command.matchedOptionValue("--save-setup", new File("")).toPath();
            files.open(file).write(setup.toText(file).getBytes(StandardCharsets.UTF_8));
        }
        status.clear();
        OutputStream out = new BufferedOutputStream(terminal.out(), 1 << 16);
        for (Map.Entry<ResultWriter, Path> output : outputs.entrySet()) {
            if (output.getValue().equals(Arguments.STANDARD_STREAM)) {
                output.getKey().write(result, part -> out);
            }
        }
        out.flush();
        files.commit();
    }

    private Setup setup() {
        Setup setup = Arguments.open(Arguments.files(command))
                .with(command.matchedOptionValue("--with", List.<String>of()).stream()
                        .map(String::strip)
                        .toArray(String[]::new));
        if (command.hasMatchedOption("--epoch")) {
            setup = setup.withEpochs(command.matchedOptionValue("--epoch", List.of()));
        }
        if (command.hasMatchedOption("--save-setup")
                && !command.matchedOptionValue("--save-setup", new File(""))
                        .getName()
                        .endsWith(Setup.EXTENSION)) {
            throw AdjustmentException.usage("the name of a set-up must end in " + Setup.EXTENSION);
        }
        Set<Integer> excluded = new HashSet<>(setup.excluded());
        excluded.addAll(command.matchedOptionValue("--exclude", List.<Integer>of()));
        return Arguments.withSettings(setup.withExcluded(excluded), command, services);
    }

    private Map<ResultWriter, Path> outputs(boolean quiet) {
        Map<ResultWriter, Path> outputs = new LinkedHashMap<>();
        for (ResultWriter writer : services.writers()) {
            if (!command.hasMatchedOption("--" + writer.id())) {
                continue;
            }
            Path target =
                    command.matchedOptionValue("--" + writer.id(), new File("")).toPath();
            if (outputs.containsValue(target)) {
                throw AdjustmentException.usage("two outputs both go to " + target + "; give each its own");
            }
            if (target.equals(Arguments.STANDARD_STREAM) && writer.extension().isEmpty()) {
                throw AdjustmentException.usage("--" + writer.id() + " writes several files; name a folder");
            }
            outputs.put(writer, target);
        }
        if (outputs.isEmpty() && !quiet) {
            services.writers().stream()
                    .filter(writer -> "summary".equals(writer.id()))
                    .forEach(writer -> outputs.put(writer, Arguments.STANDARD_STREAM));
        }
        return outputs;
    }
}
