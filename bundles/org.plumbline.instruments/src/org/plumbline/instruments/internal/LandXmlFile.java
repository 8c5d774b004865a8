package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.field.StoredPoint;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;
import org.plumbline.instruments.internal.diary.XmlElement;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Geolocation;

/** Takes the survey of a LandXML file. Its surfaces, parcels and alignments are no observations, and are passed by. */
final class LandXmlFile {
    private static final Set<String> WANTED = Set.of("Metric", "Imperial", "CgPoint");
    private static final Set<String> DESCRIPTIVE = Set.of(
            "SurveyHeader",
            "Equipment",
            "SurveyMonument",
            "Feature",
            "FieldNote",
            "InstrumentPoint",
            "TargetPoint",
            "TargetSetup",
            "ControlChecks");
    private static final Map<String, Double> LENGTHS = Map.of(
            "meter",
            1.0,
            "millimeter",
            1e-3,
            "centimeter",
            1e-2,
            "kilometer",
            1e3,
            "foot",
            Fields.FOOT,
            "USSurveyFoot",
            Fields.US_FOOT,
            "inch",
            Fields.FOOT / 12);
    private static final Map<String, AngleUnit> ANGLES = Map.of(
            "",
            AngleUnit.RADIANS,
            "radians",
            AngleUnit.RADIANS,
            "grads",
            AngleUnit.GON,
            "decimal degrees",
            AngleUnit.DEGREES,
            "decimal dd.mm.ss",
            AngleUnit.PACKED);

    private final Diary diary;
    private final Records records;
    private final Map<String, XmlElement> instruments = new HashMap<>();
    private final Map<String, XmlElement> points = new HashMap<>();
    private final List<XmlElement> reduced = new ArrayList<>();
    private final Map<String, XmlElement> targets = new HashMap<>();
    private final Map<String, SetUp> oriented = new HashMap<>();
    private final Set<String> declared = new HashSet<>();
    private double metres = Double.NaN;
    private AngleUnit angles = AngleUnit.RADIANS;
    private AngleUnit bearings = AngleUnit.RADIANS;
    private boolean hasDirectionUnit;

    LandXmlFile(Diary diary) {
        this.diary = diary;
        records = diary.records;
    }

    /** The order of the elements is free, so units and set-ups are taken first. */
    void read(Input input) throws IOException {
        List<XmlElement> rest = new ArrayList<>();
        XmlElement.readAll(
                input,
                (parent, name) -> WANTED.contains(name) || ("Survey".equals(parent) && !"CgPoints".equals(name)),
                (parent, element) -> {
                    if ("Units".equals(parent)) {
                        records.read(element.line(), () -> units(element));
                    } else {
                        rest.add(element);
                    }
                    if ("InstrumentSetup".equals(element.name())) {
                        instruments.put(element.attribute("id"), element);
                    } else if ("TargetSetup".equals(element.name())) {
                        targets.put(element.attribute("id"), element);
                    } else if ("CgPoint".equals(element.name())) {
                        points.put(element.attribute("name"), element);
                    }
                });
        Map<String, SetUp> loose = new HashMap<>();
        for (XmlElement element : rest) {
            if ("ObservationGroup".equals(element.name()) || "InstrumentSetup".equals(element.name())) {
                group(element, "");
            } else {
                take(element, "", loose);
            }
        }
        boolean hasRaw = diary.book.hasObservations();
        for (XmlElement element : reduced) {
            records.read(element.line(), () -> {
                if (hasRaw) {
                    records.setAside("reduced from the raw observations");
                } else {
                    records.alone(() -> reduced(element));
                }
            });
        }
        diary.book.stored().sort(Comparator.comparingInt(StoredPoint::line));
    }

    private void units(XmlElement units) {
        Double size = LENGTHS.get(units.attribute("linearUnit"));
        AngleUnit turned = ANGLES.get(units.attribute("angularUnit"));
        AngleUnit directed = ANGLES.get(units.attribute("directionUnit"));
        if (size == null || turned == null || directed == null) {
            throw new Damage("its linearUnit, angularUnit or directionUnit is not known");
        }
        metres = size;
        angles = turned;
        hasDirectionUnit = !units.attribute("directionUnit").isEmpty();
        bearings = hasDirectionUnit ? directed : turned;
        diary.book.angleUnit(angles.shown());
    }

