package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.network.Network;
import org.plumbline.network.Status;
import org.plumbline.network.internal.determinacy.Determinacy;
import org.plumbline.network.internal.determinacy.Selection;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.start.ReusedNames;
import org.plumbline.network.internal.start.StartValues;
import org.plumbline.network.internal.start.search.Coordinates;
import org.plumbline.network.internal.storage.NetworkData;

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
        boolean anchored = hasActive(selection, status -> status != Status.ADJUSTED)
                || Arrays.stream(selection.used())
                        .anyMatch(i -> data.observations().kind(i).isCoordinate());
        if (!anchored) {
            throw noDatum(
                    "the network has no datum: no observed point is fixed or constrained. Fix some (fix=\"xy\", fix=\"z\"), or for a free network constrain them (adj=\"XY\", adj=\"Z\")");
        }
        FunctionalModel functional = FunctionalModel.of(data);
        StartValues finder = new StartValues(functional, selection);
        Coordinates start = measured ? finder.find(messages) : finder.planned();
        boolean untried = measured
                && data.surveys().size() > 1
                && data.diagnostics().stream().noneMatch(one -> "name-reused".equals(one.code()));
        Optional<Network> separated =
                untried && finder.hasMisfits(start) ? new ReusedNames(functional).separated() : Optional.empty();
        if (separated.isPresent()) {
            return separated.get().problem(excluded);
        }
        selection.drop(
                selection.parts((point, part) -> selection.isActive(point, part) && !start.has(point, part)),
                "no-start-value",
                measured
                        ? "the observations give no single place that is tied to the datum. Add observations, or approximate coordinates"
                        : "a plan needs approximate coordinates");
        while (true) {
            requireSomething(
                    selection,
                    "nothing is tied to a sufficient datum; fix or constrain more points (a plane network needs two)");
            NetworkProblem problem = NetworkProblem.of(
                    new NetworkProblem.Basis(network, selection, start, measured, messages), functional);
            if (new Determinacy(data, problem.parameters, problem).keepsAll(selection, messages)) {
                return problem;
            }
        }
    }

    private static boolean hasActive(Selection selection, Predicate<Status> wanted) {
        return !selection
                .parts((point, part) -> selection.isActive(point, part) && wanted.test(selection.status(point, part)))
                .isEmpty();
    }

    private void requireSomething(Selection selection, String otherwise) {
        boolean unknowns = hasActive(selection, status -> status != Status.FIXED);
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
