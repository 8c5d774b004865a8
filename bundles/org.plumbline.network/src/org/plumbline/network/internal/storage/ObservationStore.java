package org.plumbline.network.internal.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** The observations in columns of primitives, some 40 bytes each. Points are indices, or -1. */
public final class ObservationStore {
    private static final Kind[] KINDS = Kind.values();
    private static final Unit[] UNITS = Unit.values();

    private final IntList kindAndUnit = new IntList();
    private final IntList stations = new IntList();
    private final IntList targets = new IntList();
    private final IntList lines = new IntList();
    private final IntList sets = new IntList();
    private final IntList surveyOfSet = new IntList();
    private final DoubleColumn values = new DoubleColumn(Double.NaN);
    private final DoubleColumn deviations = new DoubleColumn(0);
    private final DoubleColumn backsights = new DoubleColumn(-1);
    private final DoubleColumn instrumentHeights = new DoubleColumn(0);
    private final DoubleColumn targetHeights = new DoubleColumn(0);
    private final DoubleColumn times = new DoubleColumn(Double.NaN);
    private final DoubleColumn groups = new DoubleColumn(0);
    private final DoubleColumn labels = new DoubleColumn(0);
    private final List<String> words = new ArrayList<>(List.of(""));
    private final Map<String, Integer> wordIndices = new HashMap<>();
    private boolean setIsOpen;
    private int stationOfSet;

    public void newSet() {
        setIsOpen = false;
    }

    /** Adds an observation, and says whether it suits its set. */
    @SuppressWarnings(
            "EnumOrdinal") // The code lives only in memory, and is read back through values(), so any order serves.
    public boolean add(Observation observation, PointRegister points, int survey) {
        if (!setIsOpen) {
            surveyOfSet.add(survey);
            stationOfSet = -1;
            setIsOpen = true;
        }
        int index = size();
        kindAndUnit.add(
                observation.kind().ordinal() * UNITS.length + observation.unit().ordinal());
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
        return lines.size();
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

    public double time(int index) {
        return times.get(index);
    }

    public String group(int index) {
        return words.get((int) groups.get(index));
    }

    public String label(int index) {
        return words.get((int) labels.get(index));
    }
}
