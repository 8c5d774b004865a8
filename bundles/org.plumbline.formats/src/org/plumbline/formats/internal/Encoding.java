package org.plumbline.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** The one place that decides how bytes become text. The text lies between two offsets. */
public record Encoding(Charset charset, int from, int to, @Nullable Diagnostic doubt) {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']{1,40})[\"']", Pattern.CASE_INSENSITIVE);
    private static final int END_OF_FILE_MARK = 0x1A;

    public static Encoding of(String name, byte[] bytes) {
        Charset wide = wide(bytes);
        if (wide != null) {
            return new Encoding(wide, 0, bytes.length, null);
        }
        int end = bytes.length;
        while (end > 0 && (bytes[end - 1] == END_OF_FILE_MARK || bytes[end - 1] == 0)) {
            end--;
        }
        int start = 0;
        while (startsWith(bytes, start, 0xEF, 0xBB, 0xBF)) {
            start += 3;
        }
        int fault = firstFault(bytes, end);
        // Other code pages are almost never valid UTF-8, so this also serves a file that was saved again as UTF-8.
        if (fault < 0) {
            return new Encoding(StandardCharsets.UTF_8, start, end, null);
        }
        Matcher declared =
                DECLARED.matcher(new String(bytes, start, Math.min(end - start, 400), StandardCharsets.ISO_8859_1));
        String label = declared.lookingAt()
                ? declared.group(1).replaceFirst("(?i)^(cp|win|windows)[-_]?(?=125\\d)", "windows-")
                : "UTF-8";
        if (!label.toUpperCase(Locale.ROOT).matches("UTF.*|.*ASCII")) {
            return new Encoding(named(label, name), start, end, null);
        }
        int line = 1
                + (int) IntStream.range(0, fault).filter(i -> bytes[i] == '\n').count();
        return new Encoding(
                Charset.forName("windows-1252"),
                start,
                end,
                Diagnostic.warning(
                        "encoding-assumed",
                        new Location(name, line),
                        "the file is not UTF-8 and names no other encoding, so it is read as Windows-1252, and accented names may be misspelt; save it as UTF-8"));
    }

    public Reader open(byte[] bytes) {
        int mark = charset.equals(StandardCharsets.UTF_8)
                        || !opening(bytes, from, 4).startsWith("\uFEFF")
                ? 0
                : "\uFEFF".getBytes(charset).length;
        return new InputStreamReader(new ByteArrayInputStream(bytes, from + mark, to - from - mark), charset);
    }

    public String opening(byte[] bytes, int length) {
        return opening(bytes, from, length).replace("\uFEFF", "");
    }

    private String opening(byte[] bytes, int start, int length) {
        return new String(bytes, start, Math.max(0, Math.min(length, to - start)), charset);
    }

    private static Charset named(String label, String file) {
        try {
            return Charset.forName(label);
        } catch (IllegalArgumentException unknown) {
            throw AdjustmentException.input(
                    "unknown-encoding",
                    new Location(file, 1),
                    "the encoding '" + label + "' is unknown; save the file as UTF-8");
        }
    }

    private static @Nullable Charset wide(byte[] bytes) {
        if (startsWith(bytes, 0, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        boolean long4 = bytes.length >= 4;
        if (startsWith(bytes, 0, 0xFF, 0xFE) || long4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0, 0xFE, 0xFF) || long4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0
                ? StandardCharsets.UTF_16BE
                : null;
    }

    private static boolean startsWith(byte[] bytes, int offset, int... mark) {
        return bytes.length >= offset + mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[offset + i] & 0xFF) == mark[i]);
    }

    /** The offset of the first byte that is not UTF-8, or -1. */
    private static int firstFault(byte[] bytes, int end) {
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, end);
        CharBuffer out = CharBuffer.allocate(1 << 14);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CoderResult state = CoderResult.OVERFLOW;
        while (state.isOverflow()) {
            state = decoder.decode(in, out.clear(), true);
        }
        return state.isError() ? in.position() : -1;
    }
}
