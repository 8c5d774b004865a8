package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.Input;
import org.plumbline.model.AdjustmentException;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Undulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** Grids whose geoid is a known surface. The GeoTIFF files in data/geoids were written by GDAL from the same one. */
class GeoidTest {
    private static final Ellipsoid EARTH = Ellipsoid.GRS80;

    @TempDir
    Path folder;

    /** A quadratic in the degrees from 47 north and 10 east, which a Catmull-Rom spline holds exactly. */
    private static double surface(double north, double east) {
        return 45 + 2 * north - east + 0.5 * north * north + 0.25 * north * east - 0.125 * east * east;
    }

    private static byte[] gtx(
            double south, double west, double step, int rows, int columns, DoubleBinaryOperator nodes) {
        ByteBuffer file = ByteBuffer.allocate(40 + 4 * rows * columns)
                .putDouble(south)
                .putDouble(west)
                .putDouble(step)
                .putDouble(step)
                .putInt(rows)
                .putInt(columns);
        IntStream.range(0, rows * columns)
                .forEach(i -> file.putFloat((float)
                        nodes.applyAsDouble(south + step * Math.floorDiv(i, columns), west + step * (i % columns))));
        return file.array();
    }

    private static ByteBuffer record(ByteBuffer file, String name) {
        return file.position((file.position() + 15) / 16 * 16)
                .put(name.concat("        ").substring(0, 8).getBytes(StandardCharsets.US_ASCII));
    }

    /** A coarse grid of the surface with no deflections, and within it a fine one that is 1 m higher and has deflections of its own. */
    private static byte[] ntv2(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(16 * (11 + 2 * (11 + 81) + 1)).order(order);
        record(file, "NUM_OREC").putInt(11);
        record(file, "NUM_SREC").putInt(11);
        record(file, "NUM_FILE").putInt(2);
        record(file, "GS_TYPE").put("SECONDS ".getBytes(StandardCharsets.US_ASCII));
        Stream.of("VERSION", "SYSTEM_F", "SYSTEM_T", "MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T")
                .forEach(name -> record(file, name).putLong(0));
        for (double step : new double[] {0.25, 0.015625}) {
            Stream.of("SUB_NAME", "PARENT", "CREATED", "UPDATED")
                    .forEach(name -> record(file, name).putLong(0));
            DoubleStream.of(47, 47 + 8 * step, -10 - 8 * step, -10, step, step)
                    .forEach(degrees -> record(file, "").putDouble(3600 * degrees));
            record(file, "GS_COUNT").putLong(0).putInt(file.position() - 8, 81);
            boolean fine = step < 0.25;
            for (int node = 0; node < 81; node++) {
                file.putFloat((float) surface(step * Math.floorDiv(node, 9), step * (8 - node % 9)) + (fine ? 1 : 0))
                        .putFloat(fine ? 5 : 0)
                        .putFloat(fine ? -3 : 0)
                        .putFloat(0);
            }
        }
        return file.array();
    }

    private static Geoid read(String name, byte[] bytes) throws IOException {
        Input input = new Input(name, bytes);
        List<GeoidReader> readers = Suite.services(GeoidReader.class).stream()
                .filter(reader -> reader.accepts(input))
                .toList();
        assertEquals(1, readers.size());
        return readers.get(0).read(input);
    }

    private static Undulation at(Geoid geoid, double latitude, double longitude) {
        return geoid.at(Math.toRadians(latitude), Math.toRadians(longitude), EARTH);
    }

