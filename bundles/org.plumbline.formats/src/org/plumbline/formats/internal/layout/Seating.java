package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.layout.Body.Place;
import org.plumbline.formats.internal.layout.Body.Ray;
import org.plumbline.formats.internal.layout.Consensus.Match;
import org.plumbline.formats.internal.layout.StoredPoints.Given;
import org.plumbline.model.text.Words;

/** Where one body lies on the control of other files and on the stored coordinates, and which of those are good enough to hold. */
final class Seating {
    /** A body has three ways to move in the plane, so a fourth condition is the first that checks anything. */
    private static final int CHECKED = 4;

    /** In standard deviations. Sound control is hardly ever further off. */
    static final double HOLDING_LIMIT = 3;

    /** Each point that is dropped costs a fit. Control with more faults than this is not to be held unasked. */
    private static final int MOST_DROPPED = 20;

    /** In metres. Stored coordinates that are further from the control are in another system. */
    private static final double SAME_SYSTEM = 1e5;

    final Body body;

    /** On two or more points of the other files. */
    final Optional<Consensus> onControl;

    /** On the stored points, or else anywhere. */
    final Consensus onStored;

    /** Whether stored points settle its turn, and whether they settle anything. */
    final boolean isTurned;

    final boolean isPlaced;

    /** The keyed-in points that have its shape roughly, and those that do not. */
    final List<Match> fitting;

    final List<Match> contradicting;

    /** Those that may be held, by their marks. */
    final Map<Mark, Given> holdable = new LinkedHashMap<>();

    private final StoredPoints stored;

    Seating(Body body, KnownPoints known, StoredPoints stored) {
        this.body = body;
        this.stored = stored;
        List<Match> control = new ArrayList<>();
        List<Match> keyed = new ArrayList<>();
        List<Match> computed = new ArrayList<>();
        for (Place place : body.places) {
            Spot given = known.position(label(place.mark()));
            if (given.isKnown()) {
                control.add(new Match(place, given, null));
            }
            for (Given one : stored.keyedIn(place.mark())) {
                if (isUsable(one, known)) {
                    keyed.add(new Match(place, one.spot(), one));
                }
            }
            stored.nearest(place.mark())
                    .filter(one -> isUsable(one, known))
                    .ifPresent(one -> computed.add(new Match(place, one.spot(), one)));
        }
        onControl = Consensus.among(control, scaleAt(control, known));
        onControl.ifPresent(found -> judge(control, found.matches()));
        List<Match> real = keyed.stream()
                .filter(match -> !stored.isDummyPosition(source(match)))
                .toList();
        List<Match> all = new ArrayList<>(real);
        all.addAll(computed);
        all.addAll(keyed);
        double scale = scaleAt(all, known);
        Optional<Consensus> turned = Consensus.among(real, scale)
                .or(() -> Consensus.among(all, scale)
                        .map(found -> Consensus.at(found.matches().get(0), found.pose().turn, scale)))
                .or(() -> byRay(all, known, scale));
        isTurned = turned.isPresent();
        isPlaced = !all.isEmpty();
        onStored = turned.orElseGet(() -> Consensus.at(
                isPlaced ? all.get(0) : new Match(body.station(), known.centre(), null), body.turnToNorth(), scale));
        fitting = onStored.fitting(real);
        Set<Place> suited = onStored.fitting(keyed).stream().map(Match::place).collect(Collectors.toSet());
        contradicting =
                keyed.stream().filter(match -> !suited.contains(match.place())).toList();
        if (fitting.size() > 1 && onControl.isEmpty()) {
            judge(real, fitting);
        }
        if (stored.use != StoredPoints.Use.PLACE && !fitting.isEmpty()) {
            chooseHoldable();
        }
    }

    /** A mark's name in the result if it has one, and otherwise in its file. */
    static String label(Mark mark) {
        return !mark.id().isEmpty() ? mark.id() : mark.naming() == Mark.Naming.GIVEN ? mark.name() : "";
    }

    static Given source(Match match) {
        return Objects.requireNonNull(match.source());
    }

    private static boolean isUsable(Given given, KnownPoints known) {
        return given.point().hasPosition()
                && known.hasPlane()
                && !(known.hasCrs() && known.hasPositions() && given.spot().distanceTo(known.centre()) > SAME_SYSTEM);
    }

    private static double scaleAt(List<Match> matches, KnownPoints known) {
        if (matches.isEmpty()) {
            return 1;
        }
        Given source = matches.get(0).source();
        return known.scaleAt(
                matches.get(0).given(),
                source == null ? Double.NaN : source.point().height());
    }

    /** Of several places with a control point's name, the one that fits is to keep it. */
    private static void judge(List<Match> all, List<Match> fit) {
        all.forEach(match -> match.place().mark().point().fitToControl = -1);
        fit.forEach(match -> match.place().mark().point().fitToControl = 1);
    }

