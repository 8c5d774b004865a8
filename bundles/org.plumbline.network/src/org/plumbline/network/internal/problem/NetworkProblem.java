package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.internal.Lazy;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Survey;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.ComputedObservation;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.equation.PlumbLines;
import org.plumbline.network.internal.equation.Unknowns;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.RecentPlaces;
import org.plumbline.network.internal.nuisance.Nuisances;
import org.plumbline.network.internal.start.StartValues;
import org.plumbline.network.internal.start.search.Coordinates;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** The selected part of a network, linearised. */
public final class NetworkProblem implements Problem {
    /** As a share of the sight, which is also radians. The linearisation is then good to about one part in 100. */
    private static final double LINEAR_RANGE = 0.02;

    /** In metres. On a short sight, an ordinary error must not be taken for one that wrecks the linearisation. */
    private static final double LEAST_RANGE = 0.5;

    /** In standard deviations. However rough an angle is, being this far off is no chance. */
    private static final double MOST_FORGIVEN = 100;

    /** In metres. It keeps the tolerance of an angle finite where its points coincide. */
    private static final double SHORTEST_SIGHT = 1e-3;

    /** One cc in gon, the unit in which Gama compares an angle's deviation with sigma-apr. */
    private static final double CENTESIMAL_SECOND = 1e-4;

    /** The entries in a row of the design, as a direction has. It only sizes a buffer. */
    private static final int USUAL_ENTRIES = 5;

    final Network network;
    final NetworkData data;
    final UsableObservations selection;
    final NetworkParameters parameters;
    final FunctionalModel functional;
    final NetworkCatalogue catalogue;

    /** The network's index of each row of the model. A plumb sight has two rows: its lean along x, and that along y. */
    final int[] used;

    private final ObservationStore observations;
    private final Network given;
    private final BitSet plumbRows = new BitSet();
    private final DiagnosticLog messages;
    private final Coordinates start;
    private final boolean isLinear;

    /** The readings; in a plan, what the start values give. */
    private final double[] readings;

    private final @Nullable NetworkProblem tangentPlane;
    /** That of a tangent plane is seldom wanted. */
    private final Lazy<Model> model;

    /** All that the preparation has settled, which no correction changes. */
    record Basis(
            Network network,
            Network given,
            UsableObservations selection,
            Coordinates start,
            boolean measured,
            DiagnosticLog messages) {}

    private NetworkProblem(Basis basis, FunctionalModel functional, NetworkParameters parameters, boolean corrected) {
        this.functional = functional;
        this.parameters = parameters;
        network = basis.network;
        given = basis.given;
        selection = basis.selection;
        start = basis.start;
        messages = basis.messages;
        data = functional.data();
        observations = data.observations();
        used = selection.rows();
        IntStream.range(0, used.length)
                .filter(row -> selection.isPlumb(used[row]))
                .forEach(plumbRows::set);
        catalogue = new NetworkCatalogue(
                data,
                parameters,
                used,
                basis.measured,
                basis.start,
                values -> places(parameters.at(values, basis.start)));

        isLinear = !basis.measured
                || (!corrected
                        && functional.frame().isCartesian()
                        && Arrays.stream(used)
                                .allMatch(i -> observations.kind(i).axis() >= 0));
        double[] origin = parameters.valuesOf(start);
        tangentPlane = functional.frame().isCartesian()
                ? null
                : new NetworkProblem(
                        basis, functional.inTangentPlane(parameters.centre(origin)), parameters, corrected);
        readings = Arrays.stream(used)
                .mapToDouble(basis.measured ? observations::value : at(i -> origin[i])::computed)
                .toArray();
        plumbRows.stream().forEach(row -> readings[row] = 0);
        model = new Lazy<>(() -> modelAt(origin));
    }

    private Model modelAt(double[] origin) {
        Model empty = Model.builder()
                .design(SparseMatrix.builder(readings.length, origin.length).build())
                .misclosures(new double[readings.length])
                .start(origin)
                .covariance(covariance())
                .hold(IntStream.range(0, origin.length)
                        .filter(parameters::isFixed)
                        .toArray())
                .datum(IntStream.range(0, origin.length)
                        .filter(parameters::isConstrained)
                        .toArray())
                .build();
        return linearise(empty, origin);
    }

    static NetworkProblem of(Basis basis, FunctionalModel stated) {
        NetworkParameters parameters = new NetworkParameters(stated.data(), basis.selection);
        FunctionalModel functional = stated;
        if (!(stated.frame() instanceof EllipsoidalFrame)
                && stated.data().surveys().stream().anyMatch(survey -> !Double.isNaN(survey.latitude()))) {
            functional = stated.with(
                    new PlumbLines(stated, basis.start, parameters.centre(parameters.valuesOf(basis.start))));
        }
        if (stated.nuisances().isEmpty()) {
            return new NetworkProblem(basis, functional, parameters, false);
        }
        Parameters.Builder wider = parameters.blocks().toBuilder();
        Nuisances nuisances = Nuisances.estimating(stated.data(), basis.selection.used(), wider);
        return new NetworkProblem(
                basis, functional.with(nuisances), parameters.widenedTo(wider.build(), nuisances::start), true);
    }

