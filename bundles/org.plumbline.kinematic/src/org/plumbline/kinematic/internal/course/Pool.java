package org.plumbline.kinematic.internal.course;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.noise.NoiseGrid;
import org.plumbline.kinematic.internal.noise.NoiseModel;
import org.plumbline.kinematic.internal.noise.Smoothness;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;

/** The noise that short series share, for plan and height apart (N5). */
public final class Pool {
    /** One with no series. */
    public static final Pool NONE = new Pool(List.of(), NoiseMode.WHITE);

    /** So many places tell the noise to a few per cent. Of more, an even sample of the series is taken. */
    private static final int MOST_PLACES = 8000;

    /** That sample has at least so many series, however long they are. */
    private static final int FEWEST_SAMPLED = 8;

    /** Each round takes one step from every series. One that has more is plain without it. */
    private static final int MOST_STEP_ROUNDS = 3;

    /** Points that were chosen for being quiet seldom favour less noise by this gain, although the choice helps them. */
    private static final double CHOSEN = 12;

    /** Nor do the same series without their bends favour it by this one, since they keep most of what they said. */
    private static final double BENT = 4;

    /** A swelling is a second try, which must not add to the still points that are said to move. */
    private static final double SWOLLEN = 8;

    /** In fewer epochs, the powers of time up to the fourth would take up a true walk as well. */
    private static final int EPOCHS_TO_SWELL = 16;

    /** A wander that is not so many times smaller would change few tests. */
    private static final double QUIETER = 1.5;

    private final List<Member> members;
    private final NoiseMode mode;
    private final Map<Part, Likelihood> likelihoods;
    private final Map<Part, NoiseEstimate> estimates = new EnumMap<>(Part.class);

    /** That of the slanting directions alone. Plan and height see little of a distance's error on a steep sight. */
    private final Optional<NoiseEstimate> slanting;

    private boolean smooth;
    private boolean bent;

    /** The scatter of successive epochs, if most of its series have a large movement, which its noise has then taken up. It bounds them all. */
    private final Map<Part, Double> successive = new EnumMap<>(Part.class);

    /** What has a noise of its own. */
    public enum Part {
        PLAN,
        HEIGHT;

        /** That of the axis 0, 1 or 2. */
        public static Part of(int axis) {
            return axis == 2 ? HEIGHT : PLAN;
        }

        /** That of a projection of a series whose coordinates are some of the axes. */
        static Part of(Projection projection, int[] axes) {
            return of(axes[projection.coordinate()]);
        }
    }

    /**
     * A series that may tell of the noise.
     *
     * @param axes 0, 1 or 2 for each of its coordinates
     * @param terms those of its course besides a constant and a rate
     * @param observed whether its coordinates are observed, and nothing else
     */
    public record Member(Series series, int[] axes, List<Term> terms, boolean observed) {
        public List<Term> withRate() {
            return Stream.concat(Stream.of(Drift.STEADY), withoutRate().stream())
                    .toList();
        }

        List<Term> withoutRate() {
            return terms.stream().filter(term -> !Drift.STEADY.equals(term)).toList();
        }

        private Member bending(int power) {
            return with(Bend.upTo(power, series));
        }

        private Member stepping(int place) {
            return with(List.of(new Step(series.places().get(place).time(), false)));
        }

        private Member with(List<Term> more) {
            return new Member(
                    series, axes, Stream.concat(terms.stream(), more.stream()).toList(), observed);
        }
    }

    private Pool(List<Member> members, NoiseMode mode) {
        this.members = members;
        this.mode = mode;
        Regressions regressions = Regressions.of(members, Member::withRate);
        likelihoods = regressions.likelihoods();
        likelihoods.entrySet().parallelStream()
                .map(entry ->
                        Map.entry(entry.getKey(), NoiseEstimate.of(new NoiseGrid(entry.getValue(), mode.hasWalk()))))
                .forEachOrdered(entry -> estimates.put(entry.getKey(), entry.getValue()));
        slanting = Optional.of(regressions.slanting())
                .filter(some -> !some.isEmpty())
                .map(some -> NoiseEstimate.of(new NoiseGrid(new Likelihood(some), mode.hasWalk())));
    }

