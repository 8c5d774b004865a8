package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Suite;

class GamaAttributesTest {
    private static final String POINTS =
            "<point id=\"A\" x=\"\" y=\"\" z=\"0\" fix=\"z\" adj=\"\"/><point id=\"B\" z=\"\" adj=\"z\"/>";

    private static Suite.Run levelling(String doctype, String cluster) {
        return Suite.read(doctype + "<gama-local><network epoch=\"\"><points-observations distance-stdev=\"\">" + POINTS
                + "<height-differences>" + cluster
                + "</height-differences></points-observations></network></gama-local>");
    }

    private static String runs(String first, String second) {
        return "<dh from=\"A\" to=\"B\" val=\"1\" " + first + "/><dh from=\"A\" to=\"B\" val=\"1.005\" " + second
                + "/>";
    }

    /** With variances of 1 to 4, the mean lies a fifth of the way from the first run to the second. */
    private static void assertWeighted(Suite.Run run) throws IOException {
        assertEquals(1.001, run.json().at("/points/1/z").asDouble(), 1e-12);
        assertEquals(4, run.json().at("/rows/0/used").asInt());
    }

    @Test
    void anEmptyAttributeIsAnAbsentOne() throws IOException {
        Suite.Run run = levelling("", runs("stdev=\"\" dist=\"1\" extern=\"\"", "stdev=\"20\" dist=\"\""));
        assertWeighted(run);
        assertEquals("", run.errors());
    }

    @Test
    void aLengthOfZeroNeedsAnotherSourceOfWeight() throws IOException {
        String runs = runs("dist=\"0\"", "dist=\"0.0\"");
        assertWeighted(levelling("", runs + "<cov-mat dim=\"2\" band=\"0\">1 4</cov-mat>"));
        assertTrue(levelling("", runs).errors().contains("has no standard deviation"));
        assertEquals(3, levelling("", runs("dist=\"-1\"", "dist=\"1\"")).status());
    }

    @Test
    void theDefaultsOfAnInternalDtdAreAppliedAndNoOtherIsRead(@TempDir Path folder) throws IOException {
        Path external = Files.writeString(folder.resolve("other.dtd"), "<!ATTLIST dh unknown CDATA \"1\">");
        for (String system : List.of("", "SYSTEM \"" + external.toUri() + "\"")) {
            assertWeighted(levelling(
                    "<!DOCTYPE gama-local " + system + " [<!ATTLIST dh stdev CDATA '20'>]>",
                    runs("stdev=\"10\"", "dist=\"1\"")));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!ENTITY s '20'><!ATTLIST dh stdev CDATA '&s;'>",
                "<!ENTITY % d '&#60;!ATTLIST dh stdev CDATA \"2\">'>%d;"
            })
    void defaultsBesideEntitiesAreRefused(String declarations) {
        Suite.Run run = levelling("<!DOCTYPE gama-local [" + declarations + "]>", runs("dist=\"1\"", "dist=\"1\""));
        assertTrue(run.status() == 3 && run.errors().contains("DTD"), run.errors());
    }
}
