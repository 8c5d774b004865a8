package org.plumbline.model.estimator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.result.Findings;

/**
 * A method of analysis, offered as a service. Register it both with Declarative Services and in
 * {@code META-INF/services}, and it appears in every host and report. One instance serves many runs at once, so it keeps
 * no state: that belongs in its {@link Analysis}.
 */
public interface Estimator {
    /** The name by which users choose it: lower-case letters, digits and hyphens. */
    String id();

    /** A short title. */
    String title();

    /** What users can set. */
    default List<Option> options() {
        return List.of();
    }

    /** The phases in which it is called. The pipeline orders estimators by these, and then by id. */
    Set<Phase> phases();

    /** Whether it needs measured values. If not, it also serves plans. */
    default boolean needsMeasurements() {
        return true;
    }

    /**
     * The conditions that its findings can raise under these settings, such as "moving". A script may ask to fail on them.
     *
     * @see org.plumbline.model.result.Findings#conditions
     */
    default Set<String> conditions(Settings settings) {
        return Set.of();
    }

    /** Begins one run. */
    Analysis start(Settings settings, Context context);

    /**
     * The options with which it joins every run on measured values, though nobody has chosen it; empty if it does not. It may then
     * only look: its phases must be just {@link Phase#ASSESS}. Its findings follow those of the chosen estimators, and only if they
     * have a verdict.
     */
    default Optional<Map<String, String>> unasked() {
        return Optional.empty();
    }

    /** Is called when a run ends as not adjustable, and returns what it can find out all the same. */
    default Optional<Findings> afterFailure(Settings settings, Failure failure) {
        return Optional.empty();
    }
}
