package org.plumbline.network.internal.ground;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Survey;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Footpoint;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Gravity;
import org.plumbline.network.internal.frame.LocalAxes;
import org.plumbline.network.internal.frame.LocalFrame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.WorkingPlane;
import org.plumbline.network.internal.storage.CovarianceList;
import org.plumbline.network.internal.storage.Declaration;
import org.plumbline.network.internal.storage.Earth;
import org.plumbline.network.internal.storage.ObservationStore;
import org.plumbline.network.internal.storage.PointRegister;

/** Chooses a network's frame, and brings its points into that frame's coordinates. */
public final class Grounding {
    private static final Ellipsoid SPHERE = new Ellipsoid(EllipsoidalFrame.MEAN_RADIUS, 0);

    private final Earth chosen;
    private final List<Survey> surveys;
    private final PointRegister points;
    private final ObservationStore observations;
    private final DiagnosticLog messages;
    private final Optional<Crs> crs;

    /** The outcome, with the surveys as they are on that Earth. */
    public record Ground(Frame frame, Earth earth, List<Survey> surveys) {}

    public Grounding(
            Earth chosen,
            List<Survey> surveys,
            PointRegister points,
            ObservationStore observations,
            DiagnosticLog messages) {
        this.chosen = chosen;
        this.surveys = List.copyOf(surveys);
        this.points = points;
        this.observations = observations;
        this.messages = messages;
        crs = Optional.ofNullable(chosen.crs()).or(() -> surveys.stream()
                .flatMap(survey -> survey.crs().stream())
                .findFirst());
    }

    public boolean hasCrs() {
        return crs.isPresent();
    }

    public Ground settle(CovarianceList covariances) {
        boolean curved = hasCrs()
                || Stream.concat(
                                chosen.nuisances().stream(),
                                surveys.stream().flatMap(survey -> survey.nuisances().stream()))
                        .anyMatch(nuisance -> nuisance.effect() == Nuisance.Effect.REFRACTION);
        if (!Double.isNaN(chosen.projectionHeight()) && (hasCrs() || !curved)) {
            messages.accept(EarthMessages.PROJECTION_HEIGHT_IDLE.with());
        }
        surveys.stream()
                .filter(survey -> curved && !Double.isNaN(survey.latitude()))
                .forEach(survey ->
                        messages.accept(EarthMessages.LATITUDE_SUPERSEDED.at(new Location(survey.name(), 0))));
        if (crs.isPresent()) {
            return new Georeferencing(chosen, crs.get(), surveys, observations, messages).settle(points, covariances);
        }
        // A CRS that was named and refused is not missing.
        if (messages.errorCount() == 0) {
            refuseWhatNeedsCrs();
        }
        points.merge(points.declarations(), messages);
        return new Ground(
                curved ? sphereUnder(points.all(), chosen.projectionHeight()) : new LocalFrame(), chosen, surveys);
    }

    private void refuseWhatNeedsCrs() {
        Geoid geoid = chosen.geoid();
        if (geoid != null) {
            messages.accept(EarthMessages.NEEDS_CRS.at(new Location(geoid.name(), 0), "a geoid"));
        }
        if (!chosen.plate().isEmpty()) {
            messages.accept(EarthMessages.NEEDS_CRS.with("a tectonic plate"));
        }
        points.declarations().stream()
                .filter(declaration -> !Geolocation.NONE.equals(declaration.geolocation()))
                .findFirst()
                .map(Declaration::point)
                .ifPresent(point -> messages.accept(
                        EarthMessages.NEEDS_CRS.at(point.location(), "what is said of point " + point.id())));
        IntStream.range(0, observations.size())
                .filter(i -> observations.kind(i).needsCrs()
                        || !observations.referenceFrame(i).isEmpty())
                .findFirst()
                .ifPresent(i -> messages.accept(EarthMessages.NEEDS_CRS.at(
                        new Location(surveys.get(observations.survey(i)).name(), observations.line(i)),
                        "this observation of the kind '" + observations.kind(i).label() + "'")));
    }

    /**
     * A sphere on which local points keep their x and y, and z is the height. x runs along a meridian that crosses the equator at the
     * network's middle, where all meridians are parallel.
     *
     * @param projectionHeight NaN takes the mean height of the firmest points
     */
    public static EllipsoidalFrame sphereUnder(List<NetworkPoint> points, double projectionHeight) {
        double height = Double.isNaN(projectionHeight) ? Middle.height(points) : projectionHeight;
        List<NetworkPoint> placed = Middle.firmest(points, point -> point, Places.X);
        WorkingPlane plane = WorkingPlane.about(
                new Footpoint(SPHERE, LocalAxes.at(0, 0), height),
                Middle.median(placed, NetworkPoint::x),
                Middle.median(placed, NetworkPoint::y));
        return new EllipsoidalFrame(
                plane, new Gravity(plane, null, Collections.nCopies(points.size(), Geolocation.NONE)), points, height);
    }
}
