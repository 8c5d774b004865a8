package org.plumbline.report.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells from a file's bytes whether replacing it could lose survey data. When in doubt, it could. */
public final class Contents {
    /** Enough for the mark of any format, even behind a long description. */
    private static final int OPENING = 1 << 20;
    /** A line with fewer numbers holds not even one point. */
    private static final int FEWEST_NUMBERS = 3;
    /** How many characters, digits aside, two files of one unknown writer are expected to share at their start. */
    private static final int SHARED_START = 64;

    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** Bytes that are no text, an input format, or a reading with its decimals. */
    private static final Pattern DATA = Pattern.compile("\\x00|<gama-|plumbline-setup|\\d[.,]\\d");

    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");
    private static final Pattern SETUP = Pattern.compile("(?im)^\uFEFF?\\s*plumbline-setup\\s*=");

    /** How each of our reports begins, by its writer's id. A report can be made again from its inputs. */
    private static final Map<String, Pattern> REPORTS = Map.of(
            "summary",
            Pattern.compile("\\d+ observations?, \\d+ unknowns?, datum defect \\d+, \\d+ degrees of freedom\\.\\R"
                    + "|! The network could not be adjusted, so there are no coordinates\\."),
            "text",
            Pattern.compile("Adjustment by Plumbline \\S+\\R"),
            "json",
            Pattern.compile("\\{\\s*\"formatVersion\":\\s*\\d+,\\s*\"version\":\\s*\"[^\"]*\",\\s*\"inputs\":"),
            "html",
            Pattern.compile("(?s)<!DOCTYPE html>.{0,400}<title>Adjustment report: "),
            "svg",
            Pattern.compile("<svg [^>]*class=\"map\" aria-label=\"Map of the network\""),
            "xml",
            Pattern.compile("(?s)<\\?xml[^>]*>\\s*<gama-local-adjustment .*?gama-local-version=\"Plumbline "));

    private Contents() {}

    /** Whether the files of the writer with this id are known before it has written any. */
    public static boolean knows(String writer) {
        return REPORTS.containsKey(writer) || Exports.WRITER.equals(writer);
    }

    /** Whether a writer that is known may replace the file. */
    public static boolean yieldsTo(Path file, String writer) throws IOException {
        return isExpendable(file, opening(file)) || (Exports.WRITER.equals(writer) && Exports.isUnchanged(file));
    }

    /** Whether a new file of any other origin may replace the old one: a set-up a set-up, or a plug-in's file its like. */
    public static boolean yieldsTo(Path file, Path fresh) throws IOException {
        String old = opening(file);
        if (isExpendable(file, old)) {
            return true;
        }
        String now = opening(fresh);
        if (old.contains(TableSeal.MARK) || now.startsWith(TableSeal.MARK)) {
            return now.startsWith(TableSeal.MARK) && TableSeal.isUnchanged(file);
        }
        if (SETUP.matcher(old).find()) {
            return SETUP.matcher(now).lookingAt();
        }
        if (old.contains("<gama-local") && !old.contains("<gama-local-adjustment")) {
            return now.contains("<gama-local") && Exports.isUnchanged(file);
        }
        return start(old).equals(start(now));
    }

    private static boolean isExpendable(Path file, String text) throws IOException {
        return REPORTS.values().stream().anyMatch(mark -> mark.matcher(text).lookingAt())
                || (Files.size(file) <= OPENING && isPlaceholder(text));
    }

    /** Prose with no digits and no table in it, or a single line with hardly any. */
    private static boolean isPlaceholder(String text) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).distinct().toList();
        long numbers =
                lines.stream().flatMap(line -> NUMBER.matcher(line).results()).count();
        return !DATA.matcher(text).find()
                && numbers < (lines.size() > 1 ? 1 : FEWEST_NUMBERS)
                && lines.stream().filter(SEPARATOR.asPredicate()).count() < 2;
    }

    private static String start(String text) {
        String shape = text.replaceAll("[-\\d]+", "");
        int firstLine = shape.indexOf('\n');
        // Beyond a table's header come the user's names; an XML declaration alone says nothing.
        boolean tagged = firstLine < 0 || shape.startsWith("<") || shape.startsWith("{");
        return shape.substring(0, tagged ? Math.min(SHARED_START, shape.length()) : firstLine);
    }

    private static String opening(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(OPENING), StandardCharsets.UTF_8);
        }
    }
}
