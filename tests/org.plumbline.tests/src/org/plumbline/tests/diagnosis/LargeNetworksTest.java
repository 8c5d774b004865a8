package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** What is found on a part of a network must hold for the whole of it. */
class LargeNetworksTest {
    private static final Network SOUND = new Simulation(Simulation.Kind.PLANE, 480, 1).network();

    private static int number(String id) {
        return Integer.parseInt(id.substring(1));
    }

    private static Network changed(
            Network network, BiPredicate<Integer, Observation> where, UnaryOperator<Observation> how) {
        return network.edit()
                .observations((index, old) -> where.test(index, old) ? how.apply(old) : old)
                .build();
    }

    private static UnaryOperator<Observation> times(double factor, double more) {
        return old -> old.withReading(old.kind(), factor * old.value() + more);
    }

    private static Network swappedAt(Network network, String station) {
        List<String> targets = IntStream.range(0, network.observationCount())
                .mapToObj(network::observation)
                .filter(sight -> sight.from().equals(station))
                .map(Observation::to)
                .distinct()
                .limit(2)
                .toList();
        return changed(
                network,
                (index, old) -> old.from().equals(station),
                old -> old.withPoints(id -> targets.contains(id) ? targets.get(1 - targets.indexOf(id)) : id));
    }

    private static List<String> codes(Network network) {
        return Diagnosed.of(network).accounts().stream()
                .map(account -> account.split(":", -1)[0])
                .toList();
    }

    @Test
    void oneSetUpInDegreesIsNotTakenForItsWholeGroup() {
        Network grouped = changed(
                SOUND,
                (index, old) -> List.of("P10", "P250", "P470").contains(old.from()),
                old -> old.withNames("b", ""));
        Network network = changed(
                grouped, (index, old) -> old.from().equals("P250") && old.kind().isAngular(), times(0.9, 0));
        String first = Diagnosed.of(network).accounts().get(0);
        assertTrue(first.startsWith("reading-unit: the angles of the set-up at P250 "), first);
    }

    @Test
    void aUnitThatHalfTheNetworkLacksIsNotClaimedForAll() {
        Network network = changed(
                SOUND, (index, old) -> number(old.from()) < 240 && old.kind() == Kind.DISTANCE, times(1 / 0.3048, 0));
        assertEquals(
                List.of(),
                Diagnosed.of(network).accounts().stream()
                        .filter(account -> account.startsWith("reading-unit: the distances are"))
                        .toList());
    }

    @Test
    void aChangeLeavesAnUnrelatedCauseStanding() {
        Network lengthened = changed(
                SOUND,
                (index, old) -> old.kind() == Kind.DISTANCE && Math.abs(number(old.from()) - 448) < 6,
                old -> times(1, 0.034).apply(old).withNames("b", ""));
        assertEquals(List.of("swapped-names", "prism-constant"), codes(swappedAt(lengthened, "P50")));
    }

    @Test
    void aLargerGrossErrorElsewhereHidesNoChange() {
        int far = IntStream.range(0, SOUND.observationCount())
                .filter(index -> SOUND.observation(index).from().equals("P430")
                        && SOUND.observation(index).kind() == Kind.DISTANCE)
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("swapped-names"),
                codes(swappedAt(changed(SOUND, (index, old) -> index == far, times(1, 5000)), "P50")));
    }

    /** Taken for feet, every misclosure would be a third as large, at the price of the few lines to the benchmarks in the corners. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSmallerUnitGetsNoCreditForShrinkingTheResiduals(int seed) {
        Simulation simulation = new Simulation(Simulation.Kind.LEVELLING, Simulation.Shape.BARE, 1600, seed);
        Random random = new Random(seed);
        Arrays.stream(simulation.positions).forEach(position -> position[2] = 100 + random.nextDouble(-1, 1));
        simulation.control.clear();
        IntStream.of(0, 39, 1560, 1599).forEach(simulation.control::set);
        Network sound = simulation.network();
        NetworkPoint benchmark = sound.points().stream()
                .filter(point -> point.id().equals("P1"))
                .findFirst()
                .orElseThrow();
        Network raised = sound.edit()
                .point(benchmark.withHeight(Status.FIXED, benchmark.z() + 0.5))
                .build();
        assertEquals("fixed-point-suspect", codes(raised).get(0));
        assertEquals(List.of(), codes(simulation.varianceFactor("dh", 16).network()));
    }

    /** The shifts are held against the difference of two plain adjustments. */
    @Test
    void aChangeIsToldWithWhatItDoesToTheWholeNetwork() {
        ReversedRise rise = ReversedRise.among(1600, 1);
        Function<Network, double[]> heights = any ->
                Suite.column(Suite.adjust(any).adjustment().table("points").orElseThrow(), "z");
        Table causes = Suite.table(Diagnosed.of(rise.spoilt()).result(), "diagnosis", "causes");
        assertEquals("reversed-line", causes.column("code").text(0));
        assertEquals(
                Arrays.stream(DenseAlgebra.difference(heights.apply(rise.spoilt()), heights.apply(rise.sound())))
                        .map(Math::abs)
                        .max()
                        .orElseThrow(),
                causes.column("largestShift").number(0),
                1e-6);
    }

    /** Enough of them stay within their tolerance to carry the points kilometres away. */
    @ParameterizedTest
    @ValueSource(ints = {100, 625})
    void aGroupOfVectorsInFeetGivesNoResult(int points) {
        Network network = changed(
                new Simulation(Simulation.Kind.GNSS, points, 2).network(),
                (index, old) -> 4 * number(old.from()) / points == 2,
                old -> times(1 / 0.3048, 0).apply(old).withNames("b", ""));
        assertThrows(AdjustmentException.class, () -> Suite.adjust(network));
        assertEquals(
                List.of("reading-unit: the vectors of the group b are in feet, and were read as metres"),
                Diagnosed.of(network).accounts());
    }

    /** The simulation takes its stations in no order, so the two places are visited by turns. */
    @Test
    void oneNameIsSplitAtAllSightsToItsSecondPlace() {
        Network network = changed(
                        SOUND, (index, old) -> true, old -> old.withPoints(id -> id.equals("P400") ? "P70" : id))
                .edit()
                .point(NetworkPoint.named("P400"))
                .build();
        String first = Diagnosed.of(network).accounts().get(0);
        assertTrue(
                first.startsWith("one-name-two-places: the name P70 stands for another place in the sights at"), first);
    }
}
