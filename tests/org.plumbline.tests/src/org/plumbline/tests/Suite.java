package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.plumbline.cli.internal.Program;
import org.plumbline.cli.internal.Services;
import org.plumbline.cli.internal.Terminal;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.InputReader;
import org.plumbline.kinematic.Deformation;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.message.MessageCatalogue;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.earth.CrsRegistry;
import org.plumbline.report.ResultWriter;
import org.plumbline.testkit.internal.GamaText;

/** The suite's services as OSGi's registry offers them, and short ways to run them. */
public final class Suite {
    private Suite() {}

    /** What a command line printed, and its exit status. */
    public record Run(int status, String out, String errors) {
        public JsonNode json() throws IOException {
            assertEquals(0, status, errors);
            return Cases.JSON.readTree(out);
        }
    }

    public static <T> List<T> services(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Suite.class).getBundleContext();
        try {
            return context.getServiceReferences(type, null).stream()
                    .map(context::getService)
                    .toList();
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public static Estimator estimator(String id) {
        return services(Estimator.class).stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Each choice is an id, or ID.OPTION=VALUE. */
    public static Result adjust(Problem problem, String... choices) {
        return adjust(problem, Map.of(), choices);
    }

    /** With the tables that the options name. */
    public static Result adjust(Problem problem, Map<String, Table> tables, String... choices) {
        Map<String, Map<String, String>> options = new LinkedHashMap<>();
        for (String choice : choices) {
            String[] parts = choice.split("[.=]", 3);
            options.putIfAbsent(parts[0], new HashMap<>());
            if (parts.length > 1) {
                options.get(parts[0]).put(parts[1], parts[2]);
            }
        }
        Adjustment adjustment = Adjustment.using(services(Estimator.class));
        for (String id : options.keySet()) {
            adjustment = adjustment.with(id, options.get(id));
        }
        for (String name : tables.keySet()) {
            adjustment = adjustment.withTable(name, tables.get(name));
        }
        return adjustment.run(problem);
    }

    public static Result adjust(Network network, String... choices) {
        return adjust(network.problem(), choices);
    }

    /** Registers a plug-in until the result is closed. */
    public static <T> AutoCloseable install(Class<T> type, T service) {
        return FrameworkUtil.getBundle(Suite.class).getBundleContext().registerService(type, service, null)::unregister;
    }

    public static Run run(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = execute(input, out, false, arguments);
        return new Run(run.status, out.toString(StandardCharsets.UTF_8), run.errors);
    }

    /** Runs a command whose standard output is the given stream. */
    public static Run into(OutputStream out, Object... arguments) {
        return execute(new byte[0], out, false, arguments);
    }

    /** Runs a command while a person watches its messages. */
    public static Run watched(byte[] input, Object... arguments) {
        return execute(input, OutputStream.nullOutputStream(), true, arguments);
    }

    private static Run execute(byte[] input, OutputStream out, boolean watched, Object... arguments) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input), out, new PrintStream(errors, true, StandardCharsets.UTF_8), watched);
        int status = new Program(
                        new Services(
                                services(InputReader.class),
                                services(Estimator.class),
                                services(ResultWriter.class),
                                () -> services(MessageCatalogue.class),
                                () -> services(CrsRegistry.class),
                                () -> services(GeoidReader.class)),
                        terminal)
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, "", errors.toString(StandardCharsets.UTF_8));
    }

    public static Run command(Object... arguments) {
        return run(new byte[0], arguments);
    }

    /** Adjusts a text from standard input, to JSON. */
    public static Run read(String text) {
        return run(text.getBytes(StandardCharsets.UTF_8), "adjust", "-", "--json", "-");
    }

    public static Path example(String name) {
        return Cases.ROOT.resolve("examples").resolve(name);
    }

    public static String text(Network network) throws IOException {
        StringBuilder text = new StringBuilder();
        GamaText.write(network, 0, text);
        return text.toString();
    }

    public static Findings findings(Result result, String id) {
        return result.sections().stream()
                .filter(section -> section.id().equals(id))
                .findFirst()
                .orElseThrow()
                .findings();
    }

    public static Table table(Result result, String id, String name) {
        return (id.isEmpty() ? result.adjustment() : findings(result, id))
                .table(name)
                .orElseThrow();
    }

    /** The cell in the row whose first column holds a key. */
    public static double cell(Table table, String key, String column) {
        return table.column(column)
                .number(IntStream.range(0, table.rowCount())
                        .filter(row -> table.columns().get(0).text(row).equals(key))
                        .findFirst()
                        .orElseThrow());
    }

    public static double[] column(Table table, String name) {
        return Cases.each(table.rowCount(), table.column(name)::number);
    }

    public static Set<Integer> rejected(Result result) {
        Table table = table(result, "robust", "observations");
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.column("rejected").number(row) == 1)
                .mapToObj(row -> (int) table.column("number").number(row))
                .collect(Collectors.toSet());
    }

    public static Set<String> moving(Result result) {
        return result.detail(Deformation.class).orElseThrow().velocities().stream()
                .filter(Deformation.Velocity::moving)
                .map(Deformation.Velocity::id)
                .collect(Collectors.toSet());
    }

    /** The messages with a code, joined. */
    public static String messages(Result result, String code) {
        return result.diagnostics().stream()
                .filter(one -> one.code().equals(code))
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n"));
    }

    /** A copy with changed points and observations; a change may return null to drop an observation. */
    public static NetworkBuilder edited(
            Network network,
            UnaryOperator<NetworkPoint> points,
            BiFunction<Integer, Observation, Observation> observations) {
        NetworkBuilder copy = Network.builder();
        int[] index = new int[network.observationCount()];
        for (int i = 0; i < index.length; i++) {
            if (i == 0 || network.surveyOf(i) != network.surveyOf(i - 1)) {
                copy.survey(network.surveyOf(i));
            }
            if (i == 0 || network.setOf(i) != network.setOf(i - 1)) {
                copy.newSet();
            }
            Observation changed = observations.apply(i, network.observation(i));
            index[i] = changed == null ? -1 : copy.observationCount();
            if (changed != null) {
                copy.add(changed);
            }
        }
        network.covariances().forEach((row, column, value) -> {
            if (row < column && index[row] >= 0 && index[column] >= 0) {
                copy.covariance(index[row], index[column], value);
            }
        });
        network.points().forEach(point -> copy.point(points.apply(point)));
        return copy;
    }

    public static Observation valued(Observation old, String from, String to, double value) {
        return Observation.of(old.kind(), from, to, value, old.deviation())
                .withHeights(old.instrumentHeight(), old.targetHeight());
    }

    /** A copy with errors added to the observations of the given indices. */
    public static Network spoilt(Network network, Map<Integer, Double> errors) {
        return edited(
                        network,
                        point -> point,
                        (i, old) -> valued(old, old.from(), old.to(), old.value() + errors.getOrDefault(i, 0.0)))
                .build();
    }

    /** With a constant in metres added to every distance. */
    public static Network lengthened(Network network, double constant) {
        return network.edit()
                .observations((index, old) ->
                        old.kind().isDistance() ? old.withReading(old.kind(), old.value() + constant) : old)
                .build();
    }

    /** Requires the points of the first result to be the same in the second. */
    public static void assertSamePoints(Result expected, Result actual, double metres) {
        Table want = table(expected, "", "points");
        for (int row = 0; row < want.rowCount(); row++) {
            for (String name : List.of("x", "y", "z", "sx", "sy", "sz")) {
                assertEquals(
                        want.column(name).number(row),
                        cell(table(actual, "", "points"), want.column("id").text(row), name),
                        metres,
                        want.column("id").text(row) + "." + name);
            }
        }
    }
}
