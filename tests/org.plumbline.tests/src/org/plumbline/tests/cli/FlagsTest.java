package org.plumbline.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.model.internal.Product;
import org.plumbline.tests.Suite;

/** Every flag in the help of every command has a trial, whose outcome must fail without the flag. */
class FlagsTest {
    private static final String HEIGHTS = "point,z (m),role\nA,0,fixed\nB,0,adjusted\nfrom,to,dh (m),stdev (mm)\n";
    private static final Map<String, String> FILES = Map.of(
            "may.csv",
            HEIGHTS + "A,B,1.249,1\nA,B,1.251,1\n",
            "june.csv",
            HEIGHTS + "A,B,1.349,1\nA,B,1.351,1\n",
            "plane.csv",
            """
                    point,north (m),east (m),height (m),role
                    A,5270000,659000,900,fixed
                    B,5271000,659000,900,fixed
                    C,5270500,659800,900,adjusted
                    from,to,distance (m),distance stdev (mm),zenith angle (gon),zenith angle stdev (mgon)
                    A,C,943.4,2,100,1
                    B,C,943.4,2,100,1
                    """,
            "gnss.csv",
            """
                    crs: ITRF2014@2020
                    point,latitude (deg),longitude (deg),height (m),role
                    A,47,9,100,fixed
                    B,47.01,9,100,adjusted
                    from,to,dx (m),dy (m),dz (m),stdev (mm),date
                    A,B,-803,-127,758,5,2025
                    """,
            "vector.csv",
            """
                    crs: EPSG:25832
                    point,north (m),east (m),height (m),role
                    A,5205000,500000,100,fixed
                    B,5206111,500000,100,adjusted
                    from,to,dx (m),dy (m),dz (m),stdev (mm)
                    A,B,-803,-127,758,5
                    """,
            "job.gt7",
            "UNITS   F,G\nSTN     S,5\nXYZ     10,20,30\nSS      P,5\nSD      0,100,100000\nSS      Q,5\nSD      50,99,100\n",
            "job.dat",
            "C A 0 0 ! !\nC B 100 0\nBM A-B 0-00-00 100\n",
            "named.csv",
            (HEIGHTS + "A,B,1.249,1\nA,B,1.251,1\n").replace("B,", "\u00e9,"),
            "loose.csv",
            HEIGHTS.replace("B,0,", "C,0,adjusted\nB,0,") + "A,B,1.249,1\nA,B,1.251,1\n");

    @TempDir
    Path folder;

    /** Whether a run did what the flag promises, perhaps by the files in its folder. */
    private interface Outcome {
        boolean holds(Suite.Run run, Path place) throws IOException;
    }

    /** In both parts of the command line, @NAME is a file in a new folder that holds the {@link #FILES}. */
    private record Trial(String command, String flag, Outcome outcome) {
        String name() {
            return (command.split(" ", -1)[0] + " " + flag.split("[ =]", -1)[0]).strip();
        }
    }

