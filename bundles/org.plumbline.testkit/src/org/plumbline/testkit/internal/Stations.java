package org.plumbline.testkit.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.text.Years;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/**
 * Daily positions of the GNSS stations G00, G01 and so on, with a known truth. Their white noise is about 1 mm in plan, and all noise is
 * three times as large in height. Flicker noise is white noise summed to the order one half, and so owes nothing to the product's filter.
 */
public final class Stations {
    /** In years. */
    public static final double DAY = 1 / 365.25;

    private static final LocalDate START = LocalDate.of(2012, 1, 1);
    private static final List<Kind> KINDS = List.of(Kind.X, Kind.Y, Kind.Z);
    private static final double[] SHARES = {1, 1, 3};

    /** The logarithm of a day's white noise scatters by this much. */
    private static final double UNEVEN = 0.2;

    /** In metres over the fourth root of a year. */
    public double flicker;

    /** In metres over the root of a year. */
    public double walk;

    /** The stated deviations over the true ones. */
    public double stated = 1;

    /** The share of its days that each station loses. It keeps its last. */
    public double lost = 0.1;

    /** The days on which anything is measured, counted from 0. */
    public IntPredicate observed = day -> true;

    private final int count;
    private final int days;
    private final long seed;
    private final List<Motion> motions = new ArrayList<>();

    /** A station's north, east and up on one day, in metres from its own place, with their stated deviations. */
    public record Day(LocalDate date, double[] place, double[] deviations) {
        public double time() {
            return Years.of(date, 0.5);
        }
    }

    private record Motion(int station, IntToDoubleFunction course, double[] direction) {}

    public Stations(int count, int days, long seed) {
        this.count = count;
        this.days = days;
        this.seed = seed;
    }

    public static String name(int station) {
        return String.format(Locale.ROOT, "G%02d", station);
    }

    /** The decimal year at the noon of a day. */
    public static double time(int day) {
        return Years.of(START.plusDays(day), 0.5);
    }

    public int count() {
        return count;
    }

    /** Adds to a station's motion a function of the day times a vector in metres. */
    public Stations move(int station, IntToDoubleFunction course, double... direction) {
        motions.add(new Motion(station, course, Arrays.copyOf(direction, 3)));
        return this;
    }

    /** The same for a rate in metres a year. */
    public Stations creep(int station, double... rate) {
        return move(station, day -> time(day) - time(0), rate);
    }

    /** The same for a step from a day on. */
    public Stations step(int station, int first, double... shift) {
        return move(station, day -> day >= first ? 1 : 0, shift);
    }

    /** The same for some days, after which the station is back. */
    public Stations away(int station, int first, int length, double... shift) {
        return move(station, day -> day >= first && day < first + length ? 1 : 0, shift);
    }

    /** The noise depends on the seed and the station alone. */
    public List<Day> series(int station) {
        SplittableRandom random = new SplittableRandom(seed * 1009 + station).split();
        double[][] coloured = {coloured(random), coloured(random), coloured(random)};
        List<Day> series = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            double white = Campaigns.MM * Math.exp(UNEVEN * random.nextGaussian());
            double[] place = new double[3];
            double[] deviations = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                place[axis] = SHARES[axis] * (white * random.nextGaussian() + coloured[axis][day]);
                deviations[axis] = SHARES[axis] * white * stated;
            }
            for (Motion motion : motions) {
                if (motion.station == station) {
                    DenseAlgebra.addMultiple(place, motion.course.applyAsDouble(day), motion.direction);
                }
            }
            if ((random.nextDouble() >= lost || day == days - 1) && observed.test(day)) {
                series.add(new Day(START.plusDays(day), place, deviations));
            }
        }
        return series;
    }

    private double[] coloured(SplittableRandom random) {
        double[] memory = new double[days];
        memory[0] = flicker * Math.sqrt(Math.sqrt(DAY));
        for (int lag = 1; lag < days; lag++) {
            memory[lag] = memory[lag - 1] * (lag - 0.5) / lag;
        }
        double[] shocks = IntStream.range(0, days)
                .mapToDouble(day -> random.nextGaussian())
                .toArray();
        double[] noise = new double[days];
        double walked = 0;
        for (int day = 0; day < days; day++) {
            walked += walk * Math.sqrt(DAY) * random.nextGaussian();
            double sum = walked;
            int lags = flicker > 0 && observed.test(day) ? day + 1 : 0;
            for (int lag = 0; lag < lags; lag++) {
                sum += memory[lag] * shocks[day - lag];
            }
            noise[day] = sum;
        }
        return noise;
    }

    /** The stations stand in rows of four, a kilometre apart. */
    public Network network() {
        NetworkBuilder network = Network.builder();
        for (int station = 0; station < count; station++) {
            int row = station / 4;
            double[] mark = {1000.0 * row, 1000.0 * (station % 4), 300};
            network.point(NetworkPoint.named(name(station))
                    .withPosition(Status.ADJUSTED, mark[0], mark[1])
                    .withHeight(Status.ADJUSTED, mark[2]));
            for (Day day : series(station)) {
                for (int axis = 0; axis < 3; axis++) {
                    network.add(Observation.of(
                                    KINDS.get(axis),
                                    name(station),
                                    "",
                                    mark[axis] + day.place[axis],
                                    day.deviations[axis])
                            .withTime(day.time()));
                }
            }
        }
        return network.build();
    }
}
