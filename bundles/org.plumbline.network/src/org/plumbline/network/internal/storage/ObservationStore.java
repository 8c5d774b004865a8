package org.plumbline.network.internal.storage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** The observations in columns of primitives, some 40 bytes each. Points are indices, or -1. */
public final class ObservationStore {
    /** A sight within so many standard deviations of the vertical cannot be told from it. */
    private static final double PLUMB_DEVIATIONS = 3;

    /** In radians, a millimetre in a metre. However rough a sight is, one that leans more is not meant to be plumb. */
    private static final double MOST_LEAN = 1e-3;

    private static final Kind[] KINDS = Kind.values();
    private static final Unit[] UNITS = Unit.values();

    private final IntList kindAndUnit = new IntList();
    private IntList stations = new IntList();
    private IntList targets = new IntList();
    private final IntList lines = new IntList();
    private IntList sets = new IntList();
    private IntList surveyOfSet = new IntList();
    private final DoubleColumn values = new DoubleColumn(Double.NaN);
    private final DoubleColumn deviations = new DoubleColumn(0);
    private DoubleColumn backsights = new DoubleColumn(-1);
    private DoubleColumn instrumentHeights = new DoubleColumn(0);
    private DoubleColumn targetHeights = new DoubleColumn(0);
    private final DoubleColumn times = new DoubleColumn(Double.NaN);
    private final DoubleColumn groups = new DoubleColumn(0);
    private final DoubleColumn labels = new DoubleColumn(0);
    private final DoubleColumn referenceFrames = new DoubleColumn(0);
    private final DoubleColumn frameEpochs = new DoubleColumn(Double.NaN);
    private final DoubleColumn routeLengths = new DoubleColumn(Double.NaN);
    private final DoubleColumn constantShares = new DoubleColumn(1);
    private final BitSet spent = new BitSet();
    private final TermColumn terms = new TermColumn();
    private final BitSet ignored = new BitSet();
    private final List<String> words = new ArrayList<>(List.of(""));
    private final Map<String, Integer> wordIndices = new HashMap<>();
    private boolean setIsOpen;
    private int stationOfSet;

    /** A copy of the lines and their sets alone, with other kinds and values. It serves the search for start values. */
    public ObservationStore reducedTo(IntFunction<Kind> kinds, double[] readings, IntToDoubleFunction newDeviations) {
        ObservationStore copy = new ObservationStore();
        copy.stations = stations;
        copy.targets = targets;
        copy.sets = sets;
        copy.surveyOfSet = surveyOfSet;
        copy.backsights = backsights;
        copy.instrumentHeights = instrumentHeights;
        copy.targetHeights = targetHeights;
        for (int index = 0; index < size(); index++) {
            copy.kindAndUnit.add(code(kinds.apply(index), unit(index)));
            copy.values.set(index, readings[index]);
            copy.deviations.set(index, newDeviations.applyAsDouble(index));
        }
        return copy;
    }

    /** Notes, before the network is used, that a horizontal distance was reduced from a slope one by an angle with this sine. */
    public void noteReduction(int distance, int angle, double sine) {
        constantShares.set(distance, sine);
        spent.set(angle);
    }

    /** How much of a prism constant is in a distance: less than all where that was reduced to the horizontal. */
    public double constantShare(int index) {
        return constantShares.get(index);
    }

    /** Whether an angle has served to reduce a distance, and is no observation any more. */
    public boolean isSpent(int index) {
        return spent.get(index);
    }

    /** Before the network is built. */
    public void setDeviation(int index, double deviation) {
        deviations.set(index, deviation);
    }

    /** Makes an observation one of another kind, before the network is built. */
    public void restate(int index, Kind kind, double value) {
        kindAndUnit.set(index, code(kind, unit(index)));
        values.set(index, value);
    }

    @SuppressWarnings(
            "EnumOrdinal") // The code lives only in memory, and is read back through values(), so any order serves.
    private static int code(Kind kind, Unit unit) {
        return kind.ordinal() * UNITS.length + unit.ordinal();
    }

    public void newSet() {
        setIsOpen = false;
    }

