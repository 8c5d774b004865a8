package org.plumbline.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.formats.internal.TimeScale;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;
import org.plumbline.network.NetworkBuilder;

/** The epochs that a set-up gives its files. */
final class Epochs {
    private Epochs() {}

    /** A decimal year for each file, or NaN where it keeps its own. */
    static double[] of(Setup setup, Consumer<Diagnostic> messages) {
        int count = setup.files().size();
        List<String> epochs = setup.epochs();
        if (!epochs.isEmpty() && epochs.size() != count) {
            throw FileMessages.EPOCH_COUNT.refusal(Words.count(count, "file"), Words.count(epochs.size(), "epoch"));
        }
        TimeScale scale = new TimeScale();
        epochs.forEach(scale::learn);
        if (!epochs.isEmpty() && epochs.stream().allMatch(TimeScale::mayBeDay)) {
            messages.accept(FileMessages.TIME_SCALE_ASSUMED.with(Words.list(epochs)));
        }
        try {
            epochs.stream().filter(TimeScale::isPlainlyDay).forEach(epoch -> scale.check(epoch, false));
            return IntStream.range(0, count)
                    .mapToDouble(
                            i -> epochs.isEmpty() || epochs.get(i).isBlank() ? Double.NaN : Years.parse(epochs.get(i)))
                    .toArray();
        } catch (IllegalArgumentException malformed) {
            throw FileMessages.WRONG_EPOCH.refusal(malformed.getMessage());
        }
    }

    /** Dates the surveys of one file, from the first of them on. */
    static void apply(double epoch, NetworkBuilder network, int first, String file) {
        Set<Double> own = new HashSet<>();
        network.amendFrom(first, survey -> {
            own.add(survey.epoch());
            return survey.withEpoch(epoch);
        });
        own.remove(Double.NaN);
        if (own.size() > 1) {
            throw FileMessages.EPOCHS_MERGED.refusalAt(new Location(file, 0));
        }
    }
}
