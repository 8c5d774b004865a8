package org.plumbline.tests.kinematic;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plumbline.kinematic.EpochTest;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.Separability;
import org.plumbline.model.Solution;
import org.plumbline.tests.Cases;

class KinematicCasesTest {
    @TestFactory
    Stream<DynamicTest> coefficients() throws IOException {
        return Cases.checks(
                "rate_coefficients",
                (model, options) -> Map.of(
                        "tau",
                        Arrays.stream(Cases.vector(options.get("times")))
                                .mapToObj(time -> Rates.coefficients(
                                        time, options.get("t0").asDouble(), Cases.vector(options.get("breaks"))))
                                .toList()));
    }

    @TestFactory
    Stream<DynamicTest> tests() throws IOException {
        return Cases.checks(
                "rate_test",
                (model, options) -> Cases.test(Rates.test(model.solve(), Cases.indices(options.get("rates")))));
    }

    @TestFactory
    Stream<DynamicTest> selection() throws IOException {
        return Cases.checks("rate_selection", (model, options) -> {
            Rates.Selection found = Rates.select(
                    model.solve(),
                    Cases.indices(options.get("rates")),
                    options.path("alpha").asDouble(0.05),
                    options.path("sigma_known").asBoolean(true));
            return Map.of(
                    "removed",
                    found.removed(),
                    "restored",
                    found.restored(),
                    "significant",
                    found.significant(),
                    "x",
                    found.solution().parameters());
        });
    }

    @TestFactory
    Stream<DynamicTest> separability() throws IOException {
        return Cases.checks("separability", (model, options) -> {
            Separability found = Separability.of(
                    model.solve(), Cases.indices(options.get("rates")), Cases.indices(options.get("observations")));
            double alpha = options.path("alpha").asDouble(0.05);
            boolean known = options.path("sigma_known").asBoolean(true);
            Function<Object, String> word =
                    decision -> decision.toString().toLowerCase(Locale.ROOT).replace('_', '-');
            return Map.of(
                    "influence",
                    found.influence(),
                    "G",
                    found.errors(),
                    "QG",
                    found.errorCovariance(),
                    "motion",
                    Cases.test(found.motion()),
                    "gross",
                    Cases.test(found.gross()),
                    "rest",
                    Cases.test(found.rest()),
                    "gross_paper",
                    Cases.test(found.grossAsPublished()),
                    "decision",
                    word.apply(found.decision(alpha, known)),
                    "decision_paper",
                    word.apply(found.decisionAsPublished(alpha, known)));
        });
    }

    @TestFactory
    Stream<DynamicTest> addedEpochs() throws IOException {
        return Cases.checks("add_epochs", (model, options) -> {
            double[] times = Cases.vector(options.get("epochs"));
            int[] rates = Cases.indices(options.get("rates"));
            List<Solution> solutions = Arrays.stream(times)
                    .distinct()
                    .sorted()
                    .skip(1)
                    .mapToObj(last -> EpochTest.upTo(model, times, last))
                    .toList();
            return Map.of(
                    "steps",
                    IntStream.range(1, solutions.size())
                            .mapToObj(i -> {
                                EpochTest test = EpochTest.between(solutions.get(i - 1), solutions.get(i), rates);
                                return Map.of(
                                        "rates",
                                        Arrays.stream(rates)
                                                .mapToDouble(solutions.get(i)::parameter)
                                                .toArray(),
                                        "fit",
                                        Cases.test(test.fit()),
                                        "change",
                                        Cases.test(test.change()));
                            })
                            .toList());
        });
    }
}
