package org.plumbline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Result;

/** Writes a result in one format, as a service. One instance serves many runs at once. */
public interface ResultWriter {
    /** Its name, which is also its option on the command line: lower-case letters and hyphens. */
    String id();

    /** What it writes, in a few words. */
    String title();

    /** The usual ending of its file's name, without the dot; empty if it writes several files into a folder. */
    String extension();

    /**
     * Writes the result. The destination's streams are closed for it.
     *
     * @throws AdjustmentException if this format cannot hold this result
     */
    void write(Result result, Destination destination) throws IOException;

    /** Whether it can write only a result that {@link Result#isAdjusted is adjusted}. */
    default boolean needsAdjustment() {
        return true;
    }

    /** Where a writer's bytes go. */
    @FunctionalInterface
    interface Destination {
        /** Opens a file of this name in the folder; a writer of one file passes an empty name. */
        OutputStream open(String part) throws IOException;
    }

    /** The writers on the class path, in the order of their ids. */
    static List<ResultWriter> installed() {
        return ServiceLoader.load(ResultWriter.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(ResultWriter::id))
                .toList();
    }
}
