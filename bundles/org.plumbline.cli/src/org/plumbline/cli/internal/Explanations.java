package org.plumbline.cli.internal;

import java.io.IOException;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** Prints the causes and cures of some codes, or for none the list of all codes. It refuses an unknown one last. */
    void print(List<String> asked, Terminal terminal) throws IOException {
        if (asked.isEmpty()) {
            terminal.print(String.join("\n", byCode.keySet()) + "\n");
            return;
        }
        List<String> codes =
                asked.stream().map(code -> code.toLowerCase(Locale.ROOT)).toList();
        terminal.print(codes.stream().flatMap(this::paragraphs).collect(Collectors.joining("\n")));
        for (String code : codes) {
            if (!byCode.containsKey(code)) {
                throw CommandMessages.UNKNOWN_CODE.refusal(code, Words.suggestion(code, byCode.keySet()));
            }
        }
    }

    /** Errors come first. */
    private Stream<String> paragraphs(String code) {
        Map<Advice, SortedSet<String>> found = byCode.getOrDefault(code, Map.of());
        return found.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing(Advice::severity).reversed()))
                .map(entry -> code + ": " + entry.getKey().severity().name().toLowerCase(Locale.ROOT) + " ("
                        + String.join(", ", entry.getValue()) + ")\n  Cause: "
                        + entry.getKey().cause() + "\n  Cure: " + entry.getKey().cure() + "\n");
    }
}
