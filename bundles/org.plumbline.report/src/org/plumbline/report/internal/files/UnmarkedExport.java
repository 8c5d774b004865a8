package org.plumbline.report.internal.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The exact layout of the exports that version 1.0.0 wrote without a mark: one element to a line, no indent, attributes
 * in a fixed order, no trailing zeros, and the points after the observations. It must never change.
 */
final class UnmarkedExport {
    /** Only a description can make a line long. */
    private static final int LONGEST_LINE = 1 << 20;

    private static final String TEXT = "[^<>\"']";
    private static final String NUMBER = "-?(?:0|[1-9]\\d*)(?:\\.\\d*[1-9])?";
    private static final String NAME = TEXT + "+";
    private static final String ANGLE = "(?:" + NUMBER + "|-?\\d+-\\d\\d-\\d\\d\\.\\d{7})";

    private enum Line {
        DECLARATION("<\\?xml version=\"1\\.0\" encoding=\"UTF-8\"\\?>"),
        ROOT("<gama-local xmlns=\"http://www\\.gnu\\.org/software/gama/gama-local\">"),
        NETWORK("<network axes-xy=\"[nesw]{2}\" angles=\"(?:left|right)-handed\"" + some(NUMBER, "epoch") + ">"),
        DESCRIPTION("<description>" + TEXT + "*</description>"),
        DESCRIPTION_START("<description>" + TEXT + "*"),
        DESCRIPTION_END(TEXT + "*</description>"),
        PARAMETERS("<parameters" + all(NUMBER, "sigma-apr", "conf-pr", "tol-abs")
                + all("aposteriori|apriori", "sigma-act") + some(NUMBER, "latitude") + "/>"),
        BODY("<points-observations>"),
        LEFT_OUT("<!-- left out: no\\. \\d+, " + NAME + " -->"),
        CLUSTER("<(?:obs" + some(NAME, "from") + "|height-differences|vectors|coordinates)>"),
        OBSERVATION(
                "<(?:direction|distance|angle|azimuth|s-distance|z-angle|dh)"
                        + some(NAME, "from", "bs", "fs", "to", "extern") + some(ANGLE, "val")
                        + all(NUMBER, "stdev") + some(NUMBER, "from_dh", "to_dh") + "/>",
                "<vec" + all(NAME, "from", "to") + some(NAME, "extern") + some(NUMBER, "dx", "dy", "dz") + "/>",
                "<point" + all(NAME, "id") + some(NUMBER, "x", "y", "z") + "/>"),
        POINT("<point" + all(NAME, "id") + some(NUMBER, "x", "y", "z") + some("xy|z|xyz", "fix")
                + some("[xyzXYZ]{1,3}", "adj") + "/>"),
        MATRIX("<cov-mat" + all("\\d+", "dim", "band") + ">"),
        MATRIX_ROW("-?\\d[-\\d. ]*"),
        MATRIX_END("</cov-mat>"),
        CLUSTER_END("</(?:obs|height-differences|vectors|coordinates)>"),
        BODY_END("</points-observations>"),
        NETWORK_END("</network>"),
        ROOT_END("</gama-local>"),
        DESCRIPTION_TEXT(TEXT + "*");

        private final Pattern pattern;

        Line(String... forms) {
            pattern = Pattern.compile(String.join("|", forms));
        }

        List<Line> followers() {
            return switch (this) {
                case DECLARATION -> List.of(ROOT);
                case ROOT -> List.of(NETWORK);
                case NETWORK -> List.of(DESCRIPTION, DESCRIPTION_START);
                case DESCRIPTION, DESCRIPTION_END -> List.of(PARAMETERS);
                case DESCRIPTION_START, DESCRIPTION_TEXT -> List.of(DESCRIPTION_END, DESCRIPTION_TEXT);
                case PARAMETERS -> List.of(BODY);
                case BODY -> List.of(LEFT_OUT, CLUSTER);
                case LEFT_OUT, CLUSTER_END -> List.of(LEFT_OUT, CLUSTER, POINT);
                case CLUSTER -> List.of(OBSERVATION);
                case OBSERVATION -> List.of(OBSERVATION, MATRIX, CLUSTER_END);
                case MATRIX -> List.of(MATRIX_ROW);
                case MATRIX_ROW -> List.of(MATRIX_ROW, MATRIX_END);
                case MATRIX_END -> List.of(CLUSTER_END);
                case POINT -> List.of(POINT, BODY_END);
                case BODY_END -> List.of(NETWORK_END);
                case NETWORK_END -> List.of(ROOT_END);
                case ROOT_END -> List.of();
            };
        }
    }

    private UnmarkedExport() {}

    static boolean matches(Path file) throws IOException {
        List<Line> allowed = List.of(Line.DECLARATION);
        try (Reader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            StringBuilder text = new StringBuilder();
            for (int symbol = in.read(); symbol >= 0 && text.length() <= LONGEST_LINE; symbol = in.read()) {
                if (symbol == '\n') {
                    Optional<Line> line = allowed.stream()
                            .filter(kind -> kind.pattern.matcher(text).matches())
                            .findFirst();
                    if (line.isEmpty()) {
                        return false;
                    }
                    allowed = line.get().followers();
                    text.setLength(0);
                } else if (symbol != '\r') {
                    text.append((char) symbol);
                }
            }
            return allowed.isEmpty() && text.isEmpty();
        }
    }

    private static String all(String value, String... attributes) {
        return Arrays.stream(attributes)
                .map(name -> "(?: " + name + "=\"(?:" + value + ")\")")
                .collect(Collectors.joining());
    }

    private static String some(String value, String... attributes) {
        return Arrays.stream(attributes).map(name -> all(value, name) + "?").collect(Collectors.joining());
    }
}
