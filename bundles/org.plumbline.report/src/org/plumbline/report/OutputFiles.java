package org.plumbline.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Result;

/** Writes files beside their targets, and puts them in place only once all are whole. No input is ever replaced. */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final Map<Path, Path> staged = new ConcurrentHashMap<>();
    private final List<OutputStream> streams = new ArrayList<>();

    /** Protects the given inputs. */
    public OutputFiles(Collection<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /**
     * Refuses a target that cannot or must not be written, so that a host can ask before the work.
     *
     * @throws AdjustmentException with the reason
     */
    public void check(Path target, boolean folder) throws IOException {
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling(""))) {
            throw AdjustmentException.usage("the folder of " + target + " does not exist; create it first");
        }
        if (!Files.exists(target)) {
            return;
        }
        if (Files.isDirectory(target) != folder) {
            throw AdjustmentException.usage(
                    target + (folder ? " is a file; name a folder" : " is a folder; name a file"));
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw AdjustmentException.usage(
                        target + " is an input, and will not be overwritten; choose another name");
            }
        }
    }

    /** Writes a result, as yet out of sight. */
    public void stage(ResultWriter writer, Result result, Path target) throws IOException {
        if (writer.extension().isEmpty()) {
            Files.createDirectories(target);
        }
        writer.write(result, part -> open(part.isEmpty() ? target : target.resolve(part.replaceAll("[^\\w.-]", "_"))));
    }

    /** Opens one file, as yet out of sight. */
    public OutputStream open(Path target) throws IOException {
        check(target, false);
        Path written = target;
        // A device or a pipe cannot be replaced, and has nothing to lose.
        if (!Files.exists(target) || Files.isRegularFile(target)) {
            Path real = Files.exists(target)
                    ? target.toRealPath()
                    : target.toAbsolutePath().normalize();
            written = real.resolveSibling("." + real.getFileName() + "."
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            if (staged.putIfAbsent(real, written) != null) {
                throw AdjustmentException.usage("two outputs are both called " + target + "; rename one");
            }
        }
        OutputStream stream = new BufferedOutputStream(Files.newOutputStream(written), 1 << 16);
        streams.add(stream);
        return stream;
    }

    /** Puts every file in place. */
    public void commit() throws IOException {
        for (OutputStream stream : streams) {
            stream.close();
        }
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            if (Files.exists(file.getKey())
                    && Files.getFileAttributeView(file.getKey(), PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(file.getValue(), Files.getPosixFilePermissions(file.getKey()));
            }
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Removes whatever has not been put in place. Another thread may call it, to clean up after an interrupt. */
    public void discard() {
        staged.values().forEach(part -> part.toFile().delete());
    }

    @Override
    public void close() throws IOException {
        try {
            for (OutputStream stream : streams) {
                stream.close();
            }
        } finally {
            discard();
        }
    }
}
