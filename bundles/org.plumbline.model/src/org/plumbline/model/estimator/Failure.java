package org.plumbline.model.estimator;

import java.util.Optional;
import org.plumbline.model.Diagnostic;

/** A run that has ended as not adjustable. Clients do not implement this interface. */
public interface Failure {
    /** The code of the error with which it has ended. */
    String code();

    /** What was to be adjusted, if it is of this class: the {@link Problem}, or what it was to be made from if there is none. */
    <T> Optional<T> input(Class<T> type);

    /** Whether any estimator of the run takes part in a phase. */
    boolean includes(Phase phase);

    /** Tells the user something, after the error. */
    void report(Diagnostic diagnostic);

    /** See {@link Context#progress}. */
    void progress(String step);
}
