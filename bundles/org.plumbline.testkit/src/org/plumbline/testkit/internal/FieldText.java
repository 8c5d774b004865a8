package org.plumbline.testkit.internal;

import java.util.Locale;
import org.plumbline.testkit.internal.FieldJob.Reading;
import org.plumbline.testkit.internal.FieldJob.Stand;

/** Writes a simulated job as each maker's instrument would. */
public enum FieldText {
    GSI8,
    GSI16,
    JOBXML,
    M5,
    SDR33,
    RW5,
    LANDXML,
    NIKON,
    GTS7,
    STARNET;

    /** In metres, as RW5 is written here. */
    private static final double US_FOOT = 1200.0 / 3937;

    /** The prism constant that JobXML leaves out of its distances, in metres. */
    private static final double PRISM = -0.0344;

    /** The correction for the weather that it leaves out too. */
    private static final double PPM = 12;

    public String of(FieldJob job) {
        StringBuilder text = new StringBuilder(opening());
        job.keyedIn.forEach((name, place) -> text.append(point(name, place)));
        text.append(this == LANDXML ? "</CgPoints><Survey>\n" : "");
        for (int k = 0; k < job.stands.size(); k++) {
            Stand stand = job.stands.get(k);
            text.append(station(stand, k));
            for (int shot = 0; shot < stand.readings().size(); shot++) {
                text.append(shot(stand, stand.readings().get(shot), k, shot));
            }
            text.append(this == LANDXML ? "</ObservationGroup>\n" : this == STARNET ? "DE\n" : "");
        }
        return text + (this == JOBXML ? "</FieldBook></JOBFile>\n" : this == LANDXML ? "</Survey></LandXML>\n" : "");
    }

