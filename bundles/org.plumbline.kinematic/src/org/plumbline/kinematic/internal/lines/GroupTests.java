package org.plumbline.kinematic.internal.lines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.table.TestTable;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.model.text.Words;

/** Tests the points of kinematic.group together, against the stable points outside it: for motion (K6), and for strain (D10). */
public final class GroupTests {
    /** The joint covariance of the velocities is dense. At so many rates it takes 8 MB, and a few seconds. */
    private static final int MOST_RATES = 1000;

    /** Strains are said in parts per million. */
    private static final double PER_MILLION = 1e6;

    private final RateModel model;
    private final Solution freed;
    private final List<Mover> members;
    private final Optional<UnaryOperator<double[]>> excess;

    /**
     * @param freed the solution in which the members' rates are free
     * @param excess what the rates' covariance has beyond that solution's, at its scale, times a vector over the parameters
     */
    public GroupTests(RateModel model, Solution freed, List<Mover> members, Optional<UnaryOperator<double[]>> excess) {
        this.model = model;
        this.freed = freed;
        this.members = members;
        this.excess = excess;
    }

    /** The movers of the group, or none. */
    public static List<Mover> members(Settings settings, List<Mover> movers) {
        List<String> ids = settings.list(KinematicOptions.GROUP);
        ids.forEach(id -> settings.indexAmong(
                KinematicOptions.GROUP, id, movers.stream().map(Mover::id).toList()));
        return movers.stream().filter(mover -> ids.contains(mover.id())).toList();
    }

    public void addTo(Findings.Builder findings, TestTable tests) {
        int[] rates = model.rates(members::contains);
        BitSet dependent = freed.datumDependent();
        boolean relative = Arrays.stream(rates).anyMatch(dependent::get);
        boolean plain = excess.isEmpty() || relative || rates.length > MOST_RATES;
        HypothesisTest test;
        if (plain) {
            test = model.criterion().between(Rates.holding(freed.model(), rates).solve(), freed);
        } else {
            double[] velocities = velocities(rates);
            GeneralInverse weight = Strain.inverse(covariance(rates));
            test = model.criterion().of(DenseAlgebra.dot(velocities, weight.times(velocities)), weight.rank());
        }
        boolean moves = tests.add("group", test);
        if (test.degreesOfFreedom() > 0) {
            findings.state(
                    moves,
                    "Taken together, " + Words.list(model.settings().list(KinematicOptions.GROUP))
                            + (moves ? " move" : " show no steady motion") + " against the stable points."
                            + (moves && plain && excess.isPresent()
                                    ? " This test leaves out how far the marks scatter or wander, and may take that for motion."
                                    : ""));
        }
        if (Timeline.isNetwork(model.context().catalogue())) {
            strain(findings, tests, relative);
        }
    }

    private void strain(Findings.Builder findings, TestTable tests, boolean relative) {
        List<Mover> plane = members.stream()
                .filter(mover -> mover.axes().length > 1 && mover.axes()[1] == 1)
                .toList();
        if (2 * plane.size() > MOST_RATES) {
            tests.skip("strain", "the group has more than " + MOST_RATES / 2 + " points");
            return;
        }
        double[] places = plane.stream()
                .flatMapToInt(mover -> Arrays.stream(mover.positions(), 0, 2))
                .mapToDouble(position -> model.context().catalogue().planeCoordinate(position, freed::parameter))
                .toArray();
        int[] rates = plane.stream()
                .flatMapToInt(mover -> Arrays.stream(mover.ratesIn(mover.segments() - 1), 0, 2))
                .toArray();
        double[] turns = plane.stream().mapToDouble(this::turnInPlane).toArray();
        double[][] halfTurned =
                Arrays.stream(covariance(rates)).map(row -> turned(row, turns)).toArray(double[][]::new);
        double[][] covariance = IntStream.range(0, places.length)
                .mapToObj(column -> turned(
                        Arrays.stream(halfTurned)
                                .mapToDouble(row -> row[column])
                                .toArray(),
                        turns))
                .toArray(double[][]::new);
        Optional<Strain> found = Strain.of(places, turned(velocities(rates), turns), covariance, relative);
        if (found.isEmpty()) {
            tests.skip("strain", "it needs the velocities in x and y of three points that lie on no line");
            return;
        }
        Strain strain = found.get();
        boolean strained = tests.add(
                "strain",
                model.criterion().of(strain.strain().form(), strain.strain().degrees()));
        boolean uneven = tests.add(
                "uniform strain",
                model.criterion().of(strain.rest().form(), strain.rest().degrees()));
        double[] principal = strain.principal();
        findings.table(strain.table(model.criterion().scale()))
                .state(
                        strained || uneven,
                        (strained
                                        ? "The group is strained, by "
                                        : "The group shows no significant uniform strain; the estimates are ")
                                + Words.number(PER_MILLION * principal[0]) + " and "
                                + Words.number(PER_MILLION * principal[1])
                                + " ppm a year along the principal axes, where extension is positive."
                                + (uneven ? " It deforms unevenly, so these figures are only its mean." : ""));
    }

    /** On a curved Earth each point has its own north. Left unturned, a common drift would look like a shear. */
    private double turnInPlane(Mover mover) {
        Catalogue catalogue = model.context().catalogue();
        int along = mover.positions()[0];
        IntToDoubleFunction step = axis ->
                catalogue.planeCoordinate(mover.positions()[axis], i -> freed.parameter(i) + (i == along ? 1 : 0))
                        - catalogue.planeCoordinate(mover.positions()[axis], freed::parameter);
        return Math.atan2(step.applyAsDouble(1), step.applyAsDouble(0));
    }

    /** Pairs of x and y, each turned by its angle from +x towards +y. */
    private static double[] turned(double[] pairs, double[] turns) {
        double[] turned = new double[pairs.length];
        for (int k = 0; k < turns.length; k++) {
            turned[2 * k] = Math.cos(turns[k]) * pairs[2 * k] - Math.sin(turns[k]) * pairs[2 * k + 1];
            turned[2 * k + 1] = Math.sin(turns[k]) * pairs[2 * k] + Math.cos(turns[k]) * pairs[2 * k + 1];
        }
        return turned;
    }

    private double[] velocities(int[] rates) {
        return Arrays.stream(rates).mapToDouble(freed::parameter).toArray();
    }

    private double[][] covariance(int[] rates) {
        return Arrays.stream(rates)
                .mapToObj(rate -> {
                    double[] unit = DenseAlgebra.unit(freed.model().parameterCount(), rate);
                    double[] column = freed.covarianceTimes(unit);
                    excess.ifPresent(more -> DenseAlgebra.addMultiple(column, 1, more.apply(unit)));
                    return Arrays.stream(rates)
                            .mapToDouble(other -> column[other])
                            .toArray();
                })
                .toArray(double[][]::new);
    }
}
