package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.tests.Jobs;

/** Faces, rounds and the weights of their means, against closed forms and simulations. */
class RoundsTest {
    @Test
    void theAxesErrorsAreReportedAndCancel() throws IOException {
        FieldJob job = Site.marks(2).keyIn("A", "B");
        job.truth.keySet().removeAll(List.of("7", "8"));
        job.pointing = 0.002 * Site.SECOND;
        job.collimation = 20 * Site.SECOND;
        job.indexError = -12 * Site.SECOND;
        JsonNode result =
                Jobs.adjust(FieldText.JOBXML.of(job.setUp("A", 2, "B", "C", "D").setUp("C", 1, "A", "B", "D")));
        Site.assertTruth(job, result, 3e-4);
        for (JsonNode setUp : result.get("setUps")) {
            assertEquals(job.collimation, setUp.get("collimation").asDouble(), 0.01 * Site.SECOND);
            assertEquals(job.indexError, setUp.get("indexError").asDouble(), 0.01 * Site.SECOND);
        }
        assertEquals(12, result.at("/setUps/0/shots").asInt());
    }

    /** With 150 degrees of freedom a standard deviation is good to 6%. */
    @Test
    void theSpreadIsThatOfOneReading() throws IOException {
        FieldJob job = Site.noisy(Site.marks(3)).setUp("A", 20, "B", "C", "D", "8");
        JsonNode setUp = Jobs.adjust(FieldText.GSI16.of(job)).at("/setUps/0");
        assertEquals(1, setUp.get("directionSpread").asDouble() / job.pointing, 0.18);
        assertEquals(1, setUp.get("zenithSpread").asDouble() / job.pointing, 0.18);
    }

