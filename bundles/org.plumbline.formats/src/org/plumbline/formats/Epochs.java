package org.plumbline.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.TimeScale;
import org.plumbline.model.AdjustmentException;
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
            throw AdjustmentException.usage("there are " + Words.count(count, "file") + " and "
                    + Words.count(epochs.size(), "epoch") + "; give one epoch per file, in the same order");
        }
        TimeScale scale = new TimeScale();
        epochs.forEach(scale::learn);
        if (!epochs.isEmpty() && epochs.stream().allMatch(TimeScale::mayBeDay)) {
            messages.accept(Diagnostic.warning(
                    "time-scale-assumed",
                    Location.NOWHERE,
                    "the epochs " + Words.list(epochs)
                            + " are read as numbers of years; if they are dates, write them as in 2024-05-14"));
        }
        try {
            epochs.stream().filter(TimeScale::isPlainlyDay).forEach(epoch -> scale.check(epoch, false));
            return IntStream.range(0, count)
                    .mapToDouble(
                            i -> epochs.isEmpty() || epochs.get(i).isBlank() ? Double.NaN : Years.parse(epochs.get(i)))
                    .toArray();
        } catch (IllegalArgumentException malformed) {
            throw AdjustmentException.usage("wrong epoch: " + malformed.getMessage());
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
            throw AdjustmentException.input(
                    "setting-repeated",
                    new Location(file, 0),
                    "its sheets state different epochs, which one epoch for the whole file would merge; give it none");
        }
    }
}
