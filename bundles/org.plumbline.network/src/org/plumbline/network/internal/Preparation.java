package org.plumbline.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.network.Network;
import org.plumbline.network.Status;

/** Turns a network into a problem that has a solution, by leaving out what cannot be determined. */
public final class Preparation {
    private final Network network;
    private final NetworkData data;
    private final Set<Integer> excluded;
    private final boolean measured;
    private final DiagnosticLog messages = new DiagnosticLog();

    public Preparation(Network network, NetworkData data, Set<Integer> excluded, boolean plan) {
        this.network = network;
        this.data = data;
        this.excluded = excluded;
        measured = !plan
                && IntStream.range(0, data.observations().size())
                        .anyMatch(i -> !Double.isNaN(data.observations().value(i)));
    }

    public Problem prepare() {
        messages.addAll(data.diagnostics());
        try {
            return determinedPart();
        } catch (AdjustmentException refusal) {
            throw messages.before(refusal);
        }
    }

    private Problem determinedPart() {
        for (int i = 0; measured && i < data.observations().size(); i++) {
            if (Double.isNaN(data.observations().value(i))) {
                messages.error(
                        "missing-value",
                        data.location(i),
                        data.observation(i) + " has no value; give one, or treat the whole network as a plan");
            }
        }
        messages.refuseOnError();
        Selection selection = new Selection(data, excluded, messages);
        requireSomething(
                selection,
                "no observation can be used; declare the points with their roles, and fix or constrain some as the datum");
        boolean anchored = IntStream.range(0, 2 * data.points().size())
                        .anyMatch(part -> selection.isActive(part) && selection.status(part) != Status.ADJUSTED)
                || Arrays.stream(selection.used())
                        .anyMatch(i -> data.observations().kind(i).isCoordinate());
        if (!anchored) {
            throw noDatum(
                    "the network has no datum: no observed point is fixed or constrained. Fix some (fix=\"xy\", fix=\"z\"), or for a free network constrain them (adj=\"XY\", adj=\"Z\")");
        }
        Measuring measuring = new Measuring(data, false);
        StartValues finder = new StartValues(measuring, selection);
        double[] start = measured ? finder.find(messages) : finder.planned();
        boolean untried = measured
                && data.surveys().size() > 1
                && data.diagnostics().stream().noneMatch(one -> "name-reused".equals(one.code()));
        Optional<Network> separated =
                untried && finder.hasMisfits(start) ? new Namesakes(measuring).separated() : Optional.empty();
        if (separated.isPresent()) {
            return separated.get().problem(excluded);
        }
        BitSet unplaced = new BitSet();
        for (int slot = 0; slot < 3 * data.points().size(); slot++) {
            if (selection.isActive(Selection.partOfSlot(slot)) && Double.isNaN(start[slot])) {
                unplaced.set(Selection.partOfSlot(slot));
            }
        }
        selection.drop(
                unplaced,
                "no-start-value",
                measured
                        ? "the observations give no single place that is tied to the datum. Add observations, or approximate coordinates"
                        : "a plan needs approximate coordinates");
        while (true) {
            requireSomething(
                    selection,
                    "nothing is tied to a sufficient datum; fix or constrain more points (a plane network needs two)");
            NetworkProblem problem = new NetworkProblem(network, measuring, selection, start, measured, messages);
            if (new Determinacy(problem).keepsAll(messages)) {
                return problem;
            }
        }
    }

    private void requireSomething(Selection selection, String otherwise) {
        boolean unknowns = IntStream.range(0, 2 * data.points().size())
                .anyMatch(part -> selection.isActive(part) && selection.status(part) != Status.FIXED);
        boolean wanted = data.points().stream()
                .flatMap(point -> Stream.of(point.position(), point.height()))
                .anyMatch(status -> status == Status.ADJUSTED || status == Status.CONSTRAINED);
        if (selection.used().length == 0 || wanted && !unknowns) {
            throw noDatum(otherwise);
        }
    }

    private AdjustmentException noDatum(String message) {
        return new AdjustmentException(
                AdjustmentException.Reason.NOT_ADJUSTABLE,
                List.of(Diagnostic.error(
                        "no-datum", new Location(data.surveys().get(0).name(), 0), message)));
    }
}