    @ParameterizedTest
    @CsvSource({
        "0.001,0,0,direction",
        "0,0.001,0,zenith angle",
        "0,0,0.03,distance",
        "1,0,0,direction",
        "0,0,10,distance"
    })
    void aBadReadingIsNamedAndNotAveragedIn(double turn, double tilt, double longer, String quantity)
            throws IOException {
        FieldJob job = Site.marks(4).keyIn("A", "B");
        job.pointing = 0.2 * Site.SECOND;
        Site.measured(job, 3).change(0, 7, shot -> shot.plus(turn, tilt, longer));
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job));
        Site.assertTruth(job, result, 3e-4);
        JsonNode message = Site.message(result, "bad-round");
        assertEquals(11, message.get("line").asInt());
        assertTrue(message.get("message")
                .asText()
                .startsWith("round 2 in face 1 is bad: its " + quantity + " from A to C"));
        assertEquals(1, result.at("/setUps/0/badReadings").asInt());
    }

    @Test
    void twoRepeatsThatDisagreeStayApartForRobust() throws IOException {
        FieldJob job = Site.measured(Site.marks(5).keyIn("A", "B"), 1).change(2, 2, shot -> shot.plus(0, 0, 0.06));
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job), "--with", "robust");
        assertTrue(Jobs.codes(result).contains("repeats-disagree"));
        assertEquals(1, result.at("/findings/robust/summary/rejected").asInt());
        Site.assertTruth(job, result, 3e-4);
    }

    @Test
    void theCircleMayBeAdvancedBetweenRounds() throws IOException {
        FieldJob job = Site.marks(6).keyIn("A", "B");
        job.pointing = 0.1 * Site.SECOND;
        Site.measured(job, 3);
        for (int shot = 6; shot < 18; shot++) {
            double advance = Math.PI / 3 * Math.floorDiv(shot, 6);
            job.change(1, shot, reading -> reading.plus(advance, 0, 0));
        }
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job));
        Site.assertTruth(job, result, 4e-4);
        assertEquals(42, result.get("observations").size());
    }

    @Test
    void aCopyOfTheShotsIsNoRedundancy() throws IOException {
        String text = FieldText.GSI16.of(Site.measured(Site.noisy(Site.marks(7)), 1));
        JsonNode twice = Jobs.adjust(text + text);
        assertEquals(Jobs.adjust(text).get("points"), twice.get("points"));
        assertTrue(Jobs.codes(twice).contains("shots-copied"));
    }

    /** A sight of 100 m that rises by 60 m. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 25})
    void repeatsImproveOnlyThePointing(int rounds) {
        double zenith = Math.atan2(80, 60) / Site.GON;
        String first = "SS,P,1.5,100,10," + zenith + "\n";
        String both = first + "SS,P,1.5,100,210," + (400 - zenith) + "\n";
        Map<String, Site.Mean> means =
                Site.reduced(Site.NIKON + "ST,S,,,,1.5,0,0\n" + (rounds == 0 ? first : both.repeat(rounds)), (Object[])
                        "--stdev-angle 2arcsec --stdev-zenith 1mgon --stdev-distance 1mm+15ppm --stdev-centring 0.3mm/0.4mm --stdev-height 2mm"
                                .split(" "));
        double share = rounds == 0 ? 2 : 1.0 / rounds;
        assertEquals(
                Math.hypot(Math.sqrt(share) * 2 * Site.SECOND, 0.0005 / 80),
                means.get("direction S P").deviation(),
                1e-11);
        assertEquals(
                Math.sqrt(share * Math.pow(Site.GON / 1000, 2)
                        + (2 * Math.pow(0.002 * 0.8, 2) + Math.pow(0.0005 * 0.6, 2)) / 1e4),
                means.get("zenith angle S P").deviation(),
                1e-11);
        assertEquals(
                Math.sqrt(Math.pow(0.0025, 2) + Math.pow(0.0005 * 0.8, 2) + 2 * Math.pow(0.002 * 0.6, 2)),
                means.get("slope distance S P").deviation(),
                1e-9);
    }

    /** Counting each of six rounds alone would make the errors about three times their deviations. */
    @Test
    void theStatedDeviationsAreHonest(@TempDir Path folder) throws IOException {
        Path control = Site.file(folder, "control.csv", Site.control(Site.marks(0), "A", "B"));
        List<Double> errors = new ArrayList<>();
        for (int seed = 0; seed < 30; seed++) {
            FieldJob job = Site.measured(Site.noisy(Site.marks(100 + seed)), 6);
            JsonNode result = Jobs.adjust(FieldText.GSI16.of(job), control);
            for (String name : List.of("C", "D", "7", "8")) {
                for (int axis = 0; axis < 3; axis++) {
                    errors.add((Site.place(result, name)[axis] - job.place(name)[axis])
                            / Jobs.figure(result, name, "s" + "xyz".charAt(axis)));
                }
            }
        }
        assertEquals(
                1,
                Math.sqrt(errors.stream()
                        .mapToDouble(error -> error * error)
                        .average()
                        .orElseThrow()),
                0.2);
    }

    @Test
    void theDefaultsAreToldAndEachFileMayHaveItsOwnFigures(@TempDir Path folder) throws IOException {
        Path other =
                Site.file(folder, "day2.gsi", FieldText.GSI8.of(Site.marks(8).setUp("B", 1, "A", "C")));
        JsonNode result = Jobs.adjust(
                FieldText.GSI16.of(Site.marks(8).setUp("A", 1, "B", "C")), other, "--stdev-angle", "day2.gsi=5arcsec");
        List<String> sheets = new ArrayList<>();
        result.get("dataSheets")
                .forEach(row -> sheets.add(row.get("term").asText() + " " + row.get("stdev") + " "
                        + row.get("origin").asText()));
        assertTrue(
                sheets.containsAll(List.of(
                        "direction 0.9259 default", "direction 5.0 option", "distance proportional 2.0 default")),
                sheets.toString());
        assertTrue(
                Site.message(result, "default-weights").get("message").asText().contains("distance constant 2 mm"));
    }

    @Test
    void vceFindsTheTermsOfTheDataSheet() throws IOException {
        FieldJob job = new FieldJob(9);
        job.pointing = 1.5 * Math.sqrt(2) * Site.SECOND;
        job.distance = 0.004;
        job.centring = 0.0015;
        job.heights = 0.002;
        JsonNode terms = Jobs.adjust(FieldText.JOBXML.of(job.grid(100, 300, 1, 0)), "--with", "vce")
                .at("/findings/vce/components");
        Map.of("direction", 1.5, "zenith angle", 1.5, "centring", 1.5, "heights", 2.0)
                .forEach((name, truth) -> {
                    JsonNode term = Jobs.row(terms, "name", name);
                    assertEquals("estimated", term.get("status").asText(), name);
                    double deviation = term.get("ratioStdev").asDouble()
                            * term.get("stated").asDouble();
                    assertTrue(deviation < 0.2 * truth, name + " " + deviation);
                    assertEquals(truth, term.get("estimated").asDouble(), 3 * deviation, name);
                });
    }

    @Test
    void aTableOfRawReadingsIsReducedAndOneWithDeviationsKeepsItsRows() {
        String rows =
                "S,P,10.0010,99.0020,100.001%1$s\nS,Q,60.0010,101.0020,50%1$s\nS,Q,259.9990,299.0020,50%1$s\nS,P,209.9990,301.0020,100.003%1$s\n";
        String header = "from,to,direction (gon),zenith angle (gon),slope distance (m)";
        Map<String, Site.Mean> means = Site.reduced(header + "\n" + rows.formatted(""));
        assertEquals(6, means.size());
        assertEquals(10 * Site.GON, means.get("direction S P").value(), 1e-10);
        assertEquals(99 * Site.GON, means.get("zenith angle S P").value(), 1e-10);
        assertEquals(100.002, means.get("slope distance S P").value(), 1e-7);
        Map<String, Site.Mean> kept =
                Site.reduced(header + ",direction stdev (mgon),zenith angle stdev (mgon),slope distance stdev (mm)\n"
                        + rows.formatted(",1,1,2"));
        assertEquals(12, kept.size());
        assertEquals(9.999 * Site.GON, kept.get("direction S P'").value(), 1e-10);
        assertEquals(Site.GON / 1000, kept.get("direction S P'").deviation(), 1e-12);
    }

    /** If one face of each target were left out as a gross error, it could be the wrong one, and the point would lie behind the station. */
    @Test
    void sideShotsInBothFacesOfATableWithDeviationsLieInFrontOfTheStation() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                point,north (m),east (m),role
                S,0,0,fixed
                B,0,200,fixed
                P,,,adjusted
                Q,,,adjusted

                from,to,direction (gon),direction stdev (mgon),distance (m),distance stdev (mm)
                S,B,100.0002,0.5,200,2
                S,P,0.0002,0.5,150,2
                S,Q,50.0002,0.5,100,2
                S,B,299.9998,0.5,200,2
                S,P,199.9998,0.5,150,2
                S,Q,249.9998,0.5,100,2
                """);
        assertEquals(150, Jobs.figure(result, "P", "x"), 1e-6);
        assertEquals(0, Jobs.figure(result, "P", "y"), 1e-6);
        assertEquals(100 * Math.sqrt(0.5), Jobs.figure(result, "Q", "x"), 1e-6);
        assertEquals(100 * Math.sqrt(0.5), Jobs.figure(result, "Q", "y"), 1e-6);
        assertEquals(12 - 5, result.at("/summary/degreesOfFreedom").asInt());
    }

    @ParameterizedTest
    @CsvSource({"0.0005,0", "0,0.0344"})
    void aWholeBadRoundDoesNotWidenItsOwnTolerance(double tilt, double longer) throws IOException {
        FieldJob job = Site.marks(10).keyIn("A", "B");
        job.pointing = 0.1 * Site.SECOND;
        job.setUp("A", 0, "B", "C", "D", "7", "8", "B", "C", "D", "7", "8", "B", "C", "D", "7", "8");
        List<FieldJob.Reading> readings = job.stands.get(0).readings();
        for (int shot = 5; shot < 15; shot++) {
            boolean bad = shot > 5 && shot < 10;
            readings.set(shot, readings.get(shot % 5).plus(1e-7 * shot, bad ? tilt : 0, bad ? longer : 0));
        }
        JsonNode result = Jobs.adjust(FieldText.JOBXML.of(job));
        Site.assertTruth(job, result, 5e-4);
        assertEquals(4, result.at("/setUps/0/badReadings").asInt());
    }

    /** A level sight of 800 m rises (1 - k) d^2 / 2R. */
    @Test
    void aTableOfRawReadingsHasTheEarthsCurvatureToo() throws IOException {
        JsonNode result = Jobs.adjust(
                "from,to,direction (gon),zenith angle (gon),slope distance (m)\nS,P,0,100,800\nS,Q,50,100,10\nS,P,200,300,800\n");
        assertEquals(0.0437, Jobs.figure(result, "P", "z") - Jobs.figure(result, "S", "z"), 2e-4);
    }

    /** Three backsights, two details, and then some of the backsights again. */
    private static List<String> circleWarnings(double... closingTurns) throws IOException {
        StringBuilder text = new StringBuilder(Site.NIKON + "ST,S,,,,1.5,0,0\n");
        for (String target :
                List.of("R0,1.5,200,0", "R1,1.5,200,100", "R2,1.5,200,200", "D1,1.5,50,30", "D2,1.5,60,70")) {
            text.append("SS,").append(target).append(",100\n");
        }
        for (int k = 0; k < closingTurns.length; k++) {
            text.append(
                    String.format(Locale.ROOT, "SS,R%d,1.5,200,%.4f,100\n", k % 3, 100 * (k % 3) + closingTurns[k]));
        }
        return Jobs.run(text.toString())
                .errors()
                .lines()
                .filter(line ->
                        line.contains("warning: the orientation of the circle") || line.contains("the circle reads"))
                .toList();
    }

    @Test
    void closingBacksightsShowThatTheCircleHasTurned() throws IOException {
        assertTrue(circleWarnings(0.05, 0.05, 0.05)
                .get(0)
                .matches(".*:9: warning: .* at S .* 50.0 mgon more .* line 6\\. Nothing shows whether D1, D2 came .*"));
        assertTrue(circleWarnings(0.05).get(0).contains("D1, D2 came"));
        assertTrue(circleWarnings(2, 2, 2).get(0).matches(".*:9: warning: .* in doubt"));
    }

    @Test
    void neitherNoiseNorOneBadPointingIsATurn() throws IOException {
        assertEquals(List.of(), circleWarnings(0.002, 0.003, 0.002));
        assertEquals(List.of(), circleWarnings(0.05, 0, 0));
        assertEquals(List.of(), circleWarnings(0.05, 0.05, 0, 0.001, 0.001, 0.001));
    }

    @Test
    void aTurnedCircleIsACauseThatAScriptCanFailOn() {
        String shots = "SS,R0,1.5,200,0,100\nSS,R1,1.5,200,100,100\nSS,R2,1.5,200,200,100\n";
        String text = Site.NIKON + "ST,S,,,,1.5,0,0\n" + shots + "SS,D1,1.5,50,30,100\n";
        assertEquals(
                5,
                Jobs.run(text + shots.replace("0,100\n", "0.05,100\n"), "--fail-on", "cause")
                        .status());
        assertEquals(
                0,
                Jobs.run(text + shots.replace("0,100\n", "0.001,100\n"), "--fail-on", "cause")
                        .status());
    }
}
