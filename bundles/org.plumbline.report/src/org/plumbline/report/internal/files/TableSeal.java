package org.plumbline.report.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The first line of a converted table: its format, and a checksum that shows whether someone has edited the rest. */
final class TableSeal {
    static final String MARK = "plumbline csv:";

    /** In bytes: no edit keeps so many by chance. */
    private static final int SHOWN = 6;

    private TableSeal() {}

    /** Carriage returns do not count, since version control adds them on Windows. */
    static String firstLine(String rest) {
        byte[] digest = Exports.checksum().digest(rest.replace("\r", "").getBytes(StandardCharsets.UTF_8));
        return MARK + " 1 (checksum " + HexFormat.of().formatHex(digest, 0, SHOWN) + ")\n";
    }

    static boolean isUnchanged(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r", "");
        return text.startsWith(firstLine(text.substring(text.indexOf('\n') + 1)));
    }
}
