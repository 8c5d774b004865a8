package org.plumbline.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.message.Message;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.frame.LocalFrame;
import org.plumbline.network.internal.storage.CovarianceList;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;
import org.plumbline.network.internal.storage.PointRegister;

/** Collects a {@link Network}. It gathers all faults, and {@link #build} reports them together. */
public final class NetworkBuilder {
    /** Beyond this, squares leave the range in which arithmetic is sound. */
    private static final double LARGEST = 1e10;

    /** Below this, weights leave the range in which arithmetic is sound. */
    private static final double SMALLEST_DEVIATION = 1e-15;

    private final List<Survey> surveys = new ArrayList<>();
    private final PointRegister points = new PointRegister();
    private final ObservationStore observations = new ObservationStore();
    private final CovarianceList covariances = new CovarianceList();
    private final DiagnosticLog messages = new DiagnosticLog();
    private boolean built;

    NetworkBuilder() {}

    /** Begins the next survey, to which all that follows belongs. */
    public NetworkBuilder survey(Survey survey) {
        surveys.add(survey);
        return newSet();
    }

    /** Replaces the settings of the present survey, for a file that states them late. */
    public NetworkBuilder amend(UnaryOperator<Survey> change) {
        Survey amended = change.apply(present());
        surveys.set(surveys.size() - 1, amended);
        return this;
    }

    /** Replaces the settings of all surveys so far. */
    public NetworkBuilder amendAll(UnaryOperator<Survey> change) {
        return amendFrom(0, change);
    }

    /** Replaces the settings of the surveys from an index on, for a file that holds several. */
    public NetworkBuilder amendFrom(int first, UnaryOperator<Survey> change) {
        surveys.subList(first, surveys.size()).replaceAll(change);
        return this;
    }

    /** The number of surveys so far, which is the index of the next. */
    public int surveyCount() {
        return surveys.size();
    }

    /** Declares a point. If it comes again, as in a later epoch, the firmest status holds, with the first fixed coordinates or else the first. */
    public NetworkBuilder point(NetworkPoint point) {
        if (point.id().isEmpty()) {
            messages.accept(NetworkMessages.UNNAMED_POINT.at(point.location()));
        } else if (Math.abs(point.x()) > LARGEST || Math.abs(point.y()) > LARGEST || Math.abs(point.z()) > LARGEST) {
            messages.accept(NetworkMessages.COORDINATE_TOO_LARGE.at(point.location(), point.id()));
        } else if (Double.isNaN(point.x()) != Double.isNaN(point.y())) {
            messages.accept(NetworkMessages.HALF_A_POSITION.at(point.location(), point.id()));
        } else {
            points.declare(point, messages);
        }
        return this;
    }

    /** Begins a set. Its directions must come from one station, and share one orientation. */
    public NetworkBuilder newSet() {
        observations.newSet();
        return this;
    }

    /** Adds an observation to the present set. */
    public NetworkBuilder add(Observation observation) {
        if (built) {
            throw new IllegalStateException("the network has been built");
        }
        Location place = new Location(present().name(), observation.line());
        objection(observation).ifPresent(objection -> messages.accept(objection.at(place, observation)));
        if (!observations.add(observation, points, surveys.size() - 1)) {
            messages.accept(NetworkMessages.TWO_STATIONS_IN_A_SET.at(place, observation));
        }
        return this;
    }

    /** The number of observations so far, which is the index of the next. */
    public int observationCount() {
        return observations.size();
    }

    /** States the covariance of two different observations, by their indices, in metres and radians. */
    public NetworkBuilder covariance(int first, int second, double value) {
        if (first == second || Math.max(first, second) >= observations.size() || Math.min(first, second) < 0) {
            throw new IllegalArgumentException("a covariance needs two different observations that have been added");
        }
        if (value != 0) {
            covariances.add(first, second, value);
        }
        return this;
    }

    /** Passes on a reader's message. An error makes {@link #build} fail. */
    public NetworkBuilder report(Diagnostic diagnostic) {
        messages.accept(diagnostic);
        return this;
    }

    /**
     * Makes the network. The builder is then spent.
     *
     * @throws AdjustmentException with every fault found
     */
    public Network build() {
        built = true;
        Survey first = surveys.isEmpty() ? present() : surveys.get(0);
        for (Survey survey : surveys) {
            Location file = new Location(survey.name(), 0);
            if (survey.axes() != first.axes()) {
                messages.accept(NetworkMessages.AXES_DIFFER.at(file, survey.axes(), first.name(), first.axes()));
            }
            if (survey.isPosterior() != first.isPosterior() || survey.confidence() != first.confidence()) {
                messages.accept(NetworkMessages.SETTINGS_DIFFER.at(file, first.name()));
            }
        }
        points.check(messages);
        if (observations.size() == 0 && messages.errorCount() == 0) {
            messages.accept(NetworkMessages.NO_OBSERVATIONS.at(new Location(first.name(), 0)));
        }
        messages.refuseOnError();
        return new Network(new NetworkData(
                new LocalFrame(),
                List.copyOf(surveys),
                points.all(),
                points.declared(),
                observations,
                covariances.toMatrix(observations.size()),
                messages.toList()));
    }

    private Survey present() {
        if (surveys.isEmpty()) {
            surveys.add(Survey.named(""));
        }
        return surveys.get(surveys.size() - 1);
    }

    private static Optional<Message> objection(Observation observation) {
        Kind kind = observation.kind();
        if (observation.from().isEmpty()
                || observation.to().isEmpty() != kind.isCoordinate()
                || observation.backsight().isEmpty() == (kind == Kind.ANGLE)) {
            return Optional.of(NetworkMessages.POINTS_MISSING);
        }
        if (observation.from().equals(observation.to())
                || observation.from().equals(observation.backsight())
                || (kind == Kind.ANGLE && observation.to().equals(observation.backsight()))) {
            return Optional.of(NetworkMessages.POINT_TWICE);
        }
        if (!(observation.deviation() > SMALLEST_DEVIATION && observation.deviation() < LARGEST)) {
            return Optional.of(NetworkMessages.IMPOSSIBLE_DEVIATION);
        }
        if (Math.abs(observation.value()) > LARGEST
                || !(Math.abs(observation.instrumentHeight()) + Math.abs(observation.targetHeight()) < LARGEST)) {
            return Optional.of(NetworkMessages.VALUE_TOO_LARGE);
        }
        if (observation.value() <= 0
                && (kind == Kind.DISTANCE || kind == Kind.SLOPE_DISTANCE || kind == Kind.ZENITH_ANGLE)) {
            return Optional.of(NetworkMessages.VALUE_NOT_POSITIVE);
        }
        return Optional.empty();
    }
}
