package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testkit.internal.Globe;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.testkit.internal.TableText;
import org.plumbline.tests.Jobs;

/** Simulated surveys in a UTM zone, against their truth and against the same errors on a flat Earth. */
class SimulatedEarthTest {
    @TempDir
    Path folder;

    private Path geoid;

    @BeforeEach
    void writeGeoid() throws IOException {
        geoid = Files.write(folder.resolve("geoid.gtx"), Globe.geoid());
    }

    private JsonNode adjust(Simulation simulation, Object... more) throws IOException {
        return Jobs.adjust(
                TableText.of(simulation, true),
                Stream.concat(Stream.of("--geoid", geoid), Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void anErrorWrongWeightsAndAMovingPointAreFoundTogether(int seed) throws IOException {
        Simulation simulation = new Simulation(Simulation.Kind.SPATIAL, 25, seed)
                .epochs(4)
                .varianceFactor("z-angle", 4)
                .moving(1, 0.012)
                .blunders(1, 20);
        JsonNode result = adjust(simulation, "--with", "robust,vce,kinematic,reliability");
        int number = simulation.blunders.keySet().iterator().next();
        assertEquals(
                "rejected",
                result.at("/observations/" + (number - 1) + "/excluded").asText());
        assertTrue(Collections.frequency(result.get("observations").findValuesAsText("excluded"), "rejected") <= 2);
        JsonNode components = result.at("/findings/vce/components");
        assertEquals(4, Jobs.row(components, "name", "z-angle").get("estimate").asDouble(), 1);
        assertEquals(
                1, Jobs.row(components, "name", "s-distance").get("estimate").asDouble(), 0.25);
        for (int point = 0; point < simulation.positions.length; point++) {
            JsonNode velocity = Jobs.row(result.at("/findings/kinematic/points"), "id", Simulation.id(point));
            boolean moves = simulation.movingIds().contains(Simulation.id(point));
            assertEquals(moves, velocity.get("moving").asBoolean(), velocity.toString());
            for (int axis = 0; moves && axis < 3; axis++) {
                String name = "v" + "xyz".charAt(axis);
                assertEquals(
                        simulation.velocities[point][axis],
                        velocity.get(name).asDouble(),
                        4 * velocity.get("s" + name).asDouble());
            }
        }
    }

    /** The same errors give the same misfit, redundancy and deviations, but for the slight change of the network's shape. */
    @ParameterizedTest
    @CsvSource({
        "PLANE,GRID,false",
        "PLANE,GRID,true",
        "PLANE,BARE,false",
        "SPATIAL,GRID,true",
        "SPATIAL,BARE,false",
        "GNSS,GRID,true",
        "GNSS,BARE,false",
        "LEVELLING,GRID,true"
    })
    void theEllipsoidBehavesAsTheFlatEarthDoes(Simulation.Kind kind, Simulation.Shape shape, boolean free)
            throws IOException {
        Simulation simulation = new Simulation(kind, shape, 36, 5).free(free);
        JsonNode flat = Jobs.adjust(TableText.of(simulation, false));
        JsonNode curved = adjust(simulation);
        for (String figure : List.of("defect", "degreesOfFreedom", "sumOfSquares")) {
            double wanted = flat.at("/summary/" + figure).asDouble();
            assertEquals(
                    wanted,
                    curved.at("/summary/" + figure).asDouble(),
                    "sumOfSquares".equals(figure) ? 3e-3 * wanted : 0,
                    figure);
        }
        for (int point = 0; point < simulation.positions.length; point++) {
            String id = Simulation.id(point);
            Globe.Mark truth = TableText.mark(simulation, point, 0);
            for (int axis = 0; axis < 3; axis++) {
                String name = String.valueOf("xyz".charAt(axis));
                double deviation = Jobs.point(flat, id).get("s" + name).asDouble();
                assertEquals(deviation, Jobs.point(curved, id).get("s" + name).asDouble(), 0.01 * deviation, id);
                if (simulation.has(axis) && !free) {
                    double error = Jobs.figure(curved, id, name) - (axis < 2 ? truth.grid()[axis] : truth.height());
                    // The errors are turned by the convergence, which is 0.03.
                    assertEquals(
                            Jobs.figure(flat, id, name) - simulation.positions[point][axis],
                            error,
                            0.2 * deviation + 2e-6,
                            id + name);
                }
            }
        }
    }

    /** The simulation's vertical deviations are twice the horizontal ones, which no split into X, Y and Z could show. */
    @Test
    void geocentricVectorsSplitIntoHorizontalAndVertical() throws IOException {
        Simulation simulation = new Simulation(Simulation.Kind.GNSS, 64, 2);
        Object[] options = {"--with", "vce", "--set", "vce.split=vector"};
        JsonNode flat = Jobs.adjust(TableText.of(simulation, false), options).at("/findings/vce/components");
        JsonNode curved = adjust(simulation, options).at("/findings/vce/components");
        assertEquals(flat.findValuesAsText("name"), curved.findValuesAsText("name"));
        for (int i = 0; i < flat.size(); i++) {
            assertEquals(
                    flat.get(i).get("estimate").asDouble(),
                    curved.get(i).get("estimate").asDouble(),
                    0.01);
        }
    }

    @Test
    void theGridOfTheResultsChangesNothingElse() throws IOException {
        Simulation simulation = new Simulation(Simulation.Kind.SPATIAL, 12, 4);
        JsonNode own = adjust(simulation);
        for (String code : List.of("EPSG:25833", "EPSG:3034", "EPSG:4937")) {
            JsonNode other = adjust(simulation, "--crs", code);
            for (JsonNode point : own.get("points")) {
                String id = point.get("id").asText();
                assertArrayEquals(Jobs.geocentric(own, id), Jobs.geocentric(other, id), 1e-7);
                assertEquals(
                        point.get("direction").asDouble(),
                        Jobs.point(other, id).get("direction").asDouble(),
                        1e-6);
                assertNotEquals(point.get("y"), Jobs.point(other, id).get("y"));
            }
        }
    }

    @Test
    void aPlanNeedsNoValuesAndHasTheDeviationsOfTheAdjustment() throws IOException {
        String measured = "deviations: apriori\n" + TableText.of(new Simulation(Simulation.Kind.SPATIAL, 12, 4), true);
        String planned = measured.replaceAll("(?m)^(P\\d+,P\\d+),[^,]+,([^,]+),[^,]+,([^,]+),[^,]+,", "$1,,$2,,$3,,");
        JsonNode adjusted = Jobs.adjust(measured, "--geoid", geoid, "--refraction", "estimate");
        JsonNode plan = Jobs.adjust(planned, "--geoid", geoid, "--refraction", "estimate", "--with", "reliability");
        assertTrue(plan.at("/observations/0/observed").isNull());
        for (String figure : List.of("/points/3/sx", "/points/3/sz", "/parameters/0/stdev")) {
            assertTrue(adjusted.at(figure).asDouble() > 0, figure);
            assertEquals(
                    adjusted.at(figure).asDouble(),
                    plan.at(figure).asDouble(),
                    2e-3 * adjusted.at(figure).asDouble());
        }
    }

    /** A block that drifts east as one has another north at each point, and no strain. */
    @Test
    void positionsAndStrainAreOnTheGround() throws IOException {
        Simulation simulation = new Simulation(Simulation.Kind.GNSS, 25, 3).epochs(3);
        List<Integer> block = List.of(6, 8, 16, 18);
        block.forEach(point -> simulation.velocities[point][1] = 0.05);
        String names = block.stream().map(Simulation::id).collect(Collectors.joining(","));
        JsonNode found = adjust(
                        simulation,
                        "--with",
                        "kinematic",
                        "--set",
                        "kinematic.group=" + names,
                        "--set",
                        "kinematic.at=2022")
                .at("/findings/kinematic");
        assertEquals(
                0.05,
                found.at("/strain/0/vy").asDouble(),
                4 * found.at("/strain/0/svy").asDouble());
        assertEquals(
                0,
                found.at("/strain/0/exy").asDouble(),
                4 * found.at("/strain/0/sexy").asDouble());
        JsonNode position = Jobs.row(found.get("positions"), "id", Simulation.id(6));
        Globe.Mark truth = TableText.mark(simulation, 6, 2);
        assertEquals(
                truth.grid()[1],
                position.get("y").asDouble(),
                4 * position.get("sy").asDouble());
        assertEquals(
                truth.latitude(),
                position.get("latitude").asDouble(),
                4 * position.get("sx").asDouble() / 6.37e6);
    }

    @Test
    void aNameForTwoPlacesIsSplitOnTheEllipsoidToo() throws IOException {
        String control =
                "crs: EPSG:25832\npoint,north (m),east (m),height (m),role\nA,5300000,500000,0,fixed\nB,5300000,500100,0,fixed\nS,,,0,adjusted\n";
        String sights = "from,to,distance (m),distance stdev (mm),azimuth (gon),azimuth stdev (mgon)\nA,S,%s,2,%s,1\n";
        Path second = Files.writeString(folder.resolve("second.csv"), sights.formatted(80, 100));
        JsonNode result = Jobs.adjust(control + sights.formatted(50, 0), second);
        assertEquals(5300000 + 50 * 0.9996, Jobs.figure(result, "S", "x"), 1e-5);
        assertEquals(500000 + 80 * 0.9996, Jobs.figure(result, "S@2", "y"), 1e-5);
    }
}
