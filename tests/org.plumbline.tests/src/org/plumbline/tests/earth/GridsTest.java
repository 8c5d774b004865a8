package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.Jobs;

/** Grid coordinates in and out (G2). North and east are in metres. */
class GridsTest {
    private static final String LABORDE =
            "+proj=labrd +lat_0=-18.9 +lon_0=44.1 +azi=18.9 +k=0.9995 +x_0=400000 +y_0=800000 +ellps=intl +pm=paris";

    /** A is given by its latitude and longitude, and B in the grid. */
    private static String job(String crs, double latitude, double longitude, double north, double east) {
        return "crs: " + crs + "\npoint,latitude (deg),longitude (deg),north (m),east (m),height (m),role\n"
                + "A," + latitude + "," + longitude + ",,,0,fixed\nB,,," + north + "," + east
                + ",0,fixed\nfrom,to,dh (m),stdev (mm)\nA,B,0,1\n";
    }

    private static JsonNode assertBothWays(
            String crs, double latitude, double longitude, double north, double east, double tolerance)
            throws IOException {
        JsonNode result = Jobs.adjust(job(crs, latitude, longitude, north, east));
        assertEquals(north, Jobs.figure(result, "A", "x"), tolerance);
        assertEquals(east, Jobs.figure(result, "A", "y"), tolerance);
        assertArrayEquals(Jobs.geocentric(result, "A"), Jobs.geocentric(result, "B"), tolerance);
        assertEquals(north, Jobs.figure(result, "B", "x"), 1e-7);
        return result;
    }

