package org.plumbline.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes small workbooks as ECMA-376 describes them. Rows are lines of cells between commas. A number becomes a number,
 * a cell in braces gives the attributes and content of its element, and anything else is a shared string. Style 1 shows two
 * decimals, 2 a date, 3 a time, 4 hours beyond a day, and 5 millimetres.
 */
public final class WorkbookFile {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();

    public WorkbookFile sheet(String name, String rows) {
        StringBuilder xml = new StringBuilder();
        String[] lines = rows.split("\n", -1);
        for (int row = 1; row <= lines.length; row++) {
            xml.append("<row r=\"" + row + "\">");
            String[] cells = lines[row - 1].split(",(?![^{]*})", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    xml.append("<c r=\"" + (char) ('A' + column) + row + "\"" + cell(cells[column]) + "</c>");
                }
            }
            xml.append("</row>\n");
        }
        sheets.put(name, xml.toString());
        return this;
    }

    private String cell(String text) {
        if (text.startsWith("{")) {
            return " " + text.substring(1, text.length() - 1);
        }
        if (text.matches("-?[\\d.]+(E-?\\d+)?")) {
            return " s=\"1\"><v>" + text + "</v>";
        }
        strings.add("<si><t>" + text + "</t></si>");
        return " t=\"s\"><v>" + (strings.size() - 1) + "</v>";
    }

    /** The text of each part, by its name. */
    private Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + TYPE + "sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/>"
                        + "<Override PartName=\"/xl/sharedStrings.xml\" ContentType=\"" + TYPE
                        + "sharedStrings+xml\"/></Types>");
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        sheets.forEach((name, rows) -> {
            int id = parts.size();
            list.append("<sheet name=\"" + name + "\" sheetId=\"" + id + "\" r:id=\"r" + id + "\"/>");
            relations.append("<Relationship Id=\"r" + id + "\" Type=\"" + RELATIONS + "/worksheet\" Target=\"sheet" + id
                    + ".xml\"/>");
            parts.put(
                    "xl/sheet" + id + ".xml",
                    "<worksheet xmlns=\"" + MAIN + "\"><sheetData>" + rows + "</sheetData></worksheet>");
        });
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS + "\"><workbookPr date1904=\"0\"/><sheets>"
                        + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"0.0 &quot;mm&quot;\"/></numFmts><cellXfs>"
                        + IntStream.of(0, 2, 14, 20, 46, 164)
                                .mapToObj(id -> "<xf numFmtId=\"" + id + "\"/>")
                                .collect(Collectors.joining())
                        + "</cellXfs></styleSheet>");
        parts.put("xl/sharedStrings.xml", "<sst>" + String.join("\n", strings) + "</sst>");
        return parts;
    }

    public byte[] bytes() {
        return bytes(UnaryOperator.identity());
    }

    /** The file, with a change to the text of every part. */
    public byte[] bytes(UnaryOperator<String> change) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts().entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(change.apply(part.getValue()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
