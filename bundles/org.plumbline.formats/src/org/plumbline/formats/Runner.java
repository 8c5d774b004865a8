package org.plumbline.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.formats.internal.Encoding;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.table.DatedTable;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.CrsRegistry;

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
    private final Geodesy geodesy;

    /** A runner with the given services. It finds registries of coordinate systems and readers of geoids on the class path. */
    public Runner(Collection<? extends InputReader> readers, Collection<? extends Estimator> estimators) {
        this(readers, estimators, Input::of, Geodesy.ON_CLASS_PATH);
    }

    private Runner(
            Collection<? extends InputReader> readers,
            Collection<? extends Estimator> estimators,
            Function<Path, Input> opener,
            Geodesy geodesy) {
        this.geodesy = geodesy;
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
        return new Runner(readers, estimators, other, geodesy);
    }

    /** A copy with other registries of coordinate systems and readers of geoids. It asks for each only in a run that needs them. */
    public Runner withGeodesy(Supplier<List<CrsRegistry>> registries, Supplier<List<GeoidReader>> geoidReaders) {
        return new Runner(readers, estimators, opener, new Geodesy(registries, geoidReaders));
    }

    /** Adjusts a set-up. The result's {@code detail(Setup.class)} is the set-up as it was run, which is the one to save. */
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
        return load(setup, false, Adjustment.using(List.of()), Progress.NONE).problem;
    }

    /** What reading gives: the problem, the set-up with its exclusions as they were found, and what the result adds. */
    private record Loaded(
            Problem problem, Setup setup, List<Result.Source> sources, RowCounts rows, FieldPasses field) {}

    /**
     * Every file that a run of a set-up reads: its own, its geoid, and the tables that its options name.
     *
     * @throws AdjustmentException for an unknown estimator, option or value
     */
    public List<Path> inputs(Setup setup) {
        return Stream.of(
                        setup.files().stream(),
                        Stream.ofNullable(setup.earth().get(EarthOption.GEOID)).map(Path::of),
                        adjustmentOf(setup).tableNames().stream().map(Path::of))
                .flatMap(files -> files)
                .toList();
    }

    private Adjustment adjustmentOf(Setup setup) {
        Adjustment adjustment = Adjustment.using(estimators);
        for (Map.Entry<String, Map<String, String>> chosen : setup.estimators().entrySet()) {
            adjustment = adjustment.with(chosen.getKey(), chosen.getValue());
        }
        return adjustment;
    }

    private Result run(Setup setup, boolean plan, Progress progress) {
        Adjustment adjustment = adjustmentOf(setup);
        Loaded loaded = load(setup, plan, adjustment, progress);
        List<Result.Source> sources = new ArrayList<>(loaded.sources);
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (String name : adjustment.tableNames()) {
            Input input = decodingOf(setup).apply(Input.of(Path.of(name)));
            sources.add(new Result.Source(input.name(), input.sha256(), Double.NaN));
            input.encodingDoubt().ifPresent(diagnostics::add);
            try {
                adjustment = adjustment.withTable(name, DatedTable.read(input, diagnostics::add));
            } catch (IOException failure) {
                throw FileMessages.READING_ENDED.refusalAt(new Location(name, 0), failure.getMessage());
            }
        }
        Result result;
        try {
            result = adjustment.run(loaded.problem, progress);
        } catch (AdjustmentException refusal) {
            throw naming(sources, refusal);
        }
        Findings findings = loaded.rows
                .addTo(loaded.field.addTo(result.adjustment().toBuilder(), result.adjustment()))
                .detail(loaded.setup)
                .build();
        diagnostics.addAll(result.diagnostics());
        loaded.field.doubts().forEach(diagnostics::add);
        setup.exclusions().doubt().filter(doubt -> !plan).ifPresent(diagnostics::add);
        return new Result(result.solution(), findings, result.sections(), diagnostics, sources);
    }

    /**
     * The network of a set-up, as it was read and reduced.
     *
     * @param excluded the numbers of the observations that the set-up switches off
     * @param files the names of all that was read
     */
    public record Reading(Network network, Set<Integer> excluded, List<String> files) {}

    /**
     * Only reads the files, and reduces those from the field. The network need not be one that can be adjusted.
     *
     * @throws AdjustmentException if they cannot be read, or hold matrices
     */
    public Reading read(Setup setup) {
        Inputs inputs = inputsOf(setup, Progress.NONE);
        if (!inputs.read.loading.problems().isEmpty()) {
            throw FileMessages.NO_NETWORK.refusal();
        }
        Network network = inputs.read.loading.finish();
        DiagnosticLog remarks = new DiagnosticLog();
        Exclusions found =
                setup.exclusions().foundIn(new Numbering(network, inputs.read.ends), inputs.read.sources, remarks);
        inputs.field.doubts().forEach(remarks);
        return new Reading(
                network.withMessages(remarks.toList()),
                found.numbers(),
                inputs.sources.stream().map(Result.Source::name).toList());
    }

    /** The last pass over the files, with all that it has opened. */
    private record Inputs(Read read, FieldPasses field, List<Result.Source> sources) {}

    private Inputs inputsOf(Setup setup, Progress progress) {
        if (setup.files().isEmpty()) {
            throw FileMessages.NO_FILE.refusal();
        }
        UnaryOperator<Input> decoding = decodingOf(setup);
        EarthChoices choices = new EarthChoices(setup, geodesy, decoding);
        FieldPasses field = new FieldPasses(setup, file -> decoding.apply(Input.of(file)));
        Read read = readAll(setup, choices, field, decoding, progress);
        return new Inputs(
                read,
                field,
                Stream.of(read.sources, field.sources(), choices.sources())
                        .flatMap(List::stream)
                        .toList());
    }

    private Loaded load(Setup setup, boolean plan, Adjustment adjustment, Progress progress) {
        Inputs inputs = inputsOf(setup, progress);
        Read read = inputs.read;
        FieldPasses field = inputs.field;
        List<Result.Source> sources = inputs.sources;
        Loading loading = read.loading;
        if (!loading.problems().isEmpty()) {
            if (!setup.earth().isEmpty()) {
                throw GeodesyMessages.MATRICES_ON_EARTH.refusal(
                        setup.earth().keySet().iterator().next().key());
            }
            if (read.epochs.length > 1 || !setup.excluded().isEmpty() || !Double.isNaN(read.epochs[0])) {
                throw FileMessages.MATRICES_NOT_ALONE.refusal();
            }
            MatrixProblem problem = loading.problems().get(0);
            return new Loaded(plan ? problem.asPlan() : problem, setup, sources, loading.rows(), field);
        }
        if (plan && !setup.excluded().isEmpty()) {
            loading.network().report(FileMessages.EXCLUSION_IN_PLAN.with());
        }
        Network network = loading.finish();
        progress.starting("Checking the network");
        if (plan) {
            return new Loaded(network.plan(), setup, sources, loading.rows(), field);
        }
        DiagnosticLog remarks = new DiagnosticLog();
        Setup found = setup.withExclusions(
                setup.exclusions().foundIn(new Numbering(network, read.ends), read.sources, remarks));
        Network wanted = network.withMessages(remarks.toList());
        try {
            return new Loaded(wanted.problem(found.excluded()), found, sources, loading.rows(), field);
        } catch (AdjustmentException refusal) {
            throw naming(sources, adjustment.explain(refusal, wanted.excluding(found.excluded()), progress));
        }
    }

    /** What was found without an adjustment says from which files, as a result does. */
    private static AdjustmentException naming(List<Result.Source> sources, AdjustmentException refusal) {
        return refusal.findings()
                .map(found -> refusal.withFindings(found.sections(), sources))
                .orElse(refusal);
    }

    /** One pass over the files, with the number of observations up to the end of each. */
    private record Read(Loading loading, double[] epochs, List<Result.Source> sources, List<Integer> ends) {}

    /** A table's columns depend on whether there is a CRS, which a later file may be the one to state. */
    private Read readAll(
            Setup setup, EarthChoices choices, FieldPasses field, UnaryOperator<Input> decoding, Progress progress) {
        // A stream can be read only once.
        Map<Integer, Input> streams = new HashMap<>();
        IntFunction<Input> inputs = i -> {
            Path file = setup.files().get(i);
            Input finished = field.finished(i);
            return finished != null
                    ? finished
                    : decoding.apply(
                            Files.isRegularFile(file) && !"-".equals(file.toString())
                                    ? opener.apply(file)
                                    : streams.computeIfAbsent(i, index -> opener.apply(file)));
        };
        Function<Optional<Crs>, Read> pass =
                crs -> readOnce(setup, new Loading(geodesy, choices, crs, field), field, inputs, progress);
        Read read = pass.apply(choices.crs());
        Optional<Crs> late = read.loading.lateCrs();
        Optional<Crs> crs = late.or(choices::crs);
        if (field.needsAnotherPass() || late.isPresent()) {
            read = pass.apply(crs);
        }
        if (field.isEmpty() || !read.loading.problems().isEmpty()) {
            return read;
        }
        progress.starting("Reducing the field books");
        field.reduce(read.loading, read.epochs);
        return pass.apply(crs);
    }

    private Read readOnce(
            Setup setup, Loading loading, FieldPasses field, IntFunction<Input> inputs, Progress progress) {
        Read read =
                new Read(loading, Epochs.of(setup, loading.network()::report), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < read.epochs.length; i++) {
            progress.starting("Reading " + setup.files().get(i));
            try {
                add(inputs.apply(i), i, read, field);
            } catch (AdjustmentException refusal) {
                if (refusal.reason() == AdjustmentException.Reason.PLUG_IN) {
                    throw refusal;
                }
                refusal.diagnostics().forEach(loading.network()::report);
            }
            read.ends.add(loading.network().observationCount());
        }
        return read;
    }

    private static UnaryOperator<Input> decodingOf(Setup setup) {
        if (setup.encoding().isEmpty()) {
            return input -> input;
        }
        Charset chosen = Encoding.named(setup.encoding())
                .orElseThrow(() -> FileMessages.UNKNOWN_ENCODING_CHOSEN.refusal(Names.quoted(setup.encoding())));
        return input -> input.decodedAs(chosen);
    }

    private void add(Input input, int index, Read read, FieldPasses field) {
        double epoch = read.epochs[index];
        Loading loading = read.loading;
        List<Result.Source> sources = read.sources;
        Result.Source source = new Result.Source(input.name(), input.sha256(), epoch);
        sources.stream()
                .filter(earlier -> earlier.sha256().equals(source.sha256()))
                .findFirst()
                .ifPresent(twin -> loading.network()
                        .report(FileMessages.FILE_REPEATED.at(new Location(input.name(), 0), twin.name())));
        sources.add(source);
        int first = loading.network().surveyCount();
        InputReader reader = readerOf(input, loading);
        field.read(
                index,
                input,
                loading,
                () -> GuardedReading.of(input, reader.title(), () -> {
                    reader.read(input, loading);
                    return loading;
                }));
        if (!Double.isNaN(epoch)) {
            Epochs.apply(epoch, loading.network(), first, input.name());
        }
    }

    private InputReader readerOf(Input input, Loading loading) {
        InputReader reader = ReaderChoice.of(input, readers, loading.network()::report);
        if (!reader.isBinary()) {
            input.encodingDoubt().ifPresent(loading.network()::report);
        }
        return reader;
    }
}
