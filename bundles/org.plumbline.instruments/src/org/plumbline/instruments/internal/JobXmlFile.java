package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;
import org.plumbline.instruments.internal.diary.XmlElement;
import org.plumbline.model.result.Unit;

/** Takes the field book of a JobXML file. Its records name each other by ID, and its values are metres and decimal degrees. */
final class JobXmlFile {
    /** One part per million. */
    private static final double PPM = 1e-6;

    /** In metres, radians and metres per metre. A larger precision is a damaged number. */
    private static final double LARGEST_PRECISION = 0.1;

    private static final Set<String> LINKED =
            Set.of("StationRecord", "TargetRecord", "AtmosphereRecord", "InstrumentRecord", "BackBearingRecord");

    /** Records whose names have none of these words hold settings, notes and drawings. */
    private static final List<String> OF_OBSERVATIONS = List.of("Level", "Observation", "Vector");

    private static final Set<String> PLAIN_METHODS =
            Set.of("", "DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly");

    private final Diary diary;
    private final Records records;
    private final Map<String, XmlElement> linked = new HashMap<>();
    private final Map<List<String>, SetUp> setUps = new HashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final List<Pending> pending = new ArrayList<>();

    /** A shot as it was recorded, which waits for the records that it names. */
    private record Pending(String name, Sight sight, String station, String backsight, String target, int line) {}

    JobXmlFile(Diary diary) {
        this.diary = diary;
        records = diary.records;
    }

    void read(Input input) throws IOException {
        XmlElement.readAll(
                input,
                (parent, name) -> "FieldBook".equals(parent) || "Reductions".equals(parent),
                (parent, record) -> {
                    if ("FieldBook".equals(parent)) {
                        records.read(record.line(), () -> take(record));
                    } else if (!placed.contains(Fields.name(record.text("Name")))) {
                        records.read(record.line(), () -> records.alone(() -> store(record, "Grid", false)));
                    }
                });
        for (Pending shot : pending) {
            records.goTo(shot.line);
            records.again(() -> add(shot));
        }
    }

    private void take(XmlElement record) {
        if (LINKED.contains(record.name())) {
            linked.put(record.name() + record.attribute("ID"), record);
        } else if ("PointRecord".equals(record.name())) {
            records.alone(() -> point(record));
        } else if ("UnitsRecord".equals(record.name())) {
            diary.book.angleUnit(record.text("AngleUnits").startsWith("Gon") ? Unit.GON : Unit.DEGREE);
        } else if (!record.name().endsWith("Record") || OF_OBSERVATIONS.stream().anyMatch(record.name()::contains)) {
            records.notUnderstood(record.name());
        }
    }

    private void point(XmlElement record) {
        XmlElement circle = record.child("Circle");
        if ("true".equals(record.text("Deleted"))) {
            records.setAside("deleted");
        } else if (record.child("MTA").isPresent()) {
            records.setAside("the recorder's means of shots that are used");
        } else if (circle.isPresent()) {
            if (!PLAIN_METHODS.contains(record.text("Method"))) {
                records.unconfirmed("the readings of the method " + record.text("Method")
                        + " are taken to be reduced to the point already");
            }
            double zenith = degrees(circle, "VerticalCircle");
            Sight sight = Sight.of(degrees(circle, "HorizontalCircle"), zenith, circle.number("EDMDistance"));
            pending.add(new Pending(
                    Fields.name(record.text("Name")),
                    Double.isNaN(zenith) && "Face2".equals(circle.text("Face")) ? sight.inSecondFace() : sight,
                    record.text("StationID"),
                    record.text("BackBearingID"),
                    record.text("TargetID"),
                    record.line()));
            store(record, "ComputedGrid", false);
        } else if (record.child("Grid").isPresent()) {
            store(
                    record,
                    "Grid",
                    "KeyedIn".equals(record.text("SurveyMethod")) && !"Averaged".equals(record.text("Classification")));
        } else if (record.child("ECEFDeltas").isPresent()
                || record.child("WGS84").isPresent()
                || record.child("ECEF").isPresent()) {
            records.unused("GNSS positions or vectors, whose grid coordinates only place the network");
            store(record, "ComputedGrid", false);
        } else if (record.child("Azimuth").isPresent()) {
            records.setAside("bearings that were keyed in");
        } else {
            records.notUnderstood("PointRecord " + record.text("Method"));
            store(record, "ComputedGrid", false);
        }
    }

