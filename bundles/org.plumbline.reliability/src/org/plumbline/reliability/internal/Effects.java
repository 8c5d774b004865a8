package org.plumbline.reliability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.reliability.Reliability;

/** The worst effect of one undetected error, in any observation, on functions that the user names (R9). */
final class Effects {

    /** An error of one deviation that moves the function by less than this share of its own deviation is rounding. */
    private static final double NO_EFFECT = 1e-6;

    private static final Pattern TERM = Pattern.compile("(?:(\\d+\\.?\\d*) ?\\* ?)?(.+)");

    private Effects() {}

    /** A function by its name, and its derivatives at a solution. */
    record Function(String name, java.util.function.Function<Solution, double[]> partials) {}

    private record Row(String name, double deviation, double effect, double bound, int observation) {}

    static List<Function> parse(Settings settings, Catalogue catalogue) {
        List<String> items = settings.list(ReliabilityEstimator.EFFECTS);
        if (items.isEmpty()) {
            return List.of();
        }
        List<Catalogue.Point> points = catalogue.points();
        List<String> ids = points.stream().map(Catalogue.Point::id).toList();
        Map<String, Integer> coordinates = new LinkedHashMap<>();
        for (Catalogue.Point point : points) {
            for (int axis = 0; axis < point.axes().length(); axis++) {
                coordinates.put(nameOf(point, axis), point.parameters()[axis]);
            }
        }
        List<Function> functions = new ArrayList<>();
        for (String item : items) {
            String[] words = item.split(" +", -1);
            if (ids.contains(item)) {
                Catalogue.Point point = points.get(ids.indexOf(item));
                for (int axis = 0; axis < point.axes().length(); axis++) {
                    functions.add(linear(nameOf(point, axis), Map.of(point.parameters()[axis], 1.0)));
                }
            } else if (words.length == 3 && "distance".equals(words[0])) {
                functions.add(distance(
                        item,
                        points.get(settings.indexAmong(ReliabilityEstimator.EFFECTS, words[1], ids)),
                        points.get(settings.indexAmong(ReliabilityEstimator.EFFECTS, words[2], ids)),
                        catalogue));
            } else {
                functions.add(sum(item, coordinates, settings));
            }
        }
        return functions;
    }

    private static String nameOf(Catalogue.Point point, int axis) {
        return "x".equals(point.axes())
                ? point.id()
                : point.id() + "." + point.axes().charAt(axis);
    }

    private static Function sum(String item, Map<String, Integer> coordinates, Settings settings) {
        Map<Integer, Double> terms = new HashMap<>();
        for (String signed : item.split(" (?=[-+] )", -1)) {
            Matcher term = TERM.matcher(signed.replaceFirst("^[-+] ", "").strip());
            String name = term.matches() ? term.group(2) : "";
            settings.indexAmong(ReliabilityEstimator.EFFECTS, name, List.copyOf(coordinates.keySet()));
            terms.merge(
                    coordinates.getOrDefault(name, -1),
                    (signed.startsWith("- ") ? -1 : 1)
                            * (term.group(1) == null ? 1 : Double.parseDouble(term.group(1))),
                    Double::sum);
        }
        return linear(item, terms);
    }

    private static Function linear(String name, Map<Integer, Double> terms) {
        return new Function(
                name, solution -> IntStream.range(0, solution.model().parameterCount())
                        .mapToDouble(i -> terms.getOrDefault(i, 0.0))
                        .toArray());
    }

    private static Function distance(String name, Catalogue.Point from, Catalogue.Point to, Catalogue catalogue) {
        if (!from.axes().startsWith("xy")
                || !to.axes().startsWith("xy")
                || from.id().equals(to.id())) {
            throw ReliabilityMessages.WRONG_EFFECT.refusal(name);
        }
        return new Function(name, solution -> {
            double[] offset = DenseAlgebra.difference(
                    position(to, catalogue, solution::parameter), position(from, catalogue, solution::parameter));
            double[] partials = new double[solution.model().parameterCount()];
            for (Catalogue.Point end : List.of(from, to)) {
                double[] before = position(end, catalogue, solution::parameter);
                for (int parameter : Arrays.copyOf(end.parameters(), 2)) {
                    // On a curved Earth, a metre along the point's own axis is turned and scaled in the plane. Only the
                    // turn counts.
                    double[] perMetre = DenseAlgebra.difference(
                            position(end, catalogue, i -> solution.parameter(i) + (i == parameter ? 1 : 0)), before);
                    partials[parameter] = (end.equals(to) ? 1 : -1)
                            * DenseAlgebra.dot(offset, perMetre)
                            / (Math.hypot(offset[0], offset[1]) * Math.hypot(perMetre[0], perMetre[1]));
                }
            }
            return partials;
        });
    }

    private static double[] position(Catalogue.Point point, Catalogue catalogue, IntToDoubleFunction parameters) {
        return Arrays.stream(point.parameters(), 0, 2)
                .mapToDouble(parameter -> catalogue.planeCoordinate(parameter, parameters))
                .toArray();
    }

    static Table table(List<Function> functions, Solution solution, Reliability reliability, Catalogue catalogue) {
        List<Row> rows = functions.stream()
                .map(function -> rowOf(function, solution, reliability))
                .toList();
        Quantity quantity = catalogue.unit(0) == Unit.NONE ? Quantity.NUMBER : Quantity.LENGTH;
        return Table.of(
                "effects",
                "Effects of one undetected error",
                Table.Subject.OTHER,
                rows.size(),
                Column.text("name", "On", i -> rows.get(i).name),
                Column.of("stdev", "Std. dev. a priori", quantity, i -> rows.get(i).deviation),
                Column.of("effect", "Largest effect", quantity, i -> rows.get(i).effect),
                Column.of("bound", "Bound", quantity, i -> rows.get(i).bound),
                Column.of(
                        "observation",
                        "By observation",
                        Quantity.COUNT,
                        i -> rows.get(i).observation < 0 ? Double.NaN : catalogue.number(rows.get(i).observation)),
                Column.flag("unbounded", "Unbounded", i -> Double.isInfinite(rows.get(i).effect)));
    }

    private static Row rowOf(Function function, Solution solution, Reliability reliability) {
        double[] partials = function.partials.apply(solution);
        double deviation = Math.sqrt(Math.max(0, DenseAlgebra.dot(partials, solution.covarianceTimes(partials))));
        double[] sensitivities = solution.sensitivityTimes(partials);
        IntToDoubleFunction effect = i -> reliability.isControlled(i)
                ? Math.abs(sensitivities[i]) * reliability.detectableBias(i)
                : Math.abs(sensitivities[i])
                                > NO_EFFECT
                                        * deviation
                                        * Math.sqrt(solution.model().weight(i))
                        ? Double.POSITIVE_INFINITY
                        : Double.NaN;
        int worst = DenseAlgebra.indexOfLargest(sensitivities.length, effect);
        double largest = worst < 0 ? Double.NaN : effect.applyAsDouble(worst);
        return new Row(
                function.name,
                deviation,
                largest,
                Double.isFinite(largest)
                        ? Arrays.stream(reliability.boundsOn(partials))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN)
                        : Double.NaN,
                worst);
    }
}
