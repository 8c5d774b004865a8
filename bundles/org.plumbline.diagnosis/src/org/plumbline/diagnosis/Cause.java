package org.plumbline.diagnosis;

import java.util.function.Consumer;
import org.plumbline.model.message.Message;

/**
 * A kind of mistake that spoils several readings at once, offered as a service. It only proposes: the estimator {@code diagnosis} tests
 * the proposals of all causes against each other and against single gross errors. Register it as an estimator is registered. One instance
 * serves many runs at once, so it keeps no state.
 */
public interface Cause {
    /** The warning that names it. Its text has one gap, for the account of what was found. */
    Message message();

    /** Passes on each way in which the mistake could have been made in this network. */
    void propose(Evidence evidence, Consumer<Hypothesis> proposals);
}
