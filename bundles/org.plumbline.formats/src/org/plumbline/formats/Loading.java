package org.plumbline.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.archive.Stations;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.network.Axes;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.earth.Crs;

/** What the readers of one run fill: a network, or else a single problem. */
public final class Loading {
    private final NetworkBuilder network = Network.builder();
    private final List<MatrixProblem> problems = new ArrayList<>();
    private final Map<String, Boolean> withoutAxes = new LinkedHashMap<>();
    private final RowCounts rows = new RowCounts();
    private final Stations stations = new Stations();
    private @Nullable Axes statedAxes;

    private final Geodesy geodesy;
    private final EarthChoices choices;
    private final FieldPasses field;
    private final Map<String, Crs> systems = new HashMap<>();
    private final List<Consumer<Crs>> awaitingCrs = new ArrayList<>();
    private final Map<EarthOption, String> stated = new EnumMap<>(EarthOption.class);
    private @Nullable Crs crs;
    private boolean crsWasMissed;

    /** Takes the network's CRS if it is known before any file is read. */
    Loading(Geodesy geodesy, EarthChoices choices, Optional<Crs> known, FieldPasses field) {
        this.field = field;
        this.geodesy = geodesy;
        this.choices = choices;
        crs = known.orElse(null);
    }

    /** The network. A reader begins its file with a new survey, named as the input is. */
    public NetworkBuilder network() {
        return network;
    }

    /** What all readers of this run share, if it has something of this type. Plumbline's own readers hand in field books by it. */
    public <T> Optional<T> shared(Class<T> type) {
        return Stream.of(field, stations)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** Gives a whole problem in place of a network. */
    public void problem(MatrixProblem problem) {
        problems.add(problem);
    }

    /**
     * The CRS of files that state none: the set-up's, or else the first that any file states. If one is stated only after a reader has
     * been told that there is none, all files are read again.
     */
    public Optional<Crs> crs() {
        crsWasMissed |= crs == null;
        return Optional.ofNullable(crs);
    }

    /** Whether there is a CRS so far. Unlike {@link #crs}, this never has the files read again. */
    public boolean knowsCrs() {
        return crs != null;
    }

    /**
     * The system of a code, a frame's name or a PROJ string, perhaps with {@code @} and an epoch.
     *
     * @throws AdjustmentException if it is not known
     */
    public Crs findCrs(String code, Location place) {
        return systems.computeIfAbsent(code, text -> geodesy.crs(text, place, network::report));
    }

    /** Notes a CRS that a file states. The reader also gives it to the file's surveys. */
    public void crsStated(Crs stated) {
        if (crs == null) {
            crs = stated;
        }
    }

    /** Notes that a file gives coordinates and states no CRS, so that the user is told if it takes another file's. */
    public void crsMissing(Location place) {
        if (choices.crs().isEmpty()) {
            awaitingCrs.add(taken -> network.report(GeodesyMessages.CRS_ASSUMED.at(place, taken)));
        }
    }

    /**
     * Lets a file set something of the whole network, such as its plate.
     *
     * @throws IllegalArgumentException with a phrase that names the other value, if another file has set one
     */
    public void stateOnce(EarthOption option, String value, Consumer<NetworkBuilder> setting) {
        setting.accept(network);
        String earlier = stated.putIfAbsent(option, value);
        if (earlier != null && !earlier.equalsIgnoreCase(value)) {
            throw new IllegalArgumentException(
                    "it holds for the whole network, and another file states " + Names.quoted(earlier));
        }
    }

    /** The CRS with which the files are to be read again, if any was read in ignorance of it. */
    Optional<Crs> lateCrs() {
        return crsWasMissed ? Optional.ofNullable(crs) : Optional.empty();
    }

    /** Notes axes that a file states. */
    public void axesStated(Axes axes) {
        if (statedAxes == null) {
            statedAxes = axes;
        }
    }

    /** Notes that a file takes its axes from the others, and whether it has angles, for which they matter. */
    public void axesMissing(Input input, boolean hasAngles) {
        axesMissing(input.name(), hasAngles);
    }

    /** The same for the survey of this name, where a file holds several. */
    public void axesMissing(String survey, boolean hasAngles) {
        withoutAxes.put(survey, hasAngles);
    }

    /**
     * Says what became of the rows of a file or a sheet, for the result to state. Empty rows do not count.
     *
     * @param used how many gave a point, an observation, a header or a setting
     * @param ignoredLines the lines of all the others, ascending; the reader also names them in a message
     */
    public void countRows(String name, int used, int... ignoredLines) {
        rows.add(name, used, ignoredLines);
    }

    RowCounts rows() {
        return rows;
    }

    List<MatrixProblem> problems() {
        return problems;
    }

    Network finish() {
        return settled().build();
    }

    /** The network of all but the field books, which may be a list of control points or nothing at all. */
    Network draft() {
        return settled().draft();
    }

    private NetworkBuilder settled() {
        choices.applyTo(network);
        Optional.ofNullable(crs).ifPresent(known -> awaitingCrs.forEach(step -> step.accept(known)));
        Axes axes = statedAxes == null ? Axes.NE : statedAxes;
        withoutAxes.forEach((file, hasAngles) -> {
            if (hasAngles && statedAxes == null && crs == null) {
                network.report(FileMessages.AXES_ASSUMED.at(new Location(file, 0)));
            }
        });
        return network.amendAll(survey -> withoutAxes.containsKey(survey.name()) && crs == null
                ? survey.withAxes(axes, survey.isClockwise())
                : survey);
    }
}
