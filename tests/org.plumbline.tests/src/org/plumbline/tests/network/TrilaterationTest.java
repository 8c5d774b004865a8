package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Result;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Start values from exact slope distances must be the true place, before any iteration could mend them. */
class TrilaterationTest {
    private static final double NONE = Double.NaN;
    /** The spheres' centres. The first three lie in one line, and the last is off the plane of the others. */
    private static final double[][] PILLARS = {{0, 0, 10}, {60, 10, 12}, {120, 20, 14}, {30, 110, 11}, {90, 70, 75}};

    private static final double INSTRUMENT = 1.6;
    private static final double TARGET = 0.3;

    /** Every second distance is measured from the new point. */
    private static Network network(double[] truth, double[] given, int... pillars) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("N")
                        .withPosition(Status.ADJUSTED, given[0], given[1])
                        .withHeight(Status.ADJUSTED, given[2]));
        for (int pillar : pillars) {
            double[] at = PILLARS[pillar];
            String id = "P" + pillar;
            boolean back = pillar % 2 == 1;
            double mark = at[2] + (back ? INSTRUMENT - TARGET : TARGET - INSTRUMENT);
            double length = Math.hypot(Math.hypot(truth[0] - at[0], truth[1] - at[1]), truth[2] - at[2]);
            network.point(NetworkPoint.named(id)
                            .withPosition(Status.FIXED, at[0], at[1])
                            .withHeight(Status.FIXED, mark))
                    .add(Observation.of(Kind.SLOPE_DISTANCE, back ? "N" : id, back ? id : "N", length, 0.002)
                            .withHeights(INSTRUMENT, TARGET));
        }
        // A second part, so that there is a result even without N.
        return network.point(NetworkPoint.named("H").withHeight(Status.ADJUSTED, NONE))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "P0", "H", 1, 0.001))
                .build();
    }

    private static void assertStart(double[] truth, double[] given, int... pillars) {
        Problem problem = network(truth, given, pillars).problem();
        AdjustedNetwork adjusted =
                Suite.adjust(problem).detail(AdjustedNetwork.class).orElseThrow();
        assertEquals(Status.ADJUSTED, adjusted.points().get(0).height());
        assertArrayEquals(truth, Cases.each(3, axis -> problem.model().origin()[adjusted.parameter(0, axis)]), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {45, -30})
    void aFourthSphereChoosesTheSide(double z) {
        assertStart(new double[] {50, 45, z}, new double[] {NONE, NONE, NONE}, 0, 1, 3, 4);
        assertStart(new double[] {-20, 80, z}, new double[] {NONE, NONE, NONE}, 0, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {45, -30})
    void soDoesAKnownHeight(double z) {
        assertStart(new double[] {50, 45, z}, new double[] {NONE, NONE, z}, 0, 1, 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, -30})
    void aKnownPositionGetsItsHeight(double z) {
        assertStart(new double[] {50, 45, z}, new double[] {50, 45, NONE}, 0, 3, 4);
    }

    @Test
    void twoMirrorImagesAreLeftOut() {
        Result result = Suite.adjust(network(new double[] {50, 45, 45}, new double[] {NONE, NONE, NONE}, 0, 1, 2, 3));
        assertEquals(NONE, Suite.cell(Suite.table(result, "", "points"), "N", "z"));
        assertTrue(result.diagnostics().stream().anyMatch(one -> one.message().matches(".*\\bN\\b.*")));
    }
}
