package org.plumbline.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.internal.Product;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Words;
import org.plumbline.report.Comparison;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Runs one command line, and turns every way in which it can end into a message and an exit status. */
public final class Program {
    private static final int INTERNAL_ERROR = 1;
    private static final int WRONG_USAGE = 2;
    private static final int INPUT_REFUSED = 3;
    private static final int NOT_ADJUSTABLE = 4;

    private final Services services;
    private final Terminal terminal;

    public Program(Services services, Terminal terminal) {
        this.services = services;
        this.terminal = terminal;
    }

    public int run(String... arguments) {
        try {
            return dispatch(Grammar.of(services), arguments);
        } catch (CommandLine.ParameterException wrong) {
            return fail(
                    WRONG_USAGE,
                    wrong.getMessage() + "." + suggestion(wrong) + " See '"
                            + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
        } catch (AdjustmentException refusal) {
            refusal.diagnostics().forEach(terminal.errors()::println);
            return switch (refusal.reason()) {
                case USAGE -> WRONG_USAGE;
                case INPUT -> INPUT_REFUSED;
                case NOT_ADJUSTABLE -> NOT_ADJUSTABLE;
                case PLUG_IN -> INTERNAL_ERROR;
            };
        } catch (InvalidPathException wrong) {
            return fail(
                    WRONG_USAGE,
                    "a file's name cannot be used (" + wrong.getReason() + "); rename it, or use a UTF-8 locale");
        } catch (IOException failure) {
            return fail(
                    INTERNAL_ERROR,
                    "the output cannot be written (" + failure.getClass().getSimpleName() + ": " + failure.getMessage()
                            + "); check the permissions and the free space");
        } catch (OutOfMemoryError exhausted) {
            return fail(
                    INTERNAL_ERROR,
                    "out of memory with " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; give it more, as in PLUMBLINE_JAVA_OPTIONS=-Xmx"
                            + Math.max(4, 2 + (Runtime.getRuntime().maxMemory() >> 29)) + "g");
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            if (Boolean.getBoolean("plumbline.debug")) {
                fault.printStackTrace(terminal.errors());
            }
            return fail(
                    INTERNAL_ERROR,
                    "internal error (" + fault
                            + "); please report it with the input. PLUMBLINE_JAVA_OPTIONS=-Dplumbline.debug=true shows where");
        }
    }

    private static String suggestion(CommandLine.ParameterException wrong) {
        if (!(wrong instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return "";
        }
        Set<String> known = new TreeSet<>(
                wrong.getCommandLine().getCommandSpec().optionsMap().keySet());
        known.addAll(wrong.getCommandLine().getSubcommands().keySet());
        return Words.suggestion(unmatched.getUnmatched().get(0), known);
    }

    private int fail(int status, String message) {
        terminal.errors().println(Diagnostic.error("command-line", Location.NOWHERE, message));
        return status;
    }

    private int dispatch(CommandLine grammar, String[] arguments) throws IOException {
        ParseResult parsed = grammar.parseArgs(arguments);
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested()) {
            terminal.print("plumbline " + Product.VERSION + "\n");
        } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
            terminal.print(command.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else {
            switch (command.commandSpec().name()) {
                case "adjust" -> new AdjustCommand(services, terminal, command).run();
                case "plan" -> plan(command);
                case "estimators" -> terminal.print(estimators());
                case "completion" -> terminal.print(AutoComplete.bash("plumbline", grammar));
                default -> {
                    terminal.errors().print(grammar.getUsageMessage(CommandLine.Help.Ansi.OFF));
                    return WRONG_USAGE;
                }
            }
        }
        return 0;
    }

    private void plan(ParseResult command) throws IOException {
        String[] ids = services.estimators().stream()
                .filter(estimator -> !estimator.needsMeasurements())
                .map(Estimator::id)
                .toArray(String[]::new);
        Map<String, Result> results = new LinkedHashMap<>();
        for (Path file : Arguments.files(command)) {
            Setup setup = Arguments.withSettings(Arguments.open(List.of(file)).with(ids), command, services);
            Result result =
                    Arguments.runner(services, new Streams(terminal, false)).plan(setup, Progress.NONE);
            result.diagnostics().forEach(terminal.errors()::println);
            String name = String.valueOf(file.getFileName());
            results.put(results.containsKey(name) ? file.toString() : name, result);
        }
        terminal.print(Comparison.of(results));
    }

    private String estimators() {
        StringBuilder text = new StringBuilder();
        for (Estimator estimator : services.estimators()) {
            text.append(estimator.id()).append(": ").append(estimator.title()).append('\n');
            for (Option option : estimator.options()) {
                String values = option.type() == Option.Type.CHOICE
                        ? String.join("|", option.choices())
                        : option.type() == Option.Type.FLAG
                                ? "true|false"
                                : option.type().name();
                text.append("  ")
                        .append(estimator.id())
                        .append('.')
                        .append(option.name())
                        .append('=')
                        .append(values)
                        .append(option.defaultValue().isEmpty() ? "" : "  (default " + option.defaultValue() + ")")
                        .append("\n      ")
                        .append(option.help())
                        .append('\n');
            }
            text.append('\n');
        }
        return text.toString();
    }
}
