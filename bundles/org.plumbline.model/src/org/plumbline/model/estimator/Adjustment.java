package org.plumbline.model.estimator;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.internal.pipeline.FailedRun;
import org.plumbline.model.internal.pipeline.Participants;
import org.plumbline.model.internal.pipeline.Pipeline;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/**
 * The pipeline: extends the problem, solves it, lets the estimators revise it until all are content, and gathers their
 * findings. The order in which estimators are added never matters. It is immutable, and can run any number of problems
 * at once.
 *
 * <pre>{@code
 * Result result = Adjustment.using(Adjustment.installed()).with("robust").with("vce").run(problem);
 * }</pre>
 */
public final class Adjustment {
    private final SortedMap<String, Estimator> available;
    private final SortedMap<String, Settings> chosen;
    private final Map<String, Table> tables;

    private Adjustment(
            SortedMap<String, Estimator> available, SortedMap<String, Settings> chosen, Map<String, Table> tables) {
        this.tables = tables;
        this.available = available;
        this.chosen = chosen;
    }

    /** The estimators on the class path. In OSGi, take them from the service registry instead. */
    public static List<Estimator> installed() {
        return ServiceLoader.load(Estimator.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** A plain adjustment, to which any of the given estimators can be added by id. */
    public static Adjustment using(Collection<? extends Estimator> estimators) {
        SortedMap<String, Estimator> byId = new TreeMap<>();
        estimators.forEach(estimator -> byId.putIfAbsent(estimator.id(), estimator));
        return new Adjustment(byId, new TreeMap<>(), Map.of());
    }

    /** Adds an estimator with its defaults. */
    public Adjustment with(String id) {
        return with(id, Map.of());
    }

    /**
     * Adds an estimator with values for some of its options.
     *
     * @throws AdjustmentException for an unknown id, option or value
     */
    public Adjustment with(String id, Map<String, String> options) {
        Estimator estimator = available.get(id);
        if (estimator == null) {
            throw ModelMessages.UNKNOWN_ESTIMATOR.refusal(
                    id,
                    Words.suggestion(id, available.keySet()),
                    available.isEmpty() ? "none" : String.join(", ", available.keySet()));
        }
        SortedMap<String, Settings> more = new TreeMap<>(chosen);
        more.put(id, new Settings(estimator, options));
        return new Adjustment(available, more, tables);
    }

    /** The names of the tables that the options ask for, each of which needs {@link #withTable}. */
    public List<String> tableNames() {
        return chosen.entrySet().stream()
                .flatMap(member -> Objects.requireNonNull(available.get(member.getKey())).options().stream()
                        .filter(option -> option.type() == Option.Type.TABLE)
                        .map(member.getValue()::text))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * Supplies a table that an option names, in the form that {@link Context#table} describes.
     *
     * @throws IllegalArgumentException unless its first column holds ascending times
     */
    public Adjustment withTable(String name, Table table) {
        if (table.columns().isEmpty()
                || table.columns().get(0).quantity() != Quantity.TIME
                || IntStream.range(1, table.rowCount())
                        .anyMatch(row -> !(table.columns().get(0).number(row)
                                > table.columns().get(0).number(row - 1)))) {
            throw new IllegalArgumentException("the first column of table " + name + " must hold ascending times");
        }
        Map<String, Table> more = new HashMap<>(tables);
        more.put(name, table);
        return new Adjustment(available, chosen, more);
    }

    /** Adjusts a problem. */
    public Result run(Problem problem) {
        return run(problem, Progress.NONE);
    }

    /**
     * Adjusts a problem while someone follows.
     *
     * @throws AdjustmentException if there is no result, with all messages so far
     */
    public Result run(Problem problem, Progress progress) {
        return new Pipeline(problem, Participants.of(available, chosen), tables, progress).run();
    }

    /**
     * Lets the estimators look into an input from which no problem could be made, and returns the refusal with all that they add.
     * {@link #run} does so by itself when a problem has no solution.
     *
     * @see Estimator#afterFailure
     */
    public AdjustmentException explain(AdjustmentException refusal, Object input, Progress progress) {
        return new FailedRun(Participants.of(available, chosen), refusal, input, progress).explained();
    }
}
