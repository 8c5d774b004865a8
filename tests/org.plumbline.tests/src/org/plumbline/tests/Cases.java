package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Component;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.ModelBuilder;

/** The reference cases: each is a model with checks, whose values come from a paper or from a dense computation. */
public final class Cases {
    public static final Path ROOT = Path.of(System.getProperty("plumbline.root"));
    public static final Path DATA = ROOT.resolve("tests/org.plumbline.tests/data");
    public static final ObjectMapper JSON = new ObjectMapper();

    private Cases() {}

    /** One test for each check of a method, which compares every expected value with what the function returns. */
    public static Stream<DynamicTest> checks(String method, BiFunction<Model, JsonNode, Map<String, Object>> function)
            throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(DATA.resolve("cases"))) {
            for (Path file : files.sorted().toList()) {
                JsonNode problem = JSON.readTree(file.toFile());
                for (JsonNode check : problem.get("checks")) {
                    if (!method.equals(check.get("method").asText())) {
                        continue;
                    }
                    String name = file.getFileName() + " " + method + " " + check.path("options");
                    tests.add(DynamicTest.dynamicTest(
                            name,
                            () -> compare(
                                    name,
                                    check.get("expected"),
                                    outcome(function, problem, check),
                                    (check.has("tolerance") ? check : problem).get("tolerance"))));
                }
            }
        }
        assertFalse(tests.isEmpty(), "no case has the method " + method);
        return tests.stream();
    }

    private static JsonNode outcome(
            BiFunction<Model, JsonNode, Map<String, Object>> function, JsonNode problem, JsonNode check) {
        try {
            return JSON.valueToTree(function.apply(model(problem), check.path("options")));
        } catch (AdjustmentException refusal) {
            return JSON.valueToTree(Map.of("error", refusal.code()));
        }
    }

    private static void compare(String where, JsonNode want, JsonNode got, JsonNode tolerance) {
        assertFalse(got.isMissingNode(), where + " is missing");
        if (want.isObject()) {
            want.fieldNames()
                    .forEachRemaining(key -> compare(
                            where + "." + key + got.path("error").asText(), want.get(key), got.path(key), tolerance));
        } else if (want.isArray()) {
            assertEquals(want.size(), got.size(), where + " is " + got);
            for (int i = 0; i < want.size(); i++) {
                compare(where + "[" + i + "]", want.get(i), got.get(i), tolerance);
            }
        } else if (want.isNull()) {
            assertTrue(got.isNull() || Double.isNaN(got.asDouble()), where + " is " + got);
        } else if (want.isNumber()) {
            assertEquals(
                    want.asDouble(),
                    got.asDouble(),
                    tolerance.get("abs").asDouble() + tolerance.get("rel").asDouble() * Math.abs(want.asDouble()),
                    where);
        } else {
            assertEquals(want, got, where);
        }
    }

    public static Model model(String name) throws IOException {
        return model(JSON.readTree(DATA.resolve("cases/" + name + ".json").toFile()));
    }

    private static Model model(JsonNode problem) {
        ModelBuilder model = Model.builder().misclosures(vector(problem.get("f")));
        if (problem.hasNonNull("A")) {
            model.design(matrix(problem.get("A")));
        }
        if (problem.hasNonNull("B")) {
            model.conditions(matrix(problem.get("B")));
        }
        if (problem.hasNonNull("C")) {
            model.constraints(matrix(problem.get("C")), vector(problem.get("fx")));
        }
        if (problem.hasNonNull("datum")) {
            model.datum(indices(problem.get("datum")));
        }
        for (JsonNode part : problem.get("components")) {
            SparseMatrix cofactors = part.get("Q").get(0).isArray()
                    ? SparseMatrix.of(matrix(part.get("Q")))
                    : SparseMatrix.diagonal(vector(part.get("Q")));
            model.component(new Component(
                    part.get("name").asText(),
                    cofactors,
                    part.get("prior").asDouble(),
                    part.path("fixed").asBoolean()));
        }
        return model.build();
    }

    /** The model with the components' values of the option theta, if there is one. */
    public static Model withTheta(Model model, JsonNode options) {
        return !options.has("theta")
                ? model
                : model.withComponents(IntStream.range(0, model.components().size())
                        .mapToObj(i -> model.components()
                                .get(i)
                                .withValue(options.get("theta").get(i).asDouble()))
                        .toList());
    }

    public static Map<String, Object> test(HypothesisTest test) {
        return Map.of(
                "form",
                test.form(),
                "dof",
                test.degreesOfFreedom(),
                "p_chi2",
                test.pValue(),
                "F",
                test.fisherRatio(),
                "p_F",
                test.pValue(false));
    }

    public static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    public static double[] vector(JsonNode node) {
        return JSON.convertValue(node, double[].class);
    }

    public static double[][] matrix(JsonNode node) {
        return JSON.convertValue(node, double[][].class);
    }

    public static int[] indices(JsonNode node) {
        return JSON.convertValue(node, int[].class);
    }
}
