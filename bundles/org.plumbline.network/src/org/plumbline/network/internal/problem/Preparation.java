package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.message.Message;
import org.plumbline.network.Network;
import org.plumbline.network.Status;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.determinacy.AuxiliaryHeights;
import org.plumbline.network.internal.determinacy.Determinacy;
import org.plumbline.network.internal.determinacy.SlopeReduction;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.start.ReusedNames;
import org.plumbline.network.internal.start.StartValues;
import org.plumbline.network.internal.start.search.Coordinates;
import org.plumbline.network.internal.storage.NetworkData;

/** Turns a network into a problem that has a solution, by leaving out what cannot be determined. */
public final class Preparation {
    private final Network network;

    /** The same before its slope distances were reduced. */
    private final Network given;

    private final Function<Network, NetworkData> contents;
    private final NetworkData data;
    private final Set<Integer> excluded;
    private final boolean measured;
    private final DiagnosticLog messages = new DiagnosticLog();

    public Preparation(Network network, Function<Network, NetworkData> contents, Set<Integer> excluded, boolean plan) {
        this(network, network, contents, excluded, plan);
    }

    private Preparation(
            Network network,
            Network given,
            Function<Network, NetworkData> contents,
            Set<Integer> excluded,
            boolean plan) {
        this.network = network;
        this.given = given;
        this.contents = contents;
        data = contents.apply(network);
        this.excluded = excluded;
        measured = !plan
                && IntStream.range(0, data.observations().size())
                        .anyMatch(i -> !Double.isNaN(data.observations().value(i)));
    }

    public Problem prepare() {
        messages.addAll(data.diagnostics());
        try {
            return checked();
        } catch (AdjustmentException refusal) {
            throw messages.before(refusal);
        }
    }

    private Problem checked() {
        for (int i = 0; measured && i < data.observations().size(); i++) {
            if (Double.isNaN(data.observations().value(i))
                    && !data.observations().isIgnored(i)) {
                messages.accept(NetworkMessages.UNMEASURED.at(data.location(i), data.observation(i)));
            }
        }
        messages.refuseOnError();
        Optional<Network> plane = measured ? AuxiliaryHeights.withoutLooseHeights(network, data) : Optional.empty();
        if (plane.isPresent()) {
            return plane.get().problem(excluded);
        }
        IntPredicate switchedOn =
                i -> !data.observations().isIgnored(i) && !data.observations().isSpent(i) && !excluded.contains(i + 1);
        AuxiliaryHeights auxiliary =
                measured ? AuxiliaryHeights.of(data, switchedOn, messages) : AuxiliaryHeights.none(data);
        Optional<Network> reduced = new SlopeReduction(auxiliary, switchedOn).ifNeeded(network, contents);
        return reduced.isPresent()
                ? new Preparation(reduced.get(), given, contents, excluded, false).prepare()
                : determinedPart(auxiliary);
    }

    private Problem determinedPart(AuxiliaryHeights auxiliary) {
        NetworkData widened = auxiliary.data();
        UsableObservations selection = new UsableObservations(widened, excluded, auxiliary, measured, messages);
        requireSomething(selection, NetworkMessages.NOTHING_USABLE);
        boolean anchored = hasActive(selection, status -> status != Status.ADJUSTED)
                || Arrays.stream(selection.used())
                        .anyMatch(i -> data.observations().kind(i).isCoordinate());
        if (!anchored) {
            throw noDatum(NetworkMessages.NO_DATUM);
        }
        FunctionalModel functional = FunctionalModel.of(widened);
        StartValues finder = new StartValues(functional, selection);
        Coordinates start = measured ? finder.find(messages) : finder.planned();
        boolean untried = measured
                && data.surveys().size() > 1
                && data.diagnostics().stream()
                        .noneMatch(one -> NetworkMessages.NAME_REUSED.code().equals(one.code()));
        Optional<Network> separated =
                untried && finder.hasMisfits(start) ? new ReusedNames(functional, data).separated() : Optional.empty();
        if (separated.isPresent()) {
            return separated.get().problem(excluded);
        }
        selection.drop(
                selection.parts((point, part) -> selection.isActive(point, part) && !start.has(point, part)),
                measured ? NetworkMessages.NO_START_VALUE : NetworkMessages.PLAN_WITHOUT_PLACE);
        NetworkData grounded = EarthAssumptions.withMeanHeight(widened, selection, start);
        FunctionalModel settled = grounded.frame().equals(data.frame()) ? functional : FunctionalModel.of(grounded);
        while (true) {
            requireSomething(selection, NetworkMessages.NOTHING_TIED);
            NetworkProblem problem = NetworkProblem.of(
                    new NetworkProblem.Basis(network, given, selection, start, measured, messages), settled);
            if (new Determinacy(widened, problem.parameters, problem).keepsAll(selection, messages)) {
                problem.functional.nuisances().announce(data, messages);
                EarthAssumptions.announce(grounded, selection, start, messages);
                return problem;
            }
        }
    }

    private static boolean hasActive(UsableObservations selection, Predicate<Status> wanted) {
        return !selection
                .parts((point, part) -> selection.isActive(point, part) && wanted.test(selection.status(point, part)))
                .isEmpty();
    }

    private void requireSomething(UsableObservations selection, Message otherwise) {
        boolean unknowns = !selection
                .parts((point, part) -> selection.isActive(point, part)
                        && (selection.status(point, part) != Status.FIXED
                                || data.earth().geolocation(point).releasedAxis() >= 0))
                .isEmpty();
        boolean wanted = data.points().stream()
                .flatMap(point -> Stream.of(point.position(), point.height()))
                .anyMatch(status -> status == Status.ADJUSTED || status == Status.CONSTRAINED);
        if (selection.used().length == 0 || (wanted && !unknowns)) {
            throw noDatum(otherwise);
        }
    }

    private AdjustmentException noDatum(Message why) {
        return why.refusalAt(data.firstFile());
    }
}
