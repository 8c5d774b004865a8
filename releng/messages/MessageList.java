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
            Each code below has its cause, its cure, and the texts in which it comes. Words in braces stand for the particulars.
            """;

    private MessageList() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        SortedMap<String, SortedMap<String, SortedSet<String>>> sections = new TreeMap<>();
        for (MessageCatalogue catalogue : ServiceLoader.load(MessageCatalogue.class)) {
            for (Message entry : catalogue.messages()) {
                // Wrong usage has dozens of texts, each of which names its own cure.
                boolean usage = "usage".equals(entry.code());
                SortedSet<String> texts = sections.computeIfAbsent(
                                usage ? "Command line" : catalogue.title(), title -> new TreeMap<>())
                        .computeIfAbsent(paragraph(entry), paragraph -> new TreeSet<>());
                if (!usage) {
                    texts.add("- `" + entry.text() + "`\n");
                }
            }
        }
        StringBuilder page = new StringBuilder(HEAD);
        sections.forEach((title, paragraphs) -> {
            page.append("\n## ").append(title).append('\n');
            paragraphs.forEach((paragraph, texts) -> page.append(paragraph).append(String.join("", texts)));
        });
        System.out.print(page);
    }

    private static String paragraph(Message entry) {
        return "\n**" + entry.code() + "** (" + entry.severity().name().toLowerCase(Locale.ROOT) + "). "
                + (entry.cause() + " " + entry.cure()).replace("&", "&amp;").replace("<", "&lt;") + "\n";
    }
}
