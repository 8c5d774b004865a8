package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Deformation;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.epoch.Candidates;
import org.plumbline.kinematic.internal.epoch.Colouring;
import org.plumbline.kinematic.internal.epoch.EpochAnalysis;
import org.plumbline.kinematic.internal.epoch.EpochSeries;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.epoch.Weather;
import org.plumbline.kinematic.internal.lines.LineAnalysis;
import org.plumbline.kinematic.internal.lines.RateModel;
import org.plumbline.kinematic.internal.lines.SingleRates;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.estimator.Weighing;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.result.Findings;
import org.plumbline.model.text.Words;

/** One run on a network whose epochs can be judged alone. No course is assumed until each has been. */
public final class Monitoring implements Analysis {
    private final Settings settings;
    private final Context context;
    private final Monitored monitored;
    private final JointAdjustment joint;

    /** The movers that have a significant single rate, if those are selected. */
    private final BitSet selected = new BitSet();

    private boolean revised;

    public Monitoring(
            Candidates candidates,
            CoursePlan plan,
            Map<Weather.Unknown, Integer> weather,
            Weighing weighing,
            Settings settings,
            Context context) {
        this.settings = settings;
        this.context = context;
        Visits visits = candidates.visits;
        Levels levels = new Levels(
                settings.number(KinematicOptions.ALPHA),
                settings.number(KinematicOptions.POWER),
                visits.timeline.repeated().size());
        BitSet released = new BitSet();
        weather.values().forEach(released::set);
        EpochSeries epochs = new EpochAnalysis(
                        candidates,
                        released,
                        new Colouring(
                                visits,
                                plan.noise,
                                plan.searched,
                                (mover, series) -> plan.givenTerms(visits.mover(mover), series),
                                candidates::isObserved),
                        levels,
                        KinematicOptions.takesScaleAsKnown(settings, context.catalogue()),
                        weighing,
                        context)
                .run();
        requireDetermined(weather, epochs);
        context.progress("Fitting courses");
        Set<String> freeStations = FreeStations.among(visits, epochs, settings, context);
        SortedMap<Integer, Track> tracks = new TreeMap<>();
        IntStream.range(0, visits.moverCount())
                .parallel()
                .filter(mover -> epochs.tests().get(mover).isMade()
                        && !freeStations.contains(visits.mover(mover).id()))
                .mapToObj(mover -> Track.of(visits, epochs, mover, plan, levels))
                .forEachOrdered(track -> tracks.put(track.index(), track));
        monitored = new Monitored(visits, epochs, tracks, freeStations, weather, plan, levels);
        joint = new JointAdjustment(monitored, parts());
    }

    /** A single epoch that cannot determine its weather only costs that epoch's values. */
    private static void requireDetermined(Map<Weather.Unknown, Integer> weather, EpochSeries epochs) {
        Map<String, Integer> balance = new LinkedHashMap<>();
        weather.forEach((unknown, parameter) -> balance.merge(
                "the " + unknown.kind() + " at " + unknown.station(),
                epochs.determined().test(parameter) ? 1 : -1,
                Integer::sum));
        List<String> undetermined = balance.keySet().stream()
                .filter(name -> balance.getOrDefault(name, 0) <= 0)
                .toList();
        if (!undetermined.isEmpty()) {
            throw SeriesMessages.WEATHER_UNDETERMINED.refusal(Words.list(undetermined));
        }
    }

