package org.plumbline.tests.messages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Every entry of every catalogue is raised by the product, and is explained. */
class CatalogueTest {
    /** The workbench's own tests raise these. */
    private static final String WORKBENCH = "WorkbenchMessages.";

    @TempDir
    Path folder;

    private static Map<String, Message> entries() throws IllegalAccessException {
        Map<String, Message> entries = new TreeMap<>();
        for (MessageCatalogue catalogue : Suite.services(MessageCatalogue.class)) {
            for (Field field : catalogue.getClass().getFields()) {
                entries.put(catalogue.getClass().getSimpleName() + "." + field.getName(), (Message) field.get(null));
            }
        }
        return entries;
    }

    private static Stream<Trial> trials() throws IOException {
        return Stream.of(CommandTrials.all(), SurroundingTrials.all(), LibraryTrials.all())
                .flatMap(stream -> stream);
    }

    @Test
    void noEntryGoesUntried() throws IllegalAccessException, IOException {
        Set<String> untried = new TreeSet<>(entries().keySet());
        trials().flatMap(trial -> trial.entries().stream()).forEach(untried::remove);
        untried.removeIf(name -> name.startsWith(WORKBENCH));
        assertEquals(Set.of(), untried);
    }

    @Test
    void everyDeclaredCatalogueIsAService() throws IOException {
        Set<String> declared = new TreeSet<>();
        for (File bundle : Cases.ROOT.resolve("bundles").toFile().listFiles(File::isDirectory)) {
            Path list = bundle.toPath().resolve("src/META-INF/services/" + MessageCatalogue.class.getName());
            declared.addAll(Files.exists(list) ? Files.readAllLines(list) : List.of());
        }
        assertEquals(
                declared,
                Suite.services(MessageCatalogue.class).stream()
                        .map(one -> one.getClass().getName())
                        .collect(Collectors.toSet()));
    }

    @TestFactory
    Stream<DynamicTest> eachIsRaised() throws IllegalAccessException, IOException {
        Map<String, Message> entries = entries();
        return trials().map(trial -> DynamicTest.dynamicTest(trial.entries().get(0), () -> {
            String said = trial.action().run(Files.createTempDirectory(folder, "trial"));
            for (String name : trial.entries()) {
                assertTrue(shows(said, entries.get(name)), name + " is missing from: " + said);
            }
        }));
    }

    /** Whether a line has the entry's severity and text, and its code is named wherever a terminal names one. */
    private static boolean shows(String said, Message entry) {
        String text = Stream.of(entry.text().split("\\{[a-z ]+}", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"));
        boolean unnamed = entry.severity() == Diagnostic.Severity.NOTE
                || "usage".equals(entry.code())
                || said.lines().count() == 1;
        return Pattern.compile("(?m): " + entry.severity().name().toLowerCase(Locale.ROOT) + ": " + text + "$")
                        .matcher(said)
                        .find()
                && (unnamed
                        || Pattern.compile("(?m)plumbline explain.* " + entry.code() + "( |$)")
                                .matcher(said)
                                .find());
    }

    @Test
    void explainGivesEveryCauseAndCure() throws IllegalAccessException {
        List<String> listed = Suite.command("explain").out().lines().toList();
        for (Message entry : entries().values()) {
            Suite.Run run = Suite.command("explain", entry.code());
            assertEquals(0, run.status());
            assertTrue(
                    run.out().contains("Cause: " + entry.cause() + "\n  Cure: " + entry.cure() + "\n"), entry.code());
            assertTrue(listed.contains(entry.code()));
            assertTrue((entry.cause() + " " + entry.cure()).matches("[A-Z][^{}]*\\. [A-Z][^{}]*\\."), entry.code());
        }
    }

    @Test
    void explainKnowsAPlugInWhileItIsInstalled() throws Exception {
        MessageCatalogue tides = new MessageCatalogue() {
            @Override
            public String title() {
                return "Tides";
            }

            @Override
            public List<Message> messages() {
                return List.of(Message.warning("high-tide", "{point} is under water", "The moon.", "Wait."));
            }
        };
        try (AutoCloseable installed = Suite.install(MessageCatalogue.class, tides)) {
            assertEquals(
                    new Suite.Run(0, "high-tide: warning (Tides)\n  Cause: The moon.\n  Cure: Wait.\n", ""),
                    Suite.command("explain", "high-tide"));
        }
        Suite.Run unknown = Suite.command("explain", "no-datum", "high-tide");
        assertEquals(2, unknown.status());
        assertEquals(Suite.command("explain", "no-datum").out(), unknown.out());
        assertTrue(Suite.command("explain", "no-dattum").errors().contains("Did you mean 'no-datum'?"));
    }

    @Test
    void onlyAPersonIsToldOfExplain() {
        byte[] input = "from,to,dh,stdev (mm)\nA,B,1,1".getBytes(StandardCharsets.UTF_8);
        assertTrue(Trial.watched(input, "adjust", "-")
                .endsWith("plumbline explain unit-assumed unknown-point no-datum\n"));
        assertFalse(Suite.run(input, "adjust", "-").errors().contains("explain"));
    }

    @Test
    void valuesStayText() {
        Message entry = Message.warning("twins", "{first} and {second one} are {1}", "Cause.", "Cure.");
        assertEquals(
                "{second one} and $1\\ are {1}",
                entry.with("{second one}", "$1\\").message());
        assertThrows(IllegalArgumentException.class, () -> entry.with("A"));
        assertThrows(IllegalStateException.class, () -> entry.refusal("A", "B"));
        assertThrows(IllegalArgumentException.class, () -> Message.note("twins", "text", "Cause.", ""));
    }
}
