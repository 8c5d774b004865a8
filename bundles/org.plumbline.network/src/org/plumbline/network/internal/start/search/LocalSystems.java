package org.plumbline.network.internal.start.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.frame.Places;

/** Places points from the known ones; where that sticks, it builds pieces in frames of their own and fits them in. */
final class LocalSystems {

    /** In metres, for a piece without distances: the size of a usual network, so that limits in metres suit it. */
    private static final double ARBITRARY_BASE = 1000;

    private final Sights sights;
    private final Coordinates start;
    private final Locator global;
    private final PlacingQueue localFrontier;

    private record Seed(int first, int second, double length) {}

    LocalSystems(Sights sights, Coordinates start) {
        this.sights = sights;
        this.start = start;
        global = new Locator(sights, new PlacingQueue(sights.pointCount), Locator.Means.ALL);
        localFrontier = new PlacingQueue(sights.pointCount);
    }

    /** A piece with a {@code free} point may be put anywhere, if the known points do not settle it. */
    void place(IntPredicate free) {
        Map<Integer, PlaneVector> known = new LinkedHashMap<>();
        for (int point = 0; point < sights.pointCount; point++) {
            if (start.has(point, Part.POSITION)) {
                known.put(point, new PlaneVector(start.x(point), start.y(point)));
            }
        }
        global.put(known);
        do {
            global.grow();
        } while (fitPieces(free) || ventureAll());
        global.places().forEach((point, place) -> {
            start.set(point, Places.X, place.x());
            start.set(point, Places.Y, place.y());
        });
    }

    private boolean ventureAll() {
        boolean any = false;
        while (global.venture(false)) {
            global.grow();
            any = true;
        }
        return any;
    }

    private boolean fitPieces(IntPredicate free) {
        // Best a side with a length and a direction; then a length alone; last a direction with a made-up length.
        Stream<Seed> sighted = sights.ranges.stream()
                .filter(range -> isOpen(range.first(), range.second())
                        && sights.raysTo.get(range.second()).stream().anyMatch(ray -> ray.station() == range.first()))
                .map(LocalSystems::seed);
        Stream<Seed> rays = sights.bundles.stream()
                .flatMap(List::stream)
                .map(ray -> new Seed(ray.station(), ray.target(), Double.NaN));
        boolean any = false;
        for (Stream<Seed> seeds : List.of(sighted, sights.ranges.stream().map(LocalSystems::seed), rays)) {
            int[] tried = new int[sights.pointCount];
            int attempt = 0;
            for (Seed seed : seeds.filter(one -> isOpen(one.first, one.second)).toList()) {
                if (!isOpen(seed.first, seed.second)
                        || (tried[seed.first] > 0 && tried[seed.first] == tried[seed.second])) {
                    continue;
                }
                Locator piece = build(seed);
                if (fit(piece, !Double.isNaN(seed.length), free)) {
                    global.grow();
                    any = true;
                }
                attempt++;
                for (int point : piece.places().keySet()) {
                    if (tried[point] == 0 || piece.places().size() > 2) {
                        tried[point] = attempt;
                    }
                }
            }
            if (any) {
                return true;
            }
        }
        return false;
    }

    private static Seed seed(Sights.Range range) {
        return new Seed(range.first(), range.second(), range.length());
    }

    private boolean isOpen(int first, int second) {
        return !global.places().containsKey(first) || !global.places().containsKey(second);
    }

    private Locator build(Seed seed) {
        Locator piece = grown(seed, Double.isNaN(seed.length) ? Locator.Means.ANGLES : Locator.Means.RELATIVE);
        // From distances alone the first triangle may lie either way. Angles would then confirm a guess, so they stay
        // out.
        return piece.places().size() > 2 || Double.isNaN(seed.length) ? piece : grown(seed, Locator.Means.DISTANCES);
    }

    private Locator grown(Seed seed, Locator.Means means) {
        localFrontier.clear();
        Locator piece = new Locator(sights, localFrontier, means);
        Map<Integer, PlaneVector> base = new LinkedHashMap<>();
        base.put(seed.first, new PlaneVector(0, 0));
        base.put(seed.second, new PlaneVector(Double.isNaN(seed.length) ? ARBITRARY_BASE : seed.length, 0));
        piece.put(base);
        do {
            piece.grow();
        } while (piece.venture(
                means == Locator.Means.DISTANCES && piece.places().size() == 2));
        return piece;
    }

    private boolean fit(Locator piece, boolean scaled, IntPredicate free) {
        List<Integer> common = piece.places().keySet().stream()
                .filter(global.places()::containsKey)
                .toList();
        List<PlaneVector> from = common.stream()
                .map(point -> Objects.requireNonNull(piece.places().get(point)))
                .toList();
        List<PlaneVector> onto = common.stream()
                .map(point -> Objects.requireNonNull(global.places().get(point)))
                .toList();
        boolean anywhere = piece.places().keySet().stream()
                .anyMatch(point -> !global.places().containsKey(point) && free.test(point));
        Optional<Similarity> found;
        if (common.size() < 2) {
            Optional<PlaneVector> turn = scaled ? turnByAzimuth(piece) : Optional.empty();
            PlaneVector zero = new PlaneVector(0, 0);
            found = anywhere || (common.size() == 1 && turn.isPresent())
                    ? Optional.of(new Similarity(
                            from.isEmpty() ? zero : from.get(0),
                            onto.isEmpty() ? zero : onto.get(0),
                            turn.orElse(new PlaneVector(1, 0)),
                            false))
                    : Optional.empty();
        } else {
            found = piece.hasSense() || (anywhere && common.size() == 2)
                    ? Similarity.fit(from, onto, false)
                    : Similarity.fitEitherWay(from, onto);
        }
        found.ifPresent(similarity -> {
            Map<Integer, PlaneVector> moved = new LinkedHashMap<>();
            piece.places().forEach((point, place) -> {
                if (!global.places().containsKey(point)) {
                    moved.put(point, similarity.apply(place));
                }
            });
            global.put(moved);
        });
        return found.isPresent();
    }

    private Optional<PlaneVector> turnByAzimuth(Locator piece) {
        if (!piece.hasSense() && piece.places().size() > 2) {
            return Optional.empty();
        }
        for (Map.Entry<Integer, PlaneVector> station : piece.places().entrySet()) {
            for (int bundle : sights.bundlesAt.get(station.getKey())) {
                Sights.Ray ray = sights.bundles.get(bundle).get(0);
                PlaneVector target = piece.places().get(ray.target());
                if (sights.absolute.get(bundle) && target != null) {
                    return Optional.of(PlaneVector.polar(
                            1, ray.angle() - target.minus(station.getValue()).angle()));
                }
            }
        }
        return Optional.empty();
    }
}
