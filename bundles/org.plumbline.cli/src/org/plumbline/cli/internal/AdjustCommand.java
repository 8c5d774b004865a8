package org.plumbline.cli.internal;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Result;
import org.plumbline.report.OutputFiles;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.files.Outlet;
import org.plumbline.report.internal.files.Target;
import picocli.CommandLine.ParseResult;

/** The command {@code adjust}. */
record AdjustCommand(Services services, Terminal terminal, ParseResult command) {
    /** Returns the conditions of --fail-on that hold. */
    List<String> run() throws IOException {
        boolean quiet = command.hasMatchedOption("--quiet");
        Consumer<Diagnostic> messages = quiet ? unheard -> {} : terminal.errors()::println;
        Setup setup = setup();
        Map<ResultWriter, Path> outputs = outputs(quiet);
        Streams inputs = new Streams(terminal, savedSetup().isPresent());
        Runner runner = Arguments.runner(services, inputs);
        List<Path> read = runner.inputs(setup);
        FailOn failOn = FailOn.of(command.matchedOptionValue("--fail-on", List.of()), setup, services);
        try (OutputFiles files = new OutputFiles(inputsOf(read), command.hasMatchedOption("--force"));
                StatusLine status = new StatusLine(
                        terminal.errors(), terminal.interactive() && !quiet, command.hasMatchedOption("--timing"))) {
            List<ResultWriter> streamed = new ArrayList<>();
            for (Map.Entry<ResultWriter, Path> output : outputs.entrySet()) {
                boolean standard = output.getValue().equals(Arguments.STANDARD_STREAM);
                if (!standard) {
                    files.check(output.getKey(), output.getValue());
                }
                if (standard || Target.of(output.getValue()).isStream()) {
                    streamed.add(output.getKey());
                }
            }
            if (savedSetup().isPresent()) {
                files.check(savedSetup().get(), false);
            }
            Result result;
            try {
                result = runner.run(setup, status);
            } catch (AdjustmentException refusal) {
                status.clear();
                if (refusal.findings().isPresent()) {
                    writeUnadjusted(refusal.findings().get(), outputs, files);
                }
                throw refusal;
            }
            status.clear();
            if (!quiet) {
                terminal.tell(
                        Stream.concat(result.diagnostics().stream(), failOn.untested(result).stream())
                                .toList(),
                        services);
            }
            Thread cleaner = new Thread(files::discard);
            Runtime.getRuntime().addShutdownHook(cleaner);
            try {
                status.starting("Writing");
                for (Map.Entry<ResultWriter, Path> output : outputs.entrySet()) {
                    if (!streamed.contains(output.getKey())) {
                        files.stage(output.getKey(), result, output.getValue());
                    }
                }
                status.clear();
                saveSetup(result, inputs, files, messages);
                outputs.keySet().retainAll(streamed);
                stream(result, outputs, files);
                files.commit();
            } finally {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            }

            return failOn.holding(result);
        }
    }

    /** What needs no adjustment is written all the same, by the writers that can. */
    private void writeUnadjusted(Result findings, Map<ResultWriter, Path> outputs, OutputFiles files)
            throws IOException {
        outputs.keySet().removeIf(ResultWriter::needsAdjustment);
        stream(findings, outputs, files);
        files.commit();
    }

    private List<Path> inputsOf(List<Path> read) {
        return Stream.concat(read.stream(), Arguments.files(command).stream())
                .map(Arguments::onDisk)
                .toList();
    }

    private Optional<Path> savedSetup() {
        return Optional.ofNullable(command.matchedOption("--save-setup"))
                .map(option -> option.<File>getValue().toPath());
    }

    private void saveSetup(Result result, Streams inputs, OutputFiles files, Consumer<Diagnostic> messages)
            throws IOException {
        if (savedSetup().isPresent()) {
            Path file = savedSetup().get();
            Setup saved = inputs.copiedBeside(file, result.detail(Setup.class).orElseThrow(), result, files, messages);
            files.stage(saved.toText(file).getBytes(StandardCharsets.UTF_8), file);
        }
    }

    /** What goes to a stream cannot be taken back, so it comes after all that may be refused. */
    private void stream(Result result, Map<ResultWriter, Path> outputs, OutputFiles files) throws IOException {
        OutputStream out = new BufferedOutputStream(new Outlet(terminal.out(), false), 1 << 16);
        for (Map.Entry<ResultWriter, Path> output : outputs.entrySet()) {
            if (output.getValue().equals(Arguments.STANDARD_STREAM)) {
                output.getKey().write(result, part -> out);
                out.flush();
            } else {
                files.stage(output.getKey(), result, output.getValue());
            }
        }
    }

    private Setup setup() {
        Setup setup = Arguments.open(Arguments.files(command))
                .with(command.matchedOptionValue("--with", List.<String>of()).stream()
                        .map(String::strip)
                        .toArray(String[]::new));
        if (command.hasMatchedOption("--epoch")) {
            setup = setup.withEpochs(command.matchedOptionValue("--epoch", List.of()));
        }
        if (savedSetup()
                .filter(file -> !file.toString().endsWith(Setup.EXTENSION))
                .isPresent()) {
            throw CommandMessages.SETUP_NAME.refusal(Setup.EXTENSION);
        }
        Set<Integer> excluded = Set.copyOf(command.matchedOptionValue("--exclude", List.<Integer>of()));
        return Arguments.withSettings(setup.alsoExcluding(excluded), command, services);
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
                throw CommandMessages.SAME_TARGET.refusal(target);
            }
            if (target.equals(Arguments.STANDARD_STREAM) && writer.extension().isEmpty()) {
                throw CommandMessages.FOLDER_NEEDED.refusal(writer.id());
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
