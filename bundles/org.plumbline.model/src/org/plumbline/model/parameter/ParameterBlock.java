package org.plumbline.model.parameter;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.model.result.Quantity;

/** Unknowns that belong together, such as a point's position or a distance meter's scale. It is immutable. */
public final class ParameterBlock {
    /**
     * The part that a block plays before any estimator revises the model. A correction's blocks get it by themselves. A
     * problem of your own must also hold the parameters in its model, or put them in its datum.
     */
    public enum State {
        /** It is estimated, and takes no part in the datum. */
        FREE,
        /** It keeps its start values. */
        FIXED,
        /** It is estimated, and under a rank defect it changes as little as it can. */
        DATUM
    }

    /** The name of the block that holds the orientation of a set of directions. */
    public static final String ORIENTATION = "orientation";

    private final String owner;
    private final String name;
    private final Quantity quantity;
    private final List<String> parts;
    private final State state;
    private final boolean listed;
    private final int first;

    ParameterBlock(
            String owner, String name, Quantity quantity, List<String> parts, State state, boolean listed, int first) {
        this.owner = owner;
        this.name = name;
        this.quantity = quantity;
        this.parts = parts;
        this.state = state;
        this.listed = listed;
        this.first = first;
    }

    /** The point, station or group that it belongs to; empty if it holds for the whole problem. */
    public String owner() {
        return owner;
    }

    /** What it is, such as "position", "orientation" or "scale". */
    public String name() {
        return name;
    }

    /** What its values measure, which gives their unit. */
    public Quantity quantity() {
        return quantity;
    }

    /** A name for each of its parameters, such as "x" and "y". That of a lone parameter may be empty. */
    public List<String> parts() {
        return parts;
    }

    /** The part that it plays. */
    public State state() {
        return state;
    }

    /** Whether the result's table {@code parameters} shows it. A block that has a table of its own is not listed there. */
    public boolean isListed() {
        return listed;
    }

    /** The number of its parameters. */
    public int size() {
        return parts.size();
    }

    /** The model's column for one of its parameters, counted from 0. */
    public int index(int part) {
        return first + Objects.checkIndex(part, parts.size());
    }

    /** The model's columns for all its parameters. */
    public int[] indices() {
        return IntStream.range(first, first + parts.size()).toArray();
    }

    /** One of its parameters in words, such as "scale" or "position x of A". */
    public String label(int part) {
        return (name + " " + parts.get(part)).strip() + (owner.isEmpty() ? "" : " of " + owner);
    }
}