    private double length(String text, String field) {
        if (Double.isNaN(metres)) {
            records.assume(
                    "the file has no Units, so metres and radians are assumed", "if they are others, export it again");
            metres = 1;
        }
        return metres * Fields.number(text, field);
    }

    private double length(XmlElement element, String attribute) {
        return length(element.attribute(attribute), attribute);
    }

    private static double angle(AngleUnit unit, XmlElement element, String attribute) {
        return unit.radians(element.attribute(attribute), attribute);
    }

    private double bearing(XmlElement element) {
        if (!hasDirectionUnit
                && bearings != AngleUnit.RADIANS
                && !element.attribute("azimuth").isEmpty()) {
            records.assume(
                    "the file has no directionUnit, so azimuths are taken in its angularUnit",
                    "if they are radians, add directionUnit to its Units");
        }
        return angle(bearings, element, "azimuth");
    }

    private static String first(String... texts) {
        return Fields.name(
                Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse(""));
    }

    private static String nameOf(XmlElement point) {
        return first(point.attribute("pntRef"), point.attribute("name"), point.attribute("desc"));
    }

    private static String stationOf(XmlElement instrument) {
        return first(
                instrument.attribute("stationName"),
                instrument.child("InstrumentPoint").attribute("pntRef"),
                instrument.attribute("id"));
    }

    private void group(XmlElement group, String outerId) {
        boolean instrument = "InstrumentSetup".equals(group.name());
        if (instrument) {
            records.read(
                    group.line(),
                    () -> records.alone(() -> store(stationOf(group), group.child("InstrumentPoint"), false)));
        }
        String id = instrument
                ? group.attribute("id")
                : first(group.attribute("setupID"), group.child("Backsight").attribute("setupID"), outerId);
        Map<String, SetUp> sets = new HashMap<>();
        for (XmlElement child : group.children()) {
            if ("ObservationGroup".equals(child.name())) {
                group(child, id);
            } else {
                take(child, first(child.attribute("setupID"), id), sets);
            }
            // Some writers name the set-up only once.
            id = first(id, child.attribute("setupID"));
        }
    }

    private void take(XmlElement element, String groupId, Map<String, SetUp> sets) {
        String id = first(element.attribute("setupID"), groupId);
        if ("ReducedObservation".equals(element.name())) {
            reduced.add(element);
        } else if (!DESCRIPTIVE.contains(element.name())) {
            records.read(element.line(), () -> {
                switch (element.name()) {
                    case "CgPoint" ->
                        records.alone(() -> store(
                                first(element.attribute("name")),
                                element,
                                "control".equals(element.attribute("pntSurv"))));
                    case "Backsight" -> backsight(element, id, sets);
                    case "RawObservation" -> records.alone(() -> shot(element, id, sets));
                    default -> records.notUnderstood(element.name());
                }
            });
        }
    }

    private double[] coordinates(XmlElement point) {
        List<String> figures = List.of(point.text().split("\\s+", -1));
        return new double[] {
            length(Fields.at(figures, 0), "north"),
            length(Fields.at(figures, 1), "east"),
            length(Fields.at(figures, 2), "the height")
        };
    }

    private void store(String name, XmlElement point, boolean keyedIn) {
        if (!point.text().isEmpty()) {
            double[] place = coordinates(point);
            diary.stored(name, place[0], place[1], place[2], keyedIn);
        }
    }

    private XmlElement instrument(String id) {
        XmlElement found = id.isEmpty() && instruments.size() == 1
                ? instruments.values().iterator().next()
                : instruments.get(id);
        if (found == null) {
            throw Damage.of("its setupID", id, "that of an InstrumentSetup");
        }
        return found;
    }

    private void standOn(String id, Map<String, SetUp> sets) {
        XmlElement instrument = instrument(id);
        diary.resume(sets.computeIfAbsent(id, key -> {
            // A backsight may stand in the set-up, and its shots in a group of their own.
            SetUp waiting = oriented.get(id);
            return waiting != null && waiting.shots().isEmpty() ? waiting : diary.station(stationOf(instrument));
        }));
        diary.instrumentHeight(length(instrument, "instrumentHeight"));
    }

    private void backsight(XmlElement backsight, String id, Map<String, SetUp> sets) {
        standOn(id, sets);
        sets.put(id, diary.orientation());
        oriented.put(id, diary.setUp());
        String name = nameOf(backsight.child("BacksightPoint"));
        diary.backsight(name, bearing(backsight), angle(angles, backsight, "circle"));
        store(name, backsight.child("BacksightPoint"), false);
    }

