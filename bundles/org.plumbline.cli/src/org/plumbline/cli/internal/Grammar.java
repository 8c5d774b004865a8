package org.plumbline.cli.internal;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.formats.EarthOption;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.Setup;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.report.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, options and help. They are built in code, since the installed services add to them. */
final class Grammar {
    private Grammar() {}

    static CommandLine of(Services services) {
        CommandSpec root = command(
                "plumbline",
                "Adjusts survey and monitoring networks by least squares, and says how far to trust the result.");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .footer(
                        "",
                        "Estimators: "
                                + text(services.estimators().stream()
                                        .map(Estimator::id)
                                        .collect(Collectors.joining(", "))),
                        "From a checkout, 'plumbline workbench' starts the workbench, and 'plumbline java FILE.java' runs a program against the library.",
                        "",
                        "Exit status: 0 adjusted, 1 internal error, 2 wrong usage, 3 input refused, 4 not adjustable, 5 adjusted and a condition of --fail-on holds.");
        root.addSubcommand("adjust", adjust(services));
        root.addSubcommand("convert", convert());
        CommandSpec plan =
                command("plan", "Compares planned networks by precision and reliability, before any measuring.");
        files(plan, "One plan in each file. Coordinates are needed, values are not.");
        settings(plan);
        root.addSubcommand("plan", plan);
        root.addSubcommand("estimators", command("estimators", "Lists the installed estimators with their options."));
        root.addSubcommand(
                "explain",
                command("explain", "Says what causes a message, and how to cure it.")
                        .addPositional(PositionalParamSpec.builder()
                                .paramLabel("CODE")
                                .arity("0..*")
                                .type(List.class)
                                .auxiliaryTypes(String.class)
                                .description("A message's code, such as no-datum. Without one, all codes are listed.")
                                .build()));
        root.addSubcommand(
                "completion",
                command("completion", "Prints a completion script for Bash and Zsh: source <(plumbline completion)"));
        return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(100);
    }

    private static CommandSpec adjust(Services services) {
        CommandSpec adjust = command("adjust", "Adjusts a network, or a model given as matrices.");
        files(
                adjust,
                "The files of a total station or a level, STAR*NET, gama-local XML, CSV, an Excel workbook, DynAdjust's DNA or DynaML, matrices in JSON, or one saved set-up; - is standard input. Several files are epochs or parts of one network.");
        List<String> ids = services.estimators().stream().map(Estimator::id).toList();
        Stream<String> lines =
                services.estimators().stream().map(estimator -> text("  " + estimator.id() + ": " + estimator.title()));
        adjust.addOption(list("--with", "ID")
                .splitRegex(",")
                .completionCandidates(ids)
                .description(Stream.concat(Stream.of("Estimators to use, in any order:"), lines)
                        .toArray(String[]::new))
                .build());
        settings(adjust);
        adjust.addOption(epoch());
        adjust.addOption(list("--exclude", "NUMBER")
                .splitRegex(",")
                .auxiliaryTypes(Integer.class)
                .description("Switch off observations, by their numbers in the result.")
                .build());
        for (ResultWriter writer : services.writers()) {
            adjust.addOption(OptionSpec.builder("--" + writer.id())
                    .type(File.class)
                    .paramLabel(writer.extension().isEmpty() ? "FOLDER" : "FILE")
                    .description(text("Write " + writer.title() + "."))
                    .build());
        }
        adjust.addOption(OptionSpec.builder("--save-setup")
                .type(File.class)
                .paramLabel("FILE")
                .description("Save the files, epochs, options and exclusions as NAME" + Setup.EXTENSION + ".")
                .build());
        adjust.addOption(list("--fail-on", "CONDITION")
                .splitRegex(",")
                .description(
                        "Write all outputs, and then exit with 5 if one of these holds: misfit, warning, or what an estimator adds, such as alarm, moving and limit.")
                .build());
        adjust.addOption(force());
        adjust.addOption(OptionSpec.builder("--timing")
                .description("Print the time of each step to standard error.")
                .build());
        adjust.addOption(OptionSpec.builder("-q", "--quiet")
                .description("Print only errors: no summary, progress or warnings.")
                .build());
        adjust.usageMessage()
                .footer(
                        "",
                        "An output FILE of - is standard output.",
                        "The VALUE of a refraction, a scale, a constant or a turn may also be 'estimate' or 'estimate per group'. GROUP=VALUE holds for one group, and the flag may be repeated.",
                        "A --stdev flag may be repeated too: NAME=VALUE holds for one field file or one instrument.",
                        "",
                        "Examples:",
                        "  plumbline adjust net.gkf",
                        "  plumbline adjust day1.gsi day2.gsi control.csv --stdev-angle 1arcsec",
                        "  plumbline adjust points.csv observations.csv --html report.html",
                        "  plumbline adjust job.csv --crs EPSG:25832 --geoid geoid.gtx --refraction estimate",
                        "  plumbline adjust net.gkf --with robust,vce --set vce.groups=station --json -",
                        "  plumbline adjust may.gkf june.gkf --epoch 2024-05-02 --epoch 2024-06-04 --with kinematic");
        return adjust;
    }

    private static CommandSpec convert() {
        CommandSpec convert = command(
                "convert",
                "Writes the points and the reduced observations as one CSV table, which adjusts to the same result.");
        files(convert, "Field files with any control, or one saved set-up.");
        convert.addOption(OptionSpec.builder("--to")
                .type(File.class)
                .required(true)
                .paramLabel("FILE")
                .description("The table to write; - is standard output.")
                .build());
        reading(convert);
        convert.addOption(epoch());
        convert.addOption(force());
        convert.addOption(OptionSpec.builder("-q", "--quiet")
                .description("Print only errors.")
                .build());
        return convert;
    }

    private static OptionSpec epoch() {
        return list("--epoch", "TIME")
                .description("A decimal year or a date, once per file.")
                .build();
    }

    private static OptionSpec force() {
        return OptionSpec.builder("--force")
                .description(
                        "Let an output replace a file that may hold survey data, unless it is an input of this run.")
                .build();
    }

    private static CommandSpec command(String name, String description) {
        CommandSpec command = CommandSpec.create()
                .name(name)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        command.usageMessage()
                .description(description, "")
                .abbreviateSynopsis(true)
                .sortOptions(false);
        return command;
    }

    private static void files(CommandSpec command, String description) {
        command.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(File.class)
                .description(description)
                .build());
    }

    private static void settings(CommandSpec command) {
        command.addOption(list("--set", "ID.OPTION=VALUE")
                .description("Set an estimator's option; 'plumbline estimators' lists them.")
                .build());
        reading(command);
    }

    private static void reading(CommandSpec command) {
        command.addOption(OptionSpec.builder("--encoding")
                .type(String.class)
                .paramLabel("NAME")
                .description("The encoding of text files that state none, such as windows-1250 or GBK.")
                .build());
        for (EarthOption option : EarthOption.values()) {
            command.addOption(list("--" + option.key(), option.valueName())
                    .description(option.help())
                    .build());
        }
        for (FieldOption option : FieldOption.values()) {
            command.addOption(list("--" + option.key(), option.valueName())
                    .description(option.help())
                    .build());
        }
    }

    private static OptionSpec.Builder list(String name, String label) {
        return OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label);
    }

    /** Help is a format string to the library. */
    private static String text(String plain) {
        return plain.replace("%", "%%");
    }
}
