package org.plumbline.network.internal.storage;

import java.util.List;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.LocalFrame;

/**
 * A network's contents.
 *
 * @param points all that were named, the undeclared ones as unused, in the frame's own coordinates
 * @param declared the declared ones, in the order of declaration
 */
public record NetworkData(
        Frame frame,
        Earth earth,
        List<Survey> surveys,
        List<NetworkPoint> points,
        int[] declared,
        ObservationStore observations,
        SparseMatrix covariances,
        List<Diagnostic> diagnostics) {

    public NetworkData withDiagnostics(List<Diagnostic> others) {
        return new NetworkData(frame, earth, surveys, points, declared, observations, covariances, others);
    }

    public NetworkData withPoints(List<NetworkPoint> others) {
        return new NetworkData(frame, earth, surveys, others, declared, observations, covariances, diagnostics);
    }

    /** The same in another frame, whose coordinates are these. */
    public NetworkData in(Frame other) {
        return new NetworkData(other, earth, surveys, points, declared, observations, covariances, diagnostics);
    }

    /** The same points with other observations, on a flat Earth that has no nuisance. */
    public NetworkData flattened(ObservationStore reduced) {
        List<Survey> plain = surveys.stream()
                .map(survey -> Survey.named(survey.name()).withAxes(survey.axes(), survey.isClockwise()))
                .toList();
        return new NetworkData(
                new LocalFrame(), Earth.FLAT, plain, points, declared, reduced, covariances, diagnostics);
    }

    /** The place that messages about the whole network name. */
    public Location firstFile() {
        return new Location(surveys.get(0).name(), 0);
    }

    /** Whether the reported deviations are scaled by this estimated variance factor. */
    public boolean isPosterior(double varianceFactor) {
        return surveys.get(0).isPosterior()
                && (varianceFactor > 1 || surveys.stream().noneMatch(Survey::isFieldWork));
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
        Observation observation = Observation.of(
                        all.kind(index), id(all.from(index)), id(all.to(index)), all.value(index), all.deviation(index))
                .withBacksight(id(all.backsight(index)))
                .withHeights(all.instrumentHeight(index), all.targetHeight(index))
                .writtenAt(all.line(index), all.unit(index))
                .withNames(all.group(index), all.label(index))
                .withTime(all.time(index))
                .withVarianceTerms(all.varianceTerms(index));
        if (!Double.isNaN(all.routeLength(index))) {
            observation = observation.withRouteLength(all.routeLength(index));
        }
        if (!all.referenceFrame(index).isEmpty()) {
            observation = observation.inReferenceFrame(all.referenceFrame(index), all.frameEpoch(index));
        }
        return all.isIgnored(index) ? observation.ignored() : observation;
    }
}
