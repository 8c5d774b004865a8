package org.plumbline.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.report.ResultWriter;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;
import org.plumbline.tests.TrialEstimator;
import org.plumbline.tests.WorkbookFile;

/** No output harms a file that holds survey data. */
class OverwriteTest {
    private static final Path BRIDGE = Suite.example("bridge.gkf");
    private static final Path RELEASED = Cases.DATA.resolve("version-1-outputs");

    @TempDir
    Path folder;

    private static Suite.Run bridge(Object... more) {
        return Suite.command(
                Stream.concat(Stream.of("adjust", BRIDGE), Stream.of(more)).toArray());
    }

    private static void assertKept(Path file, Object... arguments) throws IOException {
        byte[] before = Files.readAllBytes(file);
        Suite.Run run = Suite.command(arguments);
        assertEquals(2, run.status(), run.errors());
        assertTrue(run.errors().contains(file.getFileName().toString()), run.errors());
        assertEquals("", run.out());
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    private static Set<String> names(Path directory) {
        return Set.of(directory.toFile().list());
    }

    static List<String> fileWriters() {
        return Suite.services(ResultWriter.class).stream()
                .filter(writer -> !writer.extension().isEmpty())
                .map(writer -> "--" + writer.id())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("fileWriters")
    void surveyDataOfAnyFormatIsKeptUnlessForced(String option) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        for (String example : List.of("dam/2021-05.gkf", "levelling.csv", "triangle.json")) {
            contents.add(Files.readAllBytes(Suite.example(example)));
        }
        contents.add(Files.readString(BRIDGE).getBytes(StandardCharsets.UTF_16));
        contents.add(new WorkbookFile().sheet("a", "point,role").bytes());
        Stream.of(
                        "110001+0000A110 81..00+00005387 82..00-00000992\n",
                        "point,height,role\nA,100,fixed\nB,,adjusted\n",
                        "point,role\nA,adjusted\nB,adjusted\n",
                        "BM A 100.12\n",
                        "pillar 3 leans\nmeasure again\n",
                        "plumbline-setup = 1\nfile = a.gkf\n")
                .forEach(text -> contents.add(text.getBytes(StandardCharsets.UTF_8)));
        for (byte[] content : contents) {
            Path file = Files.write(folder.resolve("field.txt"), content);
            assertKept(file, "adjust", BRIDGE, option, file);
            assertEquals(0, bridge(option, file, "--force").status());
            assertEquals(bridge(option, "-").out(), Files.readString(file));
        }
    }

    @ParameterizedTest
    @MethodSource("fileWriters")
    void anOutputReplacesItsOwnKindAndWhatHoldsNothing(String option) throws IOException {
        Path file = folder.resolve("out");
        for (String old : List.of("", "to be filled in 2025\n")) {
            Files.writeString(file, old);
            assertEquals(
                    0,
                    Suite.command("adjust", Suite.example("levelling.csv"), option, file)
                            .status());
            assertEquals(0, bridge(option, file).status());
            assertEquals(bridge(option, "-").out(), Files.readString(file));
        }
    }

    @Test
    void anExportIsOursOnlyAsAnExportAndUntilItIsEdited() throws IOException {
        Path file = folder.resolve("next.gkf");
        assertEquals(0, bridge("--export", file).status());
        String exported = Files.readString(file);
        assertKept(file, "adjust", BRIDGE, "--summary", file);
        Files.writeString(file, exported.replace("\n", "\r\n"));
        assertEquals(0, bridge("--export", file).status());
        Files.writeString(file, exported.replace("431.9544", "431.9545"));
        assertKept(file, "adjust", BRIDGE, "--export", file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge.gkf", "gnss.gkf", "levelling.gkf"})
    void theReleasedVersionsExportsAreKnownByTheirLayout(String name) throws IOException {
        String exported = Files.readString(RELEASED.resolve(name));
        Path file = folder.resolve(name);
        for (String edited : List.of(
                exported.replaceFirst("\n<point", "\n  <point"),
                exported.replace("</network>", "<!-- checked -->\n</network>"),
                exported.replace("<points-observations>\n", "<points-observations>\n<point id=\"N\" adj=\"z\"/>\n"),
                exported.replace("tol-abs=\"1000\"", "tol-abs=\"1000.0\""))) {
            assertKept(Files.writeString(file, edited), "adjust", BRIDGE, "--export", file);
        }
        assertEquals(0, bridge("--export", Files.writeString(file, exported)).status());
    }

    @Test
    void anInputIsKeptUnderEveryNameEvenWhenForced() throws IOException {
        Path input = Files.copy(BRIDGE, folder.resolve("y.gkf"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("a/b")));
        Files.createDirectory(folder.resolve("other"));
        for (Path name : List.of(
                input,
                link.resolve("../../y.gkf"),
                Files.createLink(folder.resolve("a/b/y.gkf"), input),
                Files.createSymbolicLink(folder.resolve("other/y.gkf"), input))) {
            assertKept(input, "adjust", input, "--force", "--export", name);
        }
        assertEquals(
                0,
                Suite.command("adjust", input, "--export", link.resolve("../y.gkf"))
                        .status());
        assertEquals(Files.readString(BRIDGE), Files.readString(input));
        assertTrue(Files.readString(folder.resolve("a/y.gkf")).contains("Exported by Plumbline"));
    }

    @Test
    void twoSpellingsOfOneOutputAreRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("report"));
        assertEquals(
                2, bridge("--text", folder.resolve("report"), "--json", link).status());
        assertEquals(Set.of("link"), names(folder));
        assertEquals(0, bridge("--json", link).status());
        assertTrue(Files.isSymbolicLink(link) && Files.size(folder.resolve("report")) > 0);
    }

    @Test
    void aReadOnlyFileIsKeptEvenWhenForced() throws IOException {
        Path file = folder.resolve("signed.html");
        assertEquals(0, bridge("--html", file).status());
        assertTrue(file.toFile().setReadOnly());
        assertKept(file, "adjust", BRIDGE, "--force", "--html", file);
    }

    @Test
    void aSetupReplacesOnlyASetup() throws IOException {
        Path file = Files.copy(BRIDGE, folder.resolve("s.plumbline"));
        assertKept(file, "adjust", BRIDGE, "--save-setup", file);
        Files.copy(Cases.DATA.resolve("version-1/settling.plumbline"), file, StandardCopyOption.REPLACE_EXISTING);
        assertEquals(0, bridge("--save-setup", file).status());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOpenFileIsAppendedTo() throws IOException {
        Path log =
                Files.writeString(folder.resolve("log"), "1.234 5.678 9.012\n").toRealPath();
        try (OutputStream held = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
            held.flush();
            for (File descriptor : new File("/dev/fd").listFiles()) {
                if (descriptor.getCanonicalFile().equals(log.toFile())) {
                    assertEquals(0, bridge("--summary", descriptor).status());
                }
            }
        }
        assertEquals("1.234 5.678 9.012\n" + bridge().out(), Files.readString(log));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNamedPipeIsWrittenTo() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            assertEquals(0, bridge("--summary", pipe).status());
            assertFalse(Files.isRegularFile(pipe));
            assertEquals(bridge().out(), new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } finally {
            reader.destroy();
        }
    }

    @Test
    void aReaderThatLeavesEarlyCostsNoFileAndNoMessage() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        Path html = folder.resolve("r.html");
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertEquals(new Suite.Run(0, "", ""), Suite.into(closed, "adjust", BRIDGE, "--text", "-", "--html", html));
            assertEquals(new Suite.Run(0, "", ""), Suite.into(closed, "estimators"));
        }
        assertEquals(bridge("--html", "-").out(), Files.readString(html));
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertEquals(1, Suite.into(full, "adjust", BRIDGE).status());
    }