    /** The grids are those with a trap, or with a method of their own. The last strings are those that Proj4J alone misreads. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:27700,55.38,-3.495,610578.17942,305285.95119",
        "EPSG:2056,46.815,8.225,1185026.71408,2659933.41873",
        "EPSG:28992,52.225,5.21,470673.11249,142863.97881",
        "EPSG:5514,49.395,17.325,-1144058.33076,-544115.47438",
        "EPSG:2065,49.395,17.325,-1144058.33076,-544115.47438",
        "EPSG:2154,46.355,0.26,6587552.20405,489353.58775",
        "EPSG:27572,46.735,1.68,2192985.11395,549771.53910",
        "EPSG:2232,39.115,-105.55,447076.08647,910077.80593",
        "EPSG:23700,47.16,19.505,201835.94499,684607.84600",
        "EPSG:3375,4.47,101.92,494492.74517,436306.08841",
        "EPSG:29873,4.26,114.46,471427.38045,530452.60125",
        "EPSG:2053,-27.58,29.0,-3051898.99560,0.00000",
        "EPSG:3140,-17.785,177.97,165416.42435,106254.31389",
        "EPSG:3167,3.965,102.095,438584.28534,455639.20841",
        "EPSG:3388,42.16,50.44,3837692.45372,-46397.20213",
        "EPSG:3994,-42.5,172.505,-3935671.97120,6100221.59670",
        "EPSG:3031,-75.0,0.0,1638783.23841,0.00000",
        "EPSG:27200,-40.715,172.5,6054681.65756,2467748.74142",
        "EPSG:26331,4.03,4.33,445522.91777,647648.06053",
        "EPSG:7415,52.225,5.21,470673.11249,142863.97881",
        "EPSG:5880,-3.5,-38.5,9598763.81577,6722176.98560",
        "EPSG:5880,0,-70,10000000.00000,3218888.14731",
        "EPSG:5472,8.9,-79.5,1071623.75868,1079375.28895",
        "EPSG:28191,31.2,35.5,67686.61433,197692.60864",
        "EPSG:8044,50.9,12.2,319951.17711,-136230.35085",
        "EPSG:4087,55,10,6097230.31312,1113194.90793",
        "EPSG:6871,55,10,7361866.11305,1113194.90793",
        "EPSG:5041,86,40,1659670.63844,2285570.24177",
        "+proj=col_urban +lat_0=4.68048611111111 +lon_0=-74.1465916666667 +x_0=92334.879 +y_0=109320.965 +h_0=2550 +ellps=GRS80,4.8,-74.25,122543.17429,80859.03296",
        "+proj=mod_krovak +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397222222 +k=0.9999 +x_0=5000000 +y_0=5000000 +ellps=bessel,50.2,16.85,-6051537.26066,-5569079.18157",
        "+proj=mod_krovak +axis=swu +lat_0=49.5 +lon_0=42.5 +alpha=30.2881397222222 +k=0.9999 +x_0=5000000 +y_0=5000000 +ellps=bessel +pm=ferro,49.1,13.2,-6139001.05363,-5846102.33314",
        "+proj=aeqd +guam +lat_0=13.4724663527778 +lon_0=144.748750705556 +x_0=50000 +y_0=50000 +ellps=clrk66,13.3,144.7,30921.01146,44717.64829",
        "+proj=cass +hyperbolic +lat_0=-16.25 +lon_0=179.333333333333 +x_0=251727.9155424 +y_0=334519.953768 +a=6378306.3696 +b=6356571.996 +units=link,-16.84,179.99,269117.49671,321714.72413",
        "+proj=cass +hyperbolic +lat_0=-16.25 +lon_0=179.333333333333 +x_0=251727.9155424 +y_0=334519.953768 +a=6378306.3696 +b=6356571.996 +units=link,-16.7,-179.9,284568.10029,333498.16367",
        "+proj=eqearth +lon_0=150 +x_0=0 +y_0=0 +datum=WGS84,-40,-100,-4921020.06178,9347248.13795",
        "+proj=ortho +lat_0=37.6289686531 +lon_0=-122.3939412704 +alpha=27.7928209333 +k=0.9999968 +x_0=0 +y_0=0 +ellps=GRS80 +units=us-ft,37.62,-122.38,-306.62413,1552.89825",
        "+proj=aeqd +lat_0=-19.5 +lon_0=131.5 +x_0=6988408.536 +y_0=7654884.537 +datum=WGS84,-14,-171,7246618.67150,13109485.33341",
        "+proj=tmerc +lat_0=0 +lon_0=39 +k=1 +x_0=7500000 +y_0=0 +ellps=GSK2011,55.7,37.6,6176049.18297,7411977.88921",
        "+proj=tmerc +lat_0=4 +lon_0=-73 +k=0.9992 +x_0=5000000 +y_0=2000000 +ellps=GRS80,4.6,-74.1,2066389.14576,4878030.56458",
        "+proj=lcc +lat_1=44.3791666666667 +k_0=1 +lat_0=45.1833333333333 +lon_0=6.81666666666667 +x_0=150000 +y_0=50000 +ellps=GRS80,45.2,6.5,51900.53935,125116.35615",
        "+proj=bonne +lat_1=39.6666666667 +lon_0=-8.1319061111 +ellps=bessel,41.8,-6.5,238110.16180,135603.41115",
        "+proj=lcc +lat_0=0 +lat_1=-28 +lon_0=25 +ellps=GRS80,-27,26,-3110239.40237,99268.77251",
        "+proj=lcc +lat_0=10 +lat_1=20 +lat_2=0 +lon_0=25 +ellps=GRS80,11,26,109109.91025,107652.05383",
        "+proj=omerc +lat_0=47 +lonc=9 +alpha=0 +gamma=25 +ellps=GRS80,47.1,9.1,6871.72336,11580.51755",
        "+proj=tmerc +lon_0=9 +zone=0 +ellps=NWL9D,48,10,5318917.64206,74625.05942",
        "+proj=utm +zone=32 +north +ellps=andrae,56,10,6205673.11548,562355.69771",
        "+proj=stere +lat_0=90 +lon_0=18 +k=0.994 +ellps=GRS80,80,20,-1112273.15721,38841.43453",
        "+proj=omerc +lat_0=48 +lonc=9 +alpha=40 +no_uoff +ellps=GRS80,48.3,9.5,4756286.40979,4000002.07438",
        "+proj=tmerc +lon_0=9 +ellps=GRS80 +a=6378500,48,10,5319214.28987,74629.20961",
        "+proj=tmerc +lon_0=9 +a=6378137 +es=0.0067,48,10,5318890.62916,74625.07871",
        "+proj=ortho +lat_0=90 +alpha=180 +ellps=GRS80,80,0,1111164.87083,0.00000",
        "+proj=ortho +lat_0=-90 +alpha=100 +ellps=GRS80,-85,30,190760.72915,-524110.79585"
    })
    void gridsAgreeWithProj(String crs, double latitude, double longitude, double north, double east)
            throws IOException {
        assertFalse(Jobs.codes(assertBothWays(crs, latitude, longitude, north, east, 2e-4))
                .contains("crs-untested"));
    }

    /** From IOGP's Guidance Note 7-2, to the last place that it gives. PROJ is 763 m off in the first, and lacks the second. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:31300,50.6795725,5.80737027778,153034.13,251763.20,0.01",
        "EPSG:22700,37.5215625,34.13646972222,623165.96,15707.96,0.01",
        LABORDE + ",-16.1898,44.45757222222,1098841.091,188333.848,0.001"
    })
    void gridsAgreeWithEpsgsExamples(
            String crs, double latitude, double longitude, double north, double east, double tolerance)
            throws IOException {
        assertBothWays(crs, latitude, longitude, north, east, tolerance);
    }

    /** Apache SIS 1.7 gave the westing of EPSG:3173, for which PROJ has no string. */
    @Test
    void aGridThatCountsWestIsAConicOneWithANegativeFalseEasting() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: +proj=lcc +lat_0=62 +lat_1=62 +lon_0=-9 +x_0=-700000 +y_0=700000 +ellps=intl
                axes: nw
                point,x (m),y (m),height (m),role
                A,630625.67838,558397.14755,0,fixed
                B,,,,adjusted
                from,to,dh (m),stdev (mm)
                A,B,0,1
                """);
        assertEquals(Math.toRadians(61.3516), Jobs.figure(result, "A", "latitude"), 1e-11);
        assertEquals(Math.toRadians(-6.3532), Jobs.figure(result, "A", "longitude"), 1e-11);
    }

    /** EPSG puts these on the sphere with the ellipsoid's area, whose radius is 6,371,007.181 m for WGS 84. */
    @ParameterizedTest
    @CsvSource({"EPSG:3975", "+proj=cea +R_A +lat_ts=30 +datum=WGS84"})
    void anEqualAreaGridMayBeOnTheAuthalicSphere(String crs) throws IOException {
        double radius = 6_371_007.181;
        double cosine = Math.sqrt(3) / 2;
        assertBothWays(crs, 30, 45, radius / 2 / cosine, radius * cosine * Math.PI / 4, 1e-3);
    }

    /** PROJ gave the geodesics from A and B to C, and C's place, scale and convergence in Bogota's grid. */
    @Test
    void distancesOnTheEllipsoidFixAPointInAGridAtAnotherHeight() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: +proj=col_urban +lat_0=4.68048611111111 +lon_0=-74.1465916666667 +x_0=92334.879 +y_0=109320.965 +h_0=2550 +ellps=GRS80
                point,north (m),east (m),height (m),role,height role
                A,100000,100000,0,fixed,fixed
                B,100100,100800,0,fixed,fixed
                C,100602,100297,0,adjusted,fixed
                from,to,distance (m),stdev (mm)
                A,C,670.54915,1
                B,C,706.82308,1
                """);
        assertEquals(100_600, Jobs.figure(result, "C", "x"), 1e-4);
        assertEquals(100_300, Jobs.figure(result, "C", "y"), 1e-4);
        assertEquals(1.000402248, Jobs.figure(result, "C", "scaleFactor"), 1e-8);
        assertEquals(Math.toRadians(0.00575655), Jobs.figure(result, "C", "convergence"), 1e-8);
    }

    /** Cassini's grid is true across its meridian, and longer by E^2 / 2R^2 along it: 93 ppm at 86.8 km. */
    @Test
    void onlyAGridThatDoesNotKeepAnglesSaysSo() throws IOException {
        String warning = Jobs.row(
                        Jobs.adjust(job("EPSG:28191", 31.3, 34.3, 126_867, 170_251))
                                .get("diagnostics"),
                        "code",
                        "grid-not-conformal")
                .get("message")
                .asText();
        assertTrue(warning.contains("point A its scale differs by 93 ppm"), warning);
        assertFalse(Jobs.codes(Jobs.adjust(job("EPSG:32761", -89.99, 10, 2_001_000, 2_010_000)))
                .contains("grid-not-conformal"));
    }

    @Test
    void aStringIsNotSilentlyTakenToShareADatumWithACode() throws IOException {
        String job = job("EPSG:25834", 38, 23.7, 4_209_000, 737_000);
        String grid = "+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80";
        Jobs.assertRefused(
                Jobs.run(job, "--crs", grid + " +towgs84=-199.87,74.79,246.62,0,0,0,0"), 3, "another reference frame");
        assertTrue(Jobs.codes(Jobs.adjust(job, "--crs", grid)).contains("frames-taken-alike"));
        assertFalse(
                Jobs.codes(Jobs.adjust(job, "--crs", grid + " +datum=ETRS89")).contains("frames-taken-alike"));
        assertFalse(Jobs.codes(Jobs.adjust(
                        job("EPSG:27700", 52, -1, 2e5, 4e5), "--crs", "+proj=tmerc +lon_0=-2 +datum=OSGB36"))
                .contains("frames-taken-alike"));
    }

    @Test
    void thePseudoMercatorsStringKeepsTheEllipsoidOfItsCode() throws IOException {
        String text = "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +k=1 +nadgrids=@null";
        JsonNode result = assertBothWays(text, 55, 10, 7361866.11305, 1113194.90793, 2e-4);
        assertArrayEquals(
                Jobs.geocentric(Jobs.adjust(job("EPSG:3857", 55, 10, 0, 0)), "A"), Jobs.geocentric(result, "A"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:26591",
        "+proj=tmerc +lon_0=9 +R=6371000",
        "+proj=eqc +ellps=GRS80",
        "+proj=utm +zone=34 +ellps=clrk80",
        LABORDE
    })
    void aGridThatProjDoesNotConfirmIsAnnounced(String crs) throws IOException {
        assertTrue(Jobs.codes(Jobs.adjust(job(crs, 10, 20, 800_000, 400_000))).contains("crs-untested"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+proj=utm +zone=32 +x_0=32500000 +ellps=GRS80|takes no +x_0",
                "+proj=cass +lat_0=48 +lon_0=9 +k=0.9996 +ellps=GRS80|takes no +k_0",
                "+proj=tmerc +lon0=9 +ellps=GRS80|takes no +lon0",
                "+proj=tmerc +lon_0=9 +k=1 +k_0=0.9996 +ellps=GRS80|given twice",
                "+proj=tmerc +lon_0=9 +k=0 +ellps=GRS80|must be positive",
                "+proj=tmerc +lon_0=9 +units=rod +ellps=GRS80|'rod' is not known",
                "+proj=tmerc +lon_0=9 +axis=wnu +ellps=GRS80|state 'axes:'",
                "+proj=tmerc +lon_0=-0d30 +ellps=GRS80|+lon_0 must be a decimal number",
                "+proj=tmerc +lon_0=9 +x_0= +ellps=GRS80|+x_0 must be a decimal number",
                "+proj=utm +zone=32 +ellps=intl +datum=WGS84|not that of +datum=WGS84",
                "+proj=omerc +lat_0=47 +lonc=9 +alpha=270 +ellps=GRS80|needs +alpha=90",
                "+proj=lcc +lat_1=-49 +lat_2=49 +ellps=GRS80|cannot be computed with these parameters",
                "+proj=nsper +h=35800000 +datum=WGS84|cannot be computed with these parameters",
                "+init=epsg:25832|write the code alone",
                "EPSG:9377|projinfo EPSG:9377 -o PROJ",
                "+proj=aea +lat_1=48 +ellps=GRS80|needs +lat_2",
                "+proj=lcc +lat_1=48 +ellps=GRS80|needs +lat_0",
                "+proj=merc +lat_ts=10 +k=0.99 +ellps=GRS80|both set the scale",
                "+proj=stere +lat_0=0 +ellps=GRS80|on the equator",
                "+proj=krovak +lat_0=49.5 +lon_0=24 +k=1 +ellps=GRS80|only with +ellps=bessel"
            })
    void aStringThatWouldBeMisreadIsRefused(String crs, String words) {
        Jobs.assertRefused(Jobs.run(job(crs, 48, 9, 0, 0)), 3, words);
    }

    @ParameterizedTest
    @CsvSource({"ortho,0,7e6", "eqearth,9e6,0", "eqc,0,2.1e7"})
    void aPointBeyondTheEdgeOfTheMapIsRefused(String method, double north, double east) {
        Jobs.assertRefused(
                Jobs.run(job("+proj=" + method + " +ellps=GRS80", 1, 1, north, east)), 3, "point B lies where");
    }
}
