package org.plumbline.tests.messages;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/**
 * Reads the trials in {@code data/messages}. One begins with a line {@code ## ENTRIES: COMMAND}, whose command is
 * {@code adjust @in} unless it is given. The lines below are the file {@code in} and the standard input, and
 * {@code -- NAME} begins a further file. {@code @NAME} is a file of the trial's folder, which also holds bridge.gkf and geoid.gtx.
 * Anywhere, a name in braces stands for one of the {@link #PIECES}, <code>{3 times P#}</code> for P1P2P3,
 * {@code \n} for a line break and {@code \xff} for a byte.
 */
final class CommandTrials {
    private static final String HEIGHTS = "point,z (m),role\nA,0,fixed\nB,1,adjusted";
    private static final Map<String, String> PIECES = Map.of(
            "heights", HEIGHTS,
            "levelling", HEIGHTS + "\nfrom,to,dh (m),stdev (mm)\nA,B,1.001,1\nA,B,0.999,1",
            "epochs",
                    HEIGHTS
                            + "\nfrom,to,dh (m),stdev (mm),date\nA,B,1,1,2020\nA,B,1.001,1,2020\nA,B,1,1,2021\nA,B,1.001,1,2021",
            "free levelling",
                    """
            point,z (m),role
            A,0,constrained
            B,1,constrained
            {3 times P#,1,constrained\\n}C,1,constrained
            from,to,dh (m),stdev (mm),date
            A,B,1,1,2020
            A,B,1.001,1,2021
            A,C,1,1,2020
            A,C,0.9,1,2021
            {3 times A,P#,1,1,2020\\nA,P#,1.#,1,2021\\n}""",
            "gama", "<gama-local><network><points-observations>",
            "/gama", "</points-observations></network></gama-local>",
            "triangle",
                    """
            <point id="A" x="0" y="0" fix="xy"/><point id="B" x="0" y="40" fix="xy"/><point id="C" x="30" y="40" adj="xy"/>
            <obs from="C"><distance to="A" val="50" stdev="1"/><distance to="B" val="30" stdev="1"/></obs>""",
            "model", """
            {"A": [[1], [1]], "f": [1, 2], "components": [{"name": "a", "Q": [1, 1]}]""",
            "two groups",
                    """
            {"A": [[1], [1], [1], [1], [1]], "f": [0, -1, 1, -2, 2],
            "components": [{"name": "a", "Q": [1, 0, 0, 0, 0]}, {"name": "b", "Q": [0, 1, 1, 1, 1]}]}""");

    private static final String SIGHTED = "point,north (m),east (m),height (m),role,height role\n";
    private static final Map<String, String> EARTH_PIECES = Map.of(
            "hill", SIGHTED + "A,0,0,100,fixed,fixed\nB,1500,0,100,fixed,adjusted",
            "utm",
                    "crs: EPSG:25832\n" + SIGHTED
                            + "A,5300000,500000,100,fixed,fixed\nB,5301500,500000,100,fixed,adjusted",
            "geographic", "point,latitude (deg),longitude (deg),height (m),role\nA,47,9,100,fixed\nB,,,,adjusted",
            "sight", "from,to,zenith angle (gon),stdev (mgon)\nA,B,100.0065,0.3",
            "vector", "from,to,dx (m),dy (m),dz (m),stdev (mm)\nA,B,-1099,-174,1007,900");

    private static final String NIKON = "CO,Dist Units: Metres\nCO,Angle Units: Gons";
    private static final Map<String, String> FIELD_PIECES = Map.of(
            "tenv3", "PEAK 20MAR01 2020.1643 58909 2095 0 10.0 12 0.25 4984944 0.5 700 0.1 0 0.002 0.001 0.004",
            "pos", "PBO Station Position Time Series. Reference Frame : IGS14\n4-character ID: DALE",
            "nikon", NIKON,
            "shots", NIKON + "\nST,S,,,,1.5,0,0\nSS,P,1.5,100,0,100\nSS,Q,1.5,50,100,100",
            "square", "C A 0 0 ! !\nC B 100 0 ! !\nM A-B-D 90-00-00 100",
            "level", "410001+?......1",
            "high", " 32...0+00020000 331.00+00001500",
            "low", " 32...0+00020000 332.00+00001000");

    private CommandTrials() {}

    static Stream<Trial> all() throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (String name : List.of(
                "inputs.txt",
                "adjustments.txt",
                "monitoring.txt",
                "earth.txt",
                "field.txt",
                "diagnosis.txt",
                "archives.txt")) {
            Stream.of(Files.readString(Cases.DATA.resolve("messages").resolve(name))
                            .split("(?m)^## ", -1))
                    .skip(1)
                    .forEach(block -> trials.add(trial(block)));
        }
        return trials.stream();
    }

    private static Trial trial(String block) {
        String[] lines = block.split("\n", 2);
        String[] head = lines[0].split(": ", 2);
        return Trial.of(head[0], folder -> {
            Files.copy(Suite.example("bridge.gkf"), folder.resolve("bridge.gkf"));
            Files.copy(Suite.example("valley/geoid.gtx"), folder.resolve("geoid.gtx"));
            for (String file : ("in\n" + lines[1]).split("(?m)^-- ", -1)) {
                String[] parts = file.split("\n", 2);
                Files.writeString(folder.resolve(parts[0]), expanded(parts[1]), StandardCharsets.ISO_8859_1);
            }
            Stream<String> words = Stream.of((head.length > 1 ? head[1] : "adjust @in").split(" ", -1))
                    .map(CommandTrials::expanded);
            return Trial.watched(
                    Files.readAllBytes(folder.resolve("in")),
                    words.map(word -> word.startsWith("@")
                                    ? folder.resolve(word.substring(1))
                                    : word.replace("=@", "=" + folder + File.separator))
                            .toArray());
        });
    }

    private static String expanded(String written) {
        String text = written.replace("{no line break}\n", "");
        for (Map.Entry<String, String> piece : Stream.of(PIECES, EARTH_PIECES, FIELD_PIECES)
                .flatMap(pieces -> pieces.entrySet().stream())
                .toList()) {
            text = text.replace("{" + piece.getKey() + "}", piece.getValue());
        }
        text = replaced(
                text, "\\{(\\d+) times (.*?)}", found -> IntStream.rangeClosed(1, Integer.parseInt(found.group(1)))
                        .mapToObj(i -> found.group(2).replace("#", String.valueOf(i)))
                        .collect(Collectors.joining()));
        return replaced(
                text.replace("\\n", "\n"),
                "\\\\x(..)",
                found -> Character.toString(Integer.parseInt(found.group(1), 16)));
    }

    private static String replaced(String text, String pattern, Function<MatchResult, String> change) {
        return Pattern.compile(pattern)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(change.apply(found)));
    }
}
