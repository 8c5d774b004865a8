package org.plumbline.tests.diagnosis;

import java.util.Arrays;
import java.util.Map;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** Levelling on ground so flat that its largest rise, when reversed, stays below the tolerance. */
record ReversedRise(Network sound, Network spoilt) {
    static ReversedRise among(int points, long seed) {
        Simulation simulation = new Simulation(Simulation.Kind.LEVELLING, points, seed);
        Arrays.stream(simulation.positions).forEach(position -> position[2] /= 100);
        Network sound = simulation.network();
        int line = DenseAlgebra.indexOfLargest(
                sound.observationCount(),
                index -> Math.abs(sound.observation(index).value()));
        return new ReversedRise(
                sound,
                Suite.spoilt(sound, Map.of(line, -2 * sound.observation(line).value())));
    }
}
