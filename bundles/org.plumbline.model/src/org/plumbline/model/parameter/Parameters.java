package org.plumbline.model.parameter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.model.result.Quantity;

/**
 * The unknowns of a problem, as blocks in the order of the model's columns. Whoever needs a column asks a block for it, so
 * nobody else counts them. It is immutable.
 *
 * <pre>{@code
 * Parameters.Builder wider = problem.parameters().toBuilder();
 * int scale = wider.add("", "scale", Quantity.NUMBER).index(0);
 * }</pre>
 */
public final class Parameters {
    private static final List<String> ALONE = List.of("");

    private final List<ParameterBlock> blocks;
    private final int count;

    private Parameters(List<ParameterBlock> blocks, int count) {
        this.blocks = List.copyOf(blocks);
        this.count = count;
    }

    /** Starts with no parameters. */
    public static Builder builder() {
        return new Builder(List.of(), 0);
    }

    /** Starts with these, to add more after them. */
    public Builder toBuilder() {
        return new Builder(blocks, count);
    }

    /** The number of parameters in all blocks. */
    public int count() {
        return count;
    }

    /** The blocks, in the order of their columns. */
    public List<ParameterBlock> blocks() {
        return blocks;
    }

    /** The columns of all blocks that meet a condition. */
    public BitSet where(Predicate<ParameterBlock> condition) {
        BitSet columns = new BitSet();
        for (ParameterBlock block : blocks) {
            if (condition.test(block)) {
                columns.set(block.index(0), block.index(block.size() - 1) + 1);
            }
        }
        return columns;
    }

    /** Gives each new block the next columns. */
    public static final class Builder {
        private final List<ParameterBlock> blocks;
        private int count;

        private Builder(List<ParameterBlock> blocks, int count) {
            this.blocks = new ArrayList<>(blocks);
            this.count = count;
        }

        /** Adds one free parameter, which the result lists. The owner may be empty. */
        public ParameterBlock add(String owner, String name, Quantity quantity) {
            return add(owner, name, quantity, ALONE, ParameterBlock.State.FREE, true);
        }

        /**
         * Adds a block. The arguments are those that {@link ParameterBlock} gives back.
         *
         * @throws IllegalArgumentException if it has no name or no parts
         */
        public ParameterBlock add(
                String owner,
                String name,
                Quantity quantity,
                List<String> parts,
                ParameterBlock.State state,
                boolean listed) {
            if (name.isEmpty() || parts.isEmpty()) {
                throw new IllegalArgumentException("a block of parameters needs a name and at least one part");
            }
            ParameterBlock block = new ParameterBlock(owner, name, quantity, List.copyOf(parts), state, listed, count);
            blocks.add(block);
            count += block.size();
            return block;
        }

        /** Makes the parameters. */
        public Parameters build() {
            return new Parameters(blocks, count);
        }
    }
}