    private static double degrees(XmlElement parent, String name) {
        return AngleUnit.DEGREES.radians(parent.text(name), name);
    }

    private void store(XmlElement record, String child, boolean keyedIn) {
        XmlElement grid = record.child(child);
        if (grid.isPresent()) {
            String name = Fields.name(record.text("Name"));
            diary.stored(name, grid.number("North"), grid.number("East"), grid.number("Elevation"), keyedIn);
            placed.add(name);
        }
    }

    /** A shot may name no target or atmosphere, but one that it names must be there. */
    private XmlElement find(String kind, String id) {
        XmlElement found = linked.getOrDefault(kind + id, XmlElement.ABSENT);
        if (!found.isPresent() && (!id.isEmpty() || "StationRecord".equals(kind))) {
            throw Damage.of("the ID of its " + kind, id, "one that the file has");
        }
        return found;
    }

    private void add(Pending shot) {
        XmlElement station = find("StationRecord", shot.station);
        SetUp setUp = setUps.get(List.of(shot.station, shot.backsight));
        if (setUp == null) {
            XmlElement backsight = linked.getOrDefault("BackBearingRecord" + shot.backsight, XmlElement.ABSENT);
            records.goTo(station.line());
            setUp = diary.station(Fields.name(station.text("StationName")));
            setUps.put(List.of(shot.station, shot.backsight), setUp);
            setUp.sheet(
                    sheet(linked.getOrDefault("InstrumentRecord" + station.text("InstrumentID"), XmlElement.ABSENT)));
            records.goTo(Math.max(station.line(), backsight.line()));
            double circle = degrees(backsight, "Face1HorizontalCircle");
            diary.backsight(
                    Fields.name(backsight.text("BackSight")),
                    circle + degrees(backsight, "OrientationCorrection"),
                    circle);
            records.goTo(shot.line);
        }
        diary.resume(setUp);
        XmlElement target = find("TargetRecord", shot.target);
        XmlElement atmosphere = find("AtmosphereRecord", station.text("AtmosphereID"));
        double ppm = "false".equals(atmosphere.text("ApplyPPMToRawDistances")) ? 0 : orZero(atmosphere.number("PPM"));
        double constant = orZero(target.number("PrismConstant"));
        diary.instrumentHeight(station.number("TheodoliteHeight"));
        diary.targetHeight(target.number("TargetHeight"));
        diary.prismConstant(constant);
        Sight read = shot.sight;
        diary.shot(
                shot.name,
                Double.isNaN(read.distance())
                        ? read
                        : Sight.of(read.circle(), read.zenith(), read.distance() * (1 + PPM * ppm) + constant));
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** A zero is a figure that nobody has entered. */
    private static DataSheet sheet(XmlElement instrument) {
        DataSheet sheet = DataSheet.EMPTY.named(Fields.name(instrument.text("Model")));
        Map<Figure, Double> figures = Map.of(
                Figure.DIRECTION, degrees(instrument, "HorizontalAnglePrecision"),
                Figure.ZENITH, degrees(instrument, "VerticalAnglePrecision"),
                Figure.DISTANCE, instrument.number("EDMPrecision"),
                Figure.DISTANCE_PPM, PPM * instrument.number("EDMppm"),
                Figure.INSTRUMENT_CENTRING, instrument.number("CenteringError"),
                Figure.TARGET_CENTRING, instrument.number("BacksightCenteringError"));
        for (Map.Entry<Figure, Double> figure : figures.entrySet()) {
            sheet = figure.getValue() > PPM * PPM && figure.getValue() < LARGEST_PRECISION
                    ? sheet.with(figure.getKey(), figure.getValue())
                    : sheet;
        }
        return sheet;
    }
}
