package org.plumbline.testkit.internal;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;

/** Writes a simulation with all its epochs as one CSV file: as it is, or on the {@link Globe} with the same errors. */
public final class TableText {
    private static final Map<Kind, String> COLUMNS = Map.of(
            Kind.DIRECTION,
            "direction",
            Kind.DISTANCE,
            "distance",
            Kind.SLOPE_DISTANCE,
            "slope distance",
            Kind.ZENITH_ANGLE,
            "zenith angle",
            Kind.HEIGHT_DIFFERENCE,
            "dh");

    private final Simulation simulation;
    private final Network network;
    private final boolean geodetic;
    private final StringBuilder out = new StringBuilder();

    private TableText(Simulation simulation, boolean geodetic) {
        this.simulation = simulation;
        this.geodetic = geodetic;
        network = simulation.network();
    }

    public static String of(Simulation simulation, boolean geodetic) {
        TableText text = new TableText(simulation, geodetic);
        text.points();
        text.observations();
        return text.out.toString();
    }

    /** The true place of a point, so many years after the first epoch. */
    public static Globe.Mark mark(Simulation simulation, int point, double years) {
        double[] velocity = simulation.velocities[point];
        return Globe.Mark.of(simulation.positions[point])
                .shifted(years * velocity[0], years * velocity[1], years * velocity[2]);
    }

    private static int indexOf(String id) {
        return Integer.parseInt(id.substring(1)) - 1;
    }

    private void points() {
        boolean heights = geodetic || simulation.has(2);
        out.append(geodetic ? "crs: " + Globe.CRS + "\nrefraction: " + Globe.REFRACTION + "\n" : "")
                .append("point" + (simulation.has(0) ? ",north (m),east (m)" : "") + (heights ? ",height (m)" : "")
                        + ",role\n");
        for (NetworkPoint point : network.points()) {
            double height = simulation.has(2) ? point.z() : simulation.positions[indexOf(point.id())][2];
            double[] position =
                    geodetic ? Globe.Mark.of(point.x(), point.y(), height).grid() : new double[] {point.x(), point.y()};
            out.append(point.id());
            for (int axis = 0; simulation.has(0) && axis < 2; axis++) {
                cell(position[axis], 6);
            }
            if (heights) {
                cell(height, 6);
            }
            out.append(',')
                    .append(point.status(simulation.has(0) ? 0 : 2).name().toLowerCase(Locale.ROOT))
                    .append('\n');
        }
    }

    private void observations() {
        int perLine =
                simulation.kind == Simulation.Kind.LEVELLING ? 1 : simulation.kind == Simulation.Kind.PLANE ? 2 : 3;
        out.append(simulation.epochs > 1 ? "from,to,epoch" : "from,to");
        if (simulation.kind == Simulation.Kind.GNSS) {
            out.append(",dx (m),dy (m),dz (m),cxx (mm2),cxy (mm2),cxz (mm2),cyy (mm2),cyz (mm2),czz (mm2)");
        }
        for (int i = 0; i < perLine && simulation.kind != Simulation.Kind.GNSS; i++) {
            Kind kind = network.observation(i).kind();
            out.append((kind.isAngular() ? ",# (gon),# stdev (mgon)" : ",# (m),# stdev (mm)")
                    .replace("#", COLUMNS.getOrDefault(kind, "")));
        }
        for (int first = 0; first < network.observationCount(); first += perLine) {
            Observation head = network.observation(first);
            out.append('\n').append(head.from()).append(',').append(head.to());
            if (simulation.epochs > 1) {
                cell(network.surveyOf(first).epoch(), 1);
            }
            if (simulation.kind == Simulation.Kind.GNSS) {
                vector(first);
            } else {
                IntStream.range(first, first + perLine).forEach(this::scalar);
            }
        }
        out.append('\n');
    }

    private void scalar(int index) {
        Observation observation = network.observation(index);
        double value = geodetic ? onGlobe(index) + error(index) : error(index) + flat(index, 0);
        cell(
                (observation.kind().isAngular() ? (value + 4 * Math.PI) % (2 * Math.PI) : value)
                        / observation.unit().size(),
                7);
        cell(observation.deviation() / observation.unit().smallSize(), 4);
    }

    /** The errors and their covariances are along north, east and up. */
    private void vector(int first) {
        double[][] axes = geodetic
                ? mark(simulation, indexOf(network.observation(first).from()), 0)
                        .axes()
                : new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int row = 0; row < 3; row++) {
            double value = geodetic ? onGlobe(first + row) : flat(first + row, 0);
            for (int local = 0; local < 3; local++) {
                value += axes[local][row] * error(first + local);
            }
            cell(value, 6);
        }
        for (int row = 0; row < 3; row++) {
            for (int column = row; column < 3; column++) {
                double sum = 0;
                for (int pair = 0; pair < 3 * 3; pair++) {
                    int left = first + pair / 3;
                    int right = first + pair % 3;
                    double stated = left == right
                            ? Math.pow(network.observation(left).deviation(), 2)
                            : network.covariances().get(left, right);
                    sum += axes[pair / 3][row] * stated * axes[pair % 3][column];
                }
                cell(1e6 * sum, 5);
            }
        }
    }

    private double years(int index) {
        return network.surveyOf(index).epoch() - Simulation.FIRST_EPOCH;
    }

    /** A direction's includes its set's orientation. */
    private double error(int index) {
        Observation observation = network.observation(index);
        return observation.value() - flat(index, observation.targetHeight() - observation.instrumentHeight());
    }

    /** The rows are written from mark to mark, which spares them two columns. */
    private double onGlobe(int index) {
        Observation observation = network.observation(index);
        return Globe.reading(
                observation.withHeights(0, 0),
                mark(simulation, indexOf(observation.from()), years(index)),
                mark(simulation, indexOf(observation.to()), years(index)));
    }

    private double flat(int index, double lift) {
        Observation observation = network.observation(index);
        int from = indexOf(observation.from());
        int to = indexOf(observation.to());
        double[] line = DenseAlgebra.difference(simulation.positions[to], simulation.positions[from]);
        DenseAlgebra.addMultiple(
                line, years(index), DenseAlgebra.difference(simulation.velocities[to], simulation.velocities[from]));
        double level = Math.hypot(line[0], line[1]);
        return switch (observation.kind()) {
            case DIRECTION -> Math.atan2(line[1], line[0]);
            case DISTANCE -> level;
            case SLOPE_DISTANCE -> Math.hypot(level, line[2] + lift);
            case ZENITH_ANGLE -> Math.atan2(level, line[2] + lift);
            default -> line[observation.kind().axis()];
        };
    }

    private void cell(double value, int decimals) {
        out.append(',').append(Double.isNaN(value) ? "" : Words.fixed(value, decimals));
    }
}
