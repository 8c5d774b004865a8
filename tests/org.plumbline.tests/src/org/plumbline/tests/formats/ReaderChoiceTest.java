package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.tests.Suite;

/** Third parties' readers beside ours. Each takes its file for one height difference of 7 m. */
class ReaderChoiceTest {
    private static final String GAMA =
            """
            <gama-local><network><points-observations>
            <point id="A" z="0" fix="z"/><point id="B" adj="z"/>
            <height-differences><dh from="A" to="B" val="2" stdev="1"/></height-differences>
            </points-observations></network></gama-local>""";

    /** Its title comes after all of ours, so that it wins no tie. */
    private record Foreign(Predicate<Input> test, Confidence level, boolean isBinary) implements InputReader {
        @Override
        public String title() {
            return "zzz";
        }

        @Override
        public boolean accepts(Input input) {
            return test.test(input);
        }

        @Override
        public Confidence confidence(Input input) {
            return level;
        }

        @Override
        public void read(Input input, Loading loading) {
            level7(input, loading);
        }
    }

    private static void level7(Input input, Loading loading) {
        loading.network()
                .survey(Survey.named(input.name()))
                .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, 7))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", 7, 0.001));
    }

    private static Result run(byte[] bytes, InputReader... added) {
        List<InputReader> readers = new ArrayList<>(List.of(added));
        readers.addAll(Suite.services(InputReader.class));
        return new Runner(readers, List.of())
                .opening(file -> new Input("job", bytes))
                .run(Setup.of(Path.of("job")));
    }

    private static void assertHeight(double expected, Result result) {
        assertEquals(expected, Suite.cell(Suite.table(result, "", "points"), "B", "z"), 1e-9);
        assertEquals(List.of(), result.diagnostics());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void xmlGoesToTheReaderOfItsRootElement(String encoding) throws IOException {
        InputReader reader =
                new Foreign(input -> input.rootElement().equals(Optional.of("Levels")), Confidence.POSSIBLE, false);
        String prologue = "\n<?xml version='1.0'?><!-- <gama-local> <Levels>" + " ".repeat(9000)
                + "--><!DOCTYPE x SYSTEM 'missing.dtd'>";
        assertHeight(
                7, run((prologue + "<t:Levels xmlns:t='urn:job'><gama-local/></t:Levels>").getBytes(encoding), reader));
        assertHeight(2, run((prologue + GAMA).getBytes(encoding), reader));
    }

    @Test
    void aPlugInForAnInstrumentKeepsItsFiles() throws IOException {
        InputReader reader =
                new Foreign(input -> input.rootElement().equals(Optional.of("JOBFile")), Confidence.CERTAIN, false);
        assertHeight(7, run(utf8("<JOBFile/>"), reader));
    }

    @Test
    void unknownXmlIsRefusedByItsRootElement() {
        Suite.Run run = Suite.read("\n<?xml version='1.0'?>\n<kml>\nfrom,to,dh\n</kml>");
        assertEquals(3, run.status());
        assertTrue(
                run.errors().contains(":3: error: XML with the root element 'kml' is none of the formats"),
                run.errors());
        assertTrue(Suite.read("<gama-local-adjustment/>").errors().contains("not its results"));
        assertTrue(Suite.read("<?xml version='1.0'?>\n<gama-local a=1>")
                .errors()
                .contains(":2: error: this is not well-formed"));
    }

    /** As text, these would be of a doubtful encoding, blank, and empty. */
    @ParameterizedTest
    @ValueSource(strings = {"ff80c341", "20200a20", "00000000"})
    void aBinaryFormatIsKnownByItsSignature(String signature) {
        byte[] bytes = HexFormat.of().parseHex(signature);
        assertHeight(
                7, run(bytes, new Foreign(input -> Arrays.equals(input.head(8), bytes), Confidence.CERTAIN, true)));
    }

    @Test
    void anEmptyFileReachesNoReader() {
        for (boolean binary : new boolean[] {false, true}) {
            InputReader greedy = new Foreign(input -> true, Confidence.CERTAIN, binary);
            assertEquals(
                    "empty",
                    assertThrows(AdjustmentException.class, () -> run(utf8(binary ? "" : " \n"), greedy))
                            .code());
        }
    }

    @Test
    void blankLinesHideNoFormat() {
        assertHeight(2, run(utf8("\n".repeat(5000) + GAMA)));
    }

    @Test
    void aFaultyReaderCostsNoOtherReadersFile() {
        Result result = run(utf8(GAMA), new Foreign(input -> input.head(4)[4] == 0, Confidence.CERTAIN, true));
        assertEquals(2, Suite.cell(Suite.table(result, "", "points"), "B", "z"), 1e-9);
        assertTrue(Suite.messages(result, "reader-failed").contains("zzz"));
    }

    @Test
    void theSurestReaderWins() throws IOException {
        InputReader likely = new Foreign(input -> true, Confidence.LIKELY, false);
        assertHeight(2, run(utf8(GAMA), likely));
        assertHeight(7, run(utf8("point,z (m),role\nA,0,fixed\n"), likely));
        assertHeight(7, run(utf8("{\"type\": \"FeatureCollection\"}"), likely));
        assertHeight(7, run(zip("job/points.raw"), new Foreign(input -> true, Confidence.CERTAIN, true)));
        assertEquals(
                "malformed",
                assertThrows(AdjustmentException.class, () -> run(zip("xl/workbook.xml"), likely))
                        .code());
    }

    private static byte[] zip(String part) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry(part));
        }
        return bytes.toByteArray();
    }

    @Test
    void aTieIsSettledByTitleAndReported() {
        Result result = run(utf8(GAMA), new Foreign(input -> true, Confidence.CERTAIN, false));
        assertEquals(2, Suite.cell(Suite.table(result, "", "points"), "B", "z"), 1e-9);
        assertTrue(Suite.messages(result, "format-assumed")
                .contains("read as gama-local XML, though it may as well be zzz"));
    }

    /** A reader of the first release, which knows no confidence. */
    private record Released(boolean isFallback) implements InputReader {
        @Override
        public String title() {
            return "Acme";
        }

        @Override
        public boolean accepts(Input input) {
            return isFallback || input.opening().startsWith("ACME");
        }

        @Override
        public void read(Input input, Loading loading) {
            level7(input, loading);
        }
    }

    @Test
    void aReleasedReaderKeepsItsRank() {
        assertHeight(7, run(utf8("ACME 1"), new Released(false)));
        assertHeight(2, run(utf8(GAMA), new Released(true)));
    }
}
