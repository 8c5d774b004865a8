package org.plumbline.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.Encoding;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.formats.internal.xml.RootElement;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.Lazy;

/** The bytes of one input file, and their text. */
public final class Input {
    /** The largest file that is read, in bytes. */
    public static final int LARGEST = 2_000_000_000;

    /** In characters: room for a format's mark behind some lines of comment, and cheap for every reader to ask. */
    private static final int OPENING = 4096;

    private final String name;
    private final byte[] bytes;
    private final Lazy<Encoding> encoding;
    private final Lazy<String> opening;
    private final Lazy<Optional<RootElement>> root;

    /** Takes over the bytes, which must not change afterwards. */
    public Input(String name, byte[] bytes) {
        this(name, bytes, null);
    }

    private Input(String name, byte[] bytes, @Nullable Charset chosen) {
        this.name = name;
        this.bytes = bytes;
        encoding = new Lazy<>(() -> Encoding.of(name, bytes, chosen));
        opening = new Lazy<>(() -> encoding.get().opening(bytes, OPENING));
        root = new Lazy<>(() -> opening().startsWith("<") ? RootElement.of(text()) : Optional.empty());
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @throws AdjustmentException if it cannot be read
     */
    public static Input of(String name, InputStream stream) {
        try {
            byte[] bytes = stream.readNBytes(LARGEST);
            if (stream.read() >= 0) {
                throw tooLarge(new Location(name, 0));
            }
            return new Input(name, bytes);
        } catch (IOException failure) {
            throw FileMessages.UNREADABLE_STREAM.refusalAt(new Location(name, 0), failure.getMessage());
        }
    }

    private static AdjustmentException tooLarge(Location place) {
        return FileMessages.TOO_LARGE.refusalAt(place);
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
                throw FileMessages.FOLDER.refusalAt(place);
            }
            if (Files.size(file) > LARGEST) {
                throw tooLarge(place);
            }
            if (!Files.isRegularFile(file)) {
                try (InputStream stream = Files.newInputStream(file)) {
                    return of(file.toString(), stream);
                }
            }
            return new Input(file.toString(), Files.readAllBytes(file));
        } catch (NoSuchFileException missing) {
            throw FileMessages.NO_SUCH_FILE.refusalAt(place);
        } catch (IOException failure) {
            throw FileMessages.UNREADABLE_FILE.refusalAt(
                    place, failure.getClass().getSimpleName());
        }
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    /** The bytes, for a format that is not text. */
    public InputStream bytes() {
        return new ByteArrayInputStream(bytes);
    }

    /** A copy of the first bytes, or of all if there are fewer, by which a reader knows a signature. */
    public byte[] head(int count) {
        return Arrays.copyOf(bytes, Math.min(count, bytes.length));
    }

    /** The text, decoded as its byte order mark, its declaration, the set-up or its bytes say. Leading blank lines stay. */
    public Reader text() {
        return encoding.get().open(bytes);
    }

    /** The start of the text without leading white space, by which a reader knows its format. */
    public String opening() {
        return opening.get();
    }

    /**
     * The name of the outermost element, without a prefix, however long the comments before it. It is empty if this is
     * no XML, or breaks before that element. Nothing outside the file is fetched.
     */
    public Optional<String> rootElement() {
        return root().map(RootElement::name);
    }

    Optional<RootElement> root() {
        return root.get();
    }

    Input decodedAs(Charset chosen) {
        return new Input(name, bytes, chosen);
    }

    /** A file with zeros in it is no text, and has no encoding to doubt. */
    Optional<Diagnostic> encodingDoubt() {
        return Optional.ofNullable(encoding.get().doubt())
                .filter(doubt -> opening().indexOf('\0') < 0);
    }

    String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