    /** Those that can tell of their noise, or as many of them as it takes. */
    static List<Member> sample(List<Member> offered) {
        List<Member> usable = offered.stream()
                .filter(member -> member.series.size() >= Series.FEWEST_FOR_NOISE)
                .toList();
        long places = usable.stream().mapToLong(member -> member.series.size()).sum();
        long stride = Math.max(1, Math.min(1 + places / MOST_PLACES, usable.size() / FEWEST_SAMPLED));
        return IntStream.range(0, usable.size())
                .filter(k -> k % stride == 0)
                .mapToObj(usable::get)
                .filter(member -> !Projection.of(member.series).isEmpty())
                .toList();
    }

    /** Steps are no noise, and neither are bends that the rest of the series rule out as noise. */
    public static Pool of(List<Member> offered, NoiseMode mode, Levels levels) {
        Pool pool = new Pool(sample(offered), mode);
        for (int round = 0; round < MOST_STEP_ROUNDS && pool.isInForce(); round++) {
            Optional<Pool> stepped = pool.withSteps(levels);
            if (stepped.isEmpty()) {
                break;
            }
            pool = stepped.get();
        }
        List<Member> straight = pool.members;
        pool = pool.orBent(straight, Bend.SETTLING, BENT);
        if (straight.stream().mapToInt(member -> member.series.size()).average().orElse(0) >= EPOCHS_TO_SWELL) {
            pool = pool.orBent(straight, Bend.SWELLING, SWOLLEN);
        }
        pool.smooth = mode == NoiseMode.AUTO && pool.isInForce() && pool.leavesSmoothMovement();
        if (pool.isInForce()) {
            pool.boundIfMostStrayFar();
        }
        return pool;
    }

    /** That of some series beside the powers of time up to one, if it rules this one out by some gain. */
    private Pool orBent(List<Member> straight, int power, double leastGain) {
        if (!isInForce()) {
            return this;
        }
        Pool other =
                new Pool(straight.stream().map(member -> member.bending(power)).toList(), mode);
        other.bent = true;
        return other.rulesOut(this, leastGain) ? other : this;
    }

    /** Among a network's stable points, those that move stand out. Any other series may all share one movement. */
    private void boundIfMostStrayFar() {
        if (members.stream().anyMatch(member -> !member.observed && member.series.held())) {
            return;
        }
        likelihoods.forEach((part, likelihood) -> successive.put(part, likelihood.successiveScatter()));
        long far = members.stream()
                .map(member ->
                        new Fit(applied(member.series, member.axes, Double.POSITIVE_INFINITY), member.withoutRate()))
                .filter(LargeMovement::isLeftBy)
                .count();
        if (2 * far < members.size()) {
            successive.clear();
        }
    }

    /** As in a long series (N7), but all members are tried at once, since steps that many share inflate the noise together. */
    private Optional<Pool> withSteps(Levels levels) {
        List<Member> tried = members.stream()
                .map(member -> {
                    Fit.StepTest step = fit(member).bestStep(1);
                    return step.drop().form() < OwnNoise.WORTH_A_TRIAL ? member : member.stepping(step.place());
                })
                .toList();
        if (tried.equals(members)) {
            return Optional.empty();
        }
        Pool trial = new Pool(tried, mode);
        List<Member> kept = IntStream.range(0, members.size())
                .mapToObj(k -> trial.confirms(members.get(k), tried.get(k), levels) ? tried.get(k) : members.get(k))
                .toList();
        return kept.equals(members) ? Optional.empty() : Optional.of(kept.equals(tried) ? trial : new Pool(kept, mode));
    }

    private boolean confirms(Member plain, Member stepping, Levels levels) {
        if (plain.terms.size() == stepping.terms.size()) {
            return false;
        }
        Fit wide = fit(stepping);
        return Noise.STATED.pValue(Drop.between(fit(plain), wide), wide.series())
                < levels.perPoint() * MotionTest.OTHER_SHARE / (plain.series.size() - 1);
    }

