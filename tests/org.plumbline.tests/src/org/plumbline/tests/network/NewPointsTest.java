package org.plumbline.tests.network;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** A few points without coordinates are placed from their surroundings alone. */
class NewPointsTest {
    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void oneAmongManyEndsWhereItsStartValuesWouldPutIt(Simulation.Kind kind) {
        Network given = new Simulation(kind, 2025, 1).network();
        NetworkPoint point = given.points().stream()
                .filter(any -> any.id().equals("P1000"))
                .findFirst()
                .orElseThrow();
        Network bare = given.edit()
                .point(point.withPosition(point.position(), Double.NaN, Double.NaN)
                        .withHeight(point.height(), Double.NaN))
                .build();
        Suite.assertSamePoints(Suite.adjust(given), Suite.adjust(bare), 1e-6);
    }
}
