package org.plumbline.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.plumbline.formats.internal.Encoding;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** The bytes of one input file, and their text. */
public final class Input {
    /** The largest file that is read, in bytes. */
    public static final int LARGEST = 2_000_000_000;

    private static final int OPENING = 4096;

    private final String name;
    private final byte[] bytes;
    private final Encoding encoding;

    /** Takes over the bytes, which must not change afterwards. */
    public Input(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        encoding = Encoding.of(name, bytes);
    }

    /**
     * Reads a file.
     *
     * @throws AdjustmentException if it cannot be read
     */
    public static Input of(Path file) {
        Location place = new Location(file.toString(), 0);
        try {
            if (Files.isDirectory(file)) {
                throw AdjustmentException.input("unreadable", place, "this is a folder; name the files in it");
            }
            if (Files.size(file) > LARGEST) {
                throw AdjustmentException.input(
                        "too-large", place, "the file is larger than 2 GB; split it into several");
            }
            return new Input(file.toString(), Files.readAllBytes(file));
        } catch (NoSuchFileException missing) {
            throw AdjustmentException.input("unreadable", place, "there is no such file; check its name and folder");
        } catch (IOException failure) {
            throw AdjustmentException.input(
                    "unreadable",
                    place,
                    "the file cannot be read (" + failure.getClass().getSimpleName() + "); check its permissions");
        }
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    /** The text, decoded as its byte order mark, its declaration or its bytes say. */
    public Reader text() {
        return encoding.open(bytes);
    }

    /** The start of the text without leading white space, by which a reader knows its format. */
    public String opening() {
        return encoding.opening(bytes, OPENING).stripLeading();
    }

    Optional<Diagnostic> encodingDoubt() {
        return Optional.ofNullable(encoding.doubt());
    }

    String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
