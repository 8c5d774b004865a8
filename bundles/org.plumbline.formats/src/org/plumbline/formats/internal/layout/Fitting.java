package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.formats.internal.layout.Body.Place;
import org.plumbline.formats.internal.layout.Body.Ray;

/** One attempt to fit a piece onto a body by the names that they share. Names that disagree with the fit stay different points. */
final class Fitting {
    /** A traverse that closes worse than 1:2,000 has a gross error. */
    private static final double DRIFT = 5e-4;

    /** In metres. No drift explains more, which spares most questions about the way. */
    private static final double MOST_DRIFT = 10;

    /** In metres. A wrong height of instrument or target explains less. */
    static final double HEIGHTS_APART = 3;

    /** Where most names disagree, a counter was restarted, and a name that agrees by chance must be ruled out by a tighter limit. */
    private static final double AMONG_STRANGERS = 0.1;

    /** Poses are tried from each two of so many points, which finds a majority all but certainly. */
    private static final int ANCHORS = 6;

    /** So many points judge each of those poses. */
    private static final int JUDGES = 32;

    private final Body body;
    private final Body piece;
    private final double apart;
    private final List<Pair> pairs = new ArrayList<>();

    /** The piece's rays to places of the body, and the body's rays to places of the piece. */
    private final List<Aim> outward = new ArrayList<>();

    private final List<Aim> inward = new ArrayList<>();

    private record Pair(Place own, Place other) {}

    private record Aim(Ray ray, Place place) {}

    /** A pose, with the two marks of the piece that it was taken from. */
    private record Trial(Pose pose, Pair anchor, Mark second) {}

    /** Takes the metres beyond which two shots of one name are different points. */
    Fitting(Body body, Body piece, double apart) {
        this.body = body;
        this.piece = piece;
        this.apart = apart;
        for (Place own : piece.places) {
            for (Place other : body.placesNamedAs(own.mark())) {
                pairs.add(new Pair(own, other));
            }
            for (Ray ray : body.raysNamedAs(own.mark())) {
                inward.add(new Aim(ray, own));
            }
        }
        for (Ray ray : piece.rays) {
            body.placesNamedAs(ray.target()).forEach(other -> outward.add(new Aim(ray, other)));
        }
    }

    /** Adds the piece to the body, if it fits. */
    boolean join() {
        List<Pair> judges = Body.sample(pairs, JUDGES);
        List<Aim> aims = Body.sample(outward, JUDGES);
        int named = count(judges, pair -> true);
        Trial best = null;
        int most = 0;
        for (Trial trial : trials()) {
            int placed = count(judges, pair -> agrees(trial.pose, pair, 1));
            int support = 2 * placed;
            for (Aim aim : aims) {
                support += hits(aim.ray.moved(trial.pose), aim.place) ? 1 : 0;
            }
            if (support > most && (2 * placed > named || isBacksight(trial))) {
                best = trial;
                most = support;
            }
            if (most == 2 * named + aims.size()) {
                break;
            }
        }
        Optional<Trial> found = Optional.ofNullable(best).or(this::reciprocal);
        found.ifPresent(this::adopt);
        return found.isPresent();
    }

    /** The places of the piece that are in a pair which meets a condition. The pairs of one place follow each other. */
    private static int count(List<Pair> some, Predicate<Pair> condition) {
        int count = 0;
        Place last = null;
        for (Pair pair : some) {
            if (!pair.own.equals(last) && condition.test(pair)) {
                count++;
                last = pair.own;
            }
        }
        return count;
    }

    /** The station and its backsight were named on purpose, so they outweigh a counter's names. */
    private boolean isBacksight(Trial trial) {
        return trial.anchor.own.equals(piece.station()) && piece.backsight.contains(trial.second);
    }

    private List<Trial> trials() {
        List<Pair> anchors = new ArrayList<>(Body.sample(pairs, ANCHORS));
        List<Trial> trials = new ArrayList<>();
        pairs.stream()
                .takeWhile(pair -> pair.own.equals(piece.station()) || piece.backsight.contains(pair.own.mark()))
                .filter(pair -> !anchors.contains(pair))
                .forEach(anchors::add);
        for (int i = 0; i < anchors.size(); i++) {
            Pair first = anchors.get(i);
            for (Pair second : anchors.subList(i + 1, anchors.size())) {
                double gap = Math.abs(first.own.spot().distanceTo(second.own.spot())
                        - first.other.spot().distanceTo(second.other.spot()));
                if (isBase(first.own, second.own)
                        && isBase(first.other, second.other)
                        && isNear(gap, first.other, second.other, 1)) {
                    trials.add(new Trial(poseOf(List.of(first, second)), first, second.own.mark()));
                }
            }
            for (Aim aim : Body.sample(outward, ANCHORS)) {
                if (aim.ray.station().mark().isSameAs(first.own.mark()) && isBase(first.other, aim.place)) {
                    trials.add(turned(
                            first,
                            first.other.spot().bearingTo(aim.place.spot()) - aim.ray.bearing(),
                            aim.ray.target()));
                }
            }
            for (Aim aim : Body.sample(inward, ANCHORS)) {
                if (aim.ray.station().mark().isSameAs(first.other.mark()) && isBase(first.own, aim.place)) {
                    trials.add(turned(
                            first, aim.ray.bearing() - first.own.spot().bearingTo(aim.place.spot()), aim.place.mark()));
                }
            }
        }
        return trials;
    }

