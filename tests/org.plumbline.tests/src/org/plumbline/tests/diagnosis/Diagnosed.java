package org.plumbline.tests.diagnosis;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.tests.Suite;

/** What a run has named, whether it ends in a result or in a refusal. */
public record Diagnosed(Result result) {
    /** Each choice is an id of an estimator. */
    public static Diagnosed of(Network network, String... choices) {
        Adjustment adjustment =
                Adjustment.using(Suite.services(Estimator.class)).with("diagnosis");
        for (String choice : choices) {
            adjustment = adjustment.with(choice);
        }
        Problem problem = null;
        try {
            problem = network.problem();
            return new Diagnosed(adjustment.run(problem));
        } catch (AdjustmentException refusal) {
            return new Diagnosed((problem == null ? adjustment.explain(refusal, network, Progress.NONE) : refusal)
                    .findings()
                    .orElseThrow(() -> refusal));
        }
    }

    /** The code and the claim of each account, in their order. */
    public List<String> accounts() {
        Table causes = Suite.table(result, "diagnosis", "causes");
        return IntStream.range(0, causes.rowCount())
                .mapToObj(row -> causes.column("code").text(row) + ": "
                        + causes.column("claim").text(row))
                .toList();
    }

    /** That of the best account of each mistake. */
    public List<String> codes() {
        Table causes = Suite.table(result, "diagnosis", "causes");
        return IntStream.range(0, causes.rowCount())
                .filter(row -> causes.column("rank").number(row) == 1)
                .mapToObj(causes.column("code")::text)
                .toList();
    }

    /** A column of the sizes of the first account. */
    public double[] sizes(String column) {
        Table sizes = Suite.table(result, "diagnosis", "sizes");
        return IntStream.range(0, sizes.rowCount())
                .filter(row -> sizes.column("mistake").number(row) == 1
                        && sizes.column("rank").number(row) == 1)
                .mapToDouble(sizes.column(column)::number)
                .toArray();
    }
}
