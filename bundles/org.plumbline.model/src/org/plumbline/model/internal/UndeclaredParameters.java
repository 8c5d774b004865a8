package org.plumbline.model.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;

/** Blocks for a problem that declares none: its catalogue tells the coordinates, and of the rest nothing is known. */
public final class UndeclaredParameters {
    private UndeclaredParameters() {}

    public static Parameters of(Model model, Catalogue catalogue) {
        Map<Integer, String> owners = new HashMap<>();
        Map<Integer, String> axes = new HashMap<>();
        for (Catalogue.Point point : catalogue.points()) {
            for (int k = 0; k < point.parameters().length; k++) {
                owners.put(point.parameters()[k], point.id());
                axes.put(point.parameters()[k], point.axes().substring(k, k + 1));
            }
        }
        BitSet datum = model.datum();
        Parameters.Builder parameters = Parameters.builder();
        for (int i = 0; i < model.parameterCount(); i++) {
            boolean coordinate = owners.containsKey(i);
            parameters.add(
                    owners.getOrDefault(i, ""),
                    coordinate ? "coordinate" : "parameter",
                    coordinate ? Quantity.COORDINATE : Quantity.NUMBER,
                    List.of(axes.getOrDefault(i, Integer.toString(i + 1))),
                    model.isHeld(i)
                            ? ParameterBlock.State.FIXED
                            : datum.get(i) ? ParameterBlock.State.DATUM : ParameterBlock.State.FREE,
                    false);
        }
        return parameters.build();
    }
}
