package org.plumbline.dynadjust.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns of one version of DNA. Each list has the column, from 1, at which each field begins, and then the one after the last.
 *
 * @param station name, constraints, type, three coordinates and zone
 * @param stations the three stations of a measurement
 * @param single length or packed angle, degrees, minutes, seconds, standard deviation and two heights
 * @param cluster four scalars, frame and epoch
 * @param part a GNSS value and three covariances
 */
record DnaLayout(
        List<Integer> station,
        List<Integer> stations,
        List<Integer> single,
        List<Integer> cluster,
        List<Integer> part) {
    private static final DnaLayout WIDE = new DnaLayout(
            List.of(1, 21, 24, 28, 48, 68, 88, 91),
            List.of(3, 23, 43, 63),
            List.of(63, 77, 81, 83, 91, 100, 107, 114),
            List.of(63, 73, 83, 93, 103, 123, 143),
            List.of(63, 83, 103, 123, 143));

    private static final DnaLayout NARROW = new DnaLayout(
            List.of(1, 21, 24, 28, 42, 56, 70, 73),
            WIDE.stations,
            WIDE.single,
            List.of(63, 70, 77, 84, 91, 105, 119),
            List.of(63, 77, 91, 105, 119));

    private static final DnaLayout FIRST = new DnaLayout(
            List.of(1, 11, 14, 18, 32, 46, 60, 63),
            List.of(3, 13, 23, 33),
            List.of(33, 47, 51, 55, 61, 70, 77, 84),
            List.of(33, 47, 58, 69, 80, 90, 100),
            List.of(33, 47, 58, 69, 80));

    /** Whether a line of this length ends with a whole field, or in a station's description. */
    boolean endsAField(int length, boolean ofStation) {
        return ofStation
                ? length >= station.get(station.size() - 2) - 1
                : Stream.of(single, cluster, part).anyMatch(columns -> columns.contains(length + 1));
    }

    static Optional<DnaLayout> of(String version) {
        return Optional.ofNullable(
                Map.of("3.01", WIDE, "3.00", NARROW, "1.00", FIRST).get(version));
    }
}
