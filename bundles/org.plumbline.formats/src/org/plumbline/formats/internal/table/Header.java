package org.plumbline.formats.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.text.Numbers;
import org.plumbline.model.internal.text.Words;

/** The columns of one table: for each known name its place and the unit stated with it. */
final class Header {
    private static final Pattern BRACKETED = Pattern.compile("(.*?) *[(\\[](.*)[)\\]]");
    private static final Map<String, String> SYNONYMS = synonyms(
            "point=id,name,point id,point name",
            "role=status,position role",
            "height role=z role",
            "x",
            "y",
            "z=height,h,elevation",
            "north=northing",
            "east=easting",
            "sx",
            "sy",
            "sz",
            "from=station",
            "to=target,foresight",
            "backsight=bs",
            "set",
            "date=epoch,time",
            "group",
            "label",
            "instrument height=from height,from dh",
            "target height=to height,to dh",
            "kind=type",
            "value=val",
            "unit=value unit",
            "stdev=sigma,sd,std dev,standard deviation",
            "stdev unit",
            "direction=hz",
            "angle",
            "azimuth",
            "distance=horizontal distance",
            "s distance=slope distance",
            "z angle=zenith angle,zenith",
            "dh=height difference",
            "dx",
            "dy",
            "dz",
            "length",
            "stdev per km",
            "cxx",
            "cxy",
            "cxz",
            "cyy",
            "cyz",
            "czz",
            "note=notes,remark,remarks,comment,comments,description");

    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final int width;

    private record Title(String name, String unit) {}

    Header(List<String> cells, Location place, Consumer<Diagnostic> messages) {
        width = cells.size();
        for (int i = 0; i < cells.size(); i++) {
            Title title = title(cells.get(i));
            if (title.name.isEmpty() && !cells.get(i).isEmpty()) {
                messages.accept(Diagnostic.warning(
                        "unknown-column",
                        place,
                        "the column " + Names.quoted(cells.get(i)) + " is unknown and ignored."
                                + Words.suggestion(
                                        cells.get(i).replaceAll(" *[(\\[].*", ""), new TreeSet<>(SYNONYMS.keySet()))
                                + " Call it 'note' if that is meant"));
            } else if (!title.name.isEmpty() && places.put(title.name, i) != null && !"note".equals(title.name)) {
                messages.accept(Diagnostic.error(
                        "column-repeated",
                        place,
                        "there are two columns for '" + title.name
                                + "'; name a deviation after its value, as in 'distance stdev (mm)', or remove one"));
            }
            units.put(title.name, title.unit);
        }
    }

    static boolean isHeader(List<String> cells) {
        if (cells.stream().anyMatch(cell -> !Double.isNaN(Numbers.parse(cell)))) {
            return false;
        }
        Set<String> names = cells.stream().map(cell -> title(cell).name).collect(Collectors.toSet());
        return names.contains("from") && names.contains("to")
                || names.contains("point")
                        && Stream.of("role", "x", "z", "north").anyMatch(names::contains);
    }

    /** The known name for a word, or empty. */
    static String canonical(String written) {
        return SYNONYMS.getOrDefault(plain(written), "");
    }

    boolean has(String name) {
        return places.containsKey(name);
    }

    int place(String name) {
        return places.getOrDefault(name, -1);
    }

    String unit(String name) {
        return units.getOrDefault(name, "");
    }

    Set<String> names() {
        return places.keySet();
    }

    int width() {
        return width;
    }

    private static String plain(String written) {
        return written.toLowerCase(Locale.ROOT).replaceAll("[-_. ]+", " ").strip();
    }

    private static Title title(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell.length() > 200 ? "" : cell);
        if (bracketed.matches()) {
            return new Title(
                    name(plain(bracketed.group(1))), bracketed.group(2).strip().toLowerCase(Locale.ROOT));
        }
        String words = plain(cell);
        int last = words.lastIndexOf(' ');
        boolean suffixed = name(words).isEmpty() && last > 0 && Measure.isUnit(words.substring(last + 1));
        return suffixed
                ? new Title(name(words.substring(0, last)), words.substring(last + 1))
                : new Title(name(words), "");
    }

    private static String name(String words) {
        if (SYNONYMS.containsKey(words)) {
            return canonical(words);
        }
        for (String deviation : List.of("stdev", "sigma", "sd")) {
            String subject = words.endsWith(" " + deviation)
                    ? words.substring(0, words.length() - deviation.length())
                    : words.startsWith(deviation + " ") ? words.substring(deviation.length()) : "";
            if (!canonical(subject).isEmpty()) {
                String measured = canonical(subject).replace("north", "x").replace("east", "y");
                return measured.matches("d?[xyz]") ? "s" + measured.replace("d", "") : measured + " stdev";
            }
        }
        return "";
    }

    private static Map<String, String> synonyms(String... entries) {
        Map<String, String> byWord = new HashMap<>();
        for (String entry : entries) {
            String[] words = entry.split("[=,]");
            for (String word : words) {
                byWord.put(word, words[0]);
            }
        }
        return byWord;
    }
}
