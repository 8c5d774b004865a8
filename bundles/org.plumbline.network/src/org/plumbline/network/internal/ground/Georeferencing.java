package org.plumbline.network.internal.ground;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Survey;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.earth.Undulation;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.frame.Angles;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Footpoint;
import org.plumbline.network.internal.frame.Gravity;
import org.plumbline.network.internal.frame.GridPlace;
import org.plumbline.network.internal.frame.LocalAxes;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.frame.WorkingPlane;
import org.plumbline.network.internal.reference.FrameChanges;
import org.plumbline.network.internal.reference.ReferenceFrame;
import org.plumbline.network.internal.storage.CovarianceList;
import org.plumbline.network.internal.storage.Declaration;
import org.plumbline.network.internal.storage.Earth;
import org.plumbline.network.internal.storage.ObservationStore;
import org.plumbline.network.internal.storage.PointRegister;

/** Brings the points of surveys in any grids, in latitude and longitude or geocentric, onto one ellipsoid (G2). */
final class Georeferencing {
    /** In metres. No mark lies this far above or below the ellipsoid. */
    private static final double HIGHEST = 1e5;

    /** In metres. The real geoid keeps within 110 m of a global ellipsoid, and not much further from an old national one. */
    private static final double LARGEST_SEPARATION = 1000;

    /** In radians, about 7 minutes of arc. The largest deflections on Earth are near 2 minutes. */
    private static final double LARGEST_DEFLECTION = 2e-3;

    /** In metres: the last digit of a geoid's separation. */
    private static final double SAME_SEPARATION = 1e-3;

    private final Earth chosen;
    private final Crs crs;
    private final List<Survey> surveys;
    private final ObservationStore observations;
    private final DiagnosticLog messages;

    Georeferencing(
            Earth chosen, Crs wanted, List<Survey> surveys, ObservationStore observations, DiagnosticLog messages) {
        this.chosen = chosen;
        this.observations = observations;
        this.messages = messages;
        double epoch = Stream.concat(surveys.stream().flatMap(survey -> survey.crs().stream()), Stream.of(wanted))
                .mapToDouble(Crs::epoch)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        crs = wanted.at(Double.isNaN(wanted.epoch()) ? epoch : wanted.epoch());
        this.surveys = surveys.stream()
                .map(survey -> survey.crs().isPresent() ? survey : survey.withCrs(crs))
                .toList();
    }

    Grounding.Ground settle(PointRegister points, CovarianceList covariances) {
        surveys.stream()
                .flatMap(survey -> disagreement(survey).stream())
                .distinct()
                .forEach(messages);
        restateObservations(covariances);
        List<Declaration> located = located(points);
        WorkingPlane plane = planeUnder(located);
        Geolocation[] first = new Geolocation[points.count()];
        Arrays.fill(first, Geolocation.NONE);
        located.stream()
                .filter(declaration -> Double.isNaN(first[declaration.index()].latitude()))
                .forEach(declaration -> first[declaration.index()] = declaration.geolocation());
        Gravity rough = new Gravity(plane, chosen.geoid(), Arrays.asList(first));
        // After a position that could not be found, its point would be said to have none.
        DiagnosticLog merging = messages.errorCount() > 0 ? new DiagnosticLog() : messages;
        List<Geolocation> merged = points.merge(
                located.stream().map(one -> inPlane(one, plane, rough)).toList(), merging);
        double meanHeight = points.all().stream()
                .mapToDouble(NetworkPoint::z)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return new Grounding.Ground(
                new EllipsoidalFrame(plane, rough.of(merged), points.all(), meanHeight),
                chosen.settled(crs, merged, FrameChanges.of(crs, chosen.plate(), observations, surveys, messages)),
                surveys.stream()
                        .map(survey -> survey.withAxes(Axes.NE, survey.isClockwise()))
                        .toList());
    }

