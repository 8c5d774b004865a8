package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Undulation;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Site;
import org.plumbline.network.internal.nuisance.EffectTraits;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Says what a curved Earth needed and was not given, and refuses what its geoid does not cover (G4, G9, G14). */
final class EarthAssumptions {
    /** In metres. A geoid that differs by less between the ends of a sight is level to the last digit of its heights. */
    private static final double LEVEL_GEOID = 1e-3;

    private final NetworkData data;
    private final UsableObservations selection;
    private final EllipsoidalFrame frame;
    private final DiagnosticLog messages;

    private EarthAssumptions(
            NetworkData data, UsableObservations selection, EllipsoidalFrame frame, DiagnosticLog messages) {
        this.data = data;
        this.selection = selection;
        this.frame = frame;
        this.messages = messages;
    }

    static void announce(NetworkData data, UsableObservations selection, Places start, DiagnosticLog messages) {
        if (data.frame() instanceof EllipsoidalFrame frame) {
            EarthAssumptions assumptions = new EarthAssumptions(data, selection, frame, messages);
            requireGeoid(data, selection, start);
            assumptions.heldParts();
            if (data.earth().crs() != null) {
                assumptions.geoid();
                assumptions.heightDatum();
                Arrays.stream(selection.used())
                        .filter(i -> data.earth().grid() != null
                                && data.observations().kind(i) == Kind.AZIMUTH)
                        .findFirst()
                        .ifPresent(i -> messages.accept(EarthMessages.TRUE_AZIMUTH.at(data.location(i))));
            }
        }
    }

    /** A point without a height takes the mean of the other points with positions, whose heights may have just been found. */
    static NetworkData withMeanHeight(NetworkData data, UsableObservations selection, Places start) {
        if (!(data.frame() instanceof EllipsoidalFrame frame)) {
            return data;
        }
        double[] heights = Arrays.stream(data.declared())
                .filter(point -> selection.isActive(point, Part.POSITION))
                .mapToDouble(point -> selection.isActive(point, Part.HEIGHT)
                        ? start.coordinate(point, Places.Z)
                        : data.points().get(point).z())
                .toArray();
        OptionalDouble mean = Arrays.stream(heights).filter(Double::isFinite).average();
        return mean.isPresent() && Arrays.stream(heights).anyMatch(Double::isNaN)
                ? data.in(frame.withMeanHeight(mean.getAsDouble()))
                : data;
    }

    /** Levelling alone needs no geoid, unless the height was given or observed above the ellipsoid. */
    private static BitSet needingGeoid(NetworkData data, UsableObservations selection) {
        BitSet needing = new BitSet();
        Arrays.stream(data.declared())
                .filter(point -> selection.isActive(point, Part.POSITION)
                        || (selection.isActive(point, Part.HEIGHT)
                                && data.earth().isEllipsoidal(point)))
                .forEach(needing::set);
        Arrays.stream(selection.used())
                .filter(i -> data.observations().kind(i) == Kind.ELLIPSOIDAL_HEIGHT)
                .forEach(i -> needing.set(data.observations().from(i)));
        return needing;
    }

    static void requireGeoid(NetworkData data, UsableObservations selection, Places places) {
        Geoid geoid = data.earth().geoid();
        if (geoid == null || !geoid.isGrid() || !(data.frame() instanceof EllipsoidalFrame frame)) {
            return;
        }
        BitSet needing = needingGeoid(data, selection);
        DiagnosticLog refusals = new DiagnosticLog();
        for (int point : data.declared()) {
            if (!frame.gravity().followsGrid(point) || !needing.get(point)) {
                continue;
            }
            Site site = frame.site(point, places);
            NetworkPoint given = data.points().get(point);
            if (!site.hasPosition() && Double.isNaN(given.x())) {
                refusals.accept(EarthMessages.GEOID_WITHOUT_POSITION.at(given.location(), given.id()));
            } else if (frame.gravity().isOutside(point, site.axes())) {
                refusals.accept(EarthMessages.OUTSIDE_GEOID.at(
                        given.location(),
                        given.id(),
                        Words.fixed(Math.toDegrees(site.axes().latitude()), 4),
                        Words.fixed(Math.toDegrees(site.axes().longitude()), 4),
                        geoid.name()));
            }
        }
        refusals.refuseOnError();
    }

