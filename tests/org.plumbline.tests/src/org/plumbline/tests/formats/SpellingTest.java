package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;
import org.plumbline.tests.Suite;

/** Every ordinary way of saving a file gives the same result, and an ambiguous one gives a message. */
class SpellingTest {
    private static JsonNode points(byte[] bytes) throws IOException {
        return Suite.run(bytes, "adjust", "-", "--json", "-").json().get("points");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge.gkf", "bridge.csv"})
    void encodingsAndLineEnds(String example) throws IOException {
        String text = Files.readString(Suite.example(example)).replace("Pier1", "Pfeiler Süd");
        JsonNode expected = points(text.getBytes(StandardCharsets.UTF_8));
        for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertEquals(expected, points(text.getBytes(charset)), charset);
        }
        for (String variant : List.of(
                "\uFEFF" + text,
                "\n\n" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text + "\u001A",
                Normalizer.normalize(text, Normalizer.Form.NFD))) {
            assertEquals(expected, points(variant.getBytes(StandardCharsets.UTF_8)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"levelling.csv", "bridge.csv", "gnss.csv"})
    void separatorsCaseAndEmptyRows(String example) throws IOException {
        String text = Files.readString(Suite.example(example));
        JsonNode expected = Suite.read(text).json().get("points");
        for (String variant : List.of(
                text.replace(',', ';').replace('.', ','),
                text.replace(',', '\t'),
                text.replace(",", " , "),
                text.replace("\n", ",,\n,,,\n"),
                "sep=;\n" + text.replace(',', ';'),
                text.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
                text.replace("point", "POINT").replace("fixed", "Fixed").replace("(m)", "[M]"),
                text.replace("-0.", "\u22120."))) {
            assertEquals(expected, Suite.read(variant).json().get("points"), variant);
        }
    }

    @Test
    void aSpreadsheetEqualsTheSameNetworkInXml() throws IOException {
        JsonNode xml = Suite.command("adjust", Suite.example("bridge.gkf"), "--json", "-")
                .json();
        JsonNode csv = Suite.command("adjust", Suite.example("bridge.csv"), "--json", "-")
                .json();
        for (int i = 0; i < xml.get("points").size(); i++) {
            for (String field : List.of("x", "y", "sx")) {
                assertEquals(
                        xml.get("points").get(i).get(field).asDouble(),
                        csv.get("points").get(i).get(field).asDouble(),
                        1e-7);
            }
        }
    }

    @Test
    void aColumnOfKindsTakesDegrees() throws IOException {
        JsonNode result = Suite.read(
                        "axes: en\npoint,x (m),y (m),role\nA,0,0,fixed\nB,,,adjusted\nkind,from,to,value,unit,stdev,stdev unit\nazimuth,A,B,30-00-00,dms,1,arcsec\ndistance,A,B,0.1,km,1,mm\n")
                .json();
        assertEquals(50, result.at("/points/1/x").asDouble(), 1e-9);
        assertEquals(100 * Math.PI / 648e3, result.at("/points/1/minor").asDouble(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-07-20",
                "20.7.2024",
                "20/07/2024",
                "7/20/2024",
                "2024/07/20",
                "20 Jul 2024",
                "July 20th, 2024",
                "20240720",
                "2024-07-20T02:00:00+02:00",
                "20-Jul-2024 12:00 AM"
            })
    void datesInAnySpelling(String date) {
        assertEquals(2024 + 201 / 366.0, Years.parse(date), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-05-1.|01/02/2024|ambiguous",
                "1\\.2043|\"1,204\"|ambiguous",
                "1\\.2043|1,2043|more cells",
                "km \\(mm\\)|km|no unit",
                "fixed|fxd|role",
                "0\\.8,|n/a,|not a number"
            })
    void whatIsUnclearIsNamedWithItsLine(String pattern, String replacement, String cause) throws IOException {
        Suite.Run run =
                Suite.read(Files.readString(Suite.example("levelling.csv")).replaceAll(pattern, replacement));
        assertEquals(3, run.status());
        assertTrue(run.errors().matches("(?s).*stdin:\\d+: error: .*" + cause + ".*"), run.errors());
    }

    @Test
    void numbersRoundAsTheLibraryRounds() {
        new Random(1).doubles(5000).forEach(value -> {
            String text = Words.fixed((value - 0.5) * 2e6, (int) (value * 1e6) % 12);
            assertEquals(Double.parseDouble(text), Numbers.parse(text));
        });
        for (String text : List.of("1 234,5", "1,234.5", "1.234,5", "1'234.5", "+1.2345E3")) {
            assertEquals(1234.5, Numbers.parse(text));
        }
        for (String text : List.of("NaN", "Infinity", "1e999", "1.5f", "0x10", "1.2.3", "", "-")) {
            assertEquals(Double.NaN, Numbers.parse(text), text);
        }
    }

    @Test
    void coordinatesWithDeviationsAreObservations() throws IOException {
        for (String deviations : List.of("north stdev (mm),east stdev (mm)\nA,1,2,3,3", "stdev (mm)\nA,1,2,3")) {
            assertEquals(
                    0.003,
                    Suite.read("point,north (m),east (m)," + deviations)
                            .json()
                            .at("/points/0/sy")
                            .asDouble(),
                    1e-12);
        }
    }

    @Test
    void aSettingCannotChangeWithinAFile() throws IOException {
        assertTrue(Suite.read("epoch: 2023\n" + Files.readString(Suite.example("levelling.csv")) + "epoch: 2024\n")
                .errors()
                .contains("holds for the whole file"));
    }

    @Test
    void aBareAmpersandGetsItsCure() {
        assertTrue(Suite.read("<gama-local><network><description>Smith & Sons</description></network></gama-local>")
                .errors()
                .contains("&amp;"));
    }
}
