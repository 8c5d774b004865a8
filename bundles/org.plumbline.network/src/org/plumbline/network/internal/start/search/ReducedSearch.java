package org.plumbline.network.internal.start.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.network.Kind;
import org.plumbline.network.Nuisance;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.ComputedObservation;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.Angles;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.ground.ObservedPlace;
import org.plumbline.network.internal.nuisance.Nuisances;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Lets the flat search serve a curved Earth (G12). Each reading is reduced to the working plane by what the two models differ in at
 * the places found so far, and the search is repeated while that changes much.
 */
final class ReducedSearch {
    /** In metres. A reduction that changes by less leaves the start values far better than the iteration needs. */
    private static final double SETTLED = 0.1;

    /** Each pass gains about as many digits as the Earth is larger than the network. */
    private static final int MOST_PASSES = 4;

    /** In metres: what a prism constant may be while it is yet to be estimated. */
    private static final double UNKNOWN_CONSTANT = 0.03;

    private final FunctionalModel model;
    private final NetworkData data;
    private final ObservationStore observations;
    private final UsableObservations selection;
    private final Optional<EllipsoidalFrame> ellipsoid;

    ReducedSearch(FunctionalModel model, UsableObservations selection) {
        this.model = model;
        this.selection = selection;
        data = model.data();
        observations = data.observations();
        ellipsoid = data.earth().crs() != null && model.frame() instanceof EllipsoidalFrame frame
                ? Optional.of(frame)
                : Optional.empty();
    }

    void complete(Coordinates start, boolean mayInventDatum) {
        BitSet usable = new BitSet();
        Arrays.stream(selection.used()).forEach(usable::set);
        // A geocentric part says nothing without the other two, and observed coordinates are taken exactly.
        int[] whole = usable.stream()
                .filter(i -> !observations.kind(i).isGeocentric() || isWhole(i, usable))
                .toArray();
        ellipsoid.ifPresent(frame -> new GnssPlaces(data, frame, whole, start).place());
        int[] used = Arrays.stream(whole)
                .filter(i -> ellipsoid.isEmpty() || !observations.kind(i).isCoordinate())
                .toArray();
        double[] readings = new double[observations.size()];
        Arrays.stream(used).forEach(i -> readings[i] = unreduced(i));
        Coordinates found = start;
        double change = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && change > SETTLED; pass++) {
            FunctionalModel flat = model.flattened(
                    observations.reducedTo(i -> flatKind(observations.kind(i)), readings, this::deviation));
            found = start.copy();
            Approximation.search(flat, used, selection, found, mayInventDatum);
            change = reduce(used, readings, flat, found);
        }
        start.adopt(found);
    }

    private boolean isWhole(int index, BitSet usable) {
        return ObservedPlace.partsOf(observations.kind(index)).stream()
                .mapToInt(part -> observations.companion(index, part))
                .allMatch(part -> part >= 0 && usable.get(part));
    }

    private static Kind flatKind(Kind kind) {
        return switch (kind) {
            case VERTICAL_ANGLE -> Kind.ZENITH_ANGLE;
            case GEODETIC_AZIMUTH -> Kind.AZIMUTH;
            case CHORD, ELLIPSOID_ARC, SEA_LEVEL_ARC -> Kind.DISTANCE;
            case GEOCENTRIC_DX -> Kind.DX;
            case GEOCENTRIC_DY -> Kind.DY;
            case GEOCENTRIC_DZ -> Kind.DZ;
            default -> kind;
        };
    }

    private double unreduced(int index) {
        Kind kind = observations.kind(index);
        if (kind.isGeocentric()) {
            return ellipsoid
                    .orElseThrow()
                    .plane()
                    .origin()
                    .local(GnssPlaces.gather(observations, index, observations::value))
                    .part(kind.axis());
        }
        double value = observations.value(index);
        // A few centimetres decide between a place and its mirror image where the spheres' centres lie nearly in one
        // plane.
        for (Nuisances.Term term : effectsOn(index)) {
            value -= term.values().get(0) * (term.effect() == Nuisance.Effect.SCALE ? value : 1);
        }
        return kind == Kind.VERTICAL_ANGLE ? Math.PI / 2 - value : value;
    }

    private List<Nuisances.Term> effectsOn(int index) {
        Nuisances.Term[] terms = observations.kind(index) == Kind.SLOPE_DISTANCE
                ? model.nuisances().on(index)
                : null;
        return terms == null ? List.of() : List.of(terms);
    }

    private double deviation(int index) {
        return effectsOn(index).stream().anyMatch(term -> term.estimated() && term.effect() == Nuisance.Effect.CONSTANT)
                ? Math.hypot(observations.deviation(index), UNKNOWN_CONSTANT)
                : observations.deviation(index);
    }

    /** Renews the readings, and returns their largest change in metres. */
    private double reduce(int[] used, double[] readings, FunctionalModel flat, Coordinates found) {
        Coordinates oriented = found.copy();
        IntStream.range(0, observations.setCount()).forEach(set -> oriented.setOrientation(set, 0));
        ComputedObservation curved = model.at(oriented);
        ComputedObservation plane = flat.at(oriented);
        double largest = 0;
        for (int i : used) {
            Kind kind = observations.kind(i);
            double misclosure = kind.isGeocentric()
                    ? ellipsoid
                            .orElseThrow()
                            .site(observations.to(i), found)
                            .axes()
                            .local(GnssPlaces.gather(
                                    observations, i, part -> curved.misclosure(part, observations.value(part))))
                            .part(kind.axis())
                    : (kind == Kind.VERTICAL_ANGLE ? -1 : 1) * curved.misclosure(i, observations.value(i));
            double change = misclosure - plane.misclosure(i, readings[i]);
            if (!Double.isNaN(change)) {
                readings[i] += kind.isAngular() ? Angles.wrap(change) : change;
                largest = Math.max(
                        largest, Math.abs(kind.isAngular() ? Angles.wrap(change) * plane.sightLength(i) : change));
            }
        }
        return largest;
    }
}
