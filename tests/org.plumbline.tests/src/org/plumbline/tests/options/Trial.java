package org.plumbline.tests.options;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.tests.Suite;

/**
 * One value of one option, with an input on which its effect is known.
 *
 * @param setting as ID.OPTION=VALUE
 * @param beside other settings that the effect needs
 * @param effect asserts what the setting does; it must fail without the setting, unless that is the default
 */
record Trial(String setting, Problem input, List<String> beside, Consumer<Result> effect) {
    Trial(String setting, Network input, Consumer<Result> effect) {
        this(setting, input.problem(), List.of(), effect);
    }

    Trial with(String... others) {
        return new Trial(setting, input, List.of(others), effect);
    }

    /** As ID.OPTION. */
    String option() {
        return setting.substring(0, setting.indexOf('='));
    }

    String value() {
        return setting.substring(setting.indexOf('=') + 1);
    }

    /** Adjusts with a choice in the place of the setting. */
    Result run(String choice) {
        return Suite.adjust(
                input,
                KinematicTrials.TABLES,
                Stream.concat(Stream.of(choice), beside.stream()).toArray(String[]::new));
    }
}