    /** Stations are never carried to another frame, since fixed ones would then be no longer the published ones. */
    private Optional<Diagnostic> disagreement(Survey survey) {
        Crs own = survey.crs().orElseThrow();
        Location file = new Location(survey.name(), 0);
        boolean unnamed = own.frame().isEmpty() || crs.frame().isEmpty();
        if (unnamed
                ? !own.ellipsoid().coincidesWith(crs.ellipsoid())
                : !ReferenceFrame.areSame(own.frame(), crs.frame())) {
            return Optional.of(EarthMessages.FRAMES_DIFFER.at(file, own, crs));
        }
        if (ReferenceFrame.isGlobal(crs.frame()) && Math.abs(own.epoch() - crs.epoch()) > FrameChanges.SAME_EPOCH) {
            return Optional.of(EarthMessages.FRAMES_DIFFER.at(
                    file, own + " at " + Words.fixed(own.epoch(), 2), crs + " at " + Words.fixed(crs.epoch(), 2)));
        }
        return unnamed && !own.code().equals(crs.code())
                ? Optional.of(EarthMessages.FRAMES_TAKEN_ALIKE.at(file, own, crs))
                : Optional.empty();
    }

    /** Observed x and y become north and east. */
    private void restateObservations(CovarianceList covariances) {
        BitSet reversed = new BitSet();
        Set<String> refused = new HashSet<>();
        for (int i = 0; i < observations.size(); i++) {
            Kind kind = observations.kind(i);
            Survey survey = surveys.get(observations.survey(i));
            boolean onGrid = kind == Kind.X || kind == Kind.Y;
            if ((kind == Kind.DX || kind == Kind.DY || kind == Kind.DZ) && refused.add(survey.name())) {
                messages.accept(EarthMessages.LOCAL_VECTOR.at(new Location(survey.name(), observations.line(i))));
            } else if (onGrid && survey.crs().flatMap(Crs::projection).isEmpty() && refused.add(survey.name())) {
                messages.accept(EarthMessages.NO_GRID.at(
                        new Location(survey.name(), observations.line(i)),
                        survey.crs().orElseThrow()));
            } else if (onGrid) {
                double north = survey.axes().north(kind == Kind.X ? 1 : 0, kind == Kind.Y ? 1 : 0);
                double sign = north + survey.axes().east(kind == Kind.X ? 1 : 0, kind == Kind.Y ? 1 : 0);
                observations.restate(i, north != 0 ? Kind.X : Kind.Y, sign * observations.value(i));
                reversed.set(i, sign < 0);
            }
        }
        covariances.reverse(reversed);
    }