    private static byte[] bytesOf(String format) throws IOException {
        return switch (format) {
            case "gtx" -> gtx(47, 10, 0.25, 9, 9, (latitude, longitude) -> surface(latitude - 47, longitude - 10));
            case "little.gsb" -> ntv2(ByteOrder.LITTLE_ENDIAN);
            case "big.gsb" -> ntv2(ByteOrder.BIG_ENDIAN);
            default -> Files.readAllBytes(Cases.DATA.resolve("geoids/" + format));
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gtx",
                "little.gsb",
                "big.gsb",
                "tiled-point.tif",
                "strips-area.tif",
                "scaled-integers.tif",
                "big-endian.tif"
            })
    void everyFormatGivesTheSurfaceAndItsSlope(String format) throws IOException {
        Geoid geoid = read("model", bytesOf(format));
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double north = random.nextDouble(0.25, 1.75);
            double east = random.nextDouble(0.25, 1.75);
            double latitude = Math.toRadians(47 + north);
            Undulation found = at(geoid, 47 + north, 10 + east);
            assertEquals(surface(north, east), found.separation(), 1e-9);
            assertEquals(
                    -Math.toDegrees(2 + north + 0.25 * east) / EARTH.meridianRadius(Math.sin(latitude)),
                    found.xi(),
                    1e-13);
            assertEquals(
                    -Math.toDegrees(-1 + 0.25 * north - 0.25 * east)
                            / (EARTH.primeVerticalRadius(Math.sin(latitude)) * Math.cos(latitude)),
                    found.eta(),
                    1e-13);
        }
        // Linear across an edge cell, and nothing beyond the edge.
        assertEquals(
                (surface(1.75, 1) + surface(2, 1)) / 2, at(geoid, 48.875, 11).separation(), 1e-9);
        assertEquals(surface(2, 2), at(geoid, 49, 12).separation(), 1e-9);
        assertEquals(Undulation.UNKNOWN, at(geoid, 49.001, 11));
        assertEquals(Undulation.UNKNOWN, at(geoid, 48, 9.999));
    }

    @Test
    void whatTheLibraryWouldDecodeWronglyIsRefused() {
        assertEquals(
                "geoid-unreadable",
                assertThrows(AdjustmentException.class, () -> read("model", bytesOf("big-endian-predictor.tif")))
                        .code());
    }

    @Test
    void theFinestGridCountsWithItsOwnDeflections() throws IOException {
        Undulation found = at(read("model", bytesOf("little.gsb")), 47.06, 10.05);
        assertEquals(surface(0.06, 0.05) + 1, found.separation(), 1e-5);
        assertEquals(5, Math.toDegrees(found.xi()) * 3600, 1e-9);
        assertEquals(-3, Math.toDegrees(found.eta()) * 3600, 1e-9);
    }

    @Test
    void longitudesWrapAndVoidsAreNotGuessed() throws IOException {
        DoubleBinaryOperator wave = (latitude, longitude) ->
                latitude == 10 && longitude == 20 ? -88.8888 : 10 * Math.sin(Math.toRadians(longitude));
        Geoid global = read("global.gtx", gtx(-90, 0, 1, 181, 360, wave));
        for (double longitude : new double[] {-0.5, 0.5, 179.7, -179.7, 21.5}) {
            assertEquals(
                    10 * Math.sin(Math.toRadians(longitude)),
                    at(global, 10.5, longitude).separation(),
                    longitude == 21.5 ? 2e-4 : 1e-5);
        }
        assertEquals(Undulation.UNKNOWN, at(global, 10.5, 20.5));
        assertEquals(
                -9.848,
                at(read("west.gtx", gtx(30, 255, 1, 9, 9, wave)), 35, -100).separation(),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtx", "little.gsb", "tiled-point.tif", "strips-area.tif"})
    void aFileThatIsCutOffOrDamagedIsRefusedOrStillFinite(String format) throws IOException {
        byte[] whole = bytesOf(format);
        String job =
                "crs: 4258\npoint,latitude (deg),longitude (deg),ellipsoidal height (m),role\nA,48,11,500,fixed\nB,,,,adjusted\nfrom,to,dh (m),stdev (mm)\nA,B,1,1\n";
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            boolean cut = trial % 2 == 0;
            byte[] damaged = Arrays.copyOf(whole, cut ? random.nextInt(whole.length - 20) : whole.length);
            if (!cut) {
                damaged[random.nextInt(Math.min(whole.length, 400))] = (byte) random.nextInt();
            }
            Suite.Run run = Jobs.run(job, "--geoid", Files.write(folder.resolve("model." + format), damaged));
            assertTrue(run.status() == 3 || (!cut && Double.isFinite(Jobs.figure(run.json(), "B", "z"))), run.errors());
        }
    }

    /** A point's own N comes before the grid's, and a fixed height holds whichever of H and h was given. */
    @Test
    void heightsAreHeldAsTheyWereGiven() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: ETRS89
                point,latitude (deg),longitude (deg),height (m),ellipsoidal height (m),geoid (m),role
                A,48,11,500,,,fixed
                B,48.5,11,,600,,fixed
                C,48.5,11.5,,600,50,fixed
                Far,10,10,700,,,fixed
                from,to,dh (m),stdev (m)
                A,B,52.5,1
                A,C,50,1
                A,Far,200,1
                """,
                "--geoid",
                Files.write(folder.resolve("model.gtx"), bytesOf("gtx")));
        assertEquals(500 + surface(1, 1), Jobs.figure(result, "A", "ellipsoidalHeight"), 1e-9);
        assertEquals(600 - surface(1.5, 1), Jobs.figure(result, "B", "z"), 1e-9);
        assertEquals(550, Jobs.figure(result, "C", "z"), 1e-9);
        assertEquals(700, Jobs.figure(result, "Far", "z"));
        assertTrue(Jobs.point(result, "Far").get("ellipsoidalHeight").isNull());
    }
}
