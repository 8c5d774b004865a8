package org.plumbline.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Location;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.network.NetworkEdit;

/**
 * One way in which a mistake may have been made. It is either a few unknown sizes, each of which spoils some rows in proportion, or a
 * change to the input. It is immutable; its methods make copies.
 *
 * <pre>{@code
 * Hypothesis.of(evidence.location(rows[0]), "the staff has a wrong zero", sizes -> "Check the staff's foot.")
 *         .withColumn("zero error", Quantity.LENGTH, rows, row -> 1);
 * }</pre>
 */
public final class Hypothesis {
    private final Location location;
    private final String claim;
    private final Function<double[], String> cure;
    private final List<Column> columns;
    private final int[] unsure;
    private final double largest;
    private final @Nullable Function<double[], NetworkEdit> mending;
    private final Function<Result, List<Size>> measure;

    /**
     * One unknown size. Leave the arrays as they are.
     *
     * @param name see {@link Size}
     * @param quantity see {@link Size}
     * @param rows those that it spoils
     * @param errors what it adds to the reading of each for one unit of its size, in metres or radians
     */
    public record Column(String name, Quantity quantity, int[] rows, double[] errors) {}

    private Hypothesis(
            Location location,
            String claim,
            Function<double[], String> cure,
            List<Column> columns,
            int[] unsure,
            double largest,
            @Nullable Function<double[], NetworkEdit> mending,
            Function<Result, List<Size>> measure) {
        this.location = location;
        this.claim = claim;
        this.cure = cure;
        this.columns = columns;
        this.unsure = unsure;
        this.largest = largest;
        this.mending = mending;
        this.measure = measure;
    }

    /**
     * Starts a hypothesis.
     *
     * @param location where the user is to look
     * @param claim a clause such as "the instrument height at A is wrong", which no other hypothesis has
     * @param cure full sentences that name an option or an edit; it gets the estimated sizes
     */
    public static Hypothesis of(Location location, String claim, Function<double[], String> cure) {
        return new Hypothesis(
                location, claim, cure, List.of(), new int[0], Double.POSITIVE_INFINITY, null, result -> List.of());
    }

    /**
     * A copy with a further unknown size. All sizes of one hypothesis have the same unit.
     *
     * @throws IllegalArgumentException if an error is not finite
     */
    public Hypothesis withColumn(String name, Quantity quantity, int[] rows, IntToDoubleFunction errors) {
        Column column = new Column(
                name, quantity, rows, Arrays.stream(rows).mapToDouble(errors).toArray());
        if (!Arrays.stream(column.errors).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the errors of '" + name + "' must be finite");
        }
        return new Hypothesis(
                location,
                claim,
                cure,
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                unsure,
                largest,
                mending,
                measure);
    }

    /** A copy that is no explanation if it needs a larger size than this, in metres, radians or as a ratio. */
    public Hypothesis atMost(double size) {
        return new Hypothesis(location, claim, cure, columns, unsure, size, mending, measure);
    }

    /** A copy in which some of its rows, which nothing checks, may just as well be sound. Its effect is then the larger of the two. */
    public Hypothesis unsureOf(int[] rows) {
        return new Hypothesis(location, claim, cure, columns, rows.clone(), largest, mending, measure);
    }

    /**
     * A copy that says how to take the mistake out of the input, given its sizes. A hypothesis without columns needs this. One with columns
     * needs it only if a large mistake does not spoil the readings in proportion.
     */
    public Hypothesis changing(Function<double[], NetworkEdit> change) {
        return new Hypothesis(location, claim, cure, columns, unsure, largest, change, measure);
    }

    /** A copy of a hypothesis without columns that reads its sizes from the adjustment of the changed input. */
    public Hypothesis measuredBy(Function<Result, List<Size>> sizes) {
        return new Hypothesis(location, claim, cure, columns, unsure, largest, mending, sizes);
    }

    /** Where the user is to look. */
    public Location location() {
        return location;
    }

    /** What it says. */
    public String claim() {
        return claim;
    }

    /** What to do about a mistake of these sizes. */
    public String cure(double... sizes) {
        return cure.apply(sizes);
    }

    /** Its unknown sizes. */
    public List<Column> columns() {
        return columns;
    }

    /** See {@link #atMost}. */
    public double largest() {
        return largest;
    }

    /** See {@link #unsureOf}. */
    public int[] unsure() {
        return unsure.clone();
    }

    /** The input without a mistake of these sizes, if it has been told {@link #changing how}. */
    public Optional<NetworkEdit> changed(double... sizes) {
        return mending == null ? Optional.empty() : Optional.of(mending.apply(sizes));
    }

    /** See {@link #measuredBy}. */
    public List<Size> sizesIn(Result changed) {
        return measure.apply(changed);
    }
}
