package org.plumbline.cli.internal;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.plumbline.formats.InputReader;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.report.ResultWriter;

/** What is installed. */
public record Services(List<InputReader> readers, List<Estimator> estimators, List<ResultWriter> writers) {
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
                load(ResultWriter.class, ResultWriter::id, errors));
    }

    private static <T> List<T> load(Class<T> type, Function<T, String> name, PrintStream errors) {
        Map<String, T> found = new TreeMap<>();
        Iterator<T> all = ServiceLoader.load(type).iterator();
        for (int faults = 0; faults < MOST_FAULTS; ) {
            try {
                if (!all.hasNext()) {
                    break;
                }
                T service = all.next();
                if (found.putIfAbsent(name.apply(service), service) != null) {
                    throw new IllegalStateException("'" + name.apply(service) + "' is installed twice");
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                faults++;
                errors.println(Diagnostic.warning(
                        "broken-plug-in",
                        Location.NOWHERE,
                        "a plug-in is ignored (" + broken.getMessage() + "); remove or update its jar"));
            }
        }
        return List.copyOf(found.values());
    }
}
