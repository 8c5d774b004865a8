package org.plumbline.model.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Component;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;

/** The little that is known of a model given by matrices. Its deviations are reported at the prior scale. */
public record MatrixCatalogue(
        List<Component> components, List<String> names, double[] times, String file, boolean isMeasured)
        implements Catalogue {
    @Override
    public List<Point> points() {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Point(names.get(i), "x", new int[] {i}))
                .toList();
    }

    @Override
    public double deviationScale(Solution solution) {
        return 1;
    }

    @Override
    public int number(int observation) {
        return observation + 1;
    }

    @Override
    public int indexOf(int number) {
        return number >= 1 && number <= components.get(0).cofactors().rowCount() ? number - 1 : -1;
    }

    @Override
    public String kind(int observation) {
        return components.stream()
                .filter(component -> component.cofactors().get(observation, observation) != 0)
                .findFirst()
                .map(Component::name)
                .orElse("");
    }

    @Override
    public String label(int observation) {
        return "observation " + number(observation);
    }

    @Override
    public Location location(int observation) {
        return new Location(file, 0);
    }

    @Override
    public double time(int equation) {
        return times.length == 0 ? Double.NaN : times[equation];
    }
}