    private static String line(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values) + "\n";
    }

    private String opening() {
        return switch (this) {
            case JOBXML ->
                "<JOBFile><FieldBook>\n" + line("<AtmosphereRecord ID=\"air\"><PPM>%s</PPM></AtmosphereRecord>", PPM);
            case SDR33 -> "00NMSDR33 V04-04.02     01-Jun-24 08:00 113111\n10NMJOB             121111\n";
            case RW5 -> "JB,NMJOB,DT06-01-2024,TM08:00:00\nMO,AD0,UN2,SF1.00000000,EC0,EO0.0,AU0\n";
            case LANDXML -> "<LandXML><Units><Metric linearUnit=\"meter\" angularUnit=\"grads\"/></Units><CgPoints>\n";
            case NIKON ->
                "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Angle Units: Gons\nCO,Zero VA: Zenith\nCO,Coord Order: ENZ\n";
            case GTS7 -> "GTS-700 v3.0\nJOB     JOB,\nUNITS   M,D\n";
            case STARNET -> ".UNITS METERS\n.3D\n.DELTA OFF\n.ORDER NE\n.REFRACTION 0.065\n";
            default -> "";
        };
    }

    private String point(String name, double[] place) {
        return switch (this) {
            case GSI8, GSI16 ->
                block(word("110001", name)
                        + length("81..0", place[1])
                        + length("82..0", place[0])
                        + length("83..0", place[2]));
            case JOBXML ->
                line(
                        "<PointRecord><Name>%s</Name><SurveyMethod>KeyedIn</SurveyMethod><Grid><North>%.4f</North><East>%.4f</East><Elevation>%.4f</Elevation></Grid></PointRecord>",
                        name, place[0], place[1], place[2]);
            case M5 ->
                m5("TI  KN STAT", "", "", "")
                        + m5(m5Name("A", name), metres("Y", place[1]), metres("X", place[0]), metres("Z", place[2]));
            case SDR33 -> line("08KI%16s%-16.4f%-16.4f%-16.4f", name, place[0], place[1], place[2]);
            case RW5 ->
                line(
                        "SP,PN%s,N %.4f,E %.4f,EL%.4f,--pillar",
                        name, place[0] / US_FOOT, place[1] / US_FOOT, place[2] / US_FOOT);
            case LANDXML ->
                line(
                        "<CgPoint name=\"%s\" pntSurv=\"control\">%.4f %.4f %.4f</CgPoint>",
                        name, place[0], place[1], place[2]);
            case NIKON -> line("MP,%s,,%.4f,%.4f,%.4f,", name, place[1], place[0], place[2]);
            case GTS7 -> line("STN     %s,0.000,\nXYZ     %.4f,%.4f,%.4f", name, place[0], place[1], place[2]);
            case STARNET -> line("C %s %.4f %.4f %.4f ! ! !", name, place[0], place[1], place[2]);
        };
    }

    private String station(Stand stand, int index) {
        String name = stand.station();
        return switch (this) {
            case GSI8, GSI16 ->
                block(word("410001", "21")
                        + word("42....", name)
                        + word("43....", Long.toString(Math.round(1000 * stand.height()))));
            case JOBXML ->
                line(
                        "<StationRecord ID=\"s%d\"><StationName>%s</StationName><TheodoliteHeight>%.3f</TheodoliteHeight><AtmosphereID>air</AtmosphereID></StationRecord>",
                        index, name, stand.height());
            case M5 ->
                m5("TI  UN STAT", "", "", "")
                        + m5(m5Name("S", name), metres("Y", 0), metres("X", 0), "")
                        + m5("TI  POLAR", "", "", "")
                        + m5("TI  INPUT", "", metres("ih", stand.height()), "");
            case SDR33 -> line("02TP%16s%48s%-16.3f", name, "", stand.height());
            case RW5 -> line("OC,OP%s,N ,E ,EL,--\nLS,HI%.4f", name, stand.height() / US_FOOT);
            case LANDXML ->
                line(
                        "<InstrumentSetup id=\"s%d\" stationName=\"%s\" instrumentHeight=\"%.3f\"/><ObservationGroup setupID=\"s%d\">",
                        index, name, stand.height(), index);
            case NIKON -> line("ST,%s,,,,%.3f,0.0000,0.0000", name, stand.height());
            case GTS7 -> line("STN     %s,%.3f,", name, stand.height());
            case STARNET -> line("DB %s", name);
        };
    }

    private String shot(Stand stand, Reading shot, int index, int number) {
        String name = shot.target();
        double circle = (shot.circle() % (2 * Math.PI) + 2 * Math.PI) % (2 * Math.PI);
        double zenith = shot.zenith();
        double slope = shot.slope();
        return switch (this) {
            case GSI8 ->
                block(word("110002", name)
                        + word("21.324", packed(circle).replace(".", ""))
                        + word("22.324", packed(zenith).replace(".", ""))
                        + length("31..0", slope)
                        + length("87..1", shot.height()));
            case GSI16 ->
                block(word("110002", name)
                        + word("21.322", Long.toString(Math.round(1e5 * gon(circle))))
                        + word("22.322", Long.toString(Math.round(1e5 * gon(zenith))))
                        + length("31..0", slope)
                        + length("87..1", shot.height()));
            case JOBXML ->
                line(
                        "<TargetRecord ID=\"t%d-%d\"><PrismConstant>%s</PrismConstant><TargetHeight>%.3f</TargetHeight></TargetRecord>\n<PointRecord><Name>%s</Name><Deleted>false</Deleted><Circle><HorizontalCircle>%.7f</HorizontalCircle><VerticalCircle>%.7f</VerticalCircle><EDMDistance>%s</EDMDistance></Circle><StationID>s%d</StationID><TargetID>t%d-%d</TargetID></PointRecord>",
                        index,
                        number,
                        PRISM,
                        shot.height(),
                        name,
                        Math.toDegrees(circle),
                        Math.toDegrees(zenith),
                        slope == 0 ? "" : String.format(Locale.ROOT, "%.5f", (slope - PRISM) / (1 + PPM / 1e6)),
                        index,
                        index,
                        number);
            case M5 ->
                m5("TI  INPUT", metres("th", shot.height()), "", "")
                        + m5(
                                m5Name("", name),
                                metres("SD", slope),
                                cell("Hz", packed(circle), "DMS"),
                                cell("V1", packed(zenith), "DMS"));
            case SDR33 ->
                line(
                        "03NM%.3f\n09F%d%16s%16s%-16.4f%-16.6f%-16.6f",
                        shot.height(),
                        zenith > Math.PI ? 2 : 1,
                        stand.station(),
                        name,
                        slope,
                        Math.toDegrees(zenith),
                        Math.toDegrees(circle));
            case RW5 ->
                line(
                        "LS,HR%.4f\n%s,OP%s,FP%s,AR%s,ZE%s,SD%.4f,--",
                        shot.height() / US_FOOT,
                        zenith > Math.PI ? "FR" : "SS",
                        stand.station(),
                        name,
                        packed(circle),
                        packed(zenith),
                        slope / US_FOOT);
            case LANDXML ->
                line(
                        "<RawObservation horizAngle=\"%.5f\" zenithAngle=\"%.5f\" slopeDistance=\"%.4f\" targetHeight=\"%.3f\"><TargetPoint name=\"%s\"/></RawObservation>",
                        gon(circle), gon(zenith), slope, shot.height(), name);
            case NIKON ->
                line("SS,%s,%.3f,%.4f,%.5f,%.5f,08:00:00,", name, shot.height(), slope, gon(circle), gon(zenith));
            case GTS7 ->
                line(
                        "SS      %s,%.3f,\nSD      %s,%s,%.4f",
                        name, shot.height(), packed(circle), packed(zenith), slope);
            case STARNET ->
                line(
                        "DM %s %s %.4f %s %.3f/%.3f",
                        name, dashed(circle), slope, dashed(zenith), stand.height(), shot.height());
        };
    }

    private static double gon(double radians) {
        return radians * 200 / Math.PI;
    }

    /** DDD.MMSSs. */
    private static String packed(double radians) {
        long tenths = Math.round(Math.toDegrees(radians) * 36_000);
        return String.format(Locale.ROOT, "%d.%02d%03d", tenths / 36_000, tenths / 600 % 60, tenths % 600);
    }

    private static String dashed(double radians) {
        return packed(radians).replaceFirst("\\.(\\d\\d)(\\d\\d)", "-$1-$2.");
    }

    private String block(String words) {
        return (this == GSI16 ? "*" : "") + words + "\n";
    }

    private String word(String head, String data) {
        boolean negative = data.startsWith("-");
        String digits = negative ? data.substring(1) : data;
        return head + (negative ? "-" : "+") + "0".repeat((this == GSI16 ? 16 : 8) - digits.length()) + digits + " ";
    }

    /** In tenths of a millimetre. */
    private String length(String head, double metres) {
        return word(head + "6", Long.toString(Math.round(1e4 * metres)));
    }

    private static String m5(String text, String first, String second, String third) {
        return line("For M5|Adr 00001|%-31s|%-22s|%-22s|%-22s| ", text, first, second, third);
    }

    private static String m5Name(String code, String name) {
        return String.format(Locale.ROOT, "PI1 %15s%12s", code, name);
    }

    private static String metres(String key, double value) {
        return cell(key, String.format(Locale.ROOT, "%.4f", value), "m");
    }

    private static String cell(String key, String figure, String unit) {
        return String.format(Locale.ROOT, "%-2s %14s %-4s", key, figure, unit);
    }
}
