package org.plumbline.dynadjust.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Location;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.earth.Projection;

/** Declares the stations of one file. C is fixed and F is constrained, so that a network without a datum becomes a free one. */
final class Stations {
    private static final Pattern ZONE = Pattern.compile("(?i)([NS]?) ?(\\d{1,2}) ?([NS]?)");

    private final Loading loading;
    private final Location header;
    private final String frame;
    private final double epoch;
    private final Set<String> names = new HashSet<>();
    private @Nullable Crs crs;
    private boolean refused;

    Stations(Loading loading, Location header, String frame, double epoch) {
        this.loading = loading;
        this.header = header;
        this.frame = frame;
        this.epoch = epoch;
    }

    /** Only a file with stations has a say in the network's frame. */
    private Crs crs() {
        if (crs != null) {
            return crs;
        }
        refused = true;
        Crs found = frame.isEmpty()
                ? loading.crs().orElseGet(() -> Crs.ofFrame("GDA2020").orElseThrow())
                : Crs.ofFrame(frame)
                        .orElseThrow(() -> DynAdjustMessages.UNKNOWN_FRAME.refusalAt(header, Names.quoted(frame)));
        refused = false;
        if (frame.isEmpty()) {
            loading.network()
                    .report(DynAdjustMessages.FRAME_ASSUMED.at(
                            header, found.frame().isEmpty() ? found.code() : found.frame()));
        }
        Crs dated = Double.isNaN(epoch) ? found : found.at(epoch);
        crs = dated;
        loading.crsStated(dated);
        loading.network().amend(survey -> survey.withCrs(dated));
        return dated;
    }

    void add(Station station) {
        if (refused) {
            return;
        }
        Fields fields = new Fields(station.place());
        String letters = (station.constraints().toUpperCase(Locale.ROOT).replace(' ', 'F') + "FFF").substring(0, 3);
        if (!letters.matches("[CF]{3}") || station.constraints().length() > letters.length()) {
            throw fields.fault(station.constraints(), "the constraint", "three letters C or F");
        }
        String type = station.type().startsWith("LL")
                ? station.type()
                : station.type().toUpperCase(Locale.ROOT);
        Geolocation place = position(station, type, fields);
        double height =
                type.matches("LLH|UTM") ? fields.number(station.coordinates().get(2), "the height") : Double.NaN;
        if ("XYZ".equals(type) && !letters.matches("CCC|FFF")) {
            throw DynAdjustMessages.MIXED_GEOCENTRIC.refusalAt(station.place(), station.name(), letters);
        }
        boolean northHeld = letters.charAt("UTM".equals(type) ? 1 : 0) == 'C';
        boolean eastHeld = letters.charAt("UTM".equals(type) ? 0 : 1) == 'C';
        if (northHeld != eastHeld && "LLh".equals(type)) {
            loading.network().report(DynAdjustMessages.CONSTRAINT_ORDER.at(station.place(), station.name(), letters));
        }
        if (!names.add(station.name())) {
            loading.network().report(DynAdjustMessages.STATION_REPEATED.at(station.place(), station.name()));
        }
        loading.network()
                .point(
                        NetworkPoint.named(station.name())
                                .withPosition(
                                        northHeld || eastHeld ? Status.FIXED : Status.CONSTRAINED,
                                        Double.NaN,
                                        Double.NaN)
                                .withHeight(letters.charAt(2) == 'C' ? Status.FIXED : Status.CONSTRAINED, height)
                                .at(station.place()),
                        place.withReleasedAxis(northHeld == eastHeld ? -1 : northHeld ? 1 : 0));
    }

    private Geolocation position(Station station, String type, Fields fields) {
        Ellipsoid ellipsoid = crs().ellipsoid();
        List<String> given = station.coordinates();
        return switch (type) {
            case "LLH", "LLh" ->
                Geolocation.NONE
                        .withPosition(
                                fields.packed(given.get(0), "the latitude"),
                                fields.packed(given.get(1), "the longitude"))
                        .withEllipsoidalHeight(
                                "LLh".equals(type) ? fields.number(given.get(2), "the height") : Double.NaN);
            case "XYZ" ->
                Geolocation.NONE.withGeocentric(
                        ellipsoid,
                        fields.number(given.get(0), "X"),
                        fields.number(given.get(1), "Y"),
                        fields.number(given.get(2), "Z"));
            case "UTM" -> {
                double[] found = zone(station, ellipsoid, fields)
                        .toGeographic(
                                fields.number(given.get(1), "the northing"),
                                fields.number(given.get(0), "the easting"));
                if (Double.isNaN(found[0])) {
                    throw fields.fault(given.get(0), "the easting", "one within its zone");
                }
                yield Geolocation.NONE.withPosition(found[0], found[1]);
            }
            default -> throw fields.fault(station.type(), "the type of the coordinates", "LLH, LLh, UTM or XYZ");
        };
    }

    /** Without a letter the zone is a southern one, as all are to DynAdjust. */
    private Projection zone(Station station, Ellipsoid ellipsoid, Fields fields) {
        Matcher zone = ZONE.matcher(station.zone());
        int number = zone.matches() ? Integer.parseInt(zone.group(2)) : 0;
        if (number < 1 || number > 60) {
            throw fields.fault(station.zone(), "the zone", "a number from 1 to 60, perhaps after N or S");
        }
        boolean north = "N".equalsIgnoreCase(zone.group(1) + zone.group(3));
        String definition = "+proj=utm +zone=" + number + (north ? "" : " +south") + " +a=" + ellipsoid.semiMajor()
                + " +f=" + ellipsoid.flattening();
        return loading.findCrs(definition, station.place()).projection().orElseThrow();
    }
}
