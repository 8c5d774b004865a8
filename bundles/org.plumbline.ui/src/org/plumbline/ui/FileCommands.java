package org.plumbline.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.report.OutputFiles;
import org.plumbline.report.ResultWriter;
import org.plumbline.ui.session.Outcome;
import org.plumbline.ui.session.Registry;
import org.plumbline.ui.session.Session;

/** The commands that ask for a file. */
public final class FileCommands {
    private FileCommands() {}

    public static void open(Shell shell, Session session) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
        dialog.setText("Open a network, several epochs, or a set-up");
        if (dialog.open() != null) {
            session.open(Arrays.stream(dialog.getFileNames())
                    .sorted()
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .toList());
        }
    }

    static void saveSetup(Shell shell, Session session) {
        Setup setup = session.setup();
        ask(shell, "Save the set-up", "network" + Setup.EXTENSION)
                .flatMap(file -> withExtension(shell, file))
                .ifPresent(file -> saveSetup(setup, file));
    }

    /** The dialog has asked only about the name as it was typed. */
    private static Optional<Path> withExtension(Shell shell, Path typed) {
        if (typed.toString().endsWith(Setup.EXTENSION)) {
            return Optional.of(typed);
        }
        return Optional.of(Path.of(typed + Setup.EXTENSION))
                .filter(file ->
                        !Files.exists(file) || MessageDialog.openConfirm(shell, "Plumbline", "Replace " + file + "?"));
    }

    public static Job saveSetup(Setup setup, Path file) {
        return write(
                setup.files(), file, files -> files.stage(setup.toText(file).getBytes(StandardCharsets.UTF_8), file));
    }

    static void export(Shell shell, Outcome outcome, List<ResultWriter> writers) {
        ElementListSelectionDialog formats = new ElementListSelectionDialog(
                shell,
                LabelProvider.createTextProvider(
                        writer -> ((ResultWriter) writer).id() + ": " + ((ResultWriter) writer).title()));
        formats.setTitle("Export");
        formats.setMessage("Choose what to write:");
        formats.setElements(writers.toArray());
        if (formats.open() != Window.OK || !(formats.getFirstResult() instanceof ResultWriter writer)) {
            return;
        }
        Optional<Path> target = writer.extension().isEmpty()
                ? Optional.ofNullable(new DirectoryDialog(shell).open()).map(Path::of)
                : ask(shell, "Export", "report." + writer.extension());
        target.ifPresent(file -> export(outcome, writer, file));
    }

    public static Job export(Outcome outcome, ResultWriter writer, Path target) {
        List<Path> inputs = Stream.concat(
                        outcome.setup().files().stream(),
                        outcome.result().sources().stream().map(source -> Path.of(source.name())))
                .toList();
        return write(inputs, target, files -> files.stage(writer, outcome.result(), target));
    }

    static void install(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Install an estimator's jar");
        dialog.setFilterExtensions(new String[] {"*.jar"});
        String jar = dialog.open();
        try {
            if (jar != null) {
                String location = Path.of(jar).toUri().toString();
                Bundle earlier = Registry.context().getBundle(location);
                // Installing from a known location would keep the old code.
                if (earlier != null) {
                    earlier.update();
                }
                Registry.context().installBundle(location).start();
            }
        } catch (BundleException refused) {
            MessageDialog.openError(shell, "Plumbline", "The jar cannot be installed: " + refused.getMessage());
        }
    }

    private static Optional<Path> ask(Shell shell, String title, String name) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private interface Writing {
        void into(OutputFiles files) throws IOException;
    }

    private static Job write(List<Path> inputs, Path target, Writing writing) {
        Job job = Job.create("Writing " + target.getFileName(), monitor -> {
            try (OutputFiles files = new OutputFiles(inputs)) {
                writing.into(files);
                files.commit();
                return Status.OK_STATUS;
            } catch (IOException | AdjustmentException failure) {
                return Status.error(target + " was not written: " + failure.getMessage());
            }
        });
        job.schedule();
        return job;
    }
}
