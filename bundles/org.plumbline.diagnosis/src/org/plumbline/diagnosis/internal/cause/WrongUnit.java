package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/** Angles or lengths were read in another unit than they were written in. */
@Component
public final class WrongUnit implements Cause {

    /** In metres. The US survey foot differs by 2 ppm, which is then a scale. */
    private static final double FOOT = 0.3048;

    /** Minutes and seconds each take two decimals of a packed angle. */
    private static final double PAIR = 100;

    /** Keeps a packed angle such as 10.30 from being cut to 10.2999. */
    private static final double ROUNDING = 1e-7;

    /** Degrees in a turn. */
    private static final double TURN = 360;

    /** In metres. Fixed points that lie this far apart contradict any wrong unit. */
    private static final double LEAST_SPAN = 0.5;

    private record Family(String name, Predicate<Kind> kinds) {}

    @Override
    public Message message() {
        return DiagnosisMessages.UNIT;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        Predicate<Kind> angles = kind -> kind.isAngular() && !kind.isCoordinate();
        Set<String> seen = new HashSet<>();
        for (Family family : List.of(
                new Family("angles", angles),
                new Family("horizontal angles", angles.and(kind -> !kind.isSloping())),
                new Family("zenith angles", angles.and(Kind::isSloping)))) {
            Scope.suspected(evidence, family.kinds).stream()
                    .filter(scope -> seen.add(Arrays.toString(scope.rows())))
                    .forEach(scope -> angles(evidence, scope, family, proposals));
        }
        Predicate<Kind> levelled = kind -> kind == Kind.HEIGHT_DIFFERENCE;
        for (Family family : List.of(
                new Family("distances", Kind::isDistance),
                new Family("height differences", levelled),
                new Family("distances and height differences", levelled.or(Kind::isDistance)),
                new Family("vectors", kind -> "vec".equals(kind.element())))) {
            Scope.suspected(evidence, family.kinds).stream()
                    .filter(scope -> hasOtherScale(evidence, scope) && seen.add(Arrays.toString(scope.rows())))
                    .forEach(scope -> {
                        String which = "the " + family.name + scope.words();
                        scaled(evidence, scope, which + " are in feet, and were read as metres", FOOT, proposals);
                        scaled(
                                evidence,
                                scope,
                                which + " are in metres and were read as feet, or the control is in feet",
                                1 / FOOT,
                                proposals);
                    });
        }
    }

    /** Where nothing else has a length, a smaller unit would only shrink the residuals with the network. */
    private static boolean hasOtherScale(Evidence evidence, Scope scope) {
        boolean levelled = evidence.observation(scope.rows()[0]).kind() == Kind.HEIGHT_DIFFERENCE;
        Predicate<Kind> alike = kind -> !kind.isAngular() && (levelled ? kind.needsHeight() : kind.needsPosition());
        return Arrays.stream(evidence.rowsOf(alike)).anyMatch(row -> Arrays.binarySearch(scope.rows(), row) < 0)
                || (levelled ? IntStream.of(2) : IntStream.of(0, 1)).anyMatch(axis -> {
                    DoubleSummaryStatistics control = evidence.network().points().stream()
                            .filter(point ->
                                    point.status(axis) == Status.FIXED && evidence.rowsAt(point.id()).length > 0)
                            .mapToDouble(point -> point.coordinate(axis))
                            .summaryStatistics();
                    return !(control.getMax() - control.getMin() < LEAST_SPAN);
                });
    }

    private static void angles(Evidence evidence, Scope scope, Family family, Consumer<Hypothesis> proposals) {
        String which = "the " + family.name + scope.words();
        Unit read = evidence.observation(scope.rows()[0]).unit();
        boolean gon = read == Unit.GON;
        String taken = gon ? ", and were read as gon" : ", and were read as decimal degrees";
        DoubleUnaryOperator number = value -> value / read.size();
        Map<String, DoubleUnaryOperator> readings = new LinkedHashMap<>();
        if (gon) {
            readings.put(
                    " are in decimal degrees",
                    number.andThen(degrees -> degrees > TURN ? Double.NaN : Math.toRadians(degrees)));
        } else {
            readings.put(" are in gon", number.andThen(value -> value * Unit.GON.size()));
        }
        readings.put(" are packed degrees, minutes and seconds such as 12.3456", number.andThen(WrongUnit::unpacked));
        readings.forEach((claim, reading) -> {
            // One reading that cannot be in this unit may be an unrelated gross error.
            if (Arrays.stream(scope.rows())
                            .filter(row -> Double.isNaN(reading.applyAsDouble(
                                    evidence.observation(row).value())))
                            .count()
                    < 2) {
                proposals.accept(Hypothesis.of(
                                evidence.location(scope.rows()[0]),
                                which + claim + taken,
                                sizes ->
                                        "Name their unit in the heading of a table's column, or write degrees as 12-34-56.7 in gama-local, and check the unit of their standard deviations.")
                        .changing(sizes -> scope.changing(evidence, family.kinds, given -> {
                            double value = reading.applyAsDouble(given.value());
                            return Double.isNaN(value) ? given : given.withReading(given.kind(), value);
                        })));
            }
        });
    }

    private static double unpacked(double packed) {
        double size = Math.abs(packed) + ROUNDING;
        double minutes = Math.floor(size % 1 * PAIR);
        double seconds = (size * PAIR % 1 - ROUNDING * PAIR) * PAIR;
        return size > TURN + 1 || minutes >= 60 || seconds > 60
                ? Double.NaN
                : Math.copySign(Math.toRadians(Math.floor(size) + minutes / 60 + seconds / 3600), packed);
    }

    /** The heights of instruments and targets in those set-ups may share the wrong unit, or not. */
    private static void scaled(
            Evidence evidence, Scope scope, String claim, double factor, Consumer<Hypothesis> proposals) {
        boolean raised = Arrays.stream(evidence.rowsOf(Kind::isSloping))
                .filter(row -> Arrays.binarySearch(scope.rows(), row) >= 0)
                .mapToObj(evidence::observation)
                .anyMatch(sight -> sight.instrumentHeight() != sight.targetHeight());
        for (boolean withHeights : raised ? List.of(false, true) : List.of(false)) {
            proposals.accept(Hypothesis.of(
                            evidence.location(scope.rows()[0]),
                            claim + (withHeights ? ", with the heights of instruments and targets" : ""),
                            sizes ->
                                    "Name the unit in the heading of a table's column, or convert the values to metres.")
                    .changing(sizes -> converted(evidence, scope, factor, withHeights)));
        }
    }

    private static NetworkEdit converted(Evidence evidence, Scope scope, double factor, boolean withHeights) {
        BitSet lengths = new BitSet();
        BitSet sights = new BitSet();
        for (int row : scope.rows()) {
            lengths.set(evidence.indexOf(row));
            if (withHeights && !sights.get(evidence.indexOf(row))) {
                Arrays.stream(evidence.setUpOf(row)).map(evidence::indexOf).forEach(sights::set);
            }
        }
        return evidence.network().edit().observations((index, given) -> {
            Observation read = lengths.get(index) ? given.withReading(given.kind(), factor * given.value()) : given;
            return sights.get(index)
                    ? read.withHeights(factor * given.instrumentHeight(), factor * given.targetHeight())
                    : read;
        });
    }
}
