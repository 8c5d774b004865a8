package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The two promises: what was exported stays, and what was stored still opens. */
class CompatibilityTest {
    private static final Path RECORD = Cases.ROOT.resolve("releng/api.txt");
    private static final Path STORED = Cases.DATA.resolve("version-1");
    /** Third parties implement these, so a new abstract method would break them. */
    private static final Set<String> IMPLEMENTED = Set.of(
            "Estimator",
            "Analysis",
            "Problem",
            "Catalogue",
            "Progress",
            "Loss",
            "InputReader",
            "ResultWriter",
            "Destination",
            "EntryVisitor",
            "EstimatorContract");

    @Test
    void theExportedApiIsAsRecorded() throws IOException {
        SortedSet<String> present = new TreeSet<>();
        for (Bundle bundle :
                FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles()) {
            if (bundle.getSymbolicName().startsWith("org.plumbline.")) {
                Pattern.compile("([\\w.]+);version")
                        .matcher(Objects.toString(bundle.getHeaders().get("Export-Package"), ""))
                        .results()
                        .forEach(exported -> describe(bundle, exported.group(1), present));
            }
        }
        Files.write(Path.of("target/api.txt"), present);
        assertEquals(
                List.of(),
                present.stream().filter(line -> line.contains(".internal.")).toList(),
                "internal types must not show in the API");
        List<String> recorded = Files.readAllLines(RECORD);
        assertEquals(
                List.of(),
                recorded.stream().filter(line -> !present.contains(line)).toList(),
                "this released API is gone or changed");
        assertEquals(
                List.of(),
                present.stream().filter(line -> !recorded.contains(line)).toList(),
                "if this API is meant to be exported, copy target/api.txt to releng");
    }

    private static void describe(Bundle bundle, String name, Set<String> lines) {
        for (File source : Cases.ROOT
                .resolve("bundles/" + bundle.getSymbolicName() + "/src/" + name.replace('.', '/'))
                .toFile()
                .listFiles((folder, file) -> file.matches("[A-Z]\\w*\\.java"))) {
            try {
                describe(bundle.loadClass(name + "." + source.getName().replace(".java", "")), lines);
            } catch (ClassNotFoundException missing) {
                throw new AssertionError(missing);
            }
        }
    }

    private static void describe(Class<?> type, Set<String> lines) {
        IntPredicate visible = modifiers -> Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
        if (!visible.test(type.getModifiers())) {
            return;
        }
        UnaryOperator<String> brief = line -> type.getName() + ": "
                + line.replace(type.getName() + ".", "").replaceAll("java\\.(lang|util(\\.function)?)\\.|public ", "");
        Stream<String> required = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted();
        lines.add(brief.apply(type.toGenericString().replace(" " + type.getName(), "")
                + (IMPLEMENTED.contains(type.getSimpleName()) ? " requiring " + required.toList() : "")));
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(member -> visible.test(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> lines.add(brief.apply(member.toGenericString())));
        Arrays.stream(type.getFields()).forEach(field -> lines.add(brief.apply(field.toGenericString())));
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
    }

    @Test
    void aStoredSetupStillGivesEveryStoredField() throws IOException {
        assertHolds(
                "",
                Cases.JSON.readTree(STORED.resolve("result.json").toFile()),
                Suite.command("adjust", STORED.resolve("settling.plumbline"), "--json", "-")
                        .json());
    }

    /** New fields may come, and sentences and paths may change. */
    private static void assertHolds(String where, JsonNode stored, JsonNode now) {
        if (where.matches(".*/(version|verdict|message|file|iterations|steps)|/inputs/\\d+/name")) {
            assertFalse(now.isMissingNode(), where);
        } else if (stored.isObject()) {
            stored.fieldNames()
                    .forEachRemaining(name -> assertHolds(where + "/" + name, stored.get(name), now.path(name)));
        } else if (stored.isArray()) {
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(where + "/" + i, stored.get(i), now.path(i));
            }
        } else if (stored.isNumber() && now.isNumber()) {
            assertEquals(stored.asDouble(), now.asDouble(), 1e-8 + 1e-5 * Math.abs(stored.asDouble()), where);
        } else {
            assertEquals(stored, now, where);
        }
    }
}
