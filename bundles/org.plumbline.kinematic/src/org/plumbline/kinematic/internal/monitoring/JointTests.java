package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.LastEpoch;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.lines.GroupTests;
import org.plumbline.kinematic.internal.lines.MotionCriterion;
import org.plumbline.kinematic.internal.lines.RateModel;
import org.plumbline.kinematic.internal.lines.RateTests;
import org.plumbline.kinematic.internal.table.TestTable;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Findings;
import org.plumbline.model.text.Words;

/** The paper's tests, on the joint adjustment and under the weights that the epochs have given. */
record JointTests(Monitored monitored, IntFunction<JointAdjustment.Part> parts, RateModel model) {
    /** A smaller p-value says no more, and the form that goes with it would leave the range of numbers. */
    private static final double LEAST_CHANCE = 1e-30;

    /** Returns the global test. */
    HypothesisTest addTo(Findings.Builder findings) {
        MotionCriterion criterion = model.criterion();
        Timeline timeline = monitored.timeline();
        TestTable tests = new TestTable(criterion.known(), criterion.significance());
        model.context().progress("Fitting straight lines");
        Solution lines = new JointAdjustment(monitored, this::straightened).solve();
        Solution loose = withoutFixing(lines);
        Solution compared = monitored.epochs().ties().given() ? lines : loose;
        // What holds the defect of the lines may be a free station's place, which must not stay held once the rates
        // are.
        Model still = Rates.holding(compared.model(), model.rates(mover -> true));
        if (compared != lines && !monitored.freeStations().isEmpty()) {
            still = freed(Rates.holding(lines.model(), model.rates(mover -> true)))
                    .withDefectHeld();
        }
        HypothesisTest global = criterion.between(still.solve(), compared);
        boolean deformed = tests.add("global", global);
        if (deformed
                && monitored.noise().centring() == 0
                && monitored.tracks().values().stream().noneMatch(Track::moves)) {
            findings.state(
                    true,
                    "The global test finds a steady deformation (p = " + Words.number(global.pValue(criterion.known()))
                            + "), which many small movements together can cause"
                            + (monitored.epochs().ties().lost().isEmpty()
                                    ? "."
                                    : ", or one in an epoch that is not tied to the stable points."));
        }
        Drop drift = monitored.epochs().drift();
        tests.add("stable points", criterion.of(drift.form(), drift.degrees()));
        group(findings, tests);
        RateTests rateTests = new RateTests(model, findings, tests);
        rateTests.suspects(lines);
        monitored.tracks().values().stream().filter(Track::moves).forEach(track -> breaks(track, rateTests));
        if (timeline.epochs.count() < LastEpoch.FEWEST_EPOCHS) {
            tests.skip("alarm", "there are only two epochs");
            tests.skip("straight lines", "there are only two epochs");
        } else {
            tests.add(
                    "straight lines",
                    straightLines(loose, monitored.epochs().free().misfit()));
        }
        List<String> changing = rateTests.newEpochs(timeline, () -> resting(lines));
        // For the last epoch alone, the alarms have spoken.
        if ("all".equals(model.settings().text(KinematicOptions.NEW_EPOCHS))) {
            rateTests.state(changing);
        }
        tests.addTo(findings);
        return global;
    }

