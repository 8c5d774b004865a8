package org.plumbline.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;

/** Speaks of the model's observations and parameters in the network's terms. */
record NetworkCatalogue(NetworkData data, Layout layout, boolean isMeasured) implements Catalogue {
    @Override
    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int point : data.declared()) {
            int x = layout.parameterOf[3 * point];
            int z = layout.parameterOf[3 * point + 2];
            if (x >= 0) {
                points.add(
                        z < 0
                                ? new Point(data.id(point), "xy", new int[] {x, x + 1})
                                : new Point(data.id(point), "xyz", new int[] {x, x + 1, z}));
            } else if (z >= 0) {
                points.add(new Point(data.id(point), "z", new int[] {z}));
            }
        }
        return points;
    }

    @Override
    public double deviationScale(Solution solution) {
        return isMeasured && data.surveys().get(0).isPosterior() && solution.degreesOfFreedom() > 0
                ? Math.sqrt(solution.varianceFactor())
                : 1;
    }

    @Override
    public int number(int observation) {
        return layout.used[observation] + 1;
    }

    @Override
    public String kind(int observation) {
        return kindOf(observation).element();
    }

    @Override
    public String label(int observation) {
        return data.observation(layout.used[observation]).toString();
    }

    @Override
    public Location location(int observation) {
        return data.location(layout.used[observation]);
    }

    @Override
    public Unit unit(int observation) {
        return data.observations().unit(layout.used[observation]);
    }

    @Override
    public String station(int observation) {
        return data.id(data.observations().from(layout.used[observation]));
    }

    @Override
    public String target(int observation) {
        return data.id(data.observations().to(layout.used[observation]));
    }

    @Override
    public int indexOf(int number) {
        return Math.max(-1, Arrays.binarySearch(layout.used, number - 1));
    }

    @Override
    public String cluster(int observation) {
        return "set " + (data.observations().set(layout.used[observation]) + 1);
    }

    @Override
    public String group(int observation) {
        return data.observations().group(layout.used[observation]);
    }

    @Override
    public double length(int observation) {
        return kindOf(observation) == Kind.DISTANCE || kindOf(observation) == Kind.SLOPE_DISTANCE
                ? data.observations().value(layout.used[observation])
                : Double.NaN;
    }

    @Override
    public boolean isVertical(int observation) {
        return kindOf(observation).axis() == 2;
    }

    @Override
    public double time(int equation) {
        return data.time(layout.used[equation]);
    }

    private Kind kindOf(int observation) {
        return data.observations().kind(layout.used[observation]);
    }
}
