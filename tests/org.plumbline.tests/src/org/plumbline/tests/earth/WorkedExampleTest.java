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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;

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

    /** PROJ 9.1.1 gave these for (4027893.675, 307045.907, 4919475.172) at 2022.5, by EPSG's operation for each pair. */
    @ParameterizedTest
    @CsvSource({
        "ITRF2014,ITRF2020,4027893.67809,307045.90878,4919475.17117",
        "ITRF2008,ITRF2014,4027893.67197,307045.90499,4919475.16910",
        "ITRF88,ITRF2014,4027893.59759,307045.90225,4919475.30498",
        "ITRF89,ITRF2014,4027893.60508,307045.86482,4919475.29638",
        "ITRF90,ITRF2014,4027893.62377,307045.88986,4919475.27511",
        "ITRF91,ITRF2014,4027893.62298,307045.88595,4919475.26058",
        "ITRF92,ITRF2014,4027893.64062,307045.90038,4919475.26147",
        "ITRF93,ITRF2014,4027893.87623,307045.77846,4919475.12881",
        "ITRF94,ITRF2014,4027893.64576,307045.90216,4919475.24998",
        "ITRF96,ITRF2014,4027893.64576,307045.90216,4919475.24998",
        "ITRF97,ITRF2014,4027893.64576,307045.90216,4919475.24998",
        "ITRF2000,ITRF2014,4027893.65897,307045.90348,4919475.20466",
        "ITRF2005,ITRF2014,4027893.66343,307045.90560,4919475.16918",
        "ITRF2014,ETRF2000,4027894.17603,307045.37869,4919474.77483",
        "ITRF2014,ETRF2014,4027894.13766,307045.33537,4919474.82887",
        "ITRF2014,NAD83(2011),4027894.93941,307044.44782,4919474.37622",
        "ITRF2014,GDA94,4027892.85617,307046.25115,4919475.89374",
        "ITRF2008,GDA94,4027892.87770,307046.28074,4919475.92967",
        "ITRF2005,GDA94,4027892.94430,307046.19291,4919475.88386",
        "ITRF2000,GDA94,4027892.58657,307046.41023,4919476.30654",
        "ITRF97,GDA94,4027892.48444,307046.17590,4919476.26836",
        "ITRF96,GDA94,4027891.79157,307046.40444,4919477.02903"
    })
    void framesAgreeWithProj(String from, String to, double x, double y, double z) throws IOException {
        JsonNode result = Jobs.adjust("crs: " + to + "@2022.5\nframe: " + from
                + "@2022.5\npoint,x (m),y (m),z (m),stdev (mm)\nA,4027893.675,307045.907,4919475.172,5\n");
        assertArrayEquals(new double[] {x, y, z}, Jobs.geocentric(result, "A"), 2e-5);
    }

    /** Ten years at Eurasia's rates of (-0.085, -0.531, 0.770) mas a year, as the cross product with the position. */
    @Test
    void aPlateCarriesAPositionToTheStationsEpoch() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: ITRF2014@2010
                plate: Eurasia
                point,x (m),y (m),z (m),stdev (mm),epoch
                A,4000000,1000000,4860000,5,2020
                """);
        double turn = 10 * Math.PI / 648e6;
        assertArrayEquals(
                new double[] {
                    4e6 - turn * (-0.531 * 4.86e6 - 0.770 * 1e6),
                    1e6 - turn * (0.770 * 4e6 + 0.085 * 4.86e6),
                    4.86e6 - turn * (-0.085 * 1e6 + 0.531 * 4e6)
                },
                Jobs.geocentric(result, "A"),
                1e-6);
    }

    @Test
    void aPlateCarriesGridCoordinatesAsItDoesLatitudes() throws IOException {
        String head = "crs: EPSG:32632@2015\nplate: Eurasia\nepoch: 2025\n";
        assertArrayEquals(
                Jobs.geocentric(
                        Jobs.adjust(
                                head
                                        + "point,latitude (deg),longitude (deg),ellipsoidal height (m),stdev (mm)\nA,0,9,0,5\n"),
                        "A"),
                Jobs.geocentric(
                        Jobs.adjust(
                                head + "point,north (m),east (m),ellipsoidal height (m),stdev (mm)\nA,0,500000,0,5\n"),
                        "A"),
                1e-6);
    }

    /** The benchmark far below has no position, and so says nothing of where the marks lie. */
    @Test
    void aMissingHeightIsTheMeanOfTheOtherMarks() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: EPSG:25832
                point,north (m),east (m),height (m),role
                BM,,,400,fixed
                A,5300000,500000,,fixed
                B,5301000,500000,,adjusted
                from,to,dh (m),stdev (mm)
                BM,A,1200,1
                from,to,distance (m),distance stdev (mm),azimuth (gon),azimuth stdev (mgon)
                A,B,1000,1,0,1
                """);
        assertEquals(5300000 + 999.6 / (1 + 1600 / 6.3706e6), Jobs.figure(result, "B", "x"), 2e-5);
    }

    /** 637.1 m above the fixed height, a horizontal distance is 100 ppm too long for the plane. */
    @Test
    void aFlatEarthWarnsOfDistancesAtOtherHeights() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                point,north (m),east (m),height (m),role
                A,0,0,0,fixed
                B,1000,0,1274.2,adjusted
                from,to,distance (m),distance stdev (mm),azimuth (gon),azimuth stdev (mgon),dh (m),dh stdev (mm)
                A,B,1000,1,0,1,1274.2,1
                """);
        assertTrue(Jobs.row(result.get("diagnostics"), "code", "curvature")
                .get("message")
                .asText()
                .contains("position of B by 100"));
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
