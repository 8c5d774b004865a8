package org.plumbline.network.internal;

import java.util.List;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;

/**
 * A network's contents. Its quantities are numbered in "slots": 3 p + axis for the coordinates of point p, and after
 * those one orientation for each set.
 *
 * @param points all that were named, the undeclared ones as unused
 * @param declared the declared ones, in the order of declaration
 */
public record NetworkData(
        List<Survey> surveys,
        List<NetworkPoint> points,
        int[] declared,
        ObservationStore observations,
        SparseMatrix covariances,
        List<Diagnostic> diagnostics) {
    public int slotCount() {
        return 3 * points.size() + observations.setCount();
    }

    public int orientationSlot(int observation) {
        return 3 * points.size() + observations.set(observation);
    }

    public Survey surveyOf(int observation) {
        return surveys.get(observations.survey(observation));
    }

    public Location location(int observation) {
        return new Location(surveyOf(observation).name(), observations.line(observation));
    }

    public String id(int point) {
        return point < 0 ? "" : points.get(point).id();
    }

    public double time(int observation) {
        return Double.isNaN(observations.time(observation))
                ? surveyOf(observation).epoch()
                : observations.time(observation);
    }

    public Observation observation(int index) {
        ObservationStore all = observations;
        return Observation.of(
                        all.kind(index), id(all.from(index)), id(all.to(index)), all.value(index), all.deviation(index))
                .withBacksight(id(all.backsight(index)))
                .withHeights(all.instrumentHeight(index), all.targetHeight(index))
                .writtenAt(all.line(index), all.unit(index))
                .withNames(all.group(index), all.label(index))
                .withTime(all.time(index));
    }
}