    private static Trial turned(Pair anchor, double turn, Mark second) {
        return new Trial(new Pose(anchor.own.spot(), anchor.other.spot(), turn), anchor, second);
    }

    /** Whether two places are far enough apart to turn a body by. */
    private boolean isBase(Place first, Place second) {
        return first.spot().distanceTo(second.spot()) > AMONG_STRANGERS * apart;
    }

    /** Two stations that have shot each other are what their names say, and a distance that disagrees is a gross error. */
    private Optional<Trial> reciprocal() {
        for (Pair station : pairs.stream()
                .takeWhile(pair -> pair.own.equals(piece.station()))
                .toList()) {
            for (Pair back : pairs) {
                if (piece.backsight.contains(back.own.mark())
                        && station.other.reach() > 0
                        && Math.abs(station.other.spot().distanceTo(back.other.spot()) - station.other.reach())
                                < AMONG_STRANGERS * apart
                        && body.wasStation(back.other.mark())) {
                    back.other.mark().absorb(back.own.mark());
                    double turn =
                            station.other.spot().bearingTo(back.other.spot()) - Spot.ORIGIN.bearingTo(back.own.spot());
                    return Optional.of(turned(station, turn, back.own.mark()));
                }
            }
        }
        return Optional.empty();
    }

    private static Pose poseOf(List<Pair> agreeing) {
        return Pose.fitting(
                agreeing.stream().map(pair -> pair.own.spot()).toList(),
                agreeing.stream().map(pair -> pair.other.spot()).toList());
    }

    private boolean agrees(Pose pose, Pair pair, double share) {
        double gap = pose.apply(pair.own.spot()).distanceTo(pair.other.spot());
        return isNear(gap, pairs.get(0).other, pair.other, share);
    }

    private boolean hits(Ray ray, Place place) {
        double distance = ray.station().spot().distanceTo(place.spot());
        return distance > 0 && isNear(ray.misses(place.spot()) - DRIFT * distance, pairs.get(0).other, place, 1);
    }

    private boolean isNear(double gap, Place first, Place second, double share) {
        return gap <= share * apart
                || (gap < MOST_DRIFT
                        && gap <= share * (apart + DRIFT * first.to(second).metres()));
    }

    private void adopt(Trial trial) {
        double lift = trial.anchor.other.height() - trial.anchor.own.height();
        List<Pair> agreeing = agreeing(trial, lift);
        Pose pose = agreeing.size() > 1 && agreeing.stream().anyMatch(pair -> isBase(pair.own, trial.anchor.own))
                ? poseOf(agreeing)
                : trial.pose;
        piece.leg.hangOn(trial.anchor.other.leg(), trial.anchor.other.reach() + trial.anchor.own.reach());
        Set<Place> joined = new HashSet<>();
        for (Pair pair : agreeing) {
            pair.other.mark().absorb(pair.own.mark());
            joined.add(pair.own);
        }
        Map<Place, Place> moved = new HashMap<>();
        for (Place own : piece.places) {
            Place place = new Place(own.mark(), pose.apply(own.spot()), own.height() + lift, own.leg(), own.reach());
            if (!inward.isEmpty()) {
                moved.put(own, place);
            }
            if (!joined.contains(own) && !body.hasPlaced(own.mark())) {
                body.add(place);
            }
        }
        inward.stream()
                .filter(aim -> isOpen(aim.ray) && hits(aim.ray, moved.getOrDefault(aim.place, aim.place)))
                .forEach(aim -> aim.place.mark().absorb(aim.ray.target()));
        for (Ray own : piece.rays) {
            Ray ray = own.moved(pose);
            List<Place> namesakes = body.placesNamedAs(ray.target());
            namesakes.stream()
                    .filter(place -> isOpen(ray) && hits(ray, place))
                    .findFirst()
                    .ifPresent(place -> place.mark().absorb(ray.target()));
            // Nothing can tell two rays of one name apart, and they are usually meant to intersect.
            body.raysNamedAs(ray.target()).stream()
                    .filter(other -> namesakes.isEmpty()
                            && !other.station().leg().equals(own.station().leg()))
                    .findFirst()
                    .ifPresent(other -> other.target().absorb(ray.target()));
            body.add(ray);
        }
        body.stations.addAll(piece.stations);
        body.orientation = Double.isNaN(body.orientation) ? piece.orientation - pose.turn : body.orientation;
    }

    private boolean isOpen(Ray ray) {
        return !body.hasPlaced(ray.target());
    }

    /** For each place of the piece, the one of the body that it is, if any. */
    private List<Pair> agreeing(Trial trial, double lift) {
        double share = 2 * count(pairs, pair -> agrees(trial.pose, pair, 1)) > count(pairs, pair -> true)
                ? 1
                : AMONG_STRANGERS;
        Set<Place> taken = new HashSet<>();
        List<Pair> agreeing = new ArrayList<>();
        for (Pair pair : pairs) {
            boolean chosen =
                    pair.equals(trial.anchor) || (pair.own.mark().equals(trial.second) && agrees(trial.pose, pair, 1));
            boolean level = !(Math.abs(pair.own.height() + lift - pair.other.height()) > HEIGHTS_APART);
            if ((chosen || (level && !pair.own.equals(trial.anchor.own) && agrees(trial.pose, pair, share)))
                    && taken.add(pair.own)) {
                agreeing.add(pair);
            }
        }
        return agreeing;
    }
}
