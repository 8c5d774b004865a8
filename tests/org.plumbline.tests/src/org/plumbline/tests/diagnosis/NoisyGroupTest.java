package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** One group with wrong weights is no cause, and hides none. */
class NoisyGroupTest {
    @Test
    void itsScatterIsSeldomTakenForCauses() {
        long named = IntStream.range(0, 16)
                .mapToObj(
                        seed -> new Simulation(List.of(Simulation.Kind.values()).get(seed % 4), 16 + seed % 5, seed)
                                .withNoisyGroup(10))
                .filter(network -> !Diagnosed.of(network).accounts().isEmpty())
                .count();
        assertTrue(named <= 2, named + " of 16");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aConstantIsNamedAloneBesideIt(int seed) {
        Network network = Suite.lengthened(new Simulation(Simulation.Kind.PLANE, 20, seed).withNoisyGroup(10), 0.034);
        Diagnosed found = Diagnosed.of(network);
        assertEquals(List.of("prism-constant"), found.codes());
        assertEquals(0.034, found.sizes("value")[0], 4 * found.sizes("stdev")[0]);
    }
}
