package org.plumbline.releng;

import java.util.Locale;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** Prints the manual's page of messages from the installed catalogues. */
public final class MessageList {
    private static final String HEAD =
            """
            <!-- releng/messages/MessageList.java makes this page from the catalogues. -->
            # Messages

            Each message has a code, which the result's JSON and its table of messages show. On a terminal, a run ends by naming
            the codes of its warnings and errors. `plumbline explain` prints the cause and the cure of a code, also for those of
            plug-ins, and exits with 2 if no installed message has it.

            ```sh
            ./plumbline explain no-datum
            ```

            An error leaves no result. A warning says that something was left out, was assumed or looks wrong. A note only informs.
            """;

    private MessageList() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        SortedMap<String, SortedSet<String>> sections = new TreeMap<>();
        for (MessageCatalogue catalogue : ServiceLoader.load(MessageCatalogue.class)) {
            for (Message entry : catalogue.messages()) {
                String title = "usage".equals(entry.code()) ? "Command line" : catalogue.title();
                sections.computeIfAbsent(title, key -> new TreeSet<>()).add(row(entry));
            }
        }
        StringBuilder page = new StringBuilder(HEAD);
        sections.forEach((title, rows) -> {
            page.append("\n## ").append(title).append("\n\n| Code | Severity | Cause | Cure |\n|---|---|---|---|\n");
            rows.forEach(page::append);
        });
        System.out.print(page);
    }

    private static String row(Message entry) {
        String severity = entry.severity().name().toLowerCase(Locale.ROOT);
        return "| `" + entry.code() + "` | " + severity + " | " + cell(entry.cause()) + " | " + cell(entry.cure())
                + " |\n";
    }

    private static String cell(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("|", "\\|");
    }
}