    @Test
    void aFolderOfTablesLosesOurStaleOnesAndNothingElse() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("tables"));
        for (String name : names(RELEASED.resolve("tables"))) {
            Files.copy(RELEASED.resolve("tables").resolve(name), tables.resolve(name));
        }
        Files.copy(tables.resolve("vce-components.csv"), tables.resolve("vce-components-may.csv"));
        Files.writeString(tables.resolve("parameters.csv"), "name,value\nk,0.13\n");
        Files.writeString(
                tables.resolve("robust-observations.csv"),
                Files.readString(tables.resolve("robust-observations.csv")).replace("rival", "rival,checked"));
        assertEquals(0, bridge("--csv", tables).status());
        assertEquals(0, bridge("--csv", folder.resolve("fresh")).status());
        Set<String> expected = new HashSet<>(names(folder.resolve("fresh")));
        expected.addAll(List.of("vce-components-may.csv", "parameters.csv", "robust-observations.csv"));
        assertEquals(expected, names(tables));
        assertKept(tables.resolve("robust-observations.csv"), "adjust", BRIDGE, "--with", "robust", "--csv", tables);
        assertEquals(expected, names(tables));
    }

    @Test
    void fieldDataUnderATablesNameIsKept() throws IOException {
        Path points = Files.copy(Suite.example("levelling.csv"), folder.resolve("points.csv"));
        assertKept(points, "adjust", BRIDGE, "--csv", folder);
        assertEquals(Set.of("points.csv"), names(folder));
    }

    @Test
    void aPlugInsTablesAreKnownFromTheirList() throws Exception {
        Findings findings = Findings.builder()
                .table(Table.of(
                        "marks",
                        "Marks",
                        Table.Subject.OTHER,
                        3,
                        Column.of("size", "Size", Quantity.LENGTH, i -> i + 0.125)))
                .build();
        try (AutoCloseable installed =
                Suite.install(Estimator.class, new TrialEstimator(solution -> findings, Phase.ASSESS))) {
            for (int run = 0; run < 2; run++) {
                assertEquals(0, bridge("--with", "trial", "--csv", folder).status());
                assertTrue(Files.exists(folder.resolve("trial-marks.csv")), installed.toString());
            }
        }
        assertEquals(0, bridge("--csv", folder).status());
        assertEquals(
                Set.of("summary.csv", "points.csv", "observations.csv", "rows.csv", "diagnostics.csv"), names(folder));
    }

    @Test
    void aPlugInsWriterReplacesItsOwnFileAndNoFieldData() throws Exception {
        ResultWriter writer = new ResultWriter() {
            @Override
            public String id() {
                return "list";
            }

            @Override
            public String title() {
                return "a list";
            }

            @Override
            public String extension() {
                return "csv";
            }

            @Override
            public void write(Result result, Destination destination) throws IOException {
                destination
                        .open("")
                        .write(("name,fit\nA," + result.solution().sumOfSquares()).getBytes(StandardCharsets.UTF_8));
            }
        };
        Path field = Files.copy(Suite.example("levelling.csv"), folder.resolve("field.csv"));
        try (AutoCloseable installed = Suite.install(ResultWriter.class, writer)) {
            assertEquals(0, bridge("--list", folder.resolve("list.csv")).status(), installed.toString());
            assertEquals(
                    0,
                    bridge("--exclude", "3", "--list", folder.resolve("list.csv"), "-q")
                            .status());
            assertKept(field, "adjust", BRIDGE, "--list", field, "--summary", "-");
        }
    }
}
