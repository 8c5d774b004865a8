package org.plumbline.formats.internal.archive;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/**
 * The stations of all archive files of one run. Each keeps its own north, east and up, and is only shifted eastwards, so that all count
 * from the first one's meridian and make a map.
 */
public final class Stations {
    private final Map<String, Station> all = new HashMap<>();
    private double meridian = Double.NaN;
    private @Nullable Framed first;

    private record Framed(String file, String frame) {}

    /** One station, through all its files. */
    static final class Station {
        private final Position typical;
        private final double latitude;
        private final double shift;
        private final Map<Double, Location> times = new HashMap<>();
        private final Map<LocalDate, Location> days = new HashMap<>();

        private Station(Position typical, double commonMeridian) {
            this.typical = typical;
            latitude = Meridian.latitudeAt(typical.place()[0]);
            shift = eastOf(typical.meridian(), commonMeridian) * Meridian.radiusOfParallel(latitude);
        }

        /** North, east and up. A position that counts from another meridian than the usual one is first referred to that. */
        double[] place(Position position) {
            double[] place = position.place().clone();
            place[1] += shift;
            if (position.meridian() != typical.meridian()) {
                double radius =
                        Meridian.radiusOfParallel(latitude) - Math.sin(latitude) * (place[0] - typical.place()[0]);
                place[1] += eastOf(position.meridian(), typical.meridian()) * radius;
            }
            return place;
        }

        /** Notes a position, or else gives the place of an earlier one for its time. Two files may state one day's time differently. */
        Optional<Location> claim(Position position, Location place) {
            Location sameDay = days.putIfAbsent(position.date(), place);
            return sameDay != null && !sameDay.file().equals(place.file())
                    ? Optional.of(sameDay)
                    : Optional.ofNullable(times.putIfAbsent(position.time(), place));
        }
    }

    /** In radians, from degrees. */
    private static double eastOf(double longitude, double other) {
        return Math.IEEEremainder(Math.toRadians(longitude - other), 2 * Math.PI);
    }

    /** That of a position, which places it if it is new. */
    Station of(Position typical) {
        meridian = Double.isNaN(meridian) ? typical.meridian() : meridian;
        return all.computeIfAbsent(typical.station(), name -> new Station(typical, meridian));
    }

    /** The warning, if a file's reference frame differs from the first file's. An empty one is not stated. */
    Optional<Diagnostic> frameOf(Location file, String frame) {
        Framed earlier = first == null ? new Framed(file.file(), frame) : first;
        first = earlier;
        return earlier.frame.equalsIgnoreCase(frame)
                ? Optional.empty()
                : Optional.of(ArchiveMessages.FRAMES_DIFFER.at(file, named(frame), earlier.file, named(earlier.frame)));
    }

    private static String named(String frame) {
        return frame.isEmpty() ? "a frame that it does not state" : frame;
    }
}
