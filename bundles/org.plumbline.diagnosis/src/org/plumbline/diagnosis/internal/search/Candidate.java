package org.plumbline.diagnosis.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * One possible explanation, as some columns of a {@link ColumnTable}.
 *
 * @param proposal null for a gross error in one row
 * @param row that row, or the first of a proposal
 * @param reach the number of rows that it spoils
 * @param scale what its columns were multiplied by
 */
public record Candidate(@Nullable Proposal proposal, int row, int firstColumn, int width, int reach, double scale) {
    /** The largest amount of one of its columns that makes sense. */
    double largest() {
        return proposal == null
                ? Double.POSITIVE_INFINITY
                : proposal.hypothesis().largest() / scale;
    }

    public boolean isSingle() {
        return proposal == null;
    }

    /** The same in every search on these rows. */
    String name() {
        return proposal == null ? "row " + row : proposal.hypothesis().claim();
    }
}
