package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** Repeated readings, whose misclosures are their differences, and a constant that is too small to make the fit poor. */
final class DiagnosisTrials {
    private DiagnosisTrials() {}

    private static boolean namesConstant(Result result) {
        return !Suite.messages(result, "prism-constant").isEmpty();
    }

    static Stream<Trial> all() {
        Network slight = Mishap.CONSTANT
                .plant(new Simulation(Simulation.Kind.PLANE, 150, 1), 1.3, false)
                .network();
        Network plain = Mishap.CONSTANT.plant(1, 10, false).network();
        // The difference is 2.8 of its standard deviations, which has a chance of 0.5%.
        Network twice = new Levelling().readings("B", -2, 2).network();
        return Stream.of(
                new Trial("diagnosis.when=always", slight, result -> assertTrue(namesConstant(result))),
                new Trial("diagnosis.when=misfit", slight, result -> assertFalse(namesConstant(result))),
                new Trial("diagnosis.when=never", plain, result -> assertFalse(namesConstant(result))),
                new Trial("diagnosis.alpha=1e-9", slight, result -> assertFalse(namesConstant(result))),
                new Trial(
                        "closures.alpha=0.01",
                        twice,
                        result -> assertEquals(
                                1, Suite.findings(result, "closures").figure("significant"))));
    }
}
