package org.plumbline.formats.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.network.Survey;

/** Reads tables of points and of observations. A file may hold several, each under its own header. */
public final class TableReader implements InputReader {
    private static final String SEPARATORS = ",;\t|";
    private static final int LINES_SEARCHED = 200;

    @Override
    public String title() {
        return "CSV";
    }

    @Override
    public boolean isFallback() {
        return true;
    }

    @Override
    public boolean accepts(Input input) {
        return input.opening().indexOf('\0') < 0;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        loading.network().survey(Survey.named(input.name()));
        char separator = separator(input);
        Sheet sheet = new Sheet(input, loading);
        try (CsvReader<CsvRecord> rows = open(input.text(), separator)) {
            rows.forEach(sheet.spelling()::learn);
        } catch (CsvParseException malformed) {
            throw AdjustmentException.input(
                    "malformed",
                    new Location(input.name(), 0),
                    "this is not well-formed CSV (" + malformed.getMessage()
                            + "); look for a quotation mark that is not closed");
        }
        try (CsvReader<CsvRecord> rows = open(input.text(), separator)) {
            for (CsvRecord row : rows) {
                sheet.take(row.getFields().stream().map(Names::tidy).toList(), (int) row.getStartingLineNumber());
            }
        }
        sheet.finish();
    }

    private static CsvReader<CsvRecord> open(Reader text, char separator) {
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
    }

    /** The one with which the first header is recognised. */
    private static char separator(Input input) throws IOException {
        for (String line : new BufferedReader(input.text())
                .lines()
                .filter(text -> !text.isBlank())
                .limit(LINES_SEARCHED)
                .toList()) {
            for (char candidate : SEPARATORS.toCharArray()) {
                if (line.length() < 10_000
                        && Header.isHeader(Arrays.stream(line.split(Pattern.quote(String.valueOf(candidate))))
                                .map(cell -> Names.tidy(cell.replace("\"", "")))
                                .toList())) {
                    return candidate;
                }
            }
        }
        throw AdjustmentException.input(
                "no-header",
                new Location(input.name(), 1),
                "this is neither XML nor JSON, and has no CSV header. Points need the columns 'point' and 'role', observations 'from' and 'to', separated by commas, semicolons or tabs");
    }
}