    /** The declarations with every position as latitude and longitude, and each with all that is known of its point's geoid. */
    private List<Declaration> located(PointRegister points) {
        Undulation[] own = new Undulation[points.count()];
        Arrays.fill(own, Undulation.UNKNOWN);
        for (Declaration declaration : points.declarations()) {
            Undulation stated = declaration.geolocation().undulation();
            NetworkPoint point = declaration.point();
            if (Math.abs(own[declaration.index()].separation() - stated.separation()) > SAME_SEPARATION) {
                messages.accept(EarthMessages.SEPARATION_REDECLARED.at(point.location(), point.id()));
            }
            own[declaration.index()] = own[declaration.index()].or(stated);
        }
        Geoid geoid = chosen.geoid();
        List<Declaration> given = points.declarations();
        Declaration[] located = new Declaration[given.size()];
        Parallel.rows(located.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                Declaration one = given.get(k);
                Undulation undulation = geoid == null
                        ? own[one.index()]
                        : own[one.index()].or(geoid.of(one.point().id()));
                located[k] = one.with(one.point(), position(one).withUndulation(undulation));
            }
        });
        Set<String> withoutGrid = new HashSet<>();
        Arrays.stream(located).forEach(one -> check(one, withoutGrid));
        return List.of(located);
    }

    private Geolocation position(Declaration declaration) {
        NetworkPoint point = declaration.point();
        Geolocation given = declaration.geolocation();
        Survey survey = surveys.get(declaration.survey());
        if (!Double.isNaN(given.latitude()) || Double.isNaN(point.x())) {
            return given;
        }
        return survey.crs()
                .flatMap(Crs::projection)
                .flatMap(grid -> GridPlace.inverse(
                        grid,
                        crs.ellipsoid(),
                        survey.axes().north(point.x(), point.y()),
                        survey.axes().east(point.x(), point.y())))
                .map(axes -> given.withPosition(axes.latitude(), axes.longitude()))
                .orElse(given);
    }

    private void check(Declaration declaration, Set<String> withoutGrid) {
        NetworkPoint point = declaration.point();
        Geolocation place = declaration.geolocation();
        Crs own = surveys.get(declaration.survey()).crs().orElseThrow();
        Undulation geoid = place.undulation();
        if (Double.isNaN(place.latitude()) && !Double.isNaN(point.x())) {
            if (own.projection().isPresent()) {
                messages.accept(EarthMessages.OFF_THE_GRID.at(point.location(), point.id(), own));
            } else if (withoutGrid.add(point.location().file())) {
                messages.accept(EarthMessages.NO_GRID.at(point.location(), own));
            }
        } else if (Math.abs(place.latitude()) > Math.PI / 2 || Math.abs(place.longitude()) > Angles.TURN) {
            messages.accept(EarthMessages.OFF_THE_GLOBE.at(point.location(), point.id()));
        } else if (Math.abs(place.ellipsoidalHeight()) > HIGHEST || Math.abs(point.z()) > HIGHEST) {
            messages.accept(EarthMessages.OFF_THE_GROUND.at(point.location(), point.id()));
        } else if (Math.abs(geoid.separation()) > LARGEST_SEPARATION
                || Math.abs(geoid.xi()) > LARGEST_DEFLECTION
                || Math.abs(geoid.eta()) > LARGEST_DEFLECTION) {
            messages.accept(EarthMessages.GEOID_IMPOSSIBLE.at(point.location(), point.id()));
        }
    }

    private WorkingPlane planeUnder(List<Declaration> located) {
        List<Vector> normals = Middle.firmest(located, Georeferencing::inDegrees, Places.X).stream()
                .map(one -> axesOf(one.geolocation()).up())
                .toList();
        if (normals.isEmpty()) {
            normals = IntStream.range(0, observations.size())
                    .mapToObj(i -> ObservedPlace.of(
                            observations,
                            i,
                            surveys.get(observations.survey(i)).crs().orElseThrow()))
                    .flatMap(Optional::stream)
                    .limit(1)
                    .map(foot -> foot.axes().up())
                    .toList();
        }
        if (normals.isEmpty()
                && messages.errorCount() == 0
                && IntStream.range(0, observations.size())
                        .anyMatch(i -> observations.kind(i).needsPosition())) {
            messages.accept(EarthMessages.NOWHERE.at(new Location(surveys.get(0).name(), 0)));
        }
        Vector median = new Vector(
                Middle.median(normals, Vector::x),
                Middle.median(normals, Vector::y),
                Middle.median(normals, Vector::z));
        // Points all around the globe have no middle, and any origin serves.
        LocalAxes origin = median.length() > 0.5
                ? LocalAxes.around(median)
                : normals.isEmpty() ? LocalAxes.at(0, 0) : LocalAxes.around(normals.get(0));
        double height =
                Middle.height(located.stream().map(Georeferencing::inDegrees).toList());
        return WorkingPlane.about(
                new Footpoint(crs.ellipsoid(), origin, Math.max(-HIGHEST, Math.min(HIGHEST, height))), 0, 0);
    }

    /** The point with its latitude, its longitude and either height, which shows what it has. */
    private static NetworkPoint inDegrees(Declaration declaration) {
        NetworkPoint point = declaration.point();
        Geolocation place = declaration.geolocation();
        return point.withPosition(point.position(), Math.toDegrees(place.latitude()), Math.toDegrees(place.longitude()))
                .withHeight(
                        point.height(),
                        Double.isNaN(place.ellipsoidalHeight()) ? point.z() : place.ellipsoidalHeight());
    }

    private static LocalAxes axesOf(Geolocation place) {
        return LocalAxes.at(place.latitude(), place.longitude());
    }

    private static Declaration inPlane(Declaration declaration, WorkingPlane plane, Gravity gravity) {
        NetworkPoint point = declaration.point();
        Geolocation place = declaration.geolocation();
        double[] position = plane.position(axesOf(place));
        double z = Double.isNaN(place.ellipsoidalHeight())
                ? point.z()
                : place.ellipsoidalHeight() - gravity.reference(declaration.index());
        return declaration.with(
                point.withPosition(point.position(), position[0], position[1]).withHeight(point.height(), z), place);
    }
}
