package org.plumbline.model.estimator;

/** Follows a run, from the thread that does it. */
@FunctionalInterface
public interface Progress {
    /** Follows nothing and never cancels. */
    Progress NONE = step -> {};

    /**
     * Hears of the work that starts now.
     *
     * @throws java.util.concurrent.CancellationException to cancel the run
     */
    void starting(String step);
}
