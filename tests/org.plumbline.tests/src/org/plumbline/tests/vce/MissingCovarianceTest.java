package org.plumbline.tests.vce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Findings;
import org.plumbline.network.Network;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** {@code vce.test} on readings of which each second shares an error with the one before. */
class MissingCovarianceTest {
    private static final int PAIRS = 60;

    private static Network readings(double correlation) {
        Random random = new Random(1);
        Levelling levelling = new Levelling();
        for (int pair = 0; pair < PAIRS; pair++) {
            double first = random.nextGaussian();
            levelling.readings(
                    "B", first, correlation * first + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
        }
        return levelling.network();
    }

    /** The first reading is switched off, so that numbers are not indices. */
    private static Findings test(double correlation, int first) {
        String pairs = IntStream.range(0, PAIRS - 2)
                .mapToObj(pair -> (first + 2 * pair) + ":" + (first + 2 * pair + 1))
                .collect(Collectors.joining(","));
        return Suite.findings(Suite.adjust(readings(correlation).problem(Set.of(1)), "vce.test=" + pairs), "vce");
    }

    /** Over n pairs, w is about the correlation times the root of n, and uncertain by less than 1. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, -0.8})
    void findsTheCovarianceWhereItIs(double correlation) {
        Findings together = test(correlation, 3);
        assertEquals(correlation * Math.sqrt(PAIRS - 2), together.figure("missingW"), 1);
        assertTrue(together.figure("missingPValue") < 1e-4);
        assertTrue(test(correlation, 4).figure("missingPValue") > 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "3:4:5", "3:999"})
    void refusesWhatIsNoPair(String pair) {
        assertTrue(assertThrows(AdjustmentException.class, () -> Suite.adjust(readings(0), "vce.test=" + pair))
                .getMessage()
                .contains("vce.test"));
    }
}
