package org.plumbline.kinematic.internal.monitoring;

import java.util.List;
import org.plumbline.kinematic.internal.noise.AveragedScatter;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** The table of each series' noise, and that of its scatter against averaging time, which the plots draw. */
record NoiseTables(List<NoiseFigures> rows) {
    private record Averaged(NoiseFigures of, AveragedScatter scatter) {}

    void addTo(Findings.Builder findings) {
        findings.table(Table.of(
                "noise",
                "Noise of the series",
                Table.Subject.POINT,
                rows.size(),
                Column.text("id", "Point", i -> rows.get(i).id()),
                Column.text("axis", "Axis", i -> axis(rows.get(i))),
                Column.of("white", "White", Quantity.LENGTH, i -> rows.get(i).white()),
                Column.of("flicker", "Flicker per year^0.25", Quantity.LENGTH, i -> rows.get(i)
                        .flicker()),
                Column.of("walk", "Walk per year^0.5", Quantity.LENGTH, i -> rows.get(i)
                        .walk()),
                Column.flag("pooled", "Pooled", i -> rows.get(i).pooled()),
                Column.of("significant", "Significant", Quantity.FLAG, i -> rows.get(i)
                        .significant()),
                Column.of("inflation", "Factor on the rate's deviation", Quantity.NUMBER, i -> rows.get(i)
                        .inflation()),
                Column.of("wander", "Wander", Quantity.LENGTH, i -> rows.get(i).wander()),
                Column.of("detectable", "Detectable rate", Quantity.VELOCITY, i -> rows.get(i)
                        .detectable())));
        List<Averaged> averaged = rows.stream()
                .flatMap(row -> row.scatter().stream().map(scatter -> new Averaged(row, scatter)))
                .toList();
        if (!averaged.isEmpty()) {
            findings.table(scatter(averaged));
        }
    }

    private static Table scatter(List<Averaged> all) {
        return Table.of(
                "scatter",
                "Scatter of the residuals' means against the averaging time",
                Table.Subject.POINT,
                all.size(),
                Column.text("id", "Point", i -> all.get(i).of.id()),
                Column.text("axis", "Axis", i -> axis(all.get(i).of)),
                Column.of("averaging", "Averaging time in years", Quantity.NUMBER, i -> all.get(i)
                                .scatter
                                .time())
                        .as(Role.AVERAGING_TIME),
                Column.of("scatter", "Scatter", Quantity.LENGTH, i -> all.get(i)
                                .scatter
                                .observed())
                        .as(Role.SCATTER),
                Column.of("fitted", "Fitted noise", Quantity.LENGTH, i -> all.get(i)
                                .scatter
                                .expected())
                        .as(Role.FITTED_SCATTER),
                Column.of("white", "Its white part", Quantity.LENGTH, i -> all.get(i)
                                .scatter
                                .independent())
                        .as(Role.WHITE_SCATTER));
    }

    private static String axis(NoiseFigures row) {
        return "xyz".substring(row.axis(), row.axis() + 1);
    }
}
