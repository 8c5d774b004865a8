package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.Diagnostic;
import org.plumbline.network.Status;

/** The datum of the field books: which points are held or constrained, where, and what the user is told of it. */
public final class Roles {
    /** Coordinates of the datum are given in tenths of a millimetre, so that a table can repeat them exactly. */
    private static final double STEPS_PER_METRE = 1e4;

    private static final Position NEW_POSITION = new Position(Status.ADJUSTED, Spot.UNKNOWN);
    private static final Height NEW_HEIGHT = new Height(Status.ADJUSTED, Double.NaN);

    private final Map<Mark, Position> positions = new HashMap<>();
    private final Map<Mark, Height> heights = new HashMap<>();
    private final List<Diagnostic> messages = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    /** The coordinates may be NaN unless it is fixed. */
    public record Position(Status status, Spot spot) {}

    /** Likewise. */
    public record Height(Status status, double metres) {}

    public Position position(Mark mark) {
        return positions.getOrDefault(mark.point(), NEW_POSITION);
    }

    public Height height(Mark mark) {
        return heights.getOrDefault(mark.point(), NEW_HEIGHT);
    }

    public List<Diagnostic> messages() {
        return messages;
    }

    /** Sentences for the verdict. */
    public List<String> doubts() {
        return doubts;
    }

    void set(Mark mark, Status status, Spot spot) {
        positions.put(
                mark.point(),
                new Position(
                        status, status == Status.FIXED ? spot : new Spot(rounded(spot.north()), rounded(spot.east()))));
    }

    /** Gives a new point its start value. */
    void start(Mark mark, Spot spot) {
        if (!positions.containsKey(mark.point())) {
            set(mark, Status.ADJUSTED, spot);
        }
    }

    void set(Mark mark, Status status, double height) {
        heights.put(mark.point(), new Height(status, status == Status.FIXED ? height : rounded(height)));
    }

    private static double rounded(double metres) {
        return Math.rint(metres * STEPS_PER_METRE) / STEPS_PER_METRE + 0.0;
    }
}
