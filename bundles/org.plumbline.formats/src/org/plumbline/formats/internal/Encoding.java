package org.plumbline.formats.internal;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.message.Message;

/** The one place that decides how bytes become text. The text lies between two offsets. */
public record Encoding(Charset charset, int from, int to, @Nullable Diagnostic doubt) {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']{1,40})[\"']", Pattern.CASE_INSENSITIVE);

    /** Control-Z, with which DOS programs and some instruments end a text. */
    private static final int END_OF_FILE_MARK = 0x1A;

    /** In bytes: room for an XML declaration with all its attributes, behind blank lines. */
    private static final int DECLARATION_LENGTH = 400;

    /** The character set with a name as people write it; empty if there is none. */
    public static Optional<Charset> named(String label) {
        try {
            // Java takes some of Windows' numbers for IBM's code pages, which differ.
            return Optional.of(Charset.forName(label.strip()
                    .replaceFirst("(?i)^(cp|win|windows)?[-_]?(?=(125\\d|874|932|936|949|950)$)", "windows-")
                    .replaceFirst("(?i)^latin[-_]", "latin")
                    .replaceFirst("(?i)[-_](sig|bom)$", "")));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** What a file says of itself goes first, then what the user has chosen, and then what its bytes suggest. */
    public static Encoding of(String name, byte[] bytes, @Nullable Charset chosen) {
        Charset wide = wide(bytes);
        if (wide != null) {
            return new Encoding(wide, 0, bytes.length, null);
        }
        if (chosen != null && chosen.name().matches("UTF-(16|32).*")) {
            return checked(name, bytes, new Encoding(chosen, 0, bytes.length, null), true);
        }
        int end = bytes.length;
        while (end > 0 && (bytes[end - 1] == END_OF_FILE_MARK || bytes[end - 1] == 0)) {
            end--;
        }
        int start = 0;
        while (startsWith(bytes, start, 0xEF, 0xBB, 0xBF)) {
            start += 3;
        }
        Encoding utf8 = new Encoding(StandardCharsets.UTF_8, start, end, null);
        int fault = utf8.firstFault(bytes);
        Matcher declared = DECLARED.matcher(
                new String(bytes, start, Math.min(end - start, DECLARATION_LENGTH), StandardCharsets.ISO_8859_1));
        String label = declared.lookingAt() ? declared.group(1) : "";
        // Other code pages are almost never valid UTF-8, so this also serves a file that was saved again as UTF-8.
        if (fault < 0 && (chosen == null || start > 0 || label.matches("(?i)UTF.*"))) {
            return utf8;
        }
        if (!label.matches("(?i)|UTF.*|.*ASCII")) {
            Charset charset = named(label)
                    .or(() -> Optional.ofNullable(chosen))
                    .orElseThrow(() -> FileMessages.UNKNOWN_ENCODING.refusalAt(new Location(name, 1), label));
            return checked(name, bytes, new Encoding(charset, start, end, null), false);
        }
        if (chosen != null) {
            Encoding told = new Encoding(chosen, start, end, null);
            return fault < 0 ? eitherOf(name, bytes, told, utf8) : checked(name, bytes, told, true);
        }
        return new Encoding(Charset.forName("windows-1252"), start, end, null)
                .doubted(FileMessages.WINDOWS_ASSUMED.at(placeOf(name, bytes, fault)));
    }

    /** For a file that is valid UTF-8, though the user has named an encoding, perhaps for the sake of another file. */
    private static Encoding eitherOf(String name, byte[] bytes, Encoding told, Encoding utf8) {
        int accent = new Encoding(StandardCharsets.US_ASCII, told.from, told.to, null).firstFault(bytes);
        if (accent < 0 || told.charset.equals(utf8.charset)) {
            return told;
        }
        Location place = placeOf(name, bytes, accent);
        return told.firstFault(bytes) >= 0
                ? utf8.doubted(FileMessages.UNICODE_ASSUMED.at(place, told.charset))
                : told.doubted(FileMessages.UNICODE_POSSIBLE.at(place, told.charset));
    }

    /** Bytes that mean nothing all become the same character, and could make two names one. */
    private static Encoding checked(String name, byte[] bytes, Encoding encoding, boolean chosen) {
        int fault = encoding.firstFault(bytes);
        if (fault < 0) {
            return encoding;
        }
        Message wrong = chosen ? FileMessages.WRONG_ENCODING_CHOSEN : FileMessages.WRONG_ENCODING_DECLARED;
        return encoding.doubted(wrong.at(placeOf(name, bytes, fault), encoding.charset));
    }

    private Encoding doubted(Diagnostic why) {
        return new Encoding(charset, from, to, why);
    }

    private static Location placeOf(String name, byte[] bytes, int offset) {
        return new Location(
                name,
                1
                        + (int) IntStream.range(0, offset)
                                .filter(i -> bytes[i] == '\n')
                                .count());
    }

    public Reader open(byte[] bytes) {
        int mark = charset.equals(StandardCharsets.UTF_8)
                        || !opening(bytes, from, 4).startsWith("\uFEFF")
                ? 0
                : "\uFEFF".getBytes(charset).length;
        return new InputStreamReader(new ByteArrayInputStream(bytes, from + mark, to - from - mark), charset);
    }

    /** So many characters after any white space. */
    public String opening(byte[] bytes, int length) {
        StringBuilder start = new StringBuilder();
        try (Reader text = new BufferedReader(open(bytes))) {
            for (int symbol = text.read(); symbol >= 0 && start.length() < length; symbol = text.read()) {
                if (symbol != '\uFEFF' && !(start.isEmpty() && Character.isWhitespace(symbol))) {
                    start.append((char) symbol);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return start.toString();
    }

    private String opening(byte[] bytes, int start, int length) {
        return new String(bytes, start, Math.max(0, Math.min(length, to - start)), charset);
    }

    private static @Nullable Charset wide(byte[] bytes) {
        if (startsWith(bytes, 0, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        boolean long4 = bytes.length >= 4;
        if (startsWith(bytes, 0, 0xFF, 0xFE) || (long4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0, 0xFE, 0xFF) || (long4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)
                ? StandardCharsets.UTF_16BE
                : null;
    }

    private static boolean startsWith(byte[] bytes, int offset, int... mark) {
        return bytes.length >= offset + mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[offset + i] & 0xFF) == mark[i]);
    }

    /** The offset of the first byte that is not valid in this encoding, or -1. */
    private int firstFault(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes, from, Math.max(0, to - from));
        CharBuffer out = CharBuffer.allocate(1 << 14);
        CharsetDecoder decoder = charset.newDecoder();
        CoderResult state = CoderResult.OVERFLOW;
        while (state.isOverflow()) {
            state = decoder.decode(in, out.clear(), true);
        }
        return state.isError() ? in.position() : -1;
    }
}
