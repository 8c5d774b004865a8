package org.plumbline.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Runner;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.network.earth.CrsRegistry;
import org.plumbline.report.ResultWriter;

/** The services in OSGi's registry, followed as they come and go. */
public final class Registry implements AutoCloseable {
    private final ServiceTracker<Estimator, Estimator> estimators;
    private final ServiceTracker<InputReader, InputReader> readers;
    private final ServiceTracker<ResultWriter, ResultWriter> writers;

    /** The listener hears, on any thread, when an estimator comes or goes. */
    public Registry(Runnable listener) {
        BundleContext context = context();
        readers = new ServiceTracker<>(context, InputReader.class, null);
        writers = new ServiceTracker<>(context, ResultWriter.class, null);
        estimators = new ServiceTracker<>(context, Estimator.class, null) {
            @Override
            public Estimator addingService(ServiceReference<Estimator> reference) {
                listener.run();
                return super.addingService(reference);
            }

            @Override
            public void removedService(ServiceReference<Estimator> reference, Estimator service) {
                super.removedService(reference, service);
                listener.run();
            }
        };
        readers.open();
        writers.open();
        estimators.open();
    }

    public static BundleContext context() {
        return FrameworkUtil.getBundle(Registry.class).getBundleContext();
    }

    /** Asked of the registry itself, which is ahead of the tracker while a service arrives. One that cannot describe itself is passed over. */
    public List<Estimator> estimators() {
        SortedMap<String, Estimator> found = new TreeMap<>();
        try {
            for (ServiceReference<Estimator> reference : context().getServiceReferences(Estimator.class, null)) {
                Estimator tracked = estimators.getService(reference);
                describe(tracked != null ? tracked : context().getService(reference), found);
                if (tracked == null) {
                    context().ungetService(reference);
                }
            }
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
        return List.copyOf(found.values());
    }

    private static void describe(@Nullable Estimator estimator, Map<String, Estimator> found) {
        try {
            if (estimator != null && !estimator.title().isEmpty() && estimator.options() != null) {
                found.putIfAbsent(estimator.id(), estimator);
            }
        } catch (RuntimeException | LinkageError broken) {
            ILog.of(Registry.class).error("An estimator cannot describe itself, and is not offered", broken);
        }
    }

    public Runner runner(List<Estimator> available) {
        return new Runner(readers.getTracked().values(), available)
                .withGeodesy(() -> all(CrsRegistry.class), () -> all(GeoidReader.class));
    }

    /** A tracker would start these services' bundles with the workbench, though most runs need none. */
    private static <T> List<T> all(Class<T> type) {
        try {
            return context().getServiceReferences(type, null).stream()
                    .map(context()::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public List<ResultWriter> writers() {
        return writers.getTracked().values().stream()
                .sorted(Comparator.comparing(ResultWriter::id))
                .toList();
    }

    @Override
    public void close() {
        estimators.close();
        readers.close();
        writers.close();
    }
}
