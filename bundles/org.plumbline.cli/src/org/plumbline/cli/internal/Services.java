package org.plumbline.cli.internal;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.InputReader;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.message.MessageCatalogue;
import org.plumbline.network.earth.CrsRegistry;
import org.plumbline.report.ResultWriter;

/** What is installed. The last three are loaded only when they are asked for, which spares every other start. */
public record Services(
        List<InputReader> readers,
        List<Estimator> estimators,
        List<ResultWriter> writers,
        Supplier<List<MessageCatalogue>> catalogues,
        Supplier<List<CrsRegistry>> registries,
        Supplier<List<GeoidReader>> geoidReaders) {

    /** The loader may fail on one jar for ever, so it is given up after so many faults. */
    private static final int MOST_FAULTS = 100;

    /** Finds the services. A broken plug-in is reported, and the others still work. */
    public static Services onClassPath(PrintStream errors) {
        return new Services(
                load(InputReader.class, InputReader::title, errors),
                load(
                        Estimator.class,
                        estimator -> {
                            estimator.options();
                            return estimator.id();
                        },
                        errors),
                load(ResultWriter.class, ResultWriter::id, errors),
                () -> load(MessageCatalogue.class, Services::nameOf, errors),
                () -> load(CrsRegistry.class, registry -> registry.getClass().getName(), errors),
                () -> load(GeoidReader.class, GeoidReader::title, errors));
    }

    /** Its entries are made here, where a fault in them costs only this catalogue. */
    private static String nameOf(MessageCatalogue catalogue) {
        String name = catalogue.getClass().getName();
        if (List.copyOf(catalogue.messages()).isEmpty()) {
            throw new IllegalStateException("it has no messages; make its constants public");
        }
        return Objects.requireNonNull(catalogue.title(), "it has no title") + " in " + name;
    }

    /** The loader wraps a fault, and the innermost words are the ones that help. */
    private static String reasons(Throwable fault) {
        String own = Objects.toString(fault.getMessage(), fault.getClass().getSimpleName());
        return fault.getCause() == null ? own : own + ": " + reasons(fault.getCause());
    }

    private static <T> List<T> load(Class<T> type, Function<T, String> name, PrintStream errors) {
        Map<String, T> found = new TreeMap<>();
        Iterator<T> all = ServiceLoader.load(type).iterator();
        for (int faults = 0; faults < MOST_FAULTS; ) {
            String culprit = "";
            try {
                if (!all.hasNext()) {
                    break;
                }
                T service = all.next();
                culprit = service.getClass().getName() + ": ";
                if (found.putIfAbsent(name.apply(service), service) != null) {
                    throw new IllegalStateException("'" + name.apply(service) + "' is installed twice");
                }
            } catch (ServiceConfigurationError | LinkageError | AssertionError | RuntimeException broken) {
                faults++;
                errors.println(CommandMessages.BROKEN_PLUG_IN.with(culprit + reasons(broken)));
            }
        }
        return List.copyOf(found.values());
    }
}