    private void name(IntPredicate condition, BiFunction<Location, String, Diagnostic> message) {
        int[] points = Arrays.stream(data.declared()).filter(condition).toArray();
        if (points.length > 0) {
            messages.accept(message.apply(
                    data.points().get(points[0]).location(),
                    Words.list(Arrays.stream(points).mapToObj(data::id), points.length)));
        }
    }

    private void heldParts() {
        for (Part part : Part.BOTH) {
            name(
                    point -> selection.isHeld(point, part)
                            && part.isStatedBy(data.points().get(point))
                            && EnumSet.of(Status.ADJUSTED, Status.CONSTRAINED).contains(selection.status(point, part)),
                    (place, names) -> EarthMessages.HELD_AS_STATED.at(place, part.word(), names));
        }
        // Local coordinates without any height have nothing to be reduced to.
        if (data.earth().crs() != null || data.points().stream().anyMatch(Part.HEIGHT::isStatedBy)) {
            name(
                    point -> selection.isActive(point, Part.POSITION)
                            && !selection.isActive(point, Part.HEIGHT)
                            && !Part.HEIGHT.isStatedBy(data.points().get(point)),
                    (place, names) ->
                            EarthMessages.HEIGHT_ASSUMED.at(place, names, Words.fixed(frame.meanHeight(), 1)));
        }
    }

    /** Heights that nothing gives a level start from zero, and the distances are reduced with them all the same. */
    private void heightDatum() {
        boolean given = Arrays.stream(data.declared())
                        .anyMatch(point -> selection.isActive(point, Part.HEIGHT)
                                && Part.HEIGHT.isStatedBy(data.points().get(point)))
                || Arrays.stream(selection.used())
                        .mapToObj(data.observations()::kind)
                        .anyMatch(kind -> kind.isCoordinate() && kind.needsHeight());
        name(
                point -> !given && selection.isActive(point, Part.POSITION) && selection.isActive(point, Part.HEIGHT),
                EarthMessages.HEIGHTS_INVENTED::at);
    }

    private void geoid() {
        IntPredicate lacking = point -> !frame.gravity().followsGrid(point)
                && Double.isNaN(undulation(point).separation());
        BitSet needing = needingGeoid(data, selection);
        ObservationStore observations = data.observations();
        if (!needing.isEmpty()
                && data.earth().geoid() == null
                && needing.stream().allMatch(lacking)) {
            messages.accept(EarthMessages.NO_GEOID.at(data.firstFile()));
        } else {
            name(
                    point -> needing.get(point) && lacking.test(point),
                    (place, names) -> EarthMessages.GEOID_INCOMPLETE.at(
                            place,
                            names,
                            Words.fixed(
                                    Arrays.stream(data.declared())
                                            .mapToDouble(
                                                    point -> undulation(point).separation())
                                            .filter(Double::isFinite)
                                            .average()
                                            .orElse(0),
                                    1)));
        }
        Geoid geoid = data.earth().geoid();
        IntToDoubleFunction rise = i -> Math.abs(undulation(observations.to(i)).separation()
                - undulation(observations.from(i)).separation());
        Arrays.stream(selection.used())
                .filter(i -> (geoid == null || !geoid.isGrid())
                        && EffectTraits.actsOn(Nuisance.Effect.REFRACTION, observations.kind(i)))
                .filter(i -> Double.isNaN(undulation(observations.from(i)).xi()
                        + undulation(observations.from(i)).eta()))
                .filter(i -> rise.applyAsDouble(i) > LEVEL_GEOID)
                .boxed()
                .max(Comparator.comparingDouble(rise::applyAsDouble))
                .ifPresent(i -> messages.accept(EarthMessages.NO_DEFLECTIONS.at(
                        data.location(i), Unit.METRE.describe(rise.applyAsDouble(i)), data.observation(i))));
    }

    private Undulation undulation(int point) {
        return data.earth().geolocation(point).undulation();
    }
}