    /** See {@link Correction#addTo}. */
    public Problem corrected(BiFunction<Network, Parameters.Builder, Correction> maker) {
        Parameters.Builder wider = parameters.blocks().toBuilder();
        Correction correction = maker.apply(network, wider);
        NetworkProblem problem = new NetworkProblem(
                new Basis(network, given, selection, start, catalogue.isMeasured(), messages),
                functional.with(new GuardedCorrection(correction)),
                parameters.widenedTo(wider.build(), correction::start),
                true);
        // A fault of the correction is to show here, where its estimator is known.
        problem.model();
        return problem;
    }

    /** As it was given, less what was switched off. */
    public Network network() {
        return given.excluding(selection.excludedNumbers());
    }

    public NetworkData data() {
        return data;
    }

    private SparseMatrix covariance() {
        SparseMatrix stated = data.covariances();
        SparseMatrix.Builder matrix =
                SparseMatrix.builder(used.length, used.length).expecting(used.length + stated.entryCount());
        for (int row = 0; row < used.length; row++) {
            matrix.add(row, row, observations.deviation(used[row]) * observations.deviation(used[row]));
            for (int entry = stated.start(used[row]); entry < stated.end(used[row]); entry++) {
                int column = Arrays.binarySearch(used, stated.column(entry));
                if (column >= 0 && !plumbRows.get(row) && !plumbRows.get(column)) {
                    matrix.add(row, column, stated.value(entry));
                }
            }
        }
        return matrix.build();
    }

    @Override
    public Model model() {
        return model.get();
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public Parameters parameters() {
        return parameters.blocks();
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return messages.toList();
    }

    @Override
    public boolean isLinear() {
        return isLinear;
    }

    private ComputedObservation at(IntToDoubleFunction values) {
        Unknowns unknowns = parameters.at(values, start);
        return functional.at(places(new RecentPlaces(unknowns)), unknowns);
    }

    /** Where the values of the parameters put the points. A coordinate that is no parameter has no shift. */
    Places places(Places values) {
        return functional
                .frame()
                .shifted(
                        (point, axis) -> (parameters.of(point, axis) < 0 ? values : start).coordinate(point, axis),
                        values);
    }

    @Override
    public Optional<Problem> idealised() {
        return Optional.ofNullable(tangentPlane);
    }

    @Override
    public SparseMatrix design(double[] values) {
        return rows(IntStream.range(0, used.length).toArray(), i -> values[i], values.length);
    }

    @Override
    public SparseMatrix designOf(int[] equations, IntToDoubleFunction values) {
        return rows(equations, values, parameters.blocks().count());
    }

    private int leanAxis(int row) {
        return !plumbRows.get(row) ? -1 : row > 0 && used[row - 1] == used[row] ? Places.Y : Places.X;
    }

    /** On a curved Earth, a direction depends on both heights too. */
    private int entriesPerRow() {
        return USUAL_ENTRIES + (tangentPlane != null && parameters.hasHeights() ? 2 : 0);
    }

    private SparseMatrix rows(int[] chosen, IntToDoubleFunction values, int columns) {
        DesignRows rows = new DesignRows(
                parameters, SparseMatrix.builder(chosen.length, columns).expecting(entriesPerRow() * chosen.length));
        ComputedObservation evaluation = at(values);
        for (int row : chosen) {
            evaluation.leaning(leanAxis(row)).derive(used[row], rows);
            rows.next();
        }
        return rows.build();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction values) {
        return at(values).leaning(leanAxis(equation)).misclosure(used[equation], readings[equation]);
    }

    @Override
    public double[] misclosuresOf(int[] equations, IntToDoubleFunction values) {
        ComputedObservation evaluation = at(values);
        double[] misclosures = new double[equations.length];
        for (int k = 0; k < equations.length; k++) {
            misclosures[k] =
                    evaluation.leaning(leanAxis(equations[k])).misclosure(used[equations[k]], readings[equations[k]]);
        }
        return misclosures;
    }

    @Override
    public List<double[]> datumMotions(double[] values) {
        Frame flat = (tangentPlane == null ? functional : tangentPlane.functional).frame();
        return new DatumMotions(functional, parameters).at(values, places(parameters.at(i -> values[i], start)), flat);
    }

    @Override
    public double tolerance(int observation) {
        int index = used[observation];
        Survey survey = data.surveyOf(index);
        if (!observations.kind(index).isAngular()) {
            return survey.tolerance();
        }
        double atTarget = survey.tolerance()
                / Math.max(SHORTEST_SIGHT, functional.at(start).sightLength(index));
        // Gama lets an angle that is rougher than sigma-apr be off by that much more. So do we, within reason.
        double roughness =
                observations.deviation(index) / (survey.sigmaApriori() * Unit.GON.size() * CENTESIMAL_SECOND);
        return Math.max(atTarget, Math.min(atTarget * roughness, MOST_FORGIVEN * observations.deviation(index)));
    }

    @Override
    public double linearRange(int observation) {
        int index = used[observation];
        Kind kind = observations.kind(index);
        if (kind.axis() >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return kind.isAngular()
                ? LINEAR_RANGE
                : Math.max(LEAST_RANGE, LINEAR_RANGE * functional.at(start).sightLength(index));
    }

    @Override
    public String likelyCause() {
        return new StartValues(FunctionalModel.of(data), selection).fitsOnlyReversed(start) ? StartValues.REVERSED : "";
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        NetworkFindings findings = new NetworkFindings(this, solution, removalReason);
        if (!Curvature.explainsMisfit(this, findings, solution, context)) {
            Plausibility.check(this, solution, context);
        }
        return findings.toFindings(context);
    }
}
