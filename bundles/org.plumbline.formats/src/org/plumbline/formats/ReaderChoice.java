package org.plumbline.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.xml.RootElement;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** Finds the reader of an input. */
final class ReaderChoice {
    private ReaderChoice() {}

    /** The surest of the readers that accept the input. The order in which they were installed never matters. */
    static InputReader of(Input input, List<InputReader> readers, Consumer<Diagnostic> report) {
        Location file = new Location(input.name(), 0);
        boolean blank = input.opening().isEmpty();
        NavigableMap<Confidence, List<InputReader>> claims = new TreeMap<>();
        for (InputReader reader : byTitle(readers)) {
            boolean hasContent = reader.isBinary() ? input.head(1).length > 0 : !blank;
            try {
                if (hasContent && reader.accepts(input)) {
                    claims.computeIfAbsent(reader.confidence(input), level -> new ArrayList<>())
                            .add(reader);
                }
            } catch (RuntimeException | LinkageError failure) {
                report.accept(FileMessages.READER_PASSED_OVER.at(file, reader.title(), failure));
            }
        }
        if (claims.isEmpty()) {
            throw blank ? FileMessages.EMPTY.refusalAt(file) : unknown(input, readers);
        }
        List<InputReader> surest = claims.lastEntry().getValue();
        if (surest.size() > 1) {
            report.accept(FileMessages.FORMAT_ASSUMED.at(
                    file, surest.get(0).title(), titles(surest.subList(1, surest.size()))));
        }
        return surest.get(0);
    }

    private static AdjustmentException unknown(Input input, List<InputReader> readers) {
        Optional<RootElement> root = input.root();
        return FileMessages.UNKNOWN_FORMAT.refusalAt(
                new Location(input.name(), root.map(RootElement::line).orElse(0)),
                root.map(element -> "XML with the root element " + Names.quoted(element.name()))
                        .orElse("this"),
                titles(byTitle(readers)));
    }

    private static List<InputReader> byTitle(List<InputReader> readers) {
        return readers.stream().sorted(Comparator.comparing(InputReader::title)).toList();
    }

    private static String titles(List<InputReader> readers) {
        return readers.stream().map(InputReader::title).collect(Collectors.joining(", "));
    }
}