    /** Adds an observation, and says whether it suits its set. */
    public boolean add(Observation observation, PointRegister points, int survey) {
        if (!setIsOpen) {
            surveyOfSet.add(survey);
            stationOfSet = -1;
            setIsOpen = true;
        }
        int index = size();
        kindAndUnit.add(code(observation.kind(), observation.unit()));
        stations.add(points.indexOf(observation.from()));
        targets.add(points.indexOf(observation.to()));
        backsights.set(index, points.indexOf(observation.backsight()));
        lines.add(observation.line());
        sets.add(setCount() - 1);
        values.set(index, observation.value());
        deviations.set(index, observation.deviation());
        instrumentHeights.set(index, observation.instrumentHeight());
        targetHeights.set(index, observation.targetHeight());
        times.set(index, observation.time());
        groups.set(index, intern(observation.group()));
        labels.set(index, intern(observation.label()));
        referenceFrames.set(index, intern(observation.referenceFrame()));
        frameEpochs.set(index, observation.frameEpoch());
        routeLengths.set(index, observation.routeLength());
        terms.set(index, observation.varianceTerms());
        if (observation.isIgnored()) {
            ignored.set(index);
        }
        if (observation.kind() != Kind.DIRECTION) {
            return true;
        }
        if (stationOfSet < 0) {
            stationOfSet = from(index);
        }
        return stationOfSet == from(index);
    }

    private int intern(String word) {
        return word.isEmpty()
                ? 0
                : wordIndices.computeIfAbsent(word, added -> {
                    words.add(added);
                    return words.size() - 1;
                });
    }

    public int size() {
        return stations.size();
    }

    public int setCount() {
        return surveyOfSet.size();
    }

    public Kind kind(int index) {
        return KINDS[kindAndUnit.get(index) / UNITS.length];
    }

    public Unit unit(int index) {
        return UNITS[kindAndUnit.get(index) % UNITS.length];
    }

    public int from(int index) {
        return stations.get(index);
    }

    public int to(int index) {
        return targets.get(index);
    }

    public int backsight(int index) {
        return (int) backsights.get(index);
    }

    /** The station, target or backsight for 0, 1 or 2. */
    public int point(int index, int end) {
        return end == 0 ? from(index) : end == 1 ? to(index) : backsight(index);
    }

    public int pointCount(int index) {
        return to(index) < 0 ? 1 : backsight(index) < 0 ? 2 : 3;
    }

    public int line(int index) {
        return lines.get(index);
    }

    public int set(int index) {
        return sets.get(index);
    }

    public int survey(int index) {
        return surveyOfSet.get(set(index));
    }

    public double value(int index) {
        return values.get(index);
    }

    public double deviation(int index) {
        return deviations.get(index);
    }

    public double instrumentHeight(int index) {
        return instrumentHeights.get(index);
    }

    public double targetHeight(int index) {
        return targetHeights.get(index);
    }

    /** What the heights of target and instrument add to the marks' difference in height. */
    public double lift(int index) {
        return targetHeight(index) - instrumentHeight(index);
    }

    /** Whether it is a sight straight up or down, as far as its precision tells. Such a sight has no bearing. */
    public boolean isPlumb(int index) {
        Kind kind = kind(index);
        if (kind != Kind.ZENITH_ANGLE && kind != Kind.VERTICAL_ANGLE) {
            return false;
        }
        double lean = Math.IEEEremainder(value(index) - (kind == Kind.ZENITH_ANGLE ? 0 : Math.PI / 2), Math.PI);
        return Math.abs(lean) < Math.min(MOST_LEAN, PLUMB_DEVIATIONS * deviation(index));
    }

    public double time(int index) {
        return times.get(index);
    }

    public String group(int index) {
        return words.get((int) groups.get(index));
    }

    public String label(int index) {
        return words.get((int) labels.get(index));
    }

    public String referenceFrame(int index) {
        return words.get((int) referenceFrames.get(index));
    }

    public double frameEpoch(int index) {
        return frameEpochs.get(index);
    }

    public double routeLength(int index) {
        return routeLengths.get(index);
    }

    public List<VarianceTerm> varianceTerms(int index) {
        return terms.get(index);
    }

    public boolean isIgnored(int index) {
        return ignored.get(index);
    }

    /** The part of another kind that was listed with a part of a vector or of a place, or -1. */
    public int companion(int index, Kind wanted) {
        int step = wanted.axis() - kind(index).axis();
        for (int other : new int[] {index + step, index - step}) {
            if (other >= 0
                    && other < size()
                    && kind(other) == wanted
                    && from(other) == from(index)
                    && to(other) == to(index)) {
                return other;
            }
        }
        return -1;
    }
}
