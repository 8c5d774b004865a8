package org.plumbline.dynadjust.internal;

import java.io.IOException;
import java.io.PushbackReader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.xml.GuardedXml;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;

/** Turns the elements of one DynaML file into records. */
final class DynaMlFile {
    private static final Pattern KNOWN = Pattern.compile(
            "Name|Constraints|Type|StationCoord|Description|[XY]Axis|Height|HemisphereZone|Ignore|Epoch|Source|MeasurementID|ClusterID|First|Second|Third"
                    + "|Value|StdDev|InstHeight|TargHeight|Total|Directions|Target|ReferenceFrame|[VPLH]scale|Coords|GPSBaseline|Clusterpoint|[XYZ]"
                    + "|Sigma(XX|XY|XZ|YY|YZ|ZZ)|GPSCovariance|PointCovariance|m[123][123]");

    /** In the order of {@link Measurement.Cluster#scalars}. */
    private static final List<String> SCALARS = List.of("Vscale", "Pscale", "Lscale", "Hscale");

    private final Loading loading;
    private final Job job;
    private final Set<String> seen = new HashSet<>();

    private DynaMlFile(Loading loading, Job job) {
        this.loading = loading;
        this.job = job;
    }

    static void read(Input input, Loading loading) throws IOException {
        int skipped = 0;
        try (PushbackReader text = new PushbackReader(input.text())) {
            int blank = GuardedXml.skipBlankStart(text);
            skipped = blank;
            IntFunction<Location> places = line -> new Location(input.name(), blank + line);
            XMLStreamReader xml = GuardedXml.factory().createXMLStreamReader(text);
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments and a document type may come first.
            }
            UnaryOperator<String> attribute = name -> Objects.requireNonNullElse(xml.getAttributeValue(null, name), "")
                    .strip();
            String frame = attribute.apply("referenceframe");
            DynaMlFile file = new DynaMlFile(
                    loading,
                    new Job(loading, places.apply(xml.getLocation().getLineNumber()), frame, attribute.apply("epoch")));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    Element record = Element.read(xml, places);
                    file.job.attempt(() -> file.take(record));
                }
            }
        } catch (XMLStreamException malformed) {
            int line = malformed.getLocation() == null
                    ? 0
                    : skipped + Math.max(0, malformed.getLocation().getLineNumber());
            throw DynAdjustMessages.MALFORMED.refusalAt(
                    new Location(input.name(), line),
                    String.valueOf(malformed.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private void take(Element record) {
        switch (record.name()) {
            case "DnaStation" -> job.add(station(record));
            case "DnaMeasurement" -> job.add(measurement(record));
            default -> {
                loading.network().report(DynAdjustMessages.UNKNOWN_ELEMENT.at(record.place(), record.name()));
                return;
            }
        }
        announceUnknown(record);
    }

    private void announceUnknown(Element parent) {
        for (Element child : parent.children()) {
            if (seen.add(child.name()) && !KNOWN.matcher(child.name()).matches()) {
                loading.network().report(DynAdjustMessages.UNKNOWN_ELEMENT.at(child.place(), child.name()));
            }
            announceUnknown(child);
        }
    }

    private static Station station(Element record) {
        Element place = record.one("StationCoord");
        return new Station(
                record.text("Name"),
                record.text("Constraints"),
                record.text("Type"),
                List.of(place.text("XAxis"), place.text("YAxis"), place.text("Height")),
                place.text("HemisphereZone"),
                record.place());
    }

    private Measurement measurement(Element record) {
        String type = record.text("Type").toUpperCase(Locale.ROOT);
        if (type.length() != 1) {
            throw DynAdjustMessages.UNKNOWN_TYPE.refusalAt(record.place(), Names.quoted(type));
        }
        char letter = type.charAt(0);
        boolean ignored = !record.text("Ignore").isEmpty();
        if (Job.isCluster(letter)) {
            return cluster(record, letter, ignored);
        }
        if (SCALARS.stream().anyMatch(scalar -> record.number(scalar, 1) != 1 && record.number(scalar) != 0)) {
            job.unused(letter, "scalars", record.place().line());
        }
        Measurement.Single first = single(
                record, letter, ignored, List.of(record.text("First"), record.text("Second"), record.text("Third")));
        if (letter != 'D') {
            return first;
        }
        List<Element> further = record.all("Directions");
        requireTotal(record, further.size(), "further direction");
        return new Measurement.Directions(Stream.concat(
                        Stream.of(first),
                        further.stream()
                                .map(sight -> single(
                                        sight,
                                        letter,
                                        ignored || !sight.text("Ignore").isEmpty(),
                                        List.of(record.text("First"), sight.text("Target"), ""))))
                .toList());
    }

    private static void requireTotal(Element record, int found, String noun) {
        int total = record.text("Total").isEmpty()
                ? found
                : record.one("Total").fields().count(record.text("Total"), "<Total>");
        if (total != found) {
            throw DynAdjustMessages.CUT_SHORT.refusalAt(record.place(), Words.count(total, noun));
        }
    }

    private static Measurement.Single single(Element record, char letter, boolean ignored, List<String> names) {
        Element value = record.one("Value");
        boolean angular = Job.kindOf(letter, record.place()).isAngular();
        return new Measurement.Single(
                letter,
                ignored,
                names,
                angular && !value.text().isEmpty()
                        ? value.fields().packed(value.text(), "<Value>")
                        : record.number("Value", Double.NaN),
                ignored ? record.number("StdDev", Double.NaN) : record.number("StdDev"),
                record.number("InstHeight", 0),
                record.number("TargHeight", 0),
                record.place().line());
    }

    private static Measurement cluster(Element record, char letter, boolean ignored) {
        boolean points = letter == 'Y';
        List<Element> blocks = record.all(points ? "Clusterpoint" : "GPSBaseline");
        List<Element> firsts = record.all("First");
        List<Element> seconds = record.all("Second");
        requireTotal(record, blocks.size(), points ? "point" : "baseline");
        if (blocks.isEmpty() || firsts.size() != blocks.size() || (!points && seconds.size() != blocks.size())) {
            throw DynAdjustMessages.CUT_SHORT.refusalAt(record.place(), "stations and values for each member");
        }
        String coordinates = points ? record.text("Coords") : "";
        if (!coordinates.matches("|XYZ|LLH")) {
            throw record.one("Coords").fields().fault(coordinates, "<Coords>", "XYZ or LLH");
        }
        return new Measurement.Cluster(
                letter,
                ignored,
                "LLH".equals(coordinates),
                SCALARS.stream().mapToDouble(scalar -> record.number(scalar, 1)).toArray(),
                record.text("ReferenceFrame"),
                record.text("Epoch"),
                IntStream.range(0, blocks.size())
                        .mapToObj(k -> new Measurement.Member(
                                firsts.get(k).text(),
                                points ? "" : seconds.get(k).text(),
                                Stream.of("X", "Y", "Z")
                                        .map(blocks.get(k)::text)
                                        .toList(),
                                rows(
                                        blocks.get(k),
                                        points ? "PointCovariance" : "GPSCovariance",
                                        blocks.size() - 1 - k),
                                (k == 0 ? record : firsts.get(k)).place().line()))
                        .toList());
    }

    private static double[][] rows(Element member, String name, int later) {
        List<Element> blocks = member.all(name);
        if (blocks.size() != later) {
            throw DynAdjustMessages.CUT_SHORT.refusalAt(
                    member.place(), Words.count(later, "block") + " of covariances with the later members");
        }
        double[][] rows = new double[3][3 * (later + 1)];
        for (int row = 0; row < 3; row++) {
            for (int column = row; column < rows[row].length; column++) {
                rows[row][column] = column < 3
                        ? member.number("Sigma" + "XYZ".charAt(row) + "XYZ".charAt(column))
                        : blocks.get(column / 3 - 1).number("m" + (row + 1) + (column % 3 + 1));
            }
        }
        return rows;
    }
}
