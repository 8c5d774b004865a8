package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.tests.Suite;

/** Every option of every installed estimator has a {@link Trial}, and so has each value of a choice. */
class OptionsTest {
    private static Stream<Trial> trials() {
        return Stream.of(
                        DiagnosisTrials.all(),
                        KinematicTrials.all(),
                        ReliabilityTrials.all(),
                        RobustTrials.all(),
                        VceTrials.all())
                .flatMap(trials -> trials);
    }

    private static Map<String, Option> installed() {
        Map<String, Option> options = new TreeMap<>();
        for (Estimator estimator : Suite.services(Estimator.class)) {
            estimator.options().forEach(option -> options.put(estimator.id() + "." + option.name(), option));
        }
        return options;
    }

    @Test
    void noOptionGoesUntried() {
        Map<String, Set<String>> tried = trials().collect(
                        Collectors.groupingBy(Trial::option, Collectors.mapping(Trial::value, Collectors.toSet())));
        List<String> untried = new ArrayList<>();
        installed().forEach((name, option) -> {
            Set<String> values = tried.getOrDefault(name, Set.of());
            if (values.stream().allMatch(option.defaultValue()::equals)) {
                untried.add(name);
            }
            option.choices().stream()
                    .filter(choice -> !values.contains(choice))
                    .forEach(choice -> untried.add(name + "=" + choice));
        });
        assertEquals(List.of(), untried, "add a trial for each of these");
    }

    @TestFactory
    Stream<DynamicTest> eachHasItsEffect() {
        Map<String, Option> options = installed();
        return trials().map(trial -> DynamicTest.dynamicTest(trial.setting(), () -> {
            assertDoesNotThrow(() -> trial.effect().accept(trial.run(trial.setting())), trial.setting());
            if (!trial.value()
                    .equals(Objects.requireNonNull(options.get(trial.option())).defaultValue())) {
                assertThrows(
                        AssertionError.class,
                        () -> assertDoesNotThrow(() ->
                                trial.effect().accept(trial.run(trial.option().split("\\.", -1)[0]))),
                        "the trial of " + trial.setting() + " passes without that setting, and so shows nothing");
            }
        }));
    }
}
