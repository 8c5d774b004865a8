package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.plumbline.model.estimator.Estimator;

class ArchitectureTest {
    private static final String CORE = "linalg model network ";
    /** A bundle that is not named here may use the core. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("linalg", ""),
            Map.entry("model", "linalg"),
            Map.entry("network", "linalg model"),
            Map.entry("vce", "linalg model"),
            Map.entry("reliability", "linalg model"),
            Map.entry("robust", "linalg model"),
            Map.entry("workbook", CORE + "formats"),
            Map.entry("dynadjust", CORE + "formats"),
            Map.entry("instruments", CORE + "formats"),
            Map.entry("geoid", CORE + "formats"),
            Map.entry("cli", CORE + "formats report"),
            Map.entry("ui", CORE + "formats report"));

    static List<String> bundles() {
        return Stream.of(Cases.ROOT.resolve("bundles").toFile().list())
                .filter(name -> name.startsWith("org.plumbline."))
                .map(name -> name.substring("org.plumbline.".length()))
                .toList();
    }

    private static Path folder(String bundle) {
        return Cases.ROOT.resolve("bundles/org.plumbline." + bundle);
    }

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    private static String header(String bundle, String name) throws IOException {
        return header(folder(bundle).resolve("META-INF/MANIFEST.MF"), name);
    }

    private static String header(Path manifest, String name) throws IOException {
        try (InputStream in = Files.newInputStream(manifest)) {
            return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyWhatItMay(String bundle) throws IOException {
        Set<String> used = matches(
                "org\\.plumbline\\.(\\w+)", header(bundle, "Import-Package") + header(bundle, "Require-Bundle"));
        assertTrue(List.of(MAY_USE.getOrDefault(bundle, CORE).split(" ")).containsAll(used), bundle + " uses " + used);
        if ("ui".equals(bundle)) {
            return;
        }
        assertFalse(
                (header(bundle, "Import-Package") + header(bundle, "Require-Bundle"))
                        .matches(".*org\\.(eclipse|osgi).*"),
                bundle + " must run on a plain class path");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void declaresEachServiceBothWays(String bundle) throws IOException {
        Set<String> components = new HashSet<>();
        for (Path source : sources(bundle)) {
            String text = Files.readString(source);
            for (String declared :
                    matches("\n@Component\npublic final class (\\w+(?: extends \\w+)? implements \\w+)", text)) {
                components.add(matches("^package ([\\w.]+);", text).iterator().next() + "."
                        + declared.replaceFirst(" extends \\w+", ""));
            }
        }
        assertEquals(components.isEmpty() ? "" : "OSGI-INF/*.xml", header(bundle, "Service-Component"));
        Set<String> listed = new HashSet<>();
        for (File file : Objects.requireNonNullElse(
                folder(bundle).resolve("src/META-INF/services").toFile().listFiles(), new File[0])) {
            Files.readAllLines(file.toPath())
                    .forEach(line ->
                            listed.add(line + " implements " + file.getName().replaceAll(".*\\.", "")));
        }
        assertEquals(components, listed);
    }

    private static List<Path> sources(String bundle) throws IOException {
        try (Stream<Path> files = Files.walk(folder(bundle).resolve("src"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    /** A code that is written where it is raised would be missing from the manual and from explain. */
    @ParameterizedTest
    @MethodSource("bundles")
    void takesItsMessagesFromACatalogue(String bundle) throws IOException {
        Set<String> makers = Set.of(
                "Message.java", "Diagnostic.java", "AdjustmentException.java", "Context.java", "DiagnosticLog.java");
        String direct =
                "(new (Diagnostic|AdjustmentException)|Diagnostic\\.(error|warning)|AdjustmentException\\.(usage|input|notAdjustable)|\\.warn)\\(";
        for (Path source : sources(bundle)) {
            String name = source.getFileName().toString();
            String text = Files.readString(source);
            assertTrue(makers.contains(name) || matches(direct, text).isEmpty(), name);
            assertTrue(
                    name.endsWith("Messages.java")
                            || matches("\\b(Message\\.(note|warning|error|usage)|withText)\\(", text)
                                    .isEmpty()
                            || makers.contains(name),
                    name);
        }
    }

    static Stream<String> estimators() {
        return bundles().stream()
                .filter(bundle ->
                        Files.exists(folder(bundle).resolve("src/META-INF/services/" + Estimator.class.getName())));
    }

