package org.plumbline.releng;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a folder of notices for the libraries that something ships: a list with the licences that their POMs name, and
 * the legal texts in their jars. Maven's licence plug-ins know a project's dependencies, but not what p2 assembles.
 */
public final class Notices {
    private static final Pattern OURS = Pattern.compile("(org\\.)?plumbline\\..*");
    private static final Pattern LEGAL = Pattern.compile(
            "(?i)about\\.html|about_files/.+|(META-INF/)?[^/]*(licen[cs]e|notice|copying|copyright|L?GPL|AL2)[^/]*");
    /** What the build may add to a library's jar, or replace there. */
    private static final Pattern ADDED = Pattern.compile("META-INF/.*|cern/colt/matrix/impl/FormerFactory\\.class");
    /** Bouncy Castle keeps its licence in a field of this class. */
    private static final String LICENCE_CLASS = "org.bouncycastle.LICENSE";
    /** This licence sets no condition, so no text has to go with the library. */
    private static final String UNCONDITIONAL = "0BSD";
    /** Licences that read the same for every library under them, so that another jar can supply the text. */
    private static final List<CommonText> COMMON_TEXTS = List.of(
            new CommonText(".*apache\\.org/licenses/LICENSE-2\\.0.*", "commons-io:commons-io:", "Apache-2.0.txt"),
            new CommonText("Bouncy Castle Licence.*", "org.bouncycastle:bcprov-jdk18on:", "Bouncy-Castle.txt"));

    private final Path root;
    private final Path repository;
    private final List<Library> libraries = new ArrayList<>();
    private final Map<String, byte[]> licencesByHolder = new TreeMap<>();

    /** An artifact of the target platform, which lists every library that may be shipped. */
    private record Library(String coordinates, Path pom, JarFile jar, String bundle) {}

    /** A pattern for a licence, the start of the coordinates of a library that holds its text, and a name for that. */
    private record CommonText(String licence, String holder, String file) {}

    private Notices(Path root, Path repository) throws IOException {
        this.root = root;
        this.repository = repository;
        for (String location : elements("location", read(root.resolve("targetplatform/plumbline.target")))) {
            for (String dependency : elements("dependency", location)) {
                Path file = artifact(dependency, "jar");
                // The launcher's build fetches only the few that it needs.
                if (Files.exists(file)) {
                    JarFile jar = new JarFile(file.toFile(), false);
                    String own = header(jar, "Bundle-SymbolicName").replaceAll(";.*", "");
                    String bundle = own.isEmpty() ? first("Bundle-SymbolicName: (\\S+)", location) : own;
                    libraries.add(new Library(coordinates(dependency), artifact(dependency, "pom"), jar, bundle));
                }
            }
        }
    }

