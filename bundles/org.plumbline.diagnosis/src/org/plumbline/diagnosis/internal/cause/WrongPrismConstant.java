package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Nuisance;

/** Distances share a wrong constant: all of them, those of one set-up, or those to one prism. */
@Component
public final class WrongPrismConstant implements Cause {
    /** In metres: ten times any prism's constant, which leaves room for a slipped decimal mark. */
    private static final double LARGEST = 0.5;

    /** Fewer distances with the same error may be as many single errors. */
    private static final int SEVERAL = 3;

    /** Millimetres in a metre. */
    private static final double MILLIMETRES = 1000;

    @Override
    public Message message() {
        return DiagnosisMessages.CONSTANT;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        int[] all = evidence.rowsOf(Kind::isDistance);
        for (Scope scope : Scope.wide(evidence, all)) {
            proposals.accept(lengthened(
                    evidence,
                    scope.rows(),
                    scope.words(),
                    sizes -> "Check the prism constant in the instrument. "
                            + scope.option(
                                    evidence.network(),
                                    Nuisance.Effect.CONSTANT,
                                    Words.fixed(MILLIMETRES * sizes[0], 1) + "mm")));
        }
        BiConsumer<int[], String> some = (rows, which) -> {
            if (rows.length < all.length
                    && Arrays.stream(rows).filter(evidence::isChecked).count() >= SEVERAL) {
                proposals.accept(lengthened(
                        evidence,
                        rows,
                        which,
                        sizes -> "Check which prism was used there, and correct those distances."));
            }
        };
        Set<String> targets = new HashSet<>();
        for (int[] setUp : evidence.setUps()) {
            int[] rows = Arrays.stream(setUp)
                    .filter(row -> Arrays.binarySearch(all, row) >= 0)
                    .toArray();
            some.accept(rows, " of " + Scope.setUp(evidence, setUp[0]));
            Arrays.stream(rows)
                    .filter(evidence::isChecked)
                    .mapToObj(row -> evidence.observation(row).to())
                    .filter(targets::add)
                    .forEach(target -> some.accept(
                            Arrays.stream(evidence.rowsAt(target))
                                    .filter(row -> Arrays.binarySearch(all, row) >= 0
                                            && evidence.observation(row).to().equals(target))
                                    .toArray(),
                            " to " + target));
        }
    }

    private static Hypothesis lengthened(Evidence evidence, int[] rows, String which, Function<double[], String> cure) {
        return Hypothesis.of(
                        evidence.location(rows[0]), "the distances" + which + " carry a wrong prism constant", cure)
                .withColumn("readings", Quantity.LENGTH, rows, row -> 1)
                .atMost(LARGEST);
    }
}
