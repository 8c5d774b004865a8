package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** What a mistake does to sound points and sights must not be laid to them. */
class SymptomsTest {
    private static final String SHARED = "P13";

    /** A network whose sights to the shared name went, in some of its set-ups, to a place so many metres off in x. */
    private static Network withSecondPlace(int seed, double offset, IntPredicate visits) {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 25, seed);
        Network first = simulation.network();
        simulation.positions[12][0] += offset;
        Network second = simulation.network();
        List<String> stations = stations(first);
        return first.edit()
                .observations((index, old) -> names(old) && visits.test(stations.indexOf(old.from()))
                        ? old.withReading(old.kind(), second.observation(index).value())
                        : old)
                .build();
    }

    private static boolean names(Observation sight) {
        return sight.from().equals(SHARED) || sight.to().equals(SHARED);
    }

    private static List<String> stations(Network network) {
        return IntStream.range(0, network.observationCount())
                .mapToObj(network::observation)
                .filter(SymptomsTest::names)
                .map(Observation::from)
                .distinct()
                .toList();
    }

    private static String firstSight(Network network, int visit) {
        String station = stations(network).get(visit);
        return "observation "
                + IntStream.rangeClosed(1, network.observationCount())
                        .filter(number -> names(network.observation(number - 1))
                                && network.observation(number - 1).from().equals(station))
                        .findFirst()
                        .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aNameIsCutWhereItsSecondPlaceBegins(int seed) {
        for (int cut : List.of(2, 3)) {
            Network network = withSecondPlace(seed, 3, visit -> visit >= cut);
            assertEquals(
                    "one-name-two-places: the name P13 stands for another place from " + firstSight(network, cut)
                            + " on",
                    Diagnosed.of(network).accounts().get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void twoVisitsToANearPlaceAreOneMistake(int seed) {
        List<String> stations = stations(new Simulation(Simulation.Kind.PLANE, 25, seed).network());
        int[] sighted = IntStream.range(0, stations.size())
                .filter(visit -> !stations.get(visit).equals(SHARED))
                .toArray();
        Network network = withSecondPlace(seed, 0.4, visit -> visit == sighted[1] || visit == sighted[3]);
        assertEquals(
                "one-name-two-places: the name P13 stands for another place in the sights at "
                        + firstSight(network, sighted[1]) + ", " + firstSight(network, sighted[3]),
                Diagnosed.of(network).accounts().get(0));
    }

    private static Set<String> codes(Network network) {
        return Diagnosed.of(network).accounts().stream()
                .map(account -> account.split(":", -1)[0])
                .collect(Collectors.toSet());
    }

    @Test
    void theDatumIsJudgedAsIfANamedMistakeWereMended() {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 25, 2).free(true);
        NetworkEdit edit = simulation.network().edit();
        IntStream.range(0, 25)
                .forEach(point -> edit.point(NetworkPoint.named(Simulation.id(point))
                        .withPosition(
                                point % 4 == 0 ? Status.CONSTRAINED : Status.ADJUSTED,
                                simulation.positions[point][0],
                                simulation.positions[point][1])));
        Network lengthened = Suite.lengthened(edit.build(), 0.034);
        assertEquals(Set.of("prism-constant"), codes(lengthened));
        Network displaced = lengthened
                .edit()
                .point(NetworkPoint.named("P13")
                        .withPosition(
                                Status.CONSTRAINED, simulation.positions[12][0] + 0.04, simulation.positions[12][1]))
                .build();
        assertEquals(Set.of("prism-constant", "datum-point-suspect"), codes(displaced));
        assertTrue(Diagnosed.of(displaced).accounts().get(1).contains("point P13 does"));
    }

    /** Nothing else gives such a group a scale, and in feet its gross error would shrink out of sight. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aGrossErrorInABranchIsNoUnit(int seed) {
        Simulation simulation = new Simulation(Simulation.Kind.LEVELLING, 49, seed);
        simulation.control.clear();
        simulation.control.set(0);
        Network grid = simulation.network();
        Predicate<String> inBranch = id -> Integer.parseInt(id.substring(1)) > 28;
        Network network = grid.edit()
                .only(index -> {
                    Observation line = grid.observation(index);
                    return inBranch.test(line.from()) == inBranch.test(line.to())
                            || (line.from().equals("P25") && line.to().equals("P32"));
                })
                .observations((index, old) -> {
                    double error = old.from().equals("P38") && old.to().equals("P39") ? 15 * old.deviation() : 0;
                    return old.withReading(old.kind(), old.value() + error)
                            .withNames(inBranch.test(old.from()) ? "b" : "a", "");
                })
                .build();
        assertEquals(Set.of(), codes(network));
    }

    /** Its column is taken where the scale has already carried the points. */
    @Test
    void aHugeScaleIsToldWithItsTrueShift() {
        Simulation simulation = new Simulation(Simulation.Kind.GNSS, 25, 2);
        Network network = simulation
                .network()
                .edit()
                .observations((index, old) -> old.withReading(old.kind(), 1.5 * old.value()))
                .build();
        Result result = Diagnosed.of(network).result();
        Table points = result.adjustment().table("points").orElseThrow();
        double worst = IntStream.range(0, 25)
                .mapToDouble(point -> Math.sqrt(IntStream.range(0, 3)
                        .mapToDouble(axis -> Math.pow(
                                Suite.cell(points, Simulation.id(point), "xyz".substring(axis, axis + 1))
                                        - simulation.positions[point][axis],
                                2))
                        .sum()))
                .max()
                .orElseThrow();
        assertEquals(
                worst,
                Suite.table(result, "diagnosis", "causes")
                        .column("largestShift")
                        .number(0),
                0.05);
    }
}
