package org.plumbline.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;
import org.plumbline.model.text.Words;

/** What the installed catalogues say of each code. */
final class Explanations {
    private final SortedMap<String, Map<Advice, SortedSet<String>>> byCode = new TreeMap<>();

    /** What entries have in common that differ in their text alone. */
    private record Advice(Diagnostic.Severity severity, String cause, String cure) {}

    Explanations(List<MessageCatalogue> catalogues) {
        for (MessageCatalogue catalogue : catalogues.stream()
                .sorted(Comparator.comparing(MessageCatalogue::title))
                .toList()) {
            for (Message entry : catalogue.messages()) {
                byCode.computeIfAbsent(entry.code(), code -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                new Advice(entry.severity(), entry.cause(), entry.cure()), advice -> new TreeSet<>())
                        .add(catalogue.title());
            }
        }
    }

    /** The command that explains the warnings and errors among some messages. Wrong usage needs no more words. */
    Optional<String> hint(List<Diagnostic> messages) {
        List<String> codes = messages.stream()
                .filter(one -> one.severity() != Diagnostic.Severity.NOTE)
                .map(Diagnostic::code)
                .filter(code -> byCode.containsKey(code) && !code.equals(CommandMessages.WRONG_ARGUMENTS.code()))
                .distinct()
                .toList();
        return codes.isEmpty()
                ? Optional.empty()
                : Optional.of("For causes and cures: plumbline explain " + String.join(" ", codes));
    }

    /** The causes and cures of some codes, or for none the list of all codes. */
    String of(List<String> codes) {
        if (codes.isEmpty()) {
            return String.join("\n", byCode.keySet()) + "\n";
        }
        List<String> paragraphs = new ArrayList<>();
        for (String asked : codes) {
            String code = asked.toLowerCase(Locale.ROOT);
            Map<Advice, SortedSet<String>> found = byCode.get(code);
            if (found == null) {
                throw CommandMessages.UNKNOWN_CODE.refusal(asked, Words.suggestion(code, byCode.keySet()));
            }
            found.forEach((advice, titles) -> paragraphs.add(
                    code + ": " + advice.severity().name().toLowerCase(Locale.ROOT) + " (" + String.join(", ", titles)
                            + ")\n  Cause: " + advice.cause() + "\n  Cure: " + advice.cure() + "\n"));
        }
        return String.join("\n", paragraphs);
    }
}