    /** What our estimators do, a third party's can do. */
    @ParameterizedTest
    @MethodSource("estimators")
    void anEstimatorUsesExportedApiAlone(String estimator) throws IOException {
        for (String other : bundles()) {
            Set<String> friends = matches("x-friends:=\"(.*?)\"", header(other, "Export-Package"));
            assertFalse(
                    friends.stream().anyMatch(names -> names.matches(".*plumbline\\." + estimator + "\\b.*")),
                    estimator + " is a friend of " + other);
        }
        assertFalse(header(estimator, "Import-Package").contains(".internal"));
        assertEquals("", header(estimator, "Require-Bundle") + header(estimator, "Fragment-Host"));
        for (Path source : sources(estimator)) {
            Set<String> owners = matches("org\\.plumbline\\.(\\w+)\\.internal", Files.readString(source));
            assertTrue(Set.of(estimator).containsAll(owners), source + " uses internals of " + owners);
        }
    }

    static Stream<Path> manifests() {
        return Stream.of("bundles", "tests", "releng")
                .flatMap(parent -> Stream.of(Cases.ROOT.resolve(parent).toFile().listFiles()))
                .map(project -> project.toPath().resolve("META-INF/MANIFEST.MF"))
                .filter(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("manifests")
    void boundsTheVersionsOfThirdParties(Path manifest) throws IOException {
        Stream<String> clauses =
                Stream.concat(clauses(header(manifest, "Import-Package")), clauses(header(manifest, "Require-Bundle")));
        assertEquals(List.of(), unbounded(clauses.filter(clause -> !clause.startsWith("org.plumbline."))));
    }

    @Test
    void generatedManifestsBoundTheirVersions() throws IOException {
        Set<String> target = matches(
                "Import-Package: ([^\n]*)", Files.readString(Cases.ROOT.resolve("targetplatform/plumbline.target")));
        assertFalse(target.isEmpty());
        // An instruction that starts with an exclamation mark imports nothing.
        Stream<String> imports = target.stream().flatMap(ArchitectureTest::clauses);
        assertEquals(List.of(), unbounded(imports.filter(clause -> !clause.startsWith("!"))));
    }

    private static Stream<String> clauses(String header) {
        return matches("((?:[^,\"]|\"[^\"]*\")+)", header).stream().map(String::strip);
    }

    /** The JDK's packages have no versions. */
    private static List<String> unbounded(Stream<String> clauses) {
        Set<String> jdk = ModuleFinder.ofSystem().findAll().stream()
                .flatMap(module -> module.descriptor().packages().stream())
                .collect(Collectors.toSet());
        return clauses.filter(clause -> !jdk.contains(clause.split(";", -1)[0]))
                .filter(clause -> !clause.matches(".*;\\s*(bundle-)?version=\"[\\[(][\\w.]+,\\s*[\\w.]+[\\])]\".*"))
                .toList();
    }

    /** The launcher and the archive take every headless bundle by themselves, but the workbench only those in a feature. */
    @ParameterizedTest
    @MethodSource("bundles")
    void isInAFeature(String bundle) throws IOException {
        Set<String> shipped = new HashSet<>(Set.of("cli", "testkit"));
        for (File feature : Cases.ROOT.resolve("features").toFile().listFiles(File::isDirectory)) {
            shipped.addAll(matches(
                    "<plugin id=\"org\\.plumbline\\.(\\w+)",
                    Files.readString(feature.toPath().resolve("feature.xml"))));
        }
        assertTrue(shipped.contains(bundle), "name " + bundle + " in a feature, such as org.plumbline.core.feature");
    }

    @Test
    void everyFeatureIsShipped() throws IOException {
        Set<String> features = new TreeSet<>(
                List.of(Cases.ROOT.resolve("features").toFile().list((folder, name) -> name.endsWith(".feature"))));
        for (String list : List.of("releng/product/plumbline.product", "releng/repository/category.xml")) {
            assertEquals(
                    features,
                    new TreeSet<>(matches("<feature id=\"(.*?)\"", Files.readString(Cases.ROOT.resolve(list)))),
                    "name each feature in " + list);
            // An Eclipse that installs from the update site has its own runtime.
            features.remove("org.plumbline.product.feature");
        }
    }

    /** Otherwise the tests of all options and all messages would pass it by. */
    @ParameterizedTest
    @MethodSource("bundles")
    void runsInTheTests(String bundle) {
        assertTrue(
                "ui".equals(bundle)
                        || Arrays.stream(FrameworkUtil.getBundle(getClass())
                                        .getBundleContext()
                                        .getBundles())
                                .anyMatch(one -> one.getSymbolicName().equals("org.plumbline." + bundle)
                                        && one.getState() != Bundle.INSTALLED),
                "name " + bundle + " in the core feature, or under Require-Bundle in the manifest of the tests");
    }
}
