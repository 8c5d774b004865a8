package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.result.Table;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.tests.Cases;
import org.plumbline.tests.DenseReference;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** D5 to D8 and D10, on exact data and on series with closed forms. */
class CourseTest {
    private static final double MM = Campaigns.MM;

    private static Campaigns exact(int epochs) {
        Campaigns site = Campaigns.levelling(3, 2, 1).irregular(epochs, 6);
        site.noise = 0;
        return site;
    }

    @Test
    void givenTermsAreFoundBeneathEachOther() {
        DoubleUnaryOperator level = time -> 400 + 9 * Math.sin(2.3 * time);
        Campaigns site = exact(30)
                .move(List.of("P1"), time -> time - 2015, 0, 0, -2 * MM)
                .move(List.of("P1"), time -> 3 * Math.cos(2 * Math.PI * time) - Math.sin(2 * Math.PI * time), 0, 0, MM)
                .move(
                        List.of("P1"),
                        time -> 0.5 * Math.cos(4 * Math.PI * time) + 2 * Math.sin(4 * Math.PI * time),
                        0,
                        0,
                        MM)
                .move(List.of("P1"), time -> level.applyAsDouble(time) - 400, 0, 0, 0.3 * MM)
                .step(List.of("P1"), 17, 0, 0, 12 * MM);
        Outcome outcome = new Outcome(Suite.adjust(
                site.network().problem(),
                Map.of("lake", site.regressor("level", level)),
                "kinematic.terms=semiannual,annual",
                "kinematic.regressors=lake",
                "kinematic.offsets=P1@" + site.times[17],
                "kinematic.at=2018.2"));
        Map.of(
                        "annual cos",
                        3.0,
                        "annual sin",
                        -1.0,
                        "semiannual cos",
                        0.5,
                        "semiannual sin",
                        2.0,
                        "level",
                        0.3,
                        "offset",
                        12.0)
                .forEach((term, amount) -> assertEquals(amount, outcome.term("P1", term, "z") / MM, 1e-3, term));
        assertEquals(-2, outcome.cell("P1", "vz") / MM, 1e-3);
        assertEquals(0, outcome.cell("P1", "alarm"));
        double last = site.times[29];
        assertEquals(
                site.place("P1", last)[2] - site.place("P1", site.times[0])[2] - 12 * MM,
                outcome.series("P1", "dz")[29],
                1e-6);
        assertArrayEquals(outcome.series("P1", "dz"), outcome.series("P1", "cz"), 1e-6);
        assertEquals(site.place("P1", 2018.2)[2], Suite.cell(outcome.table("positions"), "P1", "z"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"acceleration, 4, NaN", "step, 9, 0", "decay, 25, 0.7", "log, 12, 0.4"})
    void aSearchedTermIsChosenAmongAll(String term, double amount, double duration) {
        Campaigns site = exact(24);
        double start = site.times[0];
        DoubleUnaryOperator course = time -> switch (term) {
            case "acceleration" -> Math.pow(time - 2016, 2) / 2;
            case "step" -> time >= site.times[9] ? 1 : 0;
            case "decay" -> 1 - Math.exp(-(time - start) / duration);
            default -> Math.log(1 + (time - start) / duration);
        };
        site.move(List.of("P1"), course, 0, 0, -amount * MM).move(List.of("P1"), time -> time - start, 0, 0, MM);
        Outcome outcome = Outcome.of(site, "terms=acceleration,step,decay,log", "reference-time=2016");
        assertEquals(1, outcome.table("terms").rowCount());
        assertEquals(-amount, outcome.term("P1", term, "z") / MM, 0.01);
        assertEquals("step".equals(term) ? site.times[9] : duration, outcome.term("P1", term, "time"), 1e-3);
        assertEquals(1, outcome.cell("P1", "vz") / MM, 0.01);
        assertEquals(Set.of(), outcome.flagged("alarm"));
        assertEquals("", outcome.messages("not-linear"));
        assertEquals(
                site.place("P1", 2016)[2], Suite.cell(Suite.table(outcome.result(), "", "points"), "P1", "z"), 1e-5);
    }

    /** The dense normals of a constant, a rate, the amount and the duration. Without the last, the deviation would be far smaller. */
    @Test
    void aDecaysDeviationAllowsForItsDuration() {
        double[] heights = Cases.each(10, year -> 30 * (1 - Math.exp(-year / 2.0)));
        DoubleMatrix2D design = new DenseDoubleMatrix2D(IntStream.range(0, 10)
                .mapToObj(year -> new double[] {1, year, 1 - Math.exp(-year / 2.0), year * Math.exp(-year / 2.0)})
                .toArray(double[][]::new));
        Outcome outcome =
                new Outcome(Suite.adjust(new Levelling().yearly("B", heights).network(), "kinematic.terms=decay"));
        assertEquals(
                Math.sqrt(DenseReference.inverse(DenseReference.times(design.viewDice(), design))
                                .get(2, 2)
                        / 2),
                outcome.term("B", "decay", "sz") / MM,
                2e-3);
    }

    /** Heights of 0, 6, 0, 6, 0 mm leave 43.2 mm2 about their line, on three spare epochs, and the years have a spread of 10. */
    @Test
    void aCourseThatFailsTakesItsOwnScatterAndHarmsNoOther() {
        Outcome outcome = new Outcome(Suite.adjust(
                new Levelling()
                        .yearly("B", 0, 6, 0, 6, 0)
                        .yearly("C", 0, 2, 4, 6, 8)
                        .network(),
                "kinematic"));
        assertEquals(Math.sqrt(43.2 / 3 / 10), outcome.cell("B", "svz") / MM, 1e-5);
        assertEquals(Math.sqrt(0.5 / 10), outcome.cell("C", "svz") / MM, 1e-5);
        assertEquals(Set.of("B", "C"), outcome.flagged("moving"));
        assertEquals(20, outcome.result().solution().sumOfSquares(), 1e-6);
        assertEquals(
                Set.of("misfit", "moving"),
                Suite.findings(outcome.result(), "kinematic").conditions());
    }

    /** Four years predict the fifth with 1.5 times a height's variance of 1/2. With two points, the limit is 2.2414 deviations. */
    @ParameterizedTest
    @CsvSource({"2.23, 0", "2.25, 1", "-2.25, 1"})
    void theAlarmIsThePredictionsTest(double deviations, double alarm) {
        double last = 40 + deviations * Math.sqrt(2.5 / 2);
        Outcome outcome = new Outcome(
                Suite.adjust(new Levelling().yearly("B", 0, 10, 20, 30, last).network(), "kinematic.limit=0.04"));
        assertEquals(alarm, outcome.cell("B", "alarm"));
        assertEquals(deviations > 0 ? 1 : 0, outcome.cell("B", "overLimit"));
        assertEquals(last - 30, outcome.cell("B", "lastSpeed") / MM, 1e-5);
        assertEquals(alarm == 1, outcome.verdict().startsWith("Alarm: on 2004-01-01, B is 2.52 mm off its course."));
    }

    @Test
    void whatCannotBeTestedIsNullAndSaidToBeSkipped() {
        Outcome two = new Outcome(Suite.adjust(new Levelling().yearly("B", 0, 0).network(), "kinematic"));
        assertEquals(Double.NaN, two.cell("B", "alarm"));
        assertEquals(Double.NaN, two.cell("B", "overLimit"));
        two.assertSays("'alarm', 'straight lines', 'new epoch' are skipped, since there are only two epochs");
        two.assertSays("No point moves significantly, but a last step below 3.08 mm at B");
        Outcome offset = new Outcome(
                Suite.adjust(new Levelling().yearly("B", 0, 0, 0, 9).network(), "kinematic.offsets=B@2002.5"));
        assertEquals(Double.NaN, offset.cell("B", "alarm"));
        offset.assertSays("The alarm is skipped for B");
    }

    @Test
    void aLimitThatWasPassedEarlierIsStillSaid() {
        Outcome outcome = new Outcome(
                Suite.adjust(new Levelling().yearly("B", 0, 30, 30, 2).network(), "kinematic.limit=0.02"));
        assertEquals(0, outcome.cell("B", "overLimit"));
        outcome.assertSays("but over it earlier: B at 30.0 mm on 200");
    }

    /** Principal strains of 8 and -2 ppm a year, the larger at 30 degrees from x, on a block that shifts and turns. */
    @ParameterizedTest
    @CsvSource({"1, 1", "0, 0"})
    void aGroupsStrainIsFoundWhateverItsBlockDoes(double share, double significant) {
        Campaigns site = Campaigns.dam(1).regular(5, 1);
        site.noise = 0;
        double xx = share * (3 + 5 * Math.cos(Math.PI / 3)) * 1e-6;
        double yy = share * (3 - 5 * Math.cos(Math.PI / 3)) * 1e-6;
        double xy = share * 5 * Math.sin(Math.PI / 3) * 1e-6;
        List<String> crest =
                site.points.keySet().stream().filter(id -> id.startsWith("C")).toList();
        for (String id : crest) {
            double x = site.points.get(id)[0] - 1000;
            double y = site.points.get(id)[1] - 1000;
            site.move(
                    List.of(id),
                    time -> time - 2024,
                    -3 * MM - 4e-6 * y + xx * x + xy * y,
                    MM + 4e-6 * x + xy * x + yy * y);
        }
        Outcome outcome = Outcome.of(site, "group=" + String.join(",", crest));
        Table strain = outcome.table("strain");
        assertEquals(4, strain.column("rotation").number(0) * 1e6, 1e-2);
        assertEquals(8 * share, strain.column("e1").number(0) * 1e6, 1e-2);
        assertEquals(-2 * share, strain.column("e2").number(0) * 1e6, 1e-2);
        assertEquals(Math.PI / 6 * share, strain.column("direction").number(0) * share, 1e-3);
        assertEquals(significant, Suite.cell(outcome.table("tests"), "strain", "significant"));
        assertEquals(2 * 9 - 6, Suite.cell(outcome.table("tests"), "uniform strain", "dof"));
        assertEquals(0, Suite.cell(outcome.table("tests"), "uniform strain", "form"), 1e-3);
    }
}
