package org.plumbline.report.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Knows the networks that Plumbline exported. An export is survey data itself, and users go on editing it, so only one
 * that is still as it was written counts as ours: its last line holds the checksum of all before it.
 */
public final class Exports {
    public static final String WRITER = "export";
    public static final String MARK = "<!-- Exported by Plumbline (export format 1). -->";

    private static final String SEAL = "<!-- SHA-256 of the lines above: %s -->\n";

    /** The closing comment with the hexadecimal digits of its SHA-256. */
    private static final int SEAL_LENGTH = SEAL.formatted("").length() + 64;

    private Exports() {}

    public static MessageDigest checksum() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The last line of an export. */
    public static byte[] seal(MessageDigest checksum) {
        return SEAL.formatted(HexFormat.of().formatHex(checksum.digest())).getBytes(StandardCharsets.UTF_8);
    }

    static boolean isUnchanged(Path file) throws IOException {
        return isSealed(file) || UnmarkedExport.matches(file);
    }

    /** Carriage returns do not count, since version control adds them on Windows. */
    private static boolean isSealed(Path file) throws IOException {
        MessageDigest checksum = checksum();
        byte[] kept = new byte[(1 << 16) + SEAL_LENGTH];
        int count = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] piece = in.readNBytes(1 << 16); piece.length > 0; piece = in.readNBytes(1 << 16)) {
                for (byte value : piece) {
                    if (value != '\r') {
                        kept[count++] = value;
                    }
                }
                int above = Math.max(0, count - SEAL_LENGTH);
                checksum.update(kept, 0, above);
                count -= above;
                System.arraycopy(kept, above, kept, 0, count);
            }
        }
        return Arrays.equals(seal(checksum), Arrays.copyOf(kept, count));
    }
}