    private static Stream<Trial> trials() {
        Stream<Trial> help = Stream.concat(Stream.of(""), commands())
                .map(command -> new Trial(
                        command,
                        "--help",
                        (run, place) ->
                                run.status() == 0 && run.out().startsWith(("Usage: plumbline " + command).strip())));
        return Stream.concat(
                Stream.of(
                                help,
                                Stream.of("adjust", "plan").flatMap(FlagsTest::earthTrials),
                                fieldTrials("adjust", " --text -"),
                                plannedFieldTrials(),
                                conversionTrials())
                        .flatMap(trials -> trials),
                Stream.of(
                        new Trial("", "--version", prints("plumbline " + Product.VERSION)),
                        new Trial(
                                "plan @may.csv",
                                "--set reliability.delta0=7",
                                prints("Largest detectable length bias.* 9\\.90")),
                        new Trial("adjust @may.csv", "--with vce", prints("Weights of dh: 1\\.41 ")),
                        new Trial(
                                "adjust @may.csv --with reliability",
                                "--set reliability.delta0=7",
                                prints("below 9\\.90 mm")),
                        new Trial(
                                "adjust @may.csv @june.csv --with kinematic",
                                "--epoch 2020 --epoch 2022",
                                prints("B has moved 100 mm between 2020-01-01 and 2022-01-01")),
                        new Trial(
                                "adjust @may.csv --json -",
                                "--exclude 1",
                                (run, place) ->
                                        Math.abs(run.json().at("/points/1/z").asDouble() - 1.251) < 1e-9),
                        new Trial("adjust @may.csv", "--csv @tables", writes("tables/points.csv", "\nB,,,1\\.25")),
                        new Trial("adjust @may.csv", "--export @out.gkf", writes("out.gkf", "id=\"B\" z=\"1\\.25\"")),
                        new Trial("adjust @may.csv", "--html @out.html", writes("out.html", "<td[^>]*>1\\.25000<")),
                        new Trial("adjust @may.csv", "--json @out.json", writes("out.json", "\"z\": ?1\\.25")),
                        new Trial(
                                "adjust @may.csv", "--summary @out.txt", writes("out.txt", "least precise point is B")),
                        new Trial("adjust @bridge.gkf", "--svg @out.svg", writes("out.svg", "<svg(?s).*>Pier1<")),
                        new Trial("adjust @may.csv", "--text @out.txt", writes("out.txt", "B +1\\.25000")),
                        new Trial("adjust @may.csv", "--xml @out.xml", writes("out.xml", "<z>1\\.25</z>")),
                        new Trial(
                                "adjust @may.csv --with vce",
                                "--save-setup @out.plumbline",
                                writes("out.plumbline", "file = may.csv\nwith = vce")),
                        new Trial("adjust @may.csv --json @june.csv", "--force", writes("june.csv", "\"points\"")),
                        new Trial("adjust @named.csv", "--encoding windows-1252", prints("point is \u00c3\u00a9")),
                        new Trial("plan @named.csv", "--encoding US-ASCII", (run, place) -> run.errors()
                                .contains("not US-ASCII but UTF-8")),
                        new Trial(
                                "adjust @loose.csv --json @out.json",
                                "--fail-on misfit,warning",
                                (run, place) -> run.status() == 5 && Files.exists(place.resolve("out.json"))),
                        new Trial("adjust @may.csv", "--timing", (run, place) -> run.errors()
                                .matches("(?s).*time: [\\d.]+ s Reading.*")),
                        new Trial(
                                "adjust @loose.csv", "--quiet", (run, place) -> run.equals(new Suite.Run(0, "", "")))));
    }

    /** EarthOptionsTest checks what each does to the numbers. */
    private static Stream<Trial> earthTrials(String command) {
        return Stream.of(
                new Trial(command + " @plane.csv", "--crs 25832", prints("ETRS89 / UTM zone 32N")),
                new Trial(command + " @plane.csv --crs 25832", "--geoid @geoid.gtx", prints("geoid\\.gtx")),
                new Trial(command + " @plane.csv", "--refraction 0.2", prints("taken as 0\\.2\\b")),
                new Trial(command + " @plane.csv", "--scale 12ppm", prints("taken as 12 ppm")),
                new Trial(command + " @plane.csv", "--constant=-34.4mm", prints("taken as -34\\.4 mm")),
                new Trial(command + " @plane.csv --refraction 0", "--projection-height 450", prints("450\\.00")),
                new Trial(command + " @gnss.csv", "--vector-scale 2ppm", prints("taken as 2 ppm")),
                new Trial(command + " @gnss.csv", "--vector-turn 0,0,1.5arcsec", prints("1\\.5 arcsec about up")),
                new Trial(command + " @gnss.csv", "--plate eurasia", prints("Eurasia")));
    }

    /** The tests of field files check what each does to the numbers. */
    private static Stream<Trial> fieldTrials(String command, String output) {
        String job = command + " @job.gt7" + output;
        return Stream.of(
                new Trial(job, "--stdev-angle 0.7mgon", prints("direction +0\\.7")),
                new Trial(job, "--stdev-zenith 0.7mgon", prints("zenith angle +0\\.7")),
                new Trial(job, "--stdev-distance 1mm+7ppm", prints("proportional +7")),
                new Trial(job, "--stdev-centring 7mm", prints("centring +7")),
                new Trial(job, "--stdev-height 7mm", prints("heights +7")),
                new Trial(command + " @levels.dat" + output, "--stdev-levelling 7mm", prints("levelling +7")),
                new Trial(job, "--same-point P=Pillar", prints("Pillar")),
                new Trial(job, "--stored-points ignore", (run, place) -> run.errors()
                        .contains("coordinates are arbitrary")),
                new Trial(job, "--foot us", prints("30480\\.06")),
                new Trial(command + " @job.dat" + output, "--starnet linear_units=FeetInt", prints("30\\.48")));
    }

