package org.plumbline.kinematic.internal.epoch;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Pool;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.model.Diagnostic;

/**
 * Each point's series, on the stable points and free of any assumption about its course (D1 to D4).
 *
 * @param free the weights in the end, and the misfit within the epochs
 *
 * @param pool the noise that the short series share
 * @param observed whether the network is nothing but observed coordinates
 * @param series by mover, each under its noise
 * @param tests by mover
 * @param local the movers that move only against their neighbours, to which their series then refer as well
 * @param datum for the stable movers that the datum cannot spare, their series against the other points that seem stable
 * @param drift tests the rates of the points that seem stable, as far as those check each other
 * @param widerCentring the scatter of those points between epochs, in metres
 * @param determined whether the stable points determine one of the motionless problem's parameters in its epoch
 * @param doubts what speaks against the choice of the stable points
 * @param misfit the warning that their scatter, which all tests allow for, may be a movement
 */
public record EpochSeries(
        FreeEpochs free,
        Ties ties,
        Noise noise,
        Pool pool,
        boolean observed,
        List<Series> series,
        List<MotionTest> tests,
        BitSet local,
        Map<Integer, Series> datum,
        Drop drift,
        double widerCentring,
        Places places,
        IntPredicate determined,
        List<Spike> spikes,
        List<BadDay> badDays,
        List<Diagnostic> doubts,
        Optional<Diagnostic> misfit) {}
