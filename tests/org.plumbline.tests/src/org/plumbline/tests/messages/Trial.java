package org.plumbline.tests.messages;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Result;
import org.plumbline.tests.Suite;

/**
 * A way to raise some entries of the catalogues, each named as CLASS.CONSTANT.
 */
record Trial(List<String> entries, Action action) {
    /** Works in an empty folder, and returns what was said as a terminal shows it. */
    interface Action {
        String run(Path folder) throws Exception;
    }

    static Trial of(String entries, Action action) {
        return new Trial(List.of(entries.split(" ")), action);
    }

    /** Runs a command line for a person, to whom the codes are named as well. */
    static String watched(byte[] input, Object... arguments) {
        return Suite.watched(input, arguments).errors();
    }

    /** What a call of the library says, whether it ends in a result or in a refusal. */
    static String said(Supplier<Result> call) {
        List<Diagnostic> messages;
        try {
            messages = call.get().diagnostics();
        } catch (AdjustmentException refusal) {
            messages = refusal.diagnostics();
        }
        return messages.stream()
                .map(one -> one + "\nplumbline explain " + one.code() + "\n")
                .collect(Collectors.joining());
    }
}
