package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.tests.Cases;

/** Published and closed-form values for the model on the ellipsoid. */
class WorkedExampleTest {
    private static final String ENDS =
            """
            crs: EPSG:25832
            point,latitude (deg),longitude (deg),ellipsoidal height (m),role
            A,47.5,13,1547,fixed
            B,47.52,13.02,1747,fixed
            """;

    /** The figures of G11. With both ends fixed, the adjusted readings are the computed ones. */
    @Test
    void aLineInUtmReadsAsPublished() throws IOException {
        JsonNode result = Jobs.adjust(
                ENDS
                        + """
                from,to,kind,value,unit,stdev,stdev unit
                A,B,distance,2686.63,m,5,mm
                A,B,s-distance,2694.07,m,5,mm
                A,B,z-angle,85.7531,deg,2,arcsec
                A,B,azimuth,34.1118,deg,2,arcsec
                """);
        double[] adjusted =
                Cases.each(4, i -> result.at("/observations/" + i + "/adjusted").asDouble());
        assertArrayEquals(new double[] {2686.6322, 2694.0662}, Arrays.copyOf(adjusted, 2), 5e-5);
        assertEquals(85.753103, Math.toDegrees(adjusted[2]), 5e-7);
        assertEquals(34.111755, Math.toDegrees(adjusted[3]), 5e-7);
        assertEquals(5268488.2623, Jobs.figure(result, "A", "x"), 5e-5);
        assertEquals(801232.5462, Jobs.figure(result, "A", "y"), 5e-5);
        assertEquals(2.951317, Math.toDegrees(Jobs.figure(result, "A", "convergence")), 1e-6);
        // k = k0 (1 + x^2 / 2R^2 + x^4 / 24R^4), with the Gaussian radius.
        double ratio = 301232.5462 / 0.9996 / 6_379_970;
        assertEquals(
                0.9996 * (1 + ratio * ratio / 2 + Math.pow(ratio, 4) / 24),
                Jobs.figure(result, "A", "scaleFactor"),
                2e-8);
    }

    /** The example of G13, from Australia's technical manual. */
    @Test
    void aPositionInItrfIsCarriedToGda2020() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: GDA2020
                frame: ITRF2014@2015.0
                point,x (m),y (m),z (m),stdev (mm)
                A,-4297030.4411,2827160.2328,-3759485.1852,5
                """);
        assertArrayEquals(
                new double[] {-4297030.6317, 2827160.2441, -3759484.9589}, Jobs.geocentric(result, "A"), 1e-4);
        assertEquals(-4297030.4411, result.at("/observations/0/observed").asDouble());
        assertTrue(Jobs.point(result, "A").get("x").isNull());
    }

    /** A height by one zenith angle is d cot z + (1 - k) d^2 / 2R, which a flat Earth misses by 154 mm over 1.5 km. */
    @Test
    void aCurvedEarthNeedsNoCrsAndAFlatOneSaysWhatItMisses() throws IOException {
        String job =
                """
                deviations: apriori
                point,north (m),east (m),height (m),role,height role
                A,1000,5000,100,fixed,fixed
                B,1900,6200,,fixed,adjusted
                from,to,zenith angle (gon),stdev (mgon)
                A,B,100,0.3
                """;
        JsonNode flat = Jobs.adjust(job);
        assertEquals(100, Jobs.figure(flat, "B", "z"), 1e-9);
        String warning = Jobs.row(flat.get("diagnostics"), "code", "curvature")
                .get("message")
                .asText();
        assertTrue(warning.matches(".*curvature.* B by 154 mm.* 7\\.07 mm.*--refraction.*"), warning);
        assertFalse(Jobs.point(flat, "B").has("latitude"));

        JsonNode curved = Jobs.adjust("refraction: 0.13\n" + job);
        assertEquals(100 + 0.87 * 1500 * 1500 / (2 * 6_371_000), Jobs.figure(curved, "B", "z"), 1e-5);
        assertEquals(1900, Jobs.figure(curved, "B", "x"));
        assertEquals(List.of(), Jobs.codes(curved));
        assertEquals(100, Jobs.figure(Jobs.adjust(job, "--refraction", "1"), "B", "z"), 1e-5);
        assertEquals(List.of(), Jobs.codes(Jobs.adjust(job.replace("1900,6200", "1030,5040"))));
    }

    /** A distance at the height h is longer than at the projection height by their difference over the radius. */
    @Test
    void localCoordinatesAreTrueToScaleAtTheProjectionHeight() throws IOException {
        String job =
                """
                refraction: 0.13
                point,north (m),east (m),height (m),role
                A,0,0,637.1,fixed
                B,1000,0,637.1,adjusted
                from,to,distance (m),distance stdev (mm),azimuth (gon),azimuth stdev (mgon)
                A,B,1000,1,0,1
                """;
        assertEquals(1000, Jobs.figure(Jobs.adjust(job), "B", "x"), 1e-5);
        JsonNode atSeaLevel = Jobs.adjust(job, "--projection-height", "0");
        assertEquals(1000 / 1.0001, Jobs.figure(atSeaLevel, "B", "x"), 1e-5);
        assertEquals("held", Jobs.point(atSeaLevel, "B").get("height").asText());
    }
}
