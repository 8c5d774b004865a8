package org.plumbline.diagnosis;

import java.util.List;
import java.util.function.Predicate;
import org.plumbline.model.Location;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;

/**
 * What a {@link Cause} may look at. Observations are named by their row: from 0, in the order of the input, without those that
 * could not be used. Clients do not implement this interface.
 */
public interface Evidence {
    /** The network, or the part of a large one around its worst misfit. */
    Network network();

    /** The number of rows. */
    int rowCount();

    /** The index of a row's observation in the network. */
    int indexOf(int row);

    /** A row's observation. */
    Observation observation(int row);

    /** Where it was read. */
    Location location(int row);

    /** The reading that the {@link #coordinate coordinates} give, in metres or radians. Build columns from it: the real one holds the errors that they are to explain. */
    double computed(int row);

    /** The name of its group; empty if it has none. */
    String group(int row);

    /** When it was read, in years: its own time or else its survey's; NaN if neither is known. */
    double time(int row);

    /** The rows of some kinds, ascending. */
    int[] rowsOf(Predicate<Kind> kinds);

    /** The rows that depend on a point, ascending. */
    int[] rowsAt(String point);

    /** The rows of each set-up: a run of sights from one station in one set. Of a large network, only those that fit worst are given. */
    List<int[]> setUps();

    /** The rows of a sight's set-up. */
    int[] setUpOf(int row);

    /** Whether other observations check a row. */
    boolean isChecked(int row);

    /** The row's estimated error times its weight, positive for a reading that is too large. */
    double weightedError(int row);

    /** How much a row's reading grows, in metres or radians, if a point lies one metre further along x, y or z (0, 1 or 2). */
    double derivative(int row, String point, int axis);

    /** A point's approximate x, y or z in metres, true to scale; NaN if it has none. */
    double coordinate(String point, int axis);

    /**
     * The rows that are grossly off, the worst first. A {@link Hypothesis#changing change} costs a whole adjustment, and is tried only
     * if there are some, so propose it only where they point.
     */
    int[] suspects();
}
