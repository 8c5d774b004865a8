package org.plumbline.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.plumbline.network.Observation;

/**
 * What one excluded observation is. Observations that agree in all their facts are twins, as the zero readings of two
 * sets may be; they are told apart by their neighbours and their order.
 *
 * @param number its number when it was last seen
 * @param twin which of the twins it is, from 1
 * @param twins how many there were
 * @param before a checksum of the observation before it in its file
 * @param after that of the one after it
 */
record Exclusion(int number, Facts facts, int twin, int twins, String before, String after) {
    /**
     * What does not change when lines are added or removed around an observation.
     *
     * @param file the index of its input
     * @param value in metres or radians, as text, so that rounding in a conversion of units does not count
     * @param time a decimal year, in the same way; empty if the observation has none of its own
     */
    record Facts(int file, String kind, String from, String backsight, String to, String value, String time) {
        /** A micrometre in 100 km, and well above the rounding of a double. */
        private static final MathContext DIGITS = new MathContext(13);

        static Facts of(int file, Observation observation) {
            return new Facts(
                    file,
                    observation.kind().label(),
                    observation.from(),
                    observation.backsight(),
                    observation.to(),
                    digits(observation.value()),
                    digits(observation.time()));
        }

        static String digits(double value) {
            return Double.isNaN(value)
                    ? ""
                    : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
        }

        String checksum() {
            CRC32 sum = new CRC32();
            sum.update(String.join("\n", kind, from, backsight, to, value, time).getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().toHexDigits((int) sum.getValue());
        }

        @Override
        public String toString() {
            return kind + " " + from + (backsight.isEmpty() ? "" : " from " + backsight)
                    + (to.isEmpty() ? "" : " to " + to);
        }
    }
}
