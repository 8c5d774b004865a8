package org.plumbline.tests.messages;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.plumbline.cli.internal.Services;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.testkit.internal.ArchiveText;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.tests.Suite;
import org.plumbline.tests.WorkbookFile;

/** Trials that need more than text files: workbooks, plug-ins, and files or streams in a bad state. */
final class SurroundingTrials {
    private static final String POINTS = "point,z (m),role\nA,0,fixed\nB,1,adjusted\n";
    private static final String RUNS = "from,to,dh (m),stdev (mm)\nA,B,1.001,1\nA,B,0.999,1\n";
    private static final Path BRIDGE = Suite.example("bridge.gkf");

    private SurroundingTrials() {}

    static Stream<Trial> all() {
        return Stream.of(workbooks(), files(), plugIns(), Stream.of(cutOff()), longSeries())
                .flatMap(stream -> stream);
    }

    private static Stream<Trial> longSeries() {
        Stations stations = new Stations(1, 200, 1)
                .move(0, day -> Math.sin(Math.PI * day / 200), 0.1)
                .away(0, 50, 1, 0, 0.1);
        stations.lost = 0;
        byte[] file = ArchiveText.tenv3("PEAK", stations.series(0), 0, 0, 0).getBytes(StandardCharsets.UTF_8);
        return Stream.of(
                Trial.of(
                        "SeriesMessages.EXCURSIONS SeriesMessages.LARGE_REST",
                        folder -> Trial.watched(file, "adjust", "-", "--with", "kinematic")),
                Trial.of(
                        "SeriesMessages.BAD_DAYS",
                        folder -> Trial.watched(file, "adjust", "-", "--with", "kinematic,robust")));
    }

    /** The trials in text files all end their last line. */
    private static Trial cutOff() {
        return Trial.of(
                "DynAdjustMessages.LAST_LINE_SHORT",
                folder -> read("!#=DNA 3.01 MSR\nL %-20s%-40s%14s%21s"
                        .formatted("A", "B", "1.0", "0.0")
                        .getBytes(StandardCharsets.UTF_8)));
    }

    private static String read(byte[] input) {
        return Trial.watched(input, "adjust", "-");
    }

    private static String command(Object... arguments) {
        return Trial.watched((POINTS + RUNS).getBytes(StandardCharsets.UTF_8), arguments);
    }

    private static WorkbookFile book(String rows) {
        return new WorkbookFile().sheet("All", rows);
    }

