package org.plumbline.formats.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Names files from the folder in which a set-up really lies, so that it runs by whatever name it is opened. */
public final class SetupFolder {
    /** Linux gives up at this many, too. */
    private static final int MOST_LINKS = 40;

    private final Path setup;
    private final Path folder;

    public SetupFolder(Path setup) {
        this.setup = setup;
        folder = real(setup).resolveSibling("");
    }

    /** The name to save. A link on the way to the input stays in it where it can, so that the folder may be moved. */
    public String nameOf(Path input) {
        Path spelt = relative(
                setup.toAbsolutePath().normalize().resolveSibling(""),
                input.toAbsolutePath().normalize());
        Path name = real(folder.resolve(spelt)).equals(real(input)) ? spelt : relative(folder, inRealFolder(input));
        return name.toString().replace(File.separatorChar, '/');
    }

    /** The file of a saved name, spelt from the set-up's own name where that leads to it. */
    public Path find(String name) {
        Path file = folder.resolve(name);
        Path spelt = setup.resolveSibling(name).normalize();
        // A bare hyphen would be standard input.
        return real(spelt).equals(real(file)) && !"-".equals(spelt.toString()) ? spelt : inRealFolder(file);
    }

    /**
     * Version 1 resolved its names without regard to links, took every backslash for a slash, and lost outer blanks.
     * What it found is still found; failing that, the name is taken as it was written.
     */
    public Path findInVersionOne(String name, String withBlanks) {
        Path released = setup.resolveSibling(name.replace('\\', '/')).normalize();
        if (Files.exists(released) || "-".equals(released.toString())) {
            return released;
        }
        return Stream.of(name.replace('\\', '/'), name, withBlanks)
                .filter(other -> File.separatorChar == '/' || !other.equals(withBlanks))
                .map(this::find)
                .filter(Files::exists)
                .findFirst()
                .orElse(released);
    }

    private static Path relative(Path from, Path to) {
        return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    }

    private static Path real(Path file) {
        Path path = inRealFolder(file);
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
                path = inRealFolder(path.resolveSibling(Files.readSymbolicLink(path)));
            }
            return path;
        } catch (IOException unreadable) {
            return path;
        }
    }

    private static Path inRealFolder(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.getFileName() == null
                    ? absolute
                    : absolute.resolveSibling("").toRealPath().resolve(absolute.getFileName());
        } catch (IOException missing) {
            return absolute.normalize();
        }
    }
}
