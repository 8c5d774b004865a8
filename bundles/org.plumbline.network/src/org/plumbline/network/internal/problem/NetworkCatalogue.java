package org.plumbline.network.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Site;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.ground.ObservedPlace;
import org.plumbline.network.internal.ground.Placement;
import org.plumbline.network.internal.storage.NetworkData;

/**
 * Speaks of the model's observations and parameters in the network's terms.
 *
 * @param places where given values of the parameters put the points
 */
record NetworkCatalogue(
        NetworkData data,
        NetworkParameters parameters,
        int[] used,
        boolean isMeasured,
        Places start,
        Function<IntToDoubleFunction, Places> places)
        implements Catalogue {
    @Override
    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int point : data.declared()) {
            int[] found = new int[Places.AXES];
            int count = 0;
            int lastAxis = 0;
            for (int axis = 0; axis < Places.AXES; axis++) {
                if (parameters.of(point, axis) >= 0) {
                    found[count++] = parameters.of(point, axis);
                    lastAxis = axis;
                }
            }
            if (count > 0) {
                points.add(new Point(
                        data.id(point),
                        "xyz".substring(lastAxis + 1 - count, lastAxis + 1),
                        Arrays.copyOf(found, count)));
            }
        }
        return points;
    }

    @Override
    public double coordinate(int parameter, IntToDoubleFunction values) {
        return new Placement(data, places.apply(values)).coordinate(pointOf(parameter), parameters.axisOf(parameter));
    }

    @Override
    public double planeCoordinate(int parameter, IntToDoubleFunction values) {
        return places.apply(values).coordinate(pointOf(parameter), parameters.axisOf(parameter));
    }

    @Override
    public Optional<double[]> latitudeAndLongitude(int parameter, IntToDoubleFunction values) {
        return new Placement(data, places.apply(values))
                .site(pointOf(parameter))
                .filter(Site::hasPosition)
                .map(site -> new double[] {site.axes().latitude(), site.axes().longitude()});
    }

    private int pointOf(int parameter) {
        if (!parameters.isCoordinate(parameter)) {
            throw new IllegalArgumentException("parameter " + parameter + " belongs to no point");
        }
        return parameters.pointOf(parameter);
    }

    @Override
    public double deviationScale(Solution solution) {
        return isMeasured && solution.degreesOfFreedom() > 0 && data.isPosterior(solution.varianceFactor())
                ? Math.sqrt(solution.varianceFactor())
                : 1;
    }

    @Override
    public int number(int observation) {
        return used[observation] + 1;
    }

    @Override
    public String kind(int observation) {
        return kindOf(observation).element();
    }

    @Override
    public String label(int observation) {
        boolean first = observation + 1 < used.length && used[observation + 1] == used[observation];
        boolean second = observation > 0 && used[observation - 1] == used[observation];
        return data.observation(used[observation])
                + (first ? " (its lean along x)" : second ? " (its lean along y)" : "");
    }

    @Override
    public Location location(int observation) {
        return data.location(used[observation]);
    }

    @Override
    public Unit unit(int observation) {
        return data.observations().unit(used[observation]);
    }

    @Override
    public String station(int observation) {
        return data.id(data.observations().from(used[observation]));
    }

    @Override
    public String target(int observation) {
        return data.id(data.observations().to(used[observation]));
    }

    @Override
    public int indexOf(int number) {
        return Math.max(-1, Arrays.binarySearch(used, number - 1));
    }

    @Override
    public String cluster(int observation) {
        return "set " + (data.observations().set(used[observation]) + 1);
    }

    @Override
    public String group(int observation) {
        return data.observations().group(used[observation]);
    }

    @Override
    public double length(int observation) {
        return kindOf(observation).isDistance() ? data.observations().value(used[observation]) : Double.NaN;
    }

    @Override
    public List<VarianceTerm> varianceTerms(int observation) {
        return data.observations().varianceTerms(used[observation]);
    }

    @Override
    public boolean isVertical(int observation) {
        return kindOf(observation).axis() == 2 && !kindOf(observation).isGeocentric();
    }

    @Override
    public SparseMatrix verticalPart(int observations) {
        SparseMatrix.Builder part = SparseMatrix.builder(observations, observations);
        for (int row = 0; row < used.length; row++) {
            Kind kind = kindOf(row);
            if (isVertical(row)) {
                part.add(row, row, 1);
            } else if (kind.isGeocentric() && data.frame() instanceof EllipsoidalFrame frame) {
                Vector up = frame.site(data.observations().from(used[row]), start)
                        .axes()
                        .up();
                for (Kind other : ObservedPlace.partsOf(kind)) {
                    int column = Arrays.binarySearch(used, data.observations().companion(used[row], other));
                    if (column >= 0) {
                        part.add(row, column, up.part(kind.axis()) * up.part(other.axis()));
                    }
                }
            }
        }
        return part.build();
    }

    @Override
    public double time(int equation) {
        return data.time(used[equation]);
    }

    private Kind kindOf(int observation) {
        return data.observations().kind(used[observation]);
    }
}
