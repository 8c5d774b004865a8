package org.plumbline.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.message.Message;
import org.plumbline.model.text.Words;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.ground.Grounding;
import org.plumbline.network.internal.ground.ObservedPlace;
import org.plumbline.network.internal.ground.VarianceScaling;
import org.plumbline.network.internal.reference.FrameChanges;
import org.plumbline.network.internal.reference.Routes;
import org.plumbline.network.internal.storage.CovarianceList;
import org.plumbline.network.internal.storage.Earth;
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
    private final List<Nuisance> nuisances = new ArrayList<>();
    private final List<VarianceScaling> scalings = new ArrayList<>();
    private @Nullable Crs crs;
    private @Nullable Geoid geoid;
    private String plate = "";
    private double projectionHeight = Double.NaN;
    private boolean built;

    NetworkBuilder() {}

    /** Sets the CRS of the results, and of the surveys that state none. Without it, the first CRS that a survey states serves. */
    public NetworkBuilder crs(Crs system) {
        crs = system;
        return this;
    }

    /** Sets the geoid, for the points that have none of their own. It needs a CRS. */
    public NetworkBuilder geoid(Geoid model) {
        geoid = model;
        return this;
    }

    /**
     * Names the tectonic plate, such as "Eurasia", whose motion carries GNSS observations to the epoch of a global CRS.
     *
     * @throws IllegalArgumentException with a phrase that lists the plates, if this is none
     */
    public NetworkBuilder plate(String name) {
        plate = Routes.plateNamed(name)
                .orElseThrow(() -> new IllegalArgumentException("write one of " + Words.list(Routes.plates())));
        return this;
    }

    /** Sets the height in metres at which local x and y are true to scale on a curved Earth. NaN takes the mean fixed height. */
    public NetworkBuilder projectionHeight(double metres) {
        projectionHeight = metres;
        return this;
    }

    /** States an effect for all surveys, whatever they state themselves. Any refraction makes the Earth curved. */
    public NetworkBuilder nuisance(Nuisance nuisance) {
        nuisances.add(nuisance);
        return this;
    }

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
        return point(point, Geolocation.NONE);
    }

    /** Declares a point of a network that has a CRS, with what x, y and z cannot say. */
    public NetworkBuilder point(NetworkPoint point, Geolocation geolocation) {
        if (point.id().isEmpty()) {
            messages.accept(NetworkMessages.UNNAMED_POINT.at(point.location()));
        } else if (Math.abs(point.x()) > LARGEST || Math.abs(point.y()) > LARGEST || Math.abs(point.z()) > LARGEST) {
            messages.accept(NetworkMessages.COORDINATE_TOO_LARGE.at(point.location(), point.id()));
        } else if (Double.isNaN(point.x()) != Double.isNaN(point.y())
                || Double.isNaN(geolocation.latitude()) != Double.isNaN(geolocation.longitude())) {
            messages.accept(NetworkMessages.HALF_A_POSITION.at(point.location(), point.id()));
        } else {
            points.declare(point, geolocation, Math.max(0, surveys.size() - 1));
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

    /**
     * Multiplies the variances of the observations from an index up to now, along north, east and up at the station of each. They must
     * be whole geocentric vectors or positions, or latitudes, longitudes and heights.
     */
    public NetworkBuilder scaleVariances(int first, double north, double east, double up) {
        boolean suitable = IntStream.range(first, observations.size())
                .allMatch(i -> observations.kind(i).isGeocentric()
                        ? ObservedPlace.partsOf(observations.kind(i)).stream()
                                .allMatch(part -> observations.companion(i, part) >= first)
                        : observations.kind(i).isCoordinate()
                                && (observations.kind(i).needsCrs() || observations.kind(i) == Kind.Z));
        if (!suitable
                || !(Math.min(north, Math.min(east, up)) > 0)
                || (!scalings.isEmpty() && scalings.get(scalings.size() - 1).end() > first)) {
            throw new IllegalArgumentException(
                    "only whole GNSS vectors and positions can be scaled, once, and by factors above zero");
        }
        scalings.add(new VarianceScaling(first, observations.size(), new Vector(north, east, up)));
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
        return build(true);
    }

    /** The same for a network that need have no observations yet, such as a list of control points. It may be read, but not adjusted. */
    public Network draft() {
        return build(false);
    }

    private Network build(boolean needsObservations) {
        built = true;
        Survey first = surveys.isEmpty() ? present() : surveys.get(0);
        Earth chosen =
                new Earth(crs, geoid, plate, projectionHeight, List.copyOf(nuisances), List.of(), FrameChanges.NONE);
        Grounding grounding = new Grounding(chosen, surveys, points, observations, messages);
        for (Survey survey : surveys) {
            Location file = new Location(survey.name(), 0);
            if (survey.axes() != first.axes() && !grounding.hasCrs()) {
                messages.accept(NetworkMessages.AXES_DIFFER.at(file, survey.axes(), first.name(), first.axes()));
            }
            if (survey.isPosterior() != first.isPosterior() || survey.confidence() != first.confidence()) {
                messages.accept(NetworkMessages.SETTINGS_DIFFER.at(file, first.name()));
            }
        }
        Grounding.Ground ground = grounding.settle(covariances);
        if (needsObservations && observations.size() == 0 && messages.errorCount() == 0) {
            messages.accept(NetworkMessages.NO_OBSERVATIONS.at(new Location(first.name(), 0)));
        }
        messages.refuseOnError();
        SparseMatrix between = covariances.toMatrix(observations.size());
        if (!scalings.isEmpty() && ground.frame() instanceof EllipsoidalFrame frame) {
            between = VarianceScaling.apply(scalings, observations, between, frame);
        }
        return new Network(new NetworkData(
                ground.frame(),
                ground.earth(),
                ground.surveys(),
                points.all(),
                points.declared(),
                observations,
                between,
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
        if (observation.isIgnored()
                && !observation.from().isEmpty()
                && observation.to().isEmpty() == kind.isCoordinate()) {
            return Optional.empty();
        }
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
        if (Math.abs(observation.value()) > Math.PI / 2
                && (kind == Kind.VERTICAL_ANGLE || kind == Kind.LATITUDE || kind == Kind.ASTRONOMIC_LATITUDE)) {
            return Optional.of(NetworkMessages.BEYOND_RIGHT_ANGLE);
        }
        if ((observation.value() < 0 && kind == Kind.ZENITH_ANGLE) || (observation.value() <= 0 && kind.isDistance())) {
            return Optional.of(NetworkMessages.VALUE_NOT_POSITIVE);
        }
        return Optional.empty();
    }
}