    private void shot(XmlElement shot, String id, Map<String, SetUp> sets) {
        if ("deleted".equals(shot.attribute("status")) || "true".equals(shot.attribute("unused"))) {
            records.setAside("deleted");
            return;
        }
        standOn(id, sets);
        diary.targetHeight(length(
                shot.attribute("targetHeight").isEmpty()
                        ? targets.getOrDefault(shot.attribute("targetSetupID"), shot)
                        : shot,
                "targetHeight"));
        double circle = shot.attribute("horizAngle").isEmpty() ? bearing(shot) : angle(angles, shot, "horizAngle");
        double zenith = angle(angles, shot, "zenithAngle");
        boolean level = shot.attribute("slopeDistance").isEmpty()
                && !shot.attribute("horizDistance").isEmpty();
        if (level && Double.isNaN(zenith) && !shot.attribute("vertDistance").isEmpty()) {
            records.unconfirmed("vertDistance is taken from the instrument's axis to the prism");
        }
        Sight sight = level
                ? Sight.level(circle, length(shot, "horizDistance"), zenith, length(shot, "vertDistance"))
                : Sight.of(circle, zenith, length(shot, "slopeDistance"));
        sight = "false".equals(shot.attribute("directFace")) && Double.isNaN(zenith) ? sight.inSecondFace() : sight;
        XmlElement offsets = shot.child("OffsetVals");
        double[] offset = Stream.of("offsetInOut", "offsetLeftRight", "offsetUpDown")
                .mapToDouble(key -> offsets.attribute(key).isEmpty() ? 0 : length(offsets, key))
                .toArray();
        if (offset[0] != 0 || offset[1] != 0 || offset[2] != 0) {
            records.unconfirmed("OffsetVals are applied to the readings");
            sight = sight.offset(offset[0], offset[1], offset[2]);
        }
        XmlElement target = shot.child("TargetPoint");
        String name = first(
                nameOf(target),
                stationOf(instruments.getOrDefault(shot.attribute("targetSetupID"), XmlElement.ABSENT)));
        if (level) {
            diary.reducedShot(name, sight);
        } else {
            diary.shot(name, sight);
        }
        store(name, target, false);
    }

    /** The bearings and distances of a cadastral plan, whose set-ups are only points. */
    private void reduced(XmlElement line) {
        String from = declare(instrument(line.attribute("setupID")));
        String to = line.attribute("targetSetupID").isEmpty()
                ? nameOf(line.child("TargetPoint"))
                : declare(instrument(line.attribute("targetSetupID")));
        double bearing = bearing(line);
        double distance = length(line, "horizDistance");
        if (to.isEmpty() || to.equals(from) || (Double.isNaN(bearing) && !(distance > 0))) {
            throw new Damage("it lacks its target, or both its azimuth and its horizDistance");
        }
        if (!Double.isNaN(bearing)) {
            add(
                    Observation.of(Kind.AZIMUTH, from, to, Sighting.turn(bearing), Double.NaN)
                            .writtenAt(line.line(), bearings.shown()),
                    Figure.AZIMUTH);
        }
        if (!line.attribute("vertDistance").isEmpty()) {
            records.assume(
                    "the vertDistance of this reduced observation and any like it is not used",
                    "for heights, give the differences in a table beside the file");
        }
        if (distance > 0) {
            add(
                    Observation.of(Kind.DISTANCE, from, to, distance, Double.NaN)
                            .writtenAt(line.line(), Unit.METRE),
                    Figure.DISTANCE);
        }
    }

    private void add(Observation observation, Figure figure) {
        diary.book
                .office()
                .observations()
                .add(new OfficeRecords.Entry(
                        observation, records.place(), 0, false, Double.NaN, figure, DataSheet.EMPTY));
    }

    private String declare(XmlElement instrument) {
        XmlElement own = instrument.child("InstrumentPoint");
        XmlElement point = own.text().isEmpty() ? points.getOrDefault(own.attribute("pntRef"), own) : own;
        double[] place = coordinates(point);
        if (!Double.isNaN(place[0] + place[1]) && declared.add(stationOf(instrument))) {
            diary.book
                    .office()
                    .points()
                    .add(new OfficeRecords.Point(
                            NetworkPoint.named(stationOf(instrument))
                                    .at(diary.book.at(point.line()))
                                    .withPosition(Status.ADJUSTED, place[0], place[1]),
                            Geolocation.NONE));
        }
        return stationOf(instrument);
    }
}
