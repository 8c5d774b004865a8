package org.plumbline.testkit.internal;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.Locale;

/** A simulated station as the GNSS archives would publish it. */
public final class ArchiveText {
    /** Of north and east, north and up, and east and up. They are only stated, and the simulated noise has none. */
    private static final double[] CORRELATIONS = {0.02, -0.04, 0.06};

    private static final LocalDate FIRST_GPS_WEEK = LocalDate.of(1980, 1, 6);

    private ArchiveText() {}

    /** In the Nevada Geodetic Laboratory's layout, at some whole metres from the equator, from the meridian 11.3° and from the ellipsoid. */
    public static String tenv3(String name, List<Stations.Day> days, int north, int east, int up) {
        StringBuilder text = new StringBuilder(
                "site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m) ____up(m) _ant(m)"
                        + " sig_e(m) sig_n(m) sig_u(m) __corr_en __corr_eu __corr_nu\n");
        DateTimeFormatter dates = DateTimeFormatter.ofPattern("yyMMMdd", Locale.ENGLISH);
        for (Stations.Day day : days) {
            long gpsDay = ChronoUnit.DAYS.between(FIRST_GPS_WEEK, day.date());
            long julian = day.date().getLong(JulianFields.MODIFIED_JULIAN_DAY);
            text.append(String.format(
                    Locale.ROOT,
                    "%s %s %.4f %d %4d %d   11.3 %6d %9.6f %9d %9.6f %5d %9.6f  0.0000 %.6f %.6f %.6f %9.6f %9.6f %9.6f\n",
                    name,
                    day.date().format(dates).toUpperCase(Locale.ROOT),
                    2000 + (julian - 51_544) * Stations.DAY,
                    julian,
                    gpsDay / 7,
                    gpsDay % 7,
                    east,
                    day.place()[1],
                    north,
                    day.place()[0],
                    up,
                    day.place()[2],
                    day.deviations()[1],
                    day.deviations()[0],
                    day.deviations()[2],
                    CORRELATIONS[0],
                    CORRELATIONS[2],
                    CORRELATIONS[1]));
        }
        return text.toString();
    }
}
