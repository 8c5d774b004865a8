package org.plumbline.projection.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** The grids that agree with PROJ's to 0.2 mm over their areas. The script {@code releng/projections/compare.py} makes the list. */
final class TestedCodes {
    private TestedCodes() {}

    static boolean has(int code) {
        try (InputStream list = Objects.requireNonNull(TestedCodes.class.getResourceAsStream("tested-codes.txt"))) {
            return new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                    .map(range -> range.split("-", -1))
                    .anyMatch(ends ->
                            Integer.parseInt(ends[0]) <= code && code <= Integer.parseInt(ends[ends.length - 1]));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
