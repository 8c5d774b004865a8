package org.plumbline.testkit.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;

/** A total station's job with known truth, on a curved Earth with k = 0.13. Its geometry is its own, and none of the product's. */
public final class FieldJob {
    /** In metres. */
    private static final double RADIUS = 6_371_000;

    /** North, east and height. */
    public final Map<String, double[]> truth = new LinkedHashMap<>();

    /** What is keyed in before the first set-up. */
    public final Map<String, double[]> keyedIn = new LinkedHashMap<>();

    public final List<Stand> stands = new ArrayList<>();

    /** In radians: of one reading of either circle, and the errors of the axes. */
    public double pointing;

    public double collimation;
    public double indexError;

    /** In metres, and the same through a set-up: of the distance meter, and of each centring and height. */
    public double distance;

    public double centring;
    public double heights;

    /** The proportional part of the distance meter's error. */
    public double share;

    private final Random random;

    /** One set-up. */
    public record Stand(String station, double height, List<Reading> readings) {}

    /** One shot, as the circles show it. */
    public record Reading(String target, double circle, double zenith, double slope, double height) {
        public Reading plus(double turn, double tilt, double longer) {
            return new Reading(target, circle + turn, zenith + tilt, slope + longer, height);
        }

        public Reading named(String name) {
            return new Reading(name, circle, zenith, slope, height);
        }

        public Reading withoutDistance() {
            return new Reading(target, circle, zenith, 0, height);
        }
    }

    public FieldJob(long seed) {
        random = new Random(seed);
    }

    public FieldJob point(String name, double north, double east, double height) {
        truth.put(name, new double[] {north, east, height});
        return this;
    }

    public FieldJob keyIn(String... names) {
        List.of(names).forEach(name -> keyedIn.put(name, place(name).clone()));
        return this;
    }

    public double[] place(String name) {
        return Objects.requireNonNull(truth.get(name), name);
    }

    /** Changes one reading, by the indices of its set-up and of its shot. */
    public FieldJob change(int stand, int shot, UnaryOperator<Reading> change) {
        List<Reading> readings = stands.get(stand).readings;
        readings.set(shot, change.apply(readings.get(shot)));
        return this;
    }

    /** Sets up, and reads so many rounds in both faces; or face one once, for no rounds. Further targets are shot once at the end. */
    public FieldJob setUp(String station, int rounds, List<String> targets, List<String> sideShots) {
        Stand stand = new Stand(station, 1.4 + random.nextInt(300) / 1000.0, new ArrayList<>());
        double[] axis = disturbed(place(station), stand.height);
        double orientation = 2 * Math.PI * random.nextDouble();
        List<Reading> exact =
                targets.stream().map(target -> sight(axis, target, orientation)).toList();
        for (int round = 0; round < Math.max(1, rounds); round++) {
            exact.forEach(reading -> stand.readings.add(read(reading, false)));
            for (int k = exact.size() - 1; rounds > 0 && k >= 0; k--) {
                stand.readings.add(read(exact.get(k), true));
            }
        }
        sideShots.forEach(target -> stand.readings.add(read(sight(axis, target, orientation), false)));
        stands.add(stand);
        return this;
    }

    public FieldJob setUp(String station, int rounds, String... targets) {
        return setUp(station, rounds, List.of(targets), List.of());
    }

    private double[] disturbed(double[] mark, double height) {
        return new double[] {
            mark[0] + centring * random.nextGaussian(),
            mark[1] + centring * random.nextGaussian(),
            mark[2] + height + heights * random.nextGaussian()
        };
    }

    /** North and east are true to scale at the height of the first point. */
    private Reading sight(double[] axis, String target, double orientation) {
        double height = 1.3 + random.nextInt(5) / 10.0;
        double[] prism = disturbed(place(target), height);
        double angle = Math.hypot(prism[0] - axis[0], prism[1] - axis[1])
                / (RADIUS + truth.values().iterator().next()[2]);
        double ahead = (RADIUS + prism[2]) * Math.sin(angle);
        double above = prism[2] - axis[2] - 2 * (RADIUS + prism[2]) * Math.pow(Math.sin(angle / 2), 2);
        double slope = Math.hypot(ahead, above);
        return new Reading(
                target,
                Math.atan2(prism[1] - axis[1], prism[0] - axis[0]) - orientation,
                Math.atan2(ahead, above) - 0.13 * ahead / (2 * RADIUS),
                slope + (distance + share * slope) * random.nextGaussian(),
                height);
    }

    private Reading read(Reading exact, boolean second) {
        double zenith = second ? 2 * Math.PI - exact.zenith : exact.zenith;
        return new Reading(
                exact.target,
                exact.circle
                        + (second ? Math.PI : 0)
                        + collimation / Math.sin(zenith)
                        + pointing * random.nextGaussian(),
                zenith + indexError + pointing * random.nextGaussian(),
                exact.slope,
                exact.height);
    }

    /**
     * Adds stations S1, S2 and so on in rows, each of which reads its neighbours in rounds and has its own side shots.
     *
     * @param spacing in metres; the stations lie at random within a good part of it
     */
    public FieldJob grid(int stations, double spacing, int rounds, int sideShots) {
        int width = (int) Math.ceil(Math.sqrt(stations));
        for (int k = 0; k < stations; k++) {
            int row = k / width;
            point(
                    "S" + (k + 1),
                    1000 + spacing * (row + 0.9 * random.nextDouble()),
                    2000 + spacing * (k % width + 0.9 * random.nextDouble()),
                    100 + 4 * random.nextDouble());
        }
        for (int k = 0; k < stations; k++) {
            List<String> neighbours = new ArrayList<>();
            for (int[] step : new int[][] {{0, -1}, {-1, 0}, {0, 1}, {1, 0}, {1, 1}, {-1, -1}}) {
                int column = k % width + step[1];
                int other = k + step[0] * width + step[1];
                if (column >= 0 && column < width && other >= 0 && other < stations) {
                    neighbours.add("S" + (other + 1));
                }
            }
            double[] here = place("S" + (k + 1));
            List<String> details = new ArrayList<>();
            for (int shot = 1; shot <= sideShots; shot++) {
                double bearing = 2 * Math.PI * random.nextDouble();
                double reach = 5 + spacing * random.nextDouble() / 2;
                details.add(Integer.toString(k * sideShots + shot));
                point(
                        details.get(shot - 1),
                        here[0] + reach * Math.cos(bearing),
                        here[1] + reach * Math.sin(bearing),
                        here[2] + random.nextGaussian());
            }
            setUp("S" + (k + 1), rounds, neighbours, details);
        }
        return this;
    }
}
