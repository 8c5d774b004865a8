package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.model.Location;
import org.plumbline.model.text.Numbers;

/** Reads tables of points and of observations from text. A file may hold several, each under its own header. */
@Component
public final class TableReader implements InputReader {
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** More than any title block, while a large file of another kind is soon refused. */
    private static final int LINES_SEARCHED = 1000;

    @Override
    public String title() {
        return "CSV";
    }

    @Override
    public Confidence confidence(Input input) {
        return Confidence.POSSIBLE;
    }

    @Override
    public boolean accepts(Input input) {
        String opening = input.opening();
        boolean markup = opening.startsWith("<")
                || opening.startsWith("{")
                || input.name().toLowerCase(Locale.ROOT).endsWith(".json");
        return !markup && opening.indexOf('\0') < 0;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        char separator = separator(input);
        TableFile.read(List.of(new CsvPage(input, separator)), separator, loading);
    }

    /** The one with which the first header is recognised. */
    private static char separator(Input input) throws IOException {
        TextLines lines = new TextLines(input);
        int searched = 0;
        for (String line = lines.next(); line != null && searched < LINES_SEARCHED; line = lines.next()) {
            searched += line.isBlank() ? 0 : 1;
            for (char candidate : SEPARATORS) {
                String[] cells = Numbers.tidy(line.replace("\"", "")).split(Pattern.quote(String.valueOf(candidate)));
                if (cells.length > 1
                        && Header.isHeader(Arrays.stream(cells).map(Cell::typed).toList())) {
                    return candidate;
                }
            }
        }
        throw TableMessages.NO_HEADER_IN_TEXT.refusalAt(new Location(input.name(), 1), Header.NEEDED);
    }
}
