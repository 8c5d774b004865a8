package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.Excursion;
import org.plumbline.kinematic.internal.epoch.BadDay;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Names the epochs at which a long series was away and came back (N8). They may be bad days, or a real movement. */
record ExcursionWarnings(Monitored monitored, Context context) {
    /** So many runs with their sizes fit into one sentence of the verdict. */
    private static final int NAMED = 3;

    /** Excursions in successive epochs of one point. */
    private record Run(String id, List<Excursion> epochs) {
        double size() {
            return epochs.stream().mapToDouble(Excursion::size).max().orElseThrow();
        }
    }

    void addTo(Findings.Builder findings) {
        Map<Integer, List<BadDay>> byMover = monitored.epochs().badDays().stream()
                .collect(Collectors.groupingBy(BadDay::mover, TreeMap::new, Collectors.toList()));
        List<Run> left = new ArrayList<>();
        byMover.forEach((mover, days) -> {
            List<Run> runs = runs(mover, days.stream().map(BadDay::excursion).toList());
            left.addAll(runs);
            context.report(SeriesMessages.BAD_DAYS.at(
                    location(mover, runs.get(0)), runs.get(0).id, list(runs), Words.count(days.size(), "epoch")));
        });
        state(
                findings,
                "Left out of the fits as bad days: "
                        + Words.count(monitored.epochs().badDays().size(), "epoch") + ", the worst at ",
                left,
                ". A movement that came and went would look the same, so they stay in the displacements.");
        List<Run> kept = new ArrayList<>();
        for (Track track : monitored.tracks().values()) {
            List<Run> runs = runs(track.index(), track.excursions());
            kept.addAll(runs);
            if (!runs.isEmpty()) {
                context.report(
                        SeriesMessages.EXCURSIONS.at(location(track.index(), runs.get(0)), runs.get(0).id, list(runs)));
            }
        }
        state(
                findings,
                "Away for a few epochs, by more than any noise explains: ",
                kept,
                ". These are wrong readings or brief movements, and they widen the noise.");
    }

    private void state(Findings.Builder findings, String start, List<Run> runs, String end) {
        if (!runs.isEmpty()) {
            findings.state(
                    true,
                    start
                            + Words.list(runs.stream()
                                    .sorted(worstFirst())
                                    .limit(NAMED)
                                    .map(run -> run.id + " " + words(run))
                                    .toList())
                            + end);
        }
    }

    /** The longer a run lasts, the likelier it is a movement. */
    private static Comparator<Run> worstFirst() {
        return Comparator.comparingDouble(run -> -run.size() * run.epochs.size());
    }

    private List<Run> runs(int mover, List<Excursion> excursions) {
        List<Run> runs = new ArrayList<>();
        for (int k = 0; k < excursions.size(); k++) {
            if (k == 0 || excursions.get(k).place() > excursions.get(k - 1).place() + 1) {
                runs.add(new Run(monitored.visits().mover(mover).id(), new ArrayList<>()));
            }
            runs.get(runs.size() - 1).epochs.add(excursions.get(k));
        }
        runs.sort(worstFirst());
        return runs;
    }

    private Location location(int mover, Run run) {
        return context.catalogue()
                .location(monitored
                        .visits()
                        .equations(
                                monitored.visits().at(mover, run.epochs.get(0).time()))
                        .findFirst()
                        .orElseThrow());
    }

    private String list(List<Run> runs) {
        return Words.list(runs.stream().map(this::words), runs.size());
    }

    private String words(Run run) {
        String first = monitored.timeline().date(run.epochs.get(0).time());
        return "by " + Unit.METRE.describe(run.size())
                + (run.epochs.size() == 1
                        ? " on " + first
                        : " from " + first + " to "
                                + monitored
                                        .timeline()
                                        .date(run.epochs
                                                .get(run.epochs.size() - 1)
                                                .time()));
    }
}