    /**
     * Takes the checkout and the local Maven repository, and then one of these.
     *
     * <ul>
     *   <li>{@code jars FOLDER NOTICES}, for the jars in a folder
     *   <li>{@code installations FOLDER}, which puts notices beside every folder named plugins within
     *   <li>{@code feature FEATURE.xml NOTICES}, for the bundles that a feature includes
     * </ul>
     */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Notices notices = new Notices(Path.of(arguments[0]), Path.of(arguments[1]));
        Path subject = Path.of(arguments[3]);
        switch (arguments[2]) {
            case "jars" -> notices.write(inFolder(subject), Path.of(arguments[4]));
            case "feature" -> notices.write(notices.inFeature(subject), Path.of(arguments[4]));
            case "installations" -> {
                for (Path folder : walk(subject)) {
                    if (folder.endsWith("plugins")) {
                        notices.write(inFolder(folder), folder.resolveSibling("notices"));
                    }
                }
            }
            default -> throw new IllegalArgumentException(arguments[2]);
        }
    }

    private static Map<String, JarFile> inFolder(Path folder) throws IOException {
        Map<String, JarFile> shipped = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (!OURS.matcher(name).matches()) {
                    shipped.put(name.replaceAll("\\.jar$", ""), new JarFile(file.toFile(), false));
                }
            }
        }
        return shipped;
    }

    private Map<String, JarFile> inFeature(Path feature) throws IOException {
        Map<String, JarFile> shipped = new TreeMap<>();
        for (String bundle : all("<plugin\\s[^>]*?\\bid=\"(.*?)\"", read(feature))) {
            if ("cern.colt".equals(bundle)) {
                shipped.put(
                        bundle,
                        new JarFile(
                                root.resolve("releng/colt/target/cern.colt.jar").toFile()));
            } else if (!OURS.matcher(bundle).matches()) {
                shipped.put(
                        bundle,
                        libraries.stream()
                                .filter(library -> library.bundle().equals(bundle))
                                .findFirst()
                                .orElseThrow(() -> unknown(bundle))
                                .jar());
            }
        }
        return shipped;
    }

    private void write(Map<String, JarFile> shipped, Path folder) throws IOException, ReflectiveOperationException {
        if (Files.exists(folder)) {
            for (Path stale : walk(folder)) {
                Files.delete(stale);
            }
        }
        Files.createDirectories(folder);
        Files.copy(root.resolve("LICENSE.md"), folder.resolve("LICENSE.md"));
        StringBuilder list = new StringBuilder("Plumbline's own licence is LICENSE.md. ")
                .append(shipped.isEmpty() ? "No library comes with this part.\n" : "These libraries come with it.\n");
        for (Map.Entry<String, JarFile> entry : shipped.entrySet()) {
            String name = entry.getKey();
            JarFile jar = entry.getValue();
            Library library = libraries.stream()
                    .filter(candidate -> isMadeFrom(jar, candidate.jar()))
                    .findFirst()
                    .orElseThrow(() -> unknown(name));
            list.append("\n" + name + "\n");
            List<String> licences = licences(library.pom(), jar);
            licences.forEach(licence -> list.append("  Licence: " + licence + "\n"));
            list.append("  Maven artifact: " + library.coordinates() + "\n");
            Map<String, byte[]> texts = texts(jar);
            Path supplied = Path.of("releng/notices", library.coordinates().split(":", -1)[1] + ".txt");
            if (Files.exists(root.resolve(supplied))) {
                texts.put("LICENSE.txt", Files.readAllBytes(root.resolve(supplied)));
            }
            texts.putAll(commonTexts(name, licences, !texts.isEmpty(), supplied));
            for (Map.Entry<String, byte[]> text : texts.entrySet()) {
                Path file = folder.resolve(name).resolve(text.getKey());
                Files.createDirectories(file.getParent());
                Files.write(file, text.getValue());
                list.append("  Text: " + name + "/" + text.getKey() + "\n");
            }
        }
        Files.writeString(folder.resolve("NOTICE.txt"), list);
    }

    /** By content, as the build renames jars, gives some a manifest and leaves packages out. */
    private static boolean isMadeFrom(JarFile shipped, JarFile original) {
        return content(shipped).findAny().isPresent()
                && content(shipped).allMatch(entry -> {
                    JarEntry same = original.getJarEntry(entry.getName());
                    return same != null && same.getCrc() == entry.getCrc();
                });
    }

    private static Stream<JarEntry> content(JarFile jar) {
        return jar.stream()
                .filter(entry ->
                        !entry.isDirectory() && !ADDED.matcher(entry.getName()).matches());
    }

    /** Those of the nearest POM that names any, or else that of the manifest. */
    private List<String> licences(Path pom, JarFile jar) throws IOException {
        String text = read(pom);
        List<String> named = elements("license", text).stream()
                .map(licence -> (element("name", licence) + " " + element("url", licence)).strip())
                .filter(licence -> !licence.isEmpty())
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        if (!element("parent", text).isEmpty()) {
            return licences(artifact(element("parent", text), "pom"), jar);
        }
        if (header(jar, "Bundle-License").isEmpty()) {
            throw new IllegalStateException(
                    jar.getName() + " cannot be shipped, as neither its POM nor its manifest names a licence");
        }
        return List.of(header(jar, "Bundle-License"));
    }

    /** The legal texts in a jar, by their names. */
    private static Map<String, byte[]> texts(JarFile jar) throws IOException, ReflectiveOperationException {
        Map<String, byte[]> texts = new TreeMap<>();
        for (JarEntry entry : jar.stream().toList()) {
            String name = entry.getName();
            if (name.equals(LICENCE_CLASS.replace('.', '/') + ".class")) {
                URL[] path = {Path.of(jar.getName()).toUri().toURL()};
                try (URLClassLoader loader = new URLClassLoader(path)) {
                    Object text = loader.loadClass(LICENCE_CLASS)
                            .getField("licenseText")
                            .get(null);
                    texts.put("LICENSE", (text + "\n").getBytes(StandardCharsets.UTF_8));
                }
            } else if (!entry.isDirectory() && LEGAL.matcher(name).matches()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    texts.put(name, in.readAllBytes());
                }
            }
        }
        return texts;
    }

    /** Also for a library that has texts of its own, as some of those only point to their licence. */
    private Map<String, byte[]> commonTexts(String name, List<String> licences, boolean hasOwn, Path supplied)
            throws IOException, ReflectiveOperationException {
        Map<String, byte[]> texts = new TreeMap<>();
        for (String licence : licences) {
            Optional<CommonText> common = COMMON_TEXTS.stream()
                    .filter(candidate -> licence.matches(candidate.licence()))
                    .findFirst();
            if (common.isPresent()) {
                texts.put(common.get().file(), licenceIn(common.get().holder()));
            } else if (!hasOwn && !UNCONDITIONAL.equals(licence)) {
                throw new IllegalStateException(name + " cannot be shipped, as its jar lacks the text of " + licence
                        + "; save that text as " + supplied);
            }
        }
        return texts;
    }

    private byte[] licenceIn(String holder) throws IOException, ReflectiveOperationException {
        byte[] known = licencesByHolder.get(holder);
        if (known != null) {
            return known;
        }
        Library library = libraries.stream()
                .filter(candidate -> candidate.coordinates().startsWith(holder))
                .findFirst()
                .orElseThrow(() -> unknown(holder));
        byte[] licence = texts(library.jar()).entrySet().stream()
                .filter(text -> text.getKey().contains("LICENSE"))
                .findFirst()
                .orElseThrow()
                .getValue();
        licencesByHolder.put(holder, licence);
        return licence;
    }

    private static IllegalStateException unknown(String name) {
        return new IllegalStateException(name + " has no known licence, as it is no library of plumbline.target");
    }

    private static String coordinates(String xml) {
        return element("groupId", xml) + ":" + element("artifactId", xml) + ":" + element("version", xml);
    }

    private Path artifact(String xml, String extension) {
        String[] parts = coordinates(xml).split(":", -1);
        return repository.resolve(
                Path.of(parts[0].replace('.', '/'), parts[1], parts[2], parts[1] + "-" + parts[2] + "." + extension));
    }

    private static String header(JarFile jar, String name) throws IOException {
        Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
        return Objects.toString(manifest.getMainAttributes().getValue(name), "");
    }

    /** A folder comes after its content. */
    private static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    /** Without comments. Not every POM is valid UTF-8. */
    private static String read(Path xml) throws IOException {
        return new String(Files.readAllBytes(xml), StandardCharsets.UTF_8).replaceAll("(?s)<!--.*?-->", "");
    }

    private static List<String> elements(String name, String xml) {
        return all("<" + name + "(?:\\s[^>]*)?>\\s*(.*?)\\s*</" + name + ">", xml);
    }

    private static String element(String name, String xml) {
        return elements(name, xml).stream().findFirst().orElse("");
    }

    private static String first(String pattern, String text) {
        return all(pattern, text).stream().findFirst().orElse("");
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
