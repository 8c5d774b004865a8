package org.plumbline.report.internal.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.model.AdjustmentException;
import org.plumbline.report.internal.ReportMessages;

/**
 * Where a name really leads, as the system follows it.
 *
 * @param path without links or dots; the file itself need not exist
 * @param descriptor the number of the open file that a name such as /dev/stdout stands for, or -1
 */
public record Target(Path path, int descriptor) {
    /** Linux gives up at this many, too. */
    private static final int MOST_LINKS = 40;

    private static final Pattern DESCRIPTOR = Pattern.compile("(?:/dev|/proc/\\d+(?:/task/\\d+)?)/fd/(\\d{1,9})");
    private static final Set<PosixFilePermission> WRITING =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    /**
     * Follows a name.
     *
     * @throws AdjustmentException if it leads nowhere
     */
    public static Target of(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            if (Files.isDirectory(path)) {
                return new Target(path.toRealPath(), -1);
            }
            Path folder = path.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                throw ReportMessages.NO_FOLDER.refusal(name);
            }
            path = folder.toRealPath().resolve(path.getFileName());
            Matcher descriptor = DESCRIPTOR.matcher(path.toString());
            if (descriptor.matches()) {
                return new Target(path, Integer.parseInt(descriptor.group(1)));
            }
            if (!Files.isSymbolicLink(path)) {
                return new Target(Files.isRegularFile(path) ? path.toRealPath() : path, -1);
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw ReportMessages.CIRCULAR_LINK.refusal(name);
    }

    /** Whether it is a device, a pipe or an open file, which is written to and never replaced. */
    public boolean isStream() {
        return descriptor >= 0 || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }

    /** The administrator may write anywhere, so the permissions are asked too. */
    public boolean isReadOnly() throws IOException {
        return !isStream()
                && Files.exists(path)
                && (!Files.isWritable(path)
                        || (Files.getFileAttributeView(path, PosixFileAttributeView.class) != null
                                && Collections.disjoint(Files.getPosixFilePermissions(path), WRITING)));
    }

    /** Opens a stream without cutting off what it holds. The standard streams keep their place in their file. */
    public OutputStream append() throws IOException {
        boolean own = !path.startsWith("/proc")
                || path.startsWith("/proc/" + ProcessHandle.current().pid());
        if (own && (descriptor == 1 || descriptor == 2)) {
            return new Outlet(new FileOutputStream(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err), false);
        }
        return new Outlet(Files.newOutputStream(path, StandardOpenOption.APPEND), true);
    }
}
