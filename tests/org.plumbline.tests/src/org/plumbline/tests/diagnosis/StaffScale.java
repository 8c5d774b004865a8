package org.plumbline.tests.diagnosis;

import java.util.Arrays;
import java.util.function.Consumer;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Simulation;

/** A third party's cause. */
public final class StaffScale implements Cause {
    private final int shift;

    private StaffScale(int shift) {
        this.shift = shift;
    }

    /** With any shift but zero, it is broken and names rows that do not exist. */
    public static Cause shiftedBy(int rows) {
        return new StaffScale(rows);
    }

    /** A levelling whose readings are 0.2% too large. */
    public static Network network() {
        return new Simulation(Simulation.Kind.LEVELLING, 200, 3)
                .network()
                .edit()
                .observations((index, old) -> old.withReading(old.kind(), old.value() * 1.002))
                .build();
    }

    @Override
    public Message message() {
        return Message.warning(
                "staff-scale", "it seems that {account}", "The staff's metre is wrong.", "Calibrate it.");
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        int[] rows = Arrays.stream(evidence.rowsOf(kind -> kind == Kind.HEIGHT_DIFFERENCE))
                .map(row -> row + shift)
                .toArray();
        proposals.accept(Hypothesis.of(evidence.location(0), "the staff has a wrong scale", sizes -> "Calibrate it.")
                .withColumn("readings", Quantity.SCALE_FACTOR, rows, row -> evidence.computed(row)));
    }
}
