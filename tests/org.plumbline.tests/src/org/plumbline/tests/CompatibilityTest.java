package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The two promises: what was exported stays, and what was stored still opens. Signatures are left to releng/api. */
class CompatibilityTest {
    private static final String CONSTANTS = "releng/api/constants.txt";
    /**
     * The figures that rest on the weights or on the rates' tests. The stored ones took all that is no straight line for noise; now each
     * epoch gives the weights by itself, and the series give the rates. The tests of kinematic hold those against closed forms.
     */
    private static final String BY_EPOCH =
            "/summary/(sumOfSquares|sigma0Aposteriori|ratio.*|pValue)|/observations/\\d+/(stdev|standardised)"
                    + "|/findings/kinematic/(points/\\d+/(s?vz|speed|detectable|pValue)|\\w+/\\d+/sd?z|tests/\\d+/(form|pValue))"
                    + "|/findings/reliability/.*/(largestMdb|largestShift|mdb|w|shift)|/findings/robust/.*/statistic"
                    + "|/findings/vce/.*/(residualForm|estimated?|stdev|ratio.*)";

    private static final Path STORED = Cases.DATA.resolve("version-1");

    @Test
    void constantsKeepTheirValuesAndEnumsTheirOrder() throws IOException, IllegalAccessException {
        List<String> present = new ArrayList<>();
        for (Class<?> type : exportedTypes()) {
            for (Field field : type.getDeclaredFields()) {
                String name = type.getName() + "." + field.getName();
                int modifiers = field.getModifiers();
                if (field.isEnumConstant()) {
                    present.add(name + " has place "
                            + List.of(type.getEnumConstants()).indexOf(field.get(null)));
                } else if (isVisible(modifiers)
                        && Modifier.isStatic(modifiers)
                        && Modifier.isFinal(modifiers)
                        && (field.getType().isPrimitive() || field.getType() == String.class)) {
                    field.setAccessible(true);
                    present.add(name + " = " + String.valueOf(field.get(null)).replace("\n", "\\n"));
                }
            }
        }
        List<String> recorded = Files.readAllLines(Cases.ROOT.resolve(CONSTANTS));
        assertEquals("", missing(recorded, present), "these released constants are gone, changed or moved");
        assertEquals(
                "", missing(present, recorded), "if these are meant to be exported, add the lines to " + CONSTANTS);
    }

    private static String missing(List<String> lines, List<String> from) {
        return lines.stream()
                .filter(line -> !from.contains(line))
                .map(line -> "\n" + line)
                .collect(Collectors.joining());
    }

    @Test
    void noInternalTypeShowsInTheApi() {
        List<String> signatures = new ArrayList<>();
        for (Class<?> type : exportedTypes()) {
            signatures.add(type.toGenericString() + " extends " + type.getGenericSuperclass() + " implements "
                    + Arrays.toString(type.getGenericInterfaces()));
            Stream.<Executable>concat(
                            Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                    .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                    .forEach(member -> signatures.add(member.toGenericString()));
            Arrays.stream(type.getDeclaredFields())
                    .filter(field -> isVisible(field.getModifiers()))
                    .forEach(field -> signatures.add(field.toGenericString()));
        }
        assertFalse(signatures.isEmpty());
        assertEquals(
                List.of(),
                signatures.stream().filter(line -> line.contains(".internal.")).toList());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<Class<?>> exportedTypes() {
        List<Class<?>> types = new ArrayList<>();
        for (Bundle bundle : FrameworkUtil.getBundle(CompatibilityTest.class)
                .getBundleContext()
                .getBundles()) {
            if (bundle.getSymbolicName().startsWith("org.plumbline.")) {
                Pattern.compile("([\\w.]+);version")
                        .matcher(Objects.toString(bundle.getHeaders().get("Export-Package"), ""))
                        .results()
                        .forEach(exported -> collect(bundle, exported.group(1), types));
            }
        }
        types.sort(Comparator.comparing(Class::getName));
        return types;
    }

    private static void collect(Bundle bundle, String name, List<Class<?>> types) {
        for (File source : Cases.ROOT
                .resolve("bundles/" + bundle.getSymbolicName() + "/src/" + name.replace('.', '/'))
                .toFile()
                .listFiles((folder, file) -> file.matches("[A-Z]\\w*\\.java"))) {
            try {
                collect(bundle.loadClass(name + "." + source.getName().replace(".java", "")), types);
            } catch (ClassNotFoundException missing) {
                throw new AssertionError(missing);
            }
        }
    }

    private static void collect(Class<?> type, List<Class<?>> types) {
        if (isVisible(type.getModifiers())) {
            types.add(type);
            Arrays.stream(type.getDeclaredClasses()).forEach(nested -> collect(nested, types));
        }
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
        } else if (where.matches(BY_EPOCH) && stored.isNumber()) {
            assertTrue(now.isNumber(), where);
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
