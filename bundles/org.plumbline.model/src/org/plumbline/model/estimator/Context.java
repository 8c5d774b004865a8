package org.plumbline.model.estimator;

import java.util.function.UnaryOperator;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.result.Table;

/** What a run offers to those who take part in it. Clients do not implement this interface. */
public interface Context {
    /** What the model's observations and parameters stand for. */
    Catalogue catalogue();

    /** The problem as it was given, before any estimator has extended it. */
    Problem problem();

    /**
     * Whether an estimator has named a mistake behind the misfit, so that nobody need blame the weights. It is final in
     * {@link Analysis#assess}. Before, it says whether components are to be estimated {@link #besideMistakes beside} one.
     */
    boolean hasCause();

    /**
     * Lets a revision of the weights see the observations as if the {@link Analysis#mistakes mistakes} that were found were mended. The
     * revision gets a solution with further parameters for their sizes, or the given one if there are none. Its components and weight
     * factors are then carried over to the given model, in which the mistakes stay. Under a {@link Weighing} it always gets the given one.
     *
     * @param phase the one that the revision belongs to
     * @return what {@link Analysis#revise} is to return
     */
    Solution besideMistakes(Phase phase, Solution solution, UnaryOperator<Solution> revision);

    /** Whether any estimator of this run takes part in a phase. */
    boolean includes(Phase phase);

    /**
     * The table that an option of the type {@link Option.Type#TABLE} names. Its first column holds ascending decimal years, and the
     * others hold numbers, or NaN where a value is missing.
     *
     * @throws org.plumbline.model.AdjustmentException if the run has not been given a table of that name
     */
    default Table table(String name) {
        throw ModelMessages.TABLE_MISSING.refusal(name);
    }

    /** Tells the user something. */
    void report(Diagnostic diagnostic);

    /** Warns the user, with no particular place in the input. */
    default void warn(String code, String message) {
        report(Diagnostic.warning(code, Location.NOWHERE, message));
    }

    /**
     * Names the work that starts now. Call it often in long work.
     *
     * @throws java.util.concurrent.CancellationException if the user has cancelled the run
     */
    void progress(String step);
}
