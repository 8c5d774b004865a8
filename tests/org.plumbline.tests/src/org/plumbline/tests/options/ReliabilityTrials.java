package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.Levelling.MM;

import java.util.stream.Stream;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** The mean of n readings, each of which has the redundancy 1 - 1/n. */
final class ReliabilityTrials {
    private static final Network FOUR =
            new Levelling().readings("B", -1, 1, -1, 1).network();
    /** The last reading of B stands out from the stated deviation alone, with w = 4.3 and a variance factor of 3.1. */
    private static final Network NOISY =
            new Levelling().readings("B", -1, 1, -1, 1, -1, 1, -1, 1, 0, 4.5).network();
    /** Here it stands out from the scatter alone, with w = 1.9. */
    private static final Network QUIET = new Levelling()
            .readings("B", -0.1, 0.1, -0.1, 0.1, -0.1, 0.1, -0.1, 0.1, 0, 2)
            .network();

    private ReliabilityTrials() {}

    static Stream<Trial> all() {
        // Baarda's non-centrality is the sum of two normal quantiles.
        return Stream.of(
                detectable("alpha=0.01", 2.575829 + 0.841621),
                detectable("power=0.9", 3.290527 + 1.281552),
                detectable("delta0=3", 3),
                new Trial("reliability.effects=B", FOUR, result -> {
                    Table effects = Suite.table(result, "reliability", "effects");
                    assertEquals(0.5 * MM, Suite.column(effects, "stdev")[0], 1e-12);
                    assertEquals(
                            (3.290527 + 0.841621) * MM / Math.sqrt(0.75) / 4, Suite.column(effects, "effect")[0], 1e-8);
                }),
                new Trial(
                        "reliability.snooping=off",
                        NOISY,
                        result -> assertTrue(Suite.findings(result, "reliability")
                                .table("snooping")
                                .isEmpty())),
                snooping("known", NOISY, 4.5 * MM),
                snooping("known", QUIET),
                snooping("posterior", NOISY),
                snooping("posterior", QUIET, 2 * MM));
    }

    private static Trial detectable(String setting, double nonCentrality) {
        return new Trial(
                "reliability." + setting,
                FOUR,
                result -> assertEquals(
                        nonCentrality * MM / Math.sqrt(0.75),
                        Suite.column(Suite.table(result, "reliability", "observations"), "mdb")[0],
                        1e-8));
    }

    private static Trial snooping(String scale, Network input, double... removed) {
        return new Trial(
                "reliability.snooping=" + scale,
                input,
                result -> assertArrayEquals(
                        removed, Suite.column(Suite.table(result, "reliability", "snooping"), "outlier"), 1e-12));
    }
}