    /**
     * Where the epochs are not independent, the joint adjustment would find motion everywhere. The global test is then that of the most
     * significant single rate, which holds its level however the points' errors hang together.
     */
    HypothesisTest addFromSeries(Findings.Builder findings) {
        MotionCriterion criterion = model.criterion();
        Timeline timeline = monitored.timeline();
        TestTable tests = new TestTable(criterion.known(), criterion.significance());
        double[] chances = monitored.tracks().values().stream()
                .flatMapToDouble(track -> IntStream.range(0, track.mover().segments())
                        .mapToObj(segment -> track.rateChances(segment, timeline.referenceTime))
                        .flatMapToDouble(Function.identity()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double chance = chances.length == 0 ? 1 : Math.max(LEAST_CHANCE, chances.length * chances[0]);
        double degrees = criterion.known() ? Double.POSITIVE_INFINITY : criterion.referenceDegrees();
        HypothesisTest global = criterion.of(
                chance < 1 ? Noise.limit(chance, 1, degrees) * criterion.scale() * criterion.scale() : 0,
                Math.min(1, chances.length));
        tests.add("global", global);
        String why = "the joint adjustment does not allow for the noise of the series";
        tests.skip("stable points", why);
        group(findings, tests);
        RateTests rateTests = new RateTests(model, findings, tests);
        if (!model.settings().list(KinematicOptions.SUSPECTS).isEmpty()) {
            rateTests.suspects(new JointAdjustment(monitored, this::straightened).solve());
            findings.state(
                    true,
                    "The test of the suspects takes the epochs as independent, so it may take wander for motion.");
        }
        monitored.tracks().values().stream().filter(Track::moves).forEach(track -> breaks(track, rateTests));
        tests.skip("straight lines", why);
        if (!"none".equals(model.settings().text(KinematicOptions.NEW_EPOCHS))) {
            tests.skip("new epoch", why);
        }
        tests.addTo(findings);
        return global;
    }

    /** The epochs are judged without the fixed coordinates. The lines must be too, or a wrong coordinate would pass for motion. */
    private Solution withoutFixing(Solution lines) {
        Model freed = freed(lines.model());
        return freed.held().equals(lines.model().held())
                ? lines
                : freed.withDefectHeld().solve();
    }

    private Model freed(Model fixed) {
        BitSet held = fixed.held();
        monitored.timeline().movers.stream()
                .filter(Mover::fixed)
                .flatMapToInt(mover -> Arrays.stream(mover.positions()))
                .forEach(held::clear);
        return fixed.withHeld(held);
    }

    /** Against the epochs by themselves. */
    private HypothesisTest straightLines(Solution free, Drop within) {
        return model.criterion()
                .of(
                        Math.max(0, free.sumOfSquares() - within.form()),
                        Math.max(0, free.degreesOfFreedom() - within.degrees()));
    }

    /** In the paper's model every rate is free. A free station has no line to follow. */
    private JointAdjustment.Part straightened(int index) {
        return monitored.freeStations().contains(monitored.visits().mover(index).id())
                ? parts.apply(index)
                : JointAdjustment.Part.FOLLOWS_LINE;
    }

    /** The same with the stable points at rest, which is the final adjustment if all that moves in it follows a line. */
    private Solution resting(Solution lines) {
        if (monitored.tracks().values().stream()
                .allMatch(track -> !track.isIrregular()
                        && track.furtherTerms().equals(monitored.visits().offsets(track.index())))) {
            return model.solution();
        }
        Visits visits = monitored.visits();
        return Rates.holding(
                        lines.model(),
                        IntStream.range(0, visits.moverCount())
                                .filter(index -> parts.apply(index) == JointAdjustment.Part.RESTS)
                                .flatMap(index ->
                                        Arrays.stream(visits.mover(index).rates()))
                                .toArray())
                .solve();
    }

    /** A searched term would take its part of the movement out of the rates, and at some members only. */
    private void group(Findings.Builder findings, TestTable tests) {
        List<Mover> members = GroupTests.members(model.settings(), model.movers());
        if (members.isEmpty()) {
            return;
        }
        Visits visits = monitored.visits();
        BitSet inGroup = visits.movers(index -> members.contains(visits.mover(index)));
        Solution freed = new JointAdjustment(
                        monitored,
                        index -> inGroup.get(index) ? JointAdjustment.Part.FOLLOWS_GIVEN_TERMS : parts.apply(index))
                .solve();
        double[] breaks = members.stream()
                .flatMapToDouble(mover -> Arrays.stream(mover.breaks()))
                .distinct()
                .sorted()
                .toArray();
        List<RateExcess> own = excess(inGroup, index -> visits.mover(index).breaks());
        List<RateExcess> resting = excess(
                visits.movers(index -> visits.mover(index).isRepeated()
                        && !inGroup.get(index)
                        && parts.apply(index) == JointAdjustment.Part.RESTS),
                index -> breaks);
        new GroupTests(
                        model,
                        freed,
                        members,
                        own.isEmpty() && resting.isEmpty()
                                ? Optional.empty()
                                : Optional.of(new GroupExcess(monitored.timeline(), freed, own, breaks, resting)))
                .addTo(findings, tests);
        String irregular = visits.names(inGroup.stream()
                .filter(index ->
                        monitored.track(index).filter(Track::isIrregular).isPresent()));
        if (!irregular.isEmpty()) {
            findings.state(true, "No course describes " + irregular + ", which blunts the tests of the group.");
        }
    }

    private List<RateExcess> excess(BitSet movers, IntFunction<double[]> breaks) {
        return movers.stream()
                .mapToObj(index -> RateExcess.of(monitored, index, breaks.apply(index)))
                .flatMap(Optional::stream)
                .toList();
    }

    private void breaks(Track track, RateTests tests) {
        for (double time : track.mover().breaks()) {
            Fit.Estimate jump = track.course().amount(new Drift(time));
            for (double[] row : jump.covariance()) {
                Arrays.setAll(row, k -> row[k] / monitored.noise().varianceFactor());
            }
            tests.acrossBreak(track.mover(), time, monitored.timeline(), jump.value(), jump.covariance());
        }
    }
}
