package org.plumbline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.internal.text.Words;
import org.plumbline.model.internal.text.Years;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;

/**
 * Reads the files of a set-up and adjusts them. It is immutable, and can do any number of runs at once.
 *
 * <pre>{@code
 * Result result = Runner.installed().run(Setup.of(Path.of("net.gkf")).with("robust", "vce"));
 * }</pre>
 */
public final class Runner {
    private final List<InputReader> readers;
    private final List<Estimator> estimators;
    private final Function<Path, Input> opener;

    /** A runner with the given services. */
    public Runner(Collection<? extends InputReader> readers, Collection<? extends Estimator> estimators) {
        this(readers, estimators, Input::of);
    }

    private Runner(
            Collection<? extends InputReader> readers,
            Collection<? extends Estimator> estimators,
            Function<Path, Input> opener) {
        this.readers = List.copyOf(readers);
        this.estimators = List.copyOf(estimators);
        this.opener = opener;
    }

    /** A runner with the readers and estimators on the class path. */
    public static Runner installed() {
        return new Runner(
                ServiceLoader.load(InputReader.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList(),
                Adjustment.installed());
    }

    /** A copy that gets the bytes of a file in another way, such as from a stream. */
    public Runner opening(Function<Path, Input> other) {
        return new Runner(readers, estimators, other);
    }

    /** Adjusts a set-up. */
    public Result run(Setup setup) {
        return run(setup, Progress.NONE);
    }

    /**
     * Adjusts a set-up while someone follows.
     *
     * @throws AdjustmentException if there is no result, with all messages so far
     */
    public Result run(Setup setup, Progress progress) {
        return run(setup, false, progress);
    }

    /** Assesses a set-up as a plan: precision and reliability from the geometry alone, whatever values it has. */
    public Result plan(Setup setup, Progress progress) {
        return run(setup, true, progress);
    }

    /** Only reads the files, for a caller who wants to work on the problem or its model. */
    public Problem problem(Setup setup) {
        return load(setup, false, Progress.NONE, new ArrayList<>());
    }

    private Result run(Setup setup, boolean plan, Progress progress) {
        Adjustment adjustment = Adjustment.using(estimators);
        for (Map.Entry<String, Map<String, String>> chosen : setup.estimators().entrySet()) {
            adjustment = adjustment.with(chosen.getKey(), chosen.getValue());
        }
        List<Result.Source> sources = new ArrayList<>();
        Result result = adjustment.run(load(setup, plan, progress, sources), progress);
        return new Result(result.solution(), result.adjustment(), result.sections(), result.diagnostics(), sources);
    }

    private Problem load(Setup setup, boolean plan, Progress progress, List<Result.Source> sources) {
        double[] epochs = epochsOf(setup);
        Loading loading = new Loading();
        for (int i = 0; i < epochs.length; i++) {
            progress.starting("Reading " + setup.files().get(i));
            double epoch = epochs[i];
            try {
                Input input = opener.apply(setup.files().get(i));
                Result.Source source = new Result.Source(input.name(), input.sha256(), epoch);
                sources.stream()
                        .filter(earlier -> earlier.sha256().equals(source.sha256()))
                        .findFirst()
                        .ifPresent(twin -> loading.network()
                                .report(Diagnostic.warning(
                                        "file-repeated",
                                        new Location(input.name(), 0),
                                        "it has the same content as " + twin.name()
                                                + ", so these observations count twice; name each file once")));
                sources.add(source);
                read(input, loading);
                if (!Double.isNaN(epoch)) {
                    loading.network().amend(survey -> survey.withEpoch(epoch));
                }
            } catch (AdjustmentException refusal) {
                refusal.diagnostics().forEach(loading.network()::report);
            }
        }
        if (!loading.problems().isEmpty()) {
            if (epochs.length > 1 || !setup.excluded().isEmpty() || !Double.isNaN(epochs[0])) {
                throw AdjustmentException.usage(
                        "a matrix model stands alone: it takes no other files, epochs or exclusions. Give its times in the file");
            }
            return plan
                    ? loading.problems().get(0).asPlan()
                    : loading.problems().get(0);
        }
        Network network = loading.finish();
        progress.starting("Checking the network");
        return plan ? network.plan() : network.problem(setup.excluded());
    }

    private static double[] epochsOf(Setup setup) {
        int count = setup.files().size();
        if (count == 0) {
            throw AdjustmentException.usage("there is no file to adjust; name one");
        }
        if (!setup.epochs().isEmpty() && setup.epochs().size() != count) {
            throw AdjustmentException.usage("there are " + Words.count(count, "file") + " and "
                    + Words.count(setup.epochs().size(), "epoch") + "; give one epoch per file, in the same order");
        }
        try {
            return IntStream.range(0, count)
                    .mapToDouble(i ->
                            setup.epochs().isEmpty() || setup.epochs().get(i).isBlank()
                                    ? Double.NaN
                                    : Years.parse(setup.epochs().get(i)))
                    .toArray();
        } catch (IllegalArgumentException malformed) {
            throw AdjustmentException.usage("wrong epoch: " + malformed.getMessage());
        }
    }

    private void read(Input input, Loading loading) {
        Location file = new Location(input.name(), 0);
        if (input.opening().isEmpty()) {
            throw AdjustmentException.input("empty", file, "the file is empty; check that it was saved");
        }
        InputReader reader = readers.stream()
                .filter(candidate -> candidate.accepts(input))
                .min(Comparator.comparing(InputReader::isFallback).thenComparing(InputReader::title))
                .orElseThrow(() -> AdjustmentException.input(
                        "unknown-format",
                        file,
                        "this is none of the formats that can be read ("
                                + readers.stream()
                                        .map(InputReader::title)
                                        .sorted()
                                        .collect(Collectors.joining(", ")) + "); save a spreadsheet as CSV"));
        input.encodingDoubt().ifPresent(loading.network()::report);
        try {
            reader.read(input, loading);
        } catch (IOException failure) {
            throw AdjustmentException.input(
                    "unreadable", file, "the file cannot be read (" + failure.getMessage() + "); save it again");
        }
    }
}