    /** What is wrong with the fixed points of the other files, in words; empty if they have its shape. The points must have their names. */
    Optional<String> faultOfControl(KnownPoints known) {
        List<Match> fixed = body.places.stream()
                .filter(place -> known.isFixedInPlan(place.mark().id())
                        && known.position(place.mark().id()).isKnown())
                .map(place -> new Match(place, known.position(place.mark().id()), null))
                .toList();
        double scale = scaleAt(fixed, known);
        Set<Match> fit = Consensus.among(fixed, scale)
                .map(found -> Set.copyOf(found.matches()))
                .orElse(Set.of());
        List<String> wrong = fixed.stream()
                .filter(match -> !fit.contains(match))
                .map(match -> match.place().mark().id())
                .distinct()
                .toList();
        if (wrong.isEmpty() || (fit.isEmpty() && (wrong.size() < 2 || hasShapeOf(fixed, scale)))) {
            return Optional.empty();
        }
        List<Match> mirrored = fixed.stream()
                .map(match -> new Match(match.place(), match.given().mirrored(), null))
                .toList();
        return Optional.of(
                fixed.size() > 2 && hasShapeOf(mirrored, scale)
                        ? "it is its mirror image, so north and east are probably swapped"
                        : "the fault is at " + Words.list(wrong));
    }

    private static boolean hasShapeOf(List<Match> matches, double scale) {
        return Consensus.of(matches, scale).fitting(matches).size() == matches.size();
    }

    /** A stored station that has sighted a stored point. */
    private Optional<Consensus> byRay(List<Match> all, KnownPoints known, double scale) {
        Map<Mark, Match> stations = new LinkedHashMap<>();
        all.forEach(match -> stations.putIfAbsent(match.place().mark().point(), match));
        for (Ray ray : body.rays) {
            Match station = stations.get(ray.station().mark().point());
            Optional<Given> target = stored.keyedIn(ray.target()).stream()
                    .reduce((first, later) -> later)
                    .or(() -> stored.nearest(ray.target()))
                    .filter(given -> isUsable(given, known));
            if (station != null && target.isPresent() && !target.get().spot().equals(station.given())) {
                return Optional.of(Consensus.at(
                        station, station.given().bearingTo(target.get().spot()) - ray.bearing(), scale));
            }
        }
        return Optional.empty();
    }

    private void chooseHoldable() {
        boolean asked = stored.use == StoredPoints.Use.HOLD;
        List<Match> kept = new ArrayList<>(fitting);
        Consensus fit = onStored;
        while (!asked && kept.size() > 1) {
            Consensus trial = Consensus.of(kept, onStored.scale());
            fit = trial;
            Match worst = kept.stream()
                    .max(Comparator.comparingDouble(match -> excess(trial, match)))
                    .orElseThrow();
            if (excess(trial, worst) <= 1) {
                break;
            }
            kept.remove(worst);
            if (kept.size() < 2 || 2 * kept.size() <= fitting.size() || fitting.size() - kept.size() > MOST_DROPPED) {
                return;
            }
        }
        Map<Mark, Given> found = new LinkedHashMap<>();
        kept.forEach(match -> found.put(match.place().mark(), source(match)));
        int conditions = 2 * kept.size();
        Set<String> named = found.keySet().stream().map(Mark::name).collect(Collectors.toSet());
        for (Ray ray : body.rays) {
            for (Given given :
                    body.placesNamedAs(ray.target()).isEmpty() ? stored.keyedIn(ray.target()) : List.<Given>of()) {
                double distance = fit.placed(ray.station().spot()).distanceTo(given.spot());
                double gap = fit.gap(ray, given.spot());
                boolean fits = asked
                        ? Consensus.isRough(gap, distance)
                        : gap <= HOLDING_LIMIT * deviation(new Leg.Way(0, distance));
                if (fits
                        && distance > 0
                        && !stored.isDummyPosition(given)
                        && named.add(ray.target().name())) {
                    found.put(ray.target(), given);
                    conditions++;
                }
            }
        }
        if (conditions >= (asked ? CHECKED - 1 : CHECKED)) {
            holdable.putAll(found);
        }
    }

    /** A point's misfit over what is allowed. The fit has taken up a share of it, which is half among two points. */
    private double excess(Consensus fit, Match match) {
        List<Match> all = fit.matches();
        Place other = all.get(match.equals(all.get(0)) ? 1 : 0).place();
        return fit.gap(match) / (HOLDING_LIMIT * deviation(match.place().to(other)) * (all.size() - 1) / all.size());
    }

    /** Of one end of an open traverse against the other, with legs of equal length. */
    private double deviation(Leg.Way way) {
        Body.Precision precision = body.precision;
        double swing = precision.radians() * way.metres();
        return Math.sqrt((way.setUps() + 1) * (precision.metres() * precision.metres() + swing * swing / 3));
    }
}
