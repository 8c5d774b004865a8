package org.plumbline.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.MatrixProblem;

/** Reads a model given as matrices in JSON. */
@Component
public final class MatrixReader implements InputReader {

    /** A model nests five levels deep. Far more would only exhaust the stack. */
    private static final int DEEPEST = 32;

    /** In characters: more than any name or description, and a bound on what a wrong file can allocate. */
    private static final int LONGEST_TEXT = 65_536;

    /** In characters. The time to convert a number grows with the square of its length. */
    private static final int LONGEST_NUMBER = 1000;

    private static final Pattern MODEL_FIELD = Pattern.compile("\"(A|B|C|f|fx|components)\"\\s*:");

    @Override
    public String title() {
        return "matrices in JSON";
    }

    @Override
    public boolean accepts(Input input) {
        return input.opening().startsWith("{")
                || input.name().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    /** The format has no mark of its own, so another kind of JSON that has one goes first. */
    @Override
    public Confidence confidence(Input input) {
        return MODEL_FIELD.matcher(input.opening()).find() ? Confidence.LIKELY : Confidence.POSSIBLE;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxStringLength(LONGEST_TEXT)
                        .maxNameLength(LONGEST_TEXT)
                        .maxNumberLength(LONGEST_NUMBER)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(input.text())) {
            try {
                MatrixProblem problem = new MatrixDocument(new JsonCursor(parser, input.name())).read();
                loading.problem(problem.from(input.name()));
                loading.countRows(input.name(), problem.model().equationCount());
            } catch (StreamConstraintsException beyond) {
                throw MatrixMessages.TOO_LARGE.refusalAt(
                        new Location(input.name(), parser.currentLocation().getLineNr()),
                        DEEPEST,
                        LONGEST_TEXT,
                        LONGEST_NUMBER);
            } catch (JsonProcessingException malformed) {
                throw MatrixMessages.NOT_JSON.refusalAt(
                        new Location(input.name(), parser.currentLocation().getLineNr()),
                        malformed
                                .getOriginalMessage()
                                .replaceAll(": enable `.*| ?\\((start marker|for \\w+ starting).*", ""));
            } catch (IllegalArgumentException inconsistent) {
                throw MatrixMessages.INCONSISTENT_MODEL.refusalAt(
                        new Location(input.name(), 0), inconsistent.getMessage());
            }
        }
    }
}
