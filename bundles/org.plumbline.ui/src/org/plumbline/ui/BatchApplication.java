package org.plumbline.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Result;
import org.plumbline.ui.session.Registry;

/** Runs a saved set-up inside any Eclipse installation, with no window: {@code -application org.plumbline.ui.batch [FILE]}. */
public final class BatchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        try (Registry registry = new Registry(() -> {})) {
            System.out.println("Estimators: "
                    + registry.estimators().stream().map(Estimator::id).collect(Collectors.joining(", ")));
            if (arguments == null || arguments.length == 0) {
                return EXIT_OK;
            }
            Result result = registry.runner(registry.estimators()).run(Setup.load(Path.of(arguments[0])));
            result.diagnostics().forEach(System.err::println);
            registry.writers().stream()
                    .filter(writer -> "summary".equals(writer.id()))
                    .findFirst()
                    .orElseThrow()
                    .write(result, part -> System.out);
            return EXIT_OK;
        } catch (AdjustmentException refusal) {
            refusal.diagnostics().forEach(System.err::println);
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return 1;
        }
    }

    @Override
    public void stop() {
        /* a run ends by itself */
    }
}