    /** A plan shows no data sheets, so each flag must change what it says. */
    private static Stream<Trial> plannedFieldTrials() {
        return fieldTrials("plan", "")
                .map(trial -> new Trial(trial.command(), trial.flag(), (run, place) -> {
                    Suite.Run plain = Suite.command(arguments(trial.command(), place));
                    return run.status() == 0 && !run.equals(plain);
                }));
    }

    private static Object[] arguments(String line, Path place) {
        return Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.startsWith("@") ? place.resolve(word.substring(1)).toString() : word)
                .toArray();
    }

    private static Stream<Trial> conversionTrials() {
        String plane = "convert @plane.csv --to -";
        String gnss = "convert @vector.csv --to -";
        return Stream.concat(
                fieldTrials("convert", " --to -"),
                Stream.of(
                        new Trial("convert @may.csv", "--to @out.csv", writes("out.csv", "A,B,,dh,1\\.249")),
                        new Trial("convert @may.csv --to @june.csv", "--force", writes("june.csv", "1\\.249")),
                        new Trial(
                                "convert @job.gt7 --to @out.csv",
                                "--quiet",
                                (run, place) -> run.equals(new Suite.Run(0, "", ""))),
                        new Trial("convert @may.csv --to -", "--epoch 2020.5", prints(",2020\\.5,")),
                        new Trial("convert @named.csv --to -", "--encoding windows-1252", prints("\u00c3\u00a9")),
                        new Trial(plane, "--crs 25832", prints("crs: EPSG:25832")),
                        new Trial(plane + " --crs 25832", "--geoid @geoid.gtx", (run, place) -> run.errors()
                                .contains("give --geoid again")),
                        new Trial(plane, "--refraction 0.2", prints("refraction: 0\\.2")),
                        new Trial(plane, "--scale 12ppm", prints("scale: 12")),
                        new Trial(plane, "--constant=-34.4mm", prints("constant: -34\\.4")),
                        new Trial(plane + " --refraction 0", "--projection-height 450", prints("height: 450")),
                        new Trial(gnss, "--vector-scale 2ppm", prints("vector scale: 2")),
                        new Trial(gnss, "--vector-turn 0,0,1.5arcsec", prints("vector turn: .*1\\.5")),
                        new Trial(gnss, "--plate eurasia", prints("plate: Eurasia"))));
    }

    private static Outcome prints(String pattern) {
        return (run, place) ->
                run.status() == 0 && Pattern.compile(pattern).matcher(run.out()).find();
    }

    private static Outcome writes(String file, String pattern) {
        return (run, place) -> run.status() == 0
                && Files.exists(place.resolve(file))
                && Pattern.compile(pattern)
                        .matcher(Files.readString(place.resolve(file)))
                        .find();
    }

    private static Stream<String> inHelp(String command, String pattern) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(Suite.command((Object[]) (command + " --help").strip().split(" "))
                        .out())
                .results()
                .map(found -> found.group(1));
    }

    private static Stream<String> commands() {
        return inHelp("", "^  ([a-z][\\w-]*)  ");
    }

    @Test
    void noFlagGoesUntried() {
        assertEquals(
                Stream.concat(Stream.of(""), commands())
                        .flatMap(command -> inHelp(command, "^  (?:-\\w, | {4})(--[\\w-]+)")
                                .map(flag -> (command + " " + flag).strip()))
                        .sorted()
                        .toList(),
                trials().map(Trial::name).distinct().sorted().toList());
    }

    @TestFactory
    Stream<DynamicTest> eachHasItsEffect() {
        return trials().map(trial -> DynamicTest.dynamicTest(trial.name(), () -> {
            check(trial, trial.command() + " " + trial.flag(), true);
            check(trial, trial.command(), false);
        }));
    }

    private void check(Trial trial, String line, boolean expected) throws IOException {
        Path place = Files.createTempDirectory(folder, "run");
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(place.resolve(file.getKey()), file.getValue());
        }
        Files.copy(Suite.example("quarry/levels.dat"), place.resolve("levels.dat"));
        Files.copy(Suite.example("bridge.gkf"), place.resolve("bridge.gkf"));
        Files.copy(Suite.example("valley/geoid.gtx"), place.resolve("geoid.gtx"));
        Suite.Run run = Suite.command(arguments(line, place));
        assertEquals(expected, trial.outcome().holds(run, place), line + " gave " + run);
    }
}