    private IntFunction<JointAdjustment.Part> parts() {
        BitSet untracked = monitored.untracked();
        BitSet held = monitored.epochs().ties().movers();
        boolean searching = "points".equals(settings.text(KinematicOptions.SELECT));
        return index -> {
            Mover mover = monitored.visits().mover(index);
            Optional<Track> track = monitored.track(index);
            if (held.get(index)) {
                return JointAdjustment.Part.RESTS;
            }
            if (monitored.freeStations().contains(mover.id())
                    || track.filter(Track::isIrregular).isPresent()) {
                return JointAdjustment.Part.WANDERS;
            }
            if (track.filter(Track::moves).isPresent()) {
                return JointAdjustment.Part.FOLLOWS_COURSE;
            }
            if (untracked.get(index) && !monitored.visits().offsets(index).isEmpty()) {
                // Without a series, nothing tells its offset from a rate.
                return JointAdjustment.Part.RESTS;
            }
            return untracked.get(index) || (!searching && !mover.fixed())
                    ? JointAdjustment.Part.FOLLOWS_LINE
                    : JointAdjustment.Part.RESTS;
        };
    }

    public Problem problem() {
        return joint.problem;
    }

    @Override
    public Solution revise(Solution solution) {
        if (revised) {
            return solution;
        }
        revised = true;
        Visits visits = monitored.visits();
        Model model = solution.model();
        if ("rates".equals(settings.text(KinematicOptions.SELECT))) {
            int[] rates = visits.timeline.repeated().stream()
                    .flatMapToInt(mover -> Arrays.stream(mover.rates()))
                    .filter(rate -> !solution.model().isHeld(rate))
                    .toArray();
            int[] doubtful = monitored.tracks().values().stream()
                    .flatMapToInt(track -> track.ratesWithinNoise(
                            monitored.timeline().referenceTime,
                            monitored.levels().significance()))
                    .filter(rate -> !solution.model().isHeld(rate))
                    .toArray();
            List<Integer> significant = SingleRates.select(
                    Rates.holding(model, doubtful),
                    Arrays.stream(rates)
                            .filter(rate -> Arrays.stream(doubtful).noneMatch(other -> other == rate))
                            .toArray(),
                    monitored.criterion());
            int[] needless = Arrays.stream(rates)
                    .filter(rate -> !significant.contains(rate))
                    .toArray();

            model = Rates.holding(model, needless);
            selected.or(visits.movers(
                    index -> Arrays.stream(visits.mover(index).rates()).anyMatch(significant::contains)));
        }
        List<Mover> moving =
                visits
                        .movers(index -> selected.get(index)
                                || monitored.epochs().tests().get(index).moves())
                        .stream()
                        .mapToObj(visits::mover)
                        .filter(mover -> mover.state() == ParameterBlock.State.DATUM)
                        .toList();
        return model == solution.model() && (moving.isEmpty() || solution.defect() == 0)
                ? solution
                : LineAnalysis.onStablePoints(model, joint.givenDatum, moving);
    }

    @Override
    public Findings assess(Solution solution) {
        RateModel model =
                new RateModel(solution, monitored.timeline().repeated(), monitored.criterion(), settings, context);
        Findings.Builder findings = Findings.builder();
        LatestSurvey survey = new LatestSurvey(monitored);
        List<PointMotion> points = PointMotion.of(monitored, model, selected, survey);
        new MovementVerdict(monitored, points, survey, settings, context).addTo(findings);
        List<NoiseFigures> noise = List.copyOf(monitored.tracks().values()).parallelStream()
                .flatMap(track -> NoiseFigures.of(track, monitored).stream())
                .toList();
        NoiseVerdict wander = new NoiseVerdict(monitored, noise);
        wander.addTo(findings);
        new ExcursionWarnings(monitored, context).addTo(findings);
        new SeriesWarnings(monitored, joint, model).addTo(findings);
        new SeriesTables(monitored, joint, model).addTo(findings, points);
        JointTests tests = new JointTests(monitored, parts(), model);
        HypothesisTest global = wander.isCorrelated() || monitored.isUnreferenced()
                ? tests.addFromSeries(findings)
                : tests.addTo(findings);
        new NoiseTables(noise).addTo(findings);
        return findings.detail(new Deformation(
                        monitored.timeline().referenceTime,
                        global,
                        points.stream().map(point -> point.row().velocity()).toList()))
                .build();
    }
}
