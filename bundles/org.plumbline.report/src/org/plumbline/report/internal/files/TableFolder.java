package org.plumbline.report.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Knows our own tables in a folder, by name and header. Those of a plug-in cannot be known beforehand, so a run that
 * writes any leaves a list of them in the folder.
 */
public final class TableFolder {
    public static final String WRITER = "csv";
    public static final String LIST = ".plumbline-tables";

    private static final String LIST_HEADER = "plumbline-tables = 1\n";

    /** In bytes: more than any table's header, so a large foreign file is not read whole. */
    private static final int LONGEST_HEADER = 1 << 16;

    private final Path folder;
    private final Map<String, Pattern> known = new HashMap<>();
    private final List<String> listed;

    public TableFolder(Path folder) throws IOException {
        this.folder = folder;
        try (InputStream in = Objects.requireNonNull(TableFolder.class.getResourceAsStream("known-tables.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ", 2))
                    .forEach(table ->
                            known.put(table[0], Pattern.compile(table[1].replaceAll("(\\w+)(\\??) ?", "(?:$1,)$2"))));
        }
        Path list = folder.resolve(LIST);
        String text = Files.isRegularFile(list) ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8) : "";
        listed = text.startsWith(LIST_HEADER) ? text.lines().toList() : List.of();
    }

    /** Whether Plumbline wrote the file of this name. */
    public boolean owns(String name) throws IOException {
        Path file = folder.resolve(name);
        if (LIST.equals(name)) {
            return !listed.isEmpty();
        }
        if (!name.endsWith(".csv") || !Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        String header = header(file);
        return isKnown(name, header) || listed.contains(name + " " + header);
    }

    /** Our files that are not among these names. A link is the user's own doing, and stays. */
    public List<Path> others(Set<String> names) throws IOException {
        List<Path> stale = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (!names.contains(name) && !Files.isSymbolicLink(file) && owns(name)) {
                    stale.add(file);
                }
            }
        }
        return stale;
    }

    /** The list that these new tables need, given with the files that hold them for now; empty if all are known. */
    public String listOf(Map<String, Path> tables) throws IOException {
        StringBuilder list = new StringBuilder();
        for (Map.Entry<String, Path> table : tables.entrySet()) {
            String header = header(table.getValue());
            if (!isKnown(table.getKey(), header)) {
                list.append(table.getKey()).append(' ').append(header).append('\n');
            }
        }
        return list.isEmpty() ? "" : LIST_HEADER + list;
    }

    private boolean isKnown(String name, String header) {
        Pattern columns = known.get(name);
        return columns != null
                && columns.matcher(header.replaceAll(" \\([a-z /]+\\)", "") + ",")
                        .matches();
    }

    private static String header(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8);
            return start.replace("\uFEFF", "").lines().findFirst().orElse("");
        }
    }
}
