package org.plumbline.network.internal.reference;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Survey;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.frame.Helmert;
import org.plumbline.network.internal.storage.ObservationStore;

/** For each observation in another reference frame or at another epoch: what turns the stations' coordinates into its own (G13). */
public final class FrameChanges {
    public static final FrameChanges NONE = new FrameChanges();

    /** In years. In less time, no plate moves by a millimetre. */
    public static final double SAME_EPOCH = 0.01;

    /** The other kinds that move with a plate. */
    private static final Set<Kind> PLACES =
            EnumSet.of(Kind.X, Kind.Y, Kind.LATITUDE, Kind.LONGITUDE, Kind.ELLIPSOIDAL_HEIGHT);

    private final Map<Source, Helmert> changes = new HashMap<>();
    private final Set<String> carried = new TreeSet<>();
    private @Nullable Helmert[] byObservation = {};
    private boolean drift;

    /** The frame and the decimal year in which observations were stated. */
    private record Source(String frame, double epoch) {}

    private FrameChanges() {}

    /** Takes the plate's own name, or none. */
    public static FrameChanges of(
            Crs crs, String plate, ObservationStore observations, List<Survey> surveys, DiagnosticLog messages) {
        FrameChanges found = new FrameChanges();
        Set<String> texts = new HashSet<>();
        for (int i = 0; i < observations.size(); i++) {
            Kind kind = observations.kind(i);
            boolean placed = kind.isGeocentric() || PLACES.contains(kind);
            String frame = observations.referenceFrame(i);
            if (observations.isIgnored(i) || (frame.isEmpty() && (plate.isEmpty() || !placed))) {
                continue;
            }
            Survey survey = surveys.get(observations.survey(i));
            double time = DoubleStream.of(observations.frameEpoch(i), observations.time(i), survey.epoch())
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Double.NaN);
            Location place = new Location(survey.name(), observations.line(i));
            Helmert change = found.changes.computeIfAbsent(
                    new Source(frame.isEmpty() ? crs.frame() : frame, time),
                    source -> found.change(crs, plate, source, place, diagnostic -> {
                        if (texts.add(diagnostic.message())) {
                            messages.accept(diagnostic);
                        }
                    }));
            if (!change.equals(Helmert.NONE)) {
                found.byObservation =
                        found.byObservation.length > 0 ? found.byObservation : new Helmert[observations.size()];
                found.byObservation[i] = change;
            }
        }
        if (!plate.isEmpty() && !found.drift && messages.errorCount() == 0) {
            messages.accept(EarthMessages.PLATE_IDLE.with(plate));
        }
        return found;
    }

    /** Null for an observation that needs no change. */
    public @Nullable Helmert of(int observation) {
        return observation < byObservation.length ? byObservation[observation] : null;
    }

    /** The other frames from which observations are carried. */
    public List<String> carriedFrames() {
        return List.copyOf(carried);
    }

    /** Whether the plate's motion carries any observation. */
    public boolean hasDrift() {
        return drift;
    }

    private Helmert change(Crs crs, String plate, Source source, Location place, Consumer<Diagnostic> report) {
        Optional<ReferenceFrame> own = ReferenceFrame.named(crs.frame());
        Optional<ReferenceFrame> other = ReferenceFrame.named(source.frame);
        if (own.isEmpty() && ReferenceFrame.areSame(crs.frame(), source.frame)) {
            return Helmert.NONE;
        }
        Optional<Transformation> route = own.flatMap(from -> other.flatMap(to -> Routes.between(from, to)));
        if (route.isEmpty()) {
            report.accept(EarthMessages.NO_ROUTE.at(
                    place,
                    source.frame,
                    crs.frame().isEmpty() ? crs.code() : crs.frame(),
                    other.isPresent() ? "" : Words.suggestion(source.frame, ReferenceFrame.names())));
            return Helmert.NONE;
        }
        if (!own.equals(other)) {
            carried.add(other.orElseThrow().name());
            Stream.of(own.orElseThrow(), other.orElseThrow())
                    .filter(frame -> frame.nature() == ReferenceFrame.Nature.ENSEMBLE)
                    .forEach(frame -> report.accept(EarthMessages.FRAME_ENSEMBLE.at(
                            place, frame.name(), frame.isGlobal() ? "ITRF2014" : "ETRF2000")));
        }
        // Coordinates in a frame that moves with its plate hold at any time, so the stations' own epoch serves.
        boolean timeless = !other.orElseThrow().isGlobal();
        double year = timeless && !Double.isNaN(crs.epoch()) ? crs.epoch() : source.epoch;
        if (Double.isNaN(year) && route.get().changesWithTime()) {
            report.accept(EarthMessages.FRAME_WITHOUT_EPOCH.at(place, source.frame, crs.frame()));
            return Helmert.NONE;
        }
        Helmert change = route.get().at(year);
        if (!own.orElseThrow().isGlobal() || timeless) {
            return change;
        }
        if (!plate.isEmpty() && !Double.isNaN(year - crs.epoch())) {
            drift = true;
            return change.plus(1, Routes.drift(plate, year - crs.epoch()));
        }
        if (!plate.isEmpty()) {
            report.accept(EarthMessages.DRIFT_WITHOUT_EPOCH.at(place, plate));
        } else if (Math.abs(year - crs.epoch()) > SAME_EPOCH) {
            report.accept(EarthMessages.EPOCH_NOT_CARRIED.at(place, crs.frame(), Words.fixed(crs.epoch(), 2)));
        }
        return change;
    }
}