    private Fit fit(Member member) {
        return new Fit(applied(member.series, member.axes, Double.POSITIVE_INFINITY), member.withRate());
    }

    private boolean leavesSmoothMovement() {
        Map<Part, Smoothness> innovations = new EnumMap<>(Part.class);
        for (Member member : members) {
            Fit fit = fit(member);
            for (Colour.Channel channel : fit.series().colour().orElseThrow().spanning()) {
                innovations
                        .computeIfAbsent(Part.of(channel.projection(), member.axes), part -> new Smoothness())
                        .add(fit.innovations(channel));
            }
        }
        return innovations.values().stream().anyMatch(Smoothness::isPlain);
    }

    /** Whether no series has told of the noise. */
    public boolean isEmpty() {
        return estimates.isEmpty();
    }

    /** Whether its series are correlated in time as a smooth movement is, and not as noise. The epochs are then taken as independent. */
    public boolean isSmooth() {
        return smooth;
    }

    /** Whether its series bend further than the noise that is left without their bends would explain. */
    public boolean isBent() {
        return bent;
    }

    public boolean isInForce() {
        return estimates.keySet().stream().anyMatch(this::isInForce);
    }

    private boolean isInForce(Part part) {
        return !smooth
                && estimate(part)
                        .filter(estimate -> mode != NoiseMode.AUTO || estimate.isSignificant())
                        .isPresent();
    }

    public Optional<NoiseEstimate> estimate(Part part) {
        return Optional.ofNullable(estimates.get(part));
    }

    /**
     * A series under this noise, if that is in force for any of its directions.
     *
     * @param axes 0, 1 or 2 for each of its coordinates
     * @param degrees those with which the scale of its weights is known, for a direction of which the pool says nothing
     */
    public Series colouring(Series series, int[] axes, double degrees) {
        return IntStream.of(axes).anyMatch(axis -> isInForce(Part.of(axis))) ? applied(series, axes, degrees) : series;
    }

    /** The same in any case. Where it is not in force, the epochs are independent and have the pool's scatter. */
    public Series applied(Series series, int[] axes, double degrees) {
        List<Colour.Channel> channels = Projection.of(series).stream()
                .map(projection -> Colour.Channel.of(
                        projection,
                        projection.slanting()
                                ? tilted(projection, degrees)
                                : along(projection, Part.of(projection, axes), degrees)))
                .toList();
        NoiseRule rule = new NoiseRule(
                mode,
                channel -> LargeMovement.inPool(
                        channel,
                        successive.getOrDefault(Part.of(channel.projection(), axes), Double.POSITIVE_INFINITY)));
        return series.under(new Colour(channels, false, List.of(Drift.STEADY), rule));
    }

    private NoiseEstimate tilted(Projection projection, double degrees) {
        return along(projection, Part.PLAN, degrees)
                .tilted(
                        along(projection, Part.HEIGHT, degrees),
                        projection.direction()[Directions.HEIGHT],
                        slanting.map(estimate -> estimate.model().white()).orElse(0.0));
    }

    private NoiseEstimate along(Projection projection, Part part, double degrees) {
        return estimate(part)
                .map(estimate -> isInForce(part) ? estimate : estimate.asWhite())
                .orElseGet(() -> NoiseEstimate.stated(projection.series(), degrees));
    }

    /** Whether its series are too quiet to have the flicker and the walk of another pool. */
    public boolean rulesOut(Pool other) {
        return rulesOut(other, CHOSEN);
    }

    private boolean rulesOut(Pool other, double leastGain) {
        return estimates.keySet().stream().filter(other::isInForce).anyMatch(part -> {
            NoiseModel own = estimate(part).orElseThrow().model();
            NoiseModel theirs = other.estimate(part).orElseThrow().model();
            Likelihood likelihood = Objects.requireNonNull(likelihoods.get(part));
            double gain = 2
                    * (likelihood.at(own).logLikelihood()
                            - likelihood
                                    .at(own.with(own.white(), theirs.flicker(), theirs.walk()))
                                    .logLikelihood());
            return gain > leastGain && QUIETER * own.wander(own.span()) < theirs.wander(own.span());
        });
    }
}
