package org.plumbline.kinematic.internal;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.epoch.Candidates;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.epoch.Weather;
import org.plumbline.kinematic.internal.lines.LineAnalysis;
import org.plumbline.kinematic.internal.monitoring.CoursePlan;
import org.plumbline.kinematic.internal.monitoring.Monitoring;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.estimator.Weighing;
import org.plumbline.model.result.Findings;
import org.plumbline.network.equation.Correction;

/** One run. A network's epochs are judged one by one wherever they can be; all else is left to the paper's straight lines. */
final class KinematicAnalysis implements Analysis {
    private final Settings settings;
    private final Context context;
    private Map<Weather.Unknown, Integer> weather = Map.of();
    private @Nullable Analysis method;

    KinematicAnalysis(Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
    }

    @Override
    public Problem correct(Problem problem) {
        if (settings.list(KinematicOptions.NUISANCE).isEmpty() || !Timeline.isNetwork(context.catalogue())) {
            return problem;
        }
        return Correction.addTo(problem, (network, blocks) -> {
            Weather correction = new Weather(problem, settings, network.observationCount(), blocks);
            weather = correction.unknowns();
            return correction;
        });
    }

    @Override
    public Problem prepare(Problem problem, Weighing weighing) {
        boolean network = Timeline.isNetwork(context.catalogue());
        if (!network) {
            refuseOptionsOfSeries("this is a matrix model");
        }
        if (!settings.list(KinematicOptions.RATES).isEmpty()) {
            if (network) {
                throw KinematicMessages.RATES_OF_NETWORK.refusal();
            }
            method = new LineAnalysis(problem, null, settings, context);
            return problem;
        }
        Timeline timeline = new Timeline(problem, settings, context);
        String obstacle = network ? obstacle(problem, timeline) : "";
        if (network && obstacle.isEmpty()) {
            CoursePlan plan = new CoursePlan(timeline, settings, context);
            Optional<Candidates> candidates =
                    Candidates.choose(new Visits(problem, timeline, plan.offsets()), settings, context);
            if (candidates.isPresent()) {
                Monitoring monitoring = new Monitoring(candidates.get(), plan, weather, weighing, settings, context);
                method = monitoring;
                return monitoring.problem();
            }
            obstacle =
                    "most points are not tied to the stable ones within two epochs; if one survey has several times, join them with kinematic.pause";
        }
        if (network) {
            refuseOptionsOfSeries(obstacle);
            context.report(SeriesMessages.LINES_ASSUMED.with(obstacle));
        }
        method = new LineAnalysis(problem, timeline, settings, context);
        return timeline.lines(problem);
    }

    /** Why a network's epochs cannot be judged alone, whatever points they have; empty if they can. */
    private String obstacle(Problem problem, Timeline timeline) {
        Model model = problem.model();
        if (model.conditions().isPresent() || model.constraints().rowCount() > 0) {
            return "another estimator binds the epochs by conditions";
        }
        int[] epochs = timeline.epochs.ofEquations();
        SparseMatrix covariance = model.covariance();
        if (IntStream.range(0, epochs.length).anyMatch(row -> IntStream.range(
                        covariance.start(row), covariance.end(row))
                .anyMatch(entry -> covariance.value(entry) != 0 && epochs[covariance.column(entry)] != epochs[row]))) {
            return "observations of different epochs are correlated";
        }
        boolean anyHeld = !settings.list(KinematicOptions.REFERENCE).isEmpty()
                || timeline.repeated().stream().anyMatch(Mover::fixed);
        return anyHeld || "points".equals(settings.text(KinematicOptions.SELECT))
                ? ""
                : "kinematic.select holds no point still, as none is fixed or named in kinematic.reference";
    }

    private void refuseOptionsOfSeries(String why) {
        for (Option option : KinematicOptions.OF_SERIES) {
            if (!settings.text(option).isEmpty()) {
                throw SeriesMessages.NEEDS_SERIES.refusal(option.name(), why);
            }
        }
        if (EnumSet.of(NoiseMode.COLOURED, NoiseMode.FLICKER).contains(KinematicOptions.noise(settings))) {
            throw SeriesMessages.NEEDS_SERIES.refusal(KinematicOptions.NOISE.name(), why);
        }
    }

    @Override
    public Solution revise(Solution solution) {
        return Objects.requireNonNull(method).revise(solution);
    }

    @Override
    public Findings assess(Solution solution) {
        return Objects.requireNonNull(method).assess(solution);
    }
}
