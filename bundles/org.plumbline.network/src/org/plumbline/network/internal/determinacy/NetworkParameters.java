package org.plumbline.network.internal.determinacy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.equation.Unknowns;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * The parameters of a network: a block for each active position and height, fixed ones too, then one for each
 * orientation, and then those of the nuisances and the corrections. A position that is fixed along one axis alone has two blocks.
 * It finds the column of a coordinate, and the coordinate of a column.
 */
public final class NetworkParameters {
    private static final List<String> ALONE = List.of("");

    private final Parameters blocks;

    /** By axis and point, or -1. */
    private final int[][] ofCoordinate;

    /** By set, or -1. */
    private final int[] ofOrientation;

    /** For each coordinate's parameter, its point and its axis. */
    private final IntList points;

    private final IntList axes;

    /** The first direction of each set that has an orientation. */
    private final IntList directions;

    private final boolean hasHeights;
    private final BitSet fixed;
    private final BitSet constrained;

    /** By parameter, where those of the corrections start. */
    private final double[] starts;

    public NetworkParameters(NetworkData data, UsableObservations selection) {
        Parameters.Builder builder = Parameters.builder();
        ofCoordinate = new int[Places.AXES][];
        Arrays.setAll(ofCoordinate, axis -> absent(data.points().size()));
        points = new IntList();
        axes = new IntList();
        for (int point : data.declared()) {
            for (Part part : Part.BOTH) {
                if (!selection.isActive(point, part)) {
                    continue;
                }
                ParameterBlock.State state = stateOf(selection.status(point, part));
                int released = part == Part.POSITION && state == ParameterBlock.State.FIXED
                        ? data.earth().geolocation(point).releasedAxis()
                        : -1;
                int size = released < 0 ? part.letters().size() : 1;
                for (int first = 0; first < part.letters().size(); first += size) {
                    ParameterBlock block = builder.add(
                            data.id(point),
                            part.word(),
                            Quantity.COORDINATE,
                            released < 0 ? part.letters() : part.letters().subList(first, first + 1),
                            first == released ? ParameterBlock.State.DATUM : state,
                            false);
                    for (int k = 0; k < size; k++) {
                        ofCoordinate[part.axis(first + k)][point] = block.index(k);
                        points.add(point);
                        axes.add(part.axis(first + k));
                    }
                }
            }
        }
        ObservationStore observations = data.observations();
        ofOrientation = absent(observations.setCount());
        directions = new IntList();
        for (int i : selection.used()) {
            if (observations.kind(i) == Kind.DIRECTION && ofOrientation[observations.set(i)] < 0) {
                ofOrientation[observations.set(i)] = builder.add(
                                data.id(observations.from(i)),
                                ParameterBlock.ORIENTATION,
                                Quantity.ANGLE,
                                ALONE,
                                ParameterBlock.State.FREE,
                                false)
                        .index(0);
                directions.add(i);
            }
        }
        blocks = builder.build();
        starts = new double[0];
        hasHeights = Arrays.stream(ofCoordinate[Places.Z]).anyMatch(parameter -> parameter >= 0);
        fixed = blocks.where(block -> block.state() == ParameterBlock.State.FIXED);
        constrained = blocks.where(block -> block.state() == ParameterBlock.State.DATUM);
    }

    private NetworkParameters(NetworkParameters narrower, Parameters wider, IntToDoubleFunction start) {
        ofCoordinate = narrower.ofCoordinate;
        ofOrientation = narrower.ofOrientation;
        points = narrower.points;
        axes = narrower.axes;
        directions = narrower.directions;
        hasHeights = narrower.hasHeights;
        blocks = wider;
        starts = Arrays.copyOf(narrower.starts, wider.count());
        for (int index = narrower.blocks.count(); index < starts.length; index++) {
            starts[index] = start.applyAsDouble(index);
        }
        fixed = blocks.where(block -> block.state() == ParameterBlock.State.FIXED);
        constrained = blocks.where(block -> block.state() == ParameterBlock.State.DATUM);
    }

    private static int[] absent(int count) {
        int[] indices = new int[count];
        Arrays.fill(indices, -1);
        return indices;
    }

    private static ParameterBlock.State stateOf(Status status) {
        return switch (status) {
            case FIXED -> ParameterBlock.State.FIXED;
            case CONSTRAINED -> ParameterBlock.State.DATUM;
            case ADJUSTED, UNUSED -> ParameterBlock.State.FREE;
        };
    }

    /** A copy with blocks that begin with these, and go on with those of a correction. */
    public NetworkParameters widenedTo(Parameters wider, IntToDoubleFunction start) {
        return new NetworkParameters(this, wider, start);
    }

    public Parameters blocks() {
        return blocks;
    }

    /** The parameter of a coordinate, or -1. */
    public int of(int point, int axis) {
        return ofCoordinate[axis][point];
    }

    /** The parameter of a set's orientation, or -1. */
    public int orientationOf(int set) {
        return ofOrientation[set];
    }

    /** One direction of each set that has an orientation, in the order of the sets. */
    public int[] orientedDirections() {
        return directions.toArray();
    }

    /** The parameters of all coordinates. */
    public IntStream coordinates() {
        return IntStream.range(0, points.size());
    }

    public boolean hasHeights() {
        return hasHeights;
    }

    public boolean isCoordinate(int parameter) {
        return parameter < points.size();
    }

    public int pointOf(int parameter) {
        return points.get(parameter);
    }

    public int axisOf(int parameter) {
        return axes.get(parameter);
    }

    public boolean isFixed(int parameter) {
        return fixed.get(parameter);
    }

    public boolean isConstrained(int parameter) {
        return constrained.get(parameter);
    }

    /** The unknowns at the given values of the parameters, before the frame places the points. What is no parameter comes from the others. */
    public Unknowns at(IntToDoubleFunction values, Unknowns others) {
        return new Unknowns() {
            @Override
            public double coordinate(int point, int axis) {
                int parameter = of(point, axis);
                return parameter < 0 ? others.coordinate(point, axis) : values.applyAsDouble(parameter);
            }

            @Override
            public double orientation(int set) {
                return ofOrientation[set] < 0 ? others.orientation(set) : values.applyAsDouble(ofOrientation[set]);
            }

            @Override
            public double parameter(int index) {
                return values.applyAsDouble(index);
            }
        };
    }

    /** The values of the parameters at some unknowns; those of the corrections are at their start. */
    public double[] valuesOf(Unknowns unknowns) {
        double[] values = Arrays.copyOf(starts, blocks.count());
        coordinates().forEach(i -> values[i] = unknowns.coordinate(pointOf(i), axisOf(i)));
        for (int set = 0; set < ofOrientation.length; set++) {
            if (ofOrientation[set] >= 0) {
                values[ofOrientation[set]] = unknowns.orientation(set);
            }
        }
        return values;
    }

    /** The mean of x, y and z; zero for an axis that no point has. */
    public double[] centre(double[] values) {
        double[] sum = new double[Places.AXES];
        int[] count = new int[Places.AXES];
        coordinates().forEach(i -> {
            sum[axisOf(i)] += values[i];
            count[axisOf(i)]++;
        });
        Arrays.setAll(sum, axis -> sum[axis] / Math.max(1, count[axis]));
        return sum;
    }
}
