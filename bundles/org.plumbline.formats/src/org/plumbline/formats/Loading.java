package org.plumbline.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.network.Axes;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;

/** What the readers of one run fill: a network, or else a single problem. */
public final class Loading {
    private final NetworkBuilder network = Network.builder();
    private final List<MatrixProblem> problems = new ArrayList<>();
    private final Map<String, Boolean> withoutAxes = new LinkedHashMap<>();
    private final RowCounts rows = new RowCounts();
    private @Nullable Axes statedAxes;

    Loading() {}

    /** The network. A reader begins its file with a new survey, named as the input is. */
    public NetworkBuilder network() {
        return network;
    }

    /** Gives a whole problem in place of a network. */
    public void problem(MatrixProblem problem) {
        problems.add(problem);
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
        Axes axes = statedAxes == null ? Axes.NE : statedAxes;
        withoutAxes.forEach((file, hasAngles) -> {
            if (hasAngles && statedAxes == null) {
                network.report(FileMessages.AXES_ASSUMED.at(new Location(file, 0)));
            }
        });
        return network.amendAll(survey ->
                        withoutAxes.containsKey(survey.name()) ? survey.withAxes(axes, survey.isClockwise()) : survey)
                .build();
    }
}
