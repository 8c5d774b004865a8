package org.plumbline.report.internal.markup;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.plumbline.model.internal.Correctors;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Visible;
import org.plumbline.model.text.Words;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.ReportMessages;

/** Keeps users' text text, in HTML and XML, in content and in attributes. */
final class Markup {
    private Markup() {}

    /** For people to read. */
    static String escape(String text) {
        return escapeMarkup(Visible.text(text));
    }

    /** For programs, which must get the same characters back. */
    static String escapeExactly(String text) {
        return Visible.replacing(escapeMarkup(text), "&#x%X;");
    }

    private static String escapeMarkup(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(symbol -> {
            switch (symbol) {
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '&' -> safe.append("&amp;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                // XML has no way to write these at all.
                default ->
                    safe.appendCodePoint(
                            (symbol < ' ' && symbol != '\n' && symbol != '\t')
                                            || (symbol >= 0xD800 && symbol <= 0xDFFF)
                                            || symbol == 0xFFFE
                                            || symbol == 0xFFFF
                                    ? 0xFFFD
                                    : symbol);
            }
        });
        return safe.toString();
    }

    static Writer open(ResultWriter.Destination destination) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(destination.open(""), StandardCharsets.UTF_8), 1 << 16);
    }

    /** Gama's formats have no place for a correction or a curved Earth, and the readings in them would contradict the coordinates. */
    static AdjustedNetwork network(Result result, String format) {
        result.detail(Correctors.class).ifPresent(correctors -> {
            throw ReportMessages.CORRECTED.refusal(format, Words.list(correctors.ids()));
        });
        AdjustedNetwork adjusted =
                result.detail(AdjustedNetwork.class).orElseThrow(() -> ReportMessages.NOT_A_NETWORK.refusal(format));
        if (!adjusted.network().isPlain()) {
            throw ReportMessages.NOT_FLAT.refusal(format);
        }
        return adjusted;
    }
}
