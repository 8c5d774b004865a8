package org.plumbline.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Result;
import org.plumbline.report.internal.ReportMessages;
import org.plumbline.report.internal.files.Contents;
import org.plumbline.report.internal.files.TableFolder;
import org.plumbline.report.internal.files.Target;

/**
 * Writes files beside their targets, and puts them in place only once all are whole. No input and no read-only file is
 * ever replaced. Nor is a file that may hold survey data, unless Plumbline wrote it as that same output. Devices and
 * pipes are written to at once.
 */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final boolean forced;
    /** For each real target, the file that holds its content for now. */
    private final Map<Path, Path> staged = new ConcurrentHashMap<>();
    /** The real targets that can be judged only beside their new content, with the names that the user gave them. */
    private final Map<Path, Path> unjudged = new LinkedHashMap<>();

    private final List<OutputStream> streams = new ArrayList<>();
    private final List<Path> staleTables = new ArrayList<>();
    private final List<Path> newFolders = new CopyOnWriteArrayList<>();

    /** Protects the given inputs, and all other survey data. */
    public OutputFiles(Collection<Path> inputs) {
        this(inputs, false);
    }

    /** Protects the given inputs. If forced, other files are replaced whatever they hold. */
    public OutputFiles(Collection<Path> inputs, boolean forced) {
        this.inputs = List.copyOf(inputs);
        this.forced = forced;
    }

    /**
     * Refuses a target that nothing can or may be written to, so that a host can ask before the work.
     *
     * @throws AdjustmentException with the reason
     */
    public void check(Path target, boolean folder) throws IOException {
        Target real = Target.of(target);
        if (Files.exists(real.path()) && Files.isDirectory(real.path()) != folder) {
            throw (folder ? ReportMessages.FILE_FOR_FOLDER : ReportMessages.FOLDER_FOR_FILE).refusal(target);
        }
        if (isInput(real.path())) {
            throw ReportMessages.OUTPUT_IS_INPUT.refusal(target);
        }
        if (real.isReadOnly()) {
            throw ReportMessages.READ_ONLY.refusal(target);
        }
    }

    /**
     * Also refuses a file that this writer must not replace, as far as that can be told before it has written.
     *
     * @throws AdjustmentException with the reason
     */
    public void check(ResultWriter writer, Path target) throws IOException {
        check(target, writer.extension().isEmpty());
        if (Contents.knows(writer.id()) && isAtStake(target) && !Contents.yieldsTo(target, writer.id())) {
            throw refusal(target);
        }
    }

    /** Writes a result, as yet out of sight. */
    public void stage(ResultWriter writer, Result result, Path target) throws IOException {
        if (!writer.extension().isEmpty()) {
            check(writer, target);
            writer.write(
                    result,
                    part -> open(part.isEmpty() ? target : inFolder(target, part), Contents.knows(writer.id())));
        } else if (TableFolder.WRITER.equals(writer.id())) {
            stageTables(writer, result, folder(target));
        } else {
            Path folder = folder(target);
            writer.write(result, part -> open(inFolder(folder, part)));
        }
        judge();
    }

    /** Writes these bytes, as yet out of sight. */
    public void stage(byte[] content, Path target) throws IOException {
        open(target).write(content);
        judge();
    }

    /** Opens one file, as yet out of sight. What it would replace is judged when it is complete. */
    public OutputStream open(Path target) throws IOException {
        return open(target, false);
    }

    private OutputStream open(Path target, boolean judged) throws IOException {
        check(target, false);
        Target real = Target.of(target);
        OutputStream stream;
        if (real.isStream()) {
            stream = real.append();
        } else {
            if (staged.containsKey(real.path())) {
                throw ReportMessages.SAME_NAME.refusal(target);
            }
            Path part = real.path()
                    .resolveSibling(".plumbline-"
                            + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            staged.put(real.path(), part);
            stream = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
            if (!judged) {
                unjudged.put(real.path(), target);
            }
        }
        streams.add(new BufferedOutputStream(stream, 1 << 16));
        return streams.get(streams.size() - 1);
    }

    private Path folder(Path target) throws IOException {
        Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
        check(target, true);
        if (!Files.exists(target)) {
            newFolders.add(Files.createDirectory(Target.of(target).path()));
        }
        return target;
    }

    private static Path inFolder(Path folder, String part) {
        return folder.resolve(part.replaceAll("[^\\w.-]", "_"));
    }

    private void stageTables(ResultWriter writer, Result result, Path folder) throws IOException {
        TableFolder earlier = new TableFolder(folder);
        Map<String, Path> tables = new TreeMap<>();
        Set<String> names = new HashSet<>();
        ResultWriter.Destination destination = part -> {
            Path file = inFolder(folder, part);
            String name = String.valueOf(file.getFileName());
            boolean ours = earlier.owns(name);
            OutputStream stream = open(file, ours);
            names.add(name);
            Optional.ofNullable(staged.get(Target.of(file).path())).ifPresent(written -> tables.put(name, written));
            return stream;
        };
        writer.write(result, destination);
        closeStreams();
        String list = earlier.listOf(tables);
        if (!list.isEmpty()) {
            destination.open(TableFolder.LIST).write(list.getBytes(StandardCharsets.UTF_8));
        }
        for (Path stale : earlier.others(names)) {
            if (!isInput(stale)) {
                check(stale, false);
                staleTables.add(Target.of(stale).path());
            }
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : Files.isRegularFile(file) ? inputs : List.<Path>of()) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAtStake(Path target) throws IOException {
        return !forced && Files.isRegularFile(target) && !Target.of(target).isStream();
    }

    private void judge() throws IOException {
        for (OutputStream stream : streams) {
            stream.flush();
        }
        for (Map.Entry<Path, Path> file : unjudged.entrySet()) {
            if (isAtStake(file.getKey())
                    && !Contents.yieldsTo(file.getKey(), Objects.requireNonNull(staged.get(file.getKey())))) {
                throw refusal(file.getValue());
            }
        }
    }

    private static AdjustmentException refusal(Path target) {
        return ReportMessages.MAY_HOLD_DATA.refusal(target);
    }

    /**
     * Puts every file in place, and removes the tables that an earlier run left in a folder of tables.
     *
     * @throws AdjustmentException if one would replace survey data; then none is put in place
     */
    public void commit() throws IOException {
        closeStreams();
        judge();
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            if (Files.exists(file.getKey())
                    && Files.getFileAttributeView(file.getKey(), PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(file.getValue(), Files.getPosixFilePermissions(file.getKey()));
            }
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        newFolders.clear();
        for (Path stale : staleTables) {
            if (!staged.containsKey(stale)) {
                Files.deleteIfExists(stale);
            }
        }
    }

    private void closeStreams() throws IOException {
        while (!streams.isEmpty()) {
            streams.remove(0).close();
        }
    }

    /** Removes whatever has not been put in place. Another thread may call it, to clean up after an interrupt. */
    public void discard() {
        staged.values().forEach(part -> part.toFile().delete());
        newFolders.forEach(folder -> folder.toFile().delete());
    }

    @Override
    public void close() throws IOException {
        try {
            closeStreams();
        } finally {
            discard();
        }
    }
}