    private static byte[] archive(int parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int part = 0; part < parts; part++) {
                zip.putNextEntry(new ZipEntry("part" + part));
            }
        }
        return bytes.toByteArray();
    }

    private static Stream<Trial> workbooks() {
        return Stream.of(
                Trial.of(
                        "WorkbookMessages.OLD_OR_LOCKED",
                        folder -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae10000"))),
                Trial.of(
                        "WorkbookMessages.DAMAGED",
                        folder -> read(Arrays.copyOf(book(RUNS).bytes(), 500))),
                Trial.of("WorkbookMessages.TOO_LARGE", folder -> read(archive(10_001))),
                Trial.of("WorkbookMessages.OTHER_ARCHIVE", folder -> read(archive(1))),
                Trial.of("WorkbookMessages.TOO_MANY_SHEETS", folder -> {
                    WorkbookFile book = book(RUNS);
                    IntStream.range(0, 1000).forEach(sheet -> book.sheet("S" + sheet, ""));
                    return read(book.bytes());
                }),
                Trial.of(
                        "WorkbookMessages.HIDDEN_ROWS WorkbookMessages.FORMULAS_UNCHECKED",
                        folder -> read(book(RUNS + "A,B,{><f>1</f><v>1</v>},1")
                                .bytes(part -> part.replace("<row r=\"2\">", "<row r=\"2\" hidden=\"1\">")
                                        .replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>")))),
                Trial.of(
                        "CellMessages.NOT_CALCULATED CellMessages.DATE_FOR_ANGLE",
                        folder -> read(
                                book("from,to,azimuth (dms),stdev (arcsec)\nA,B,{s=\"2\"><v>15317</v>},1\nA,B,{t=\"e\"><v>#REF!</v>},1")
                                        .bytes())),
                Trial.of("TableMessages.NO_HEADER", folder -> read(book("1,2,3").bytes())),
                Trial.of(
                        "TableMessages.SHEET_IGNORED TableMessages.EPOCH_IGNORED",
                        folder -> read(book(RUNS)
                                .sheet("Points", "epoch: 2020\n" + POINTS)
                                .sheet("More", "epoch: 2021\n" + POINTS)
                                .sheet("Sums", "1,2,3")
                                .bytes())),
                Trial.of(
                        "FileMessages.EPOCHS_MERGED",
                        folder -> Trial.watched(
                                book("epoch: 2020\n" + RUNS)
                                        .sheet("Later", "epoch: 2021\n" + RUNS)
                                        .bytes(),
                                "adjust",
                                "-",
                                "--epoch",
                                "2022")));
    }

    private static Stream<Trial> files() {
        return Stream.of(
                Trial.of("FileMessages.TOO_LARGE", folder -> {
                    try (RandomAccessFile sparse =
                            new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
                        sparse.setLength(Input.LARGEST + 1L);
                    }
                    return command("adjust", folder.resolve("huge"));
                }),
                Trial.of("FileMessages.UNREADABLE_FILE", folder -> command("adjust", circle(folder))),
                Trial.of("ReportMessages.CIRCULAR_LINK", folder -> command("adjust", BRIDGE, "--json", circle(folder))),
                Trial.of("FileMessages.UNREADABLE_STREAM", folder -> {
                    InputStream closed = InputStream.nullInputStream();
                    closed.close();
                    return Trial.said(() ->
                            runner().opening(file -> Input.of("stdin", closed)).run(Setup.of(BRIDGE)));
                }),
                Trial.of("FileMessages.NO_FILE", folder -> Trial.said(() -> runner().run(Setup.of()))),
                Trial.of("ReportMessages.READ_ONLY", folder -> {
                    Path locked = Files.createFile(folder.resolve("locked.json"));
                    assertTrue(locked.toFile().setReadOnly());
                    return command("adjust", BRIDGE, "--json", locked);
                }),
                Trial.of("CommandMessages.COPY_CHANGED", folder -> {
                    command("adjust", "-", "--save-setup", folder.resolve("a.plumbline"));
                    Files.writeString(
                            folder.toFile()
                                    .listFiles((parent, name) -> name.endsWith(".dat"))[0]
                                    .toPath(),
                            POINTS);
                    return command("adjust", "-", "--save-setup", folder.resolve("b.plumbline"));
                }),
                Trial.of("CommandMessages.UNWRITABLE", folder -> Suite.into(
                                new OutputStream() {
                                    @Override
                                    public void write(int value) throws IOException {
                                        throw new IOException("No space left on device");
                                    }
                                },
                                "adjust",
                                BRIDGE)
                        .errors()));
    }

    private static Path circle(Path folder) throws IOException {
        return Files.createSymbolicLink(folder.resolve("circle"), folder.resolve("circle"));
    }

    private static Runner runner() {
        return new Runner(Suite.services(InputReader.class), List.of());
    }

    /** Claims every file, and cannot read it. It has a further fault in the method of the given name. */
    private record FailingReader(String method, Error fault) implements InputReader {
        private void enter(String name) {
            if (name.equals(method)) {
                throw fault;
            }
        }

        @Override
        public String title() {
            enter("title");
            return "Acme";
        }

        @Override
        public boolean accepts(Input input) {
            enter("accepts");
            return true;
        }

        @Override
        public void read(Input input, Loading loading) throws IOException {
            enter("read");
            throw new EOFException();
        }
    }

    private static Trial reading(String entries, String method, Error fault) {
        return Trial.of(entries, folder -> {
            try (AutoCloseable installed = Suite.install(InputReader.class, new FailingReader(method, fault))) {
                return command("adjust", BRIDGE);
            }
        });
    }

    private static Stream<Trial> plugIns() {
        return Stream.of(
                reading("FileMessages.FORMAT_ASSUMED FileMessages.READING_ENDED", "", new LinkageError()),
                reading("FileMessages.READER_FAILED", "read", new LinkageError()),
                reading("FileMessages.READER_PASSED_OVER", "accepts", new LinkageError()),
                reading("CommandMessages.INTERNAL", "title", new LinkageError()),
                reading("CommandMessages.OUT_OF_MEMORY", "read", new OutOfMemoryError()),
                Trial.of("CommandMessages.BROKEN_PLUG_IN", SurroundingTrials::withMissingClass));
    }

    private static String withMissingClass(Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Estimator.class.getName()),
                "org.example.Missing");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader plugIns =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Thread.currentThread().setContextClassLoader(plugIns);
            Services.onClassPath(new PrintStream(errors, true, StandardCharsets.UTF_8));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        return errors.toString(StandardCharsets.UTF_8);
    }
}
