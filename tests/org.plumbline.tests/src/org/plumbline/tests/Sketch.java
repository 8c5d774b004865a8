package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A gama-local file that is written from true places, with exact readings. Angles have 1 mgon, and lengths 2 mm. */
public final class Sketch {
    public static final double GON = Math.PI / 200;

    public final Map<String, double[]> truth = new LinkedHashMap<>();

    private final StringBuilder body = new StringBuilder();
    private String station = "";

    /** The roles are attributes such as {@code fix="xy"}. Only what they fix or constrain gets coordinates. */
    public Sketch point(String id, double x, double y, double z, String roles) {
        truth.put(id, new double[] {x, y, z});
        return line(
                "<point id='" + id + "' " + (roles.matches(".*(fix=.xy|XY).*") ? "x='" + x + "' y='" + y + "' " : "")
                        + (roles.matches(".*(fix=.(xy)?z|Z).*") ? "z='" + z + "' " : "") + roles + "/>");
    }

    public Sketch line(String text) {
        body.append(text).append('\n');
        return this;
    }

    /** Begins a set. */
    public Sketch at(String id) {
        line((station.isEmpty() ? "" : "</obs>") + "<obs from='" + id + "'>");
        station = id;
        return this;
    }

    /** The elements are separated by blanks. */
    public Sketch sight(String elements, String... targets) {
        for (String target : targets) {
            Stream.of(elements.split(" ")).forEach(element -> reading(element, target, value(element, target)));
        }
        return this;
    }

    /** With an error in gon or metres. */
    public Sketch spoilt(String element, double error, String... targets) {
        Stream.of(targets).forEach(target -> reading(element, target, value(element, target) + error));
        return this;
    }

    public Sketch reading(String element, String target, double value) {
        return line(String.format(
                Locale.ROOT,
                "<%s to='%s' val='%.8f'/>",
                element,
                target,
                "direction".equals(element) ? (value + 400) % 400 : value));
    }

    public double value(String element, String target) {
        double[] line = Cases.each(3, axis -> truth.get(target)[axis] - truth.get(station)[axis]);
        double level = Math.hypot(line[0], line[1]);
        return switch (element) {
            case "direction" -> Math.atan2(line[1], line[0]) / GON;
            case "distance" -> level;
            case "s-distance" -> Math.hypot(level, line[2]);
            default -> Math.atan2(level, line[2]) / GON;
        };
    }

    public String text() {
        return "<gama-local><network><parameters sigma-apr='1' sigma-act='apriori'/>"
                + "<points-observations direction-stdev='10' zenith-angle-stdev='10' distance-stdev='2'>\n" + body
                + (station.isEmpty() ? "" : "</obs>") + "</points-observations></network></gama-local>";
    }

    public JsonNode adjust(Object... more) throws IOException {
        return Jobs.adjust(text(), more);
    }

    /** Requires the named axes of some points to be the truth. */
    public void assertTrueIn(JsonNode result, String axes, String... ids) {
        for (String id : ids) {
            axes.chars()
                    .forEach(axis -> assertEquals(
                            truth.get(id)[axis - 'x'], Jobs.figure(result, id, Character.toString(axis)), 1e-5, id));
        }
    }
}
