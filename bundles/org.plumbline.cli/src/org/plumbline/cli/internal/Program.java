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

    /** The exit status of a fault in the program, a plug-in or the machine. */
    private static final int INTERNAL_ERROR = 1;

    /** That of a request which cannot be met. */
    private static final int WRONG_USAGE = 2;

    /** That of data which cannot be read. */
    private static final int INPUT_REFUSED = 3;

    /** That of data which have no solution. */
    private static final int NOT_ADJUSTABLE = 4;

    /** That of a result on which the user has asked to fail. */
    private static final int CONDITION_HOLDS = 5;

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
                    CommandMessages.WRONG_ARGUMENTS.with(
                            wrong.getMessage(),
                            suggestion(wrong),
                            wrong.getCommandLine().getCommandSpec().qualifiedName()));
        } catch (AdjustmentException refusal) {
            terminal.tell(refusal.diagnostics(), services);
            return switch (refusal.reason()) {
                case USAGE -> WRONG_USAGE;
                case INPUT -> INPUT_REFUSED;
                case NOT_ADJUSTABLE -> NOT_ADJUSTABLE;
                case PLUG_IN -> INTERNAL_ERROR;
            };
        } catch (InvalidPathException wrong) {
            return fail(WRONG_USAGE, CommandMessages.UNUSABLE_NAME.with(wrong.getReason()));
        } catch (IOException failure) {
            return fail(
                    INTERNAL_ERROR,
                    CommandMessages.UNWRITABLE.with(failure.getClass().getSimpleName(), failure.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            // About twice as much, in gigabytes.
            return fail(
                    INTERNAL_ERROR, CommandMessages.OUT_OF_MEMORY.with(megabytes, Math.max(4, 2 + (megabytes >> 9))));
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            if (Boolean.getBoolean("plumbline.debug")) {
                fault.printStackTrace(terminal.errors());
            }
            return fail(INTERNAL_ERROR, CommandMessages.INTERNAL.with(fault));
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

    private int fail(int status, Diagnostic message) {
        terminal.errors().println(message);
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
                case "adjust" -> {
                    List<String> holding = new AdjustCommand(services, terminal, command).run();
                    if (!holding.isEmpty()) {
                        terminal.tell(
                                List.of(CommandMessages.CONDITION_HOLDS.with(String.join(", ", holding))), services);
                        return CONDITION_HOLDS;
                    }
                }
                case "convert" -> new ConvertCommand(services, terminal, command).run();
                case "plan" -> plan(command);
                case "explain" ->
                    new Explanations(services.catalogues().get())
                            .print(command.matchedPositionalValue(0, List.of()), terminal);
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
            terminal.tell(result.diagnostics(), services);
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
                                : option.type() == Option.Type.TABLE
                                        ? "FILE"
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
