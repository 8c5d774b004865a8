package org.plumbline.instruments.internal.starnet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.instruments.internal.NikonReader;

/** STAR*NET's data files, and the project files that list them. */
@Component
public final class StarNetReader implements InputReader {
    /** So many lines that are no comments decide. */
    private static final int LINES_JUDGED = 20;

    /** Converters write long runs of comments, but not so many lines before the first record. */
    private static final int LINES_SEARCHED = 5000;

    /** A table may have a point named C or D, so a record must show more than its code. */
    private static final Pattern RECORD = Pattern.compile("(?i)\\.[A-Z23]\\w*(\\s.*)?"
            + "|(C|E|P|CH|EH|PH)[\\s,]+[^\\s,]+[\\s,]+[-+.\\d][-.\\d]*([\\s,!*&'].*)?"
            + "|(A|D|V|DV|B|BM|M|SS|L|G1)[\\s,]+[^\\s,]+[^A-Za-z\\d\\s,][^\\s,]+[\\s,]+[-+.?NS\\d].*"
            + "|(DB|TB|TE)(\\s+\\S+.*|,[^\\s,]+)?|DE|(DN|DM|T),[^\\s,]+,\\d+-\\d+-\\d.*"
            + "|(DN|DM|T)\\s+\\S+\\s+[-+?NS\\d].*|G[023](\\s.*)?");

    @Override
    public String title() {
        return "STAR*NET";
    }

    @Override
    public Confidence confidence(Input input) {
        return Confidence.LIKELY;
    }

    @Override
    public boolean accepts(Input input) {
        if (Project.isOne(input)) {
            return true;
        }
        String opening = input.opening();
        String first = opening.lines().findFirst().orElse("").strip();
        // Nikon's side shots have the same code, and a name may have a hyphen.
        if (opening.indexOf('\0') >= 0
                || new NikonReader().accepts(input)
                || !(first.startsWith("#")
                        || RECORD.matcher(first).matches()
                        || input.name().matches("(?is).*\\.dat"))) {
            return false;
        }
        try (BufferedReader text = new BufferedReader(input.text())) {
            List<String> lines = text.lines()
                    .limit(LINES_SEARCHED)
                    .map(line -> line.replaceFirst("(?s)#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .limit(LINES_JUDGED)
                    .toList();
            return lines.stream().noneMatch(StarNetReader::isHeader)
                    && 2 * lines.stream().filter(RECORD.asMatchPredicate()).count() > lines.size();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** That of a table, whose rows may look like records. */
    private static boolean isHeader(String line) {
        return !RECORD.matcher(line).matches() && line.matches("\"?[\\p{L} ]+\"?[,;\\t|] *\"?\\p{L}.*");
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        new Job(input, loading).read();
    }
}
