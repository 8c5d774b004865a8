package org.plumbline.network.internal.storage;

import java.util.List;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.frame.Frame;

/**
 * A network's contents.
 *
 * @param points all that were named, the undeclared ones as unused
 * @param declared the declared ones, in the order of declaration
 */
public record NetworkData(
        Frame frame,
        List<Survey> surveys,
        List<NetworkPoint> points,
        int[] declared,
        ObservationStore observations,
        SparseMatrix covariances,
        List<Diagnostic> diagnostics) {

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
