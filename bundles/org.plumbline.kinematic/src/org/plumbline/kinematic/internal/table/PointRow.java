package org.plumbline.kinematic.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.plumbline.kinematic.Deformation;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/**
 * One point in the table of points. Flags are 1, 0, or NaN where nothing was tested; lengths are in metres.
 *
 * @param displacement the length of that from its first epoch to its last
 * @param lastSpeed over the gap before its last epoch, in metres a year
 * @param detectableStep the least jump in its last epoch that would be found
 */
public record PointRow(
        Deformation.Velocity velocity,
        double moving,
        double alarm,
        double overLimit,
        double displacement,
        double lastSpeed,
        double detectableStep) {
    /** For a point that has only a rate. */
    public static PointRow of(Deformation.Velocity velocity, boolean tested) {
        return new PointRow(
                velocity,
                tested ? flag(velocity.moving()) : Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    public static double flag(boolean holds) {
        return holds ? 1 : 0;
    }

    public String id() {
        return velocity.id();
    }

    public double speed() {
        return VectorColumns.length(velocity.components());
    }

    public static Table table(List<PointRow> rows, VectorColumns vectors) {
        IntFunction<Deformation.Velocity> velocity = i -> rows.get(i).velocity;
        Quantity speed = vectors.shownAs(Quantity.VELOCITY);
        Quantity length = vectors.shownAs(Quantity.LENGTH);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("id", "Point", i -> rows.get(i).id()),
                Column.of("moving", "Moving", Quantity.FLAG, i -> rows.get(i).moving)
                        .as(Role.ALARM)));
        columns.addAll(vectors.of(
                "v",
                Quantity.VELOCITY,
                i -> velocity.apply(i).components(),
                i -> velocity.apply(i).deviations(),
                true));
        columns.addAll(List.of(
                Column.of("speed", "Speed", speed, i -> rows.get(i).speed()).as(Role.URGENCY),
                Column.of("major", "Ellipse a", speed, i -> velocity.apply(i)
                                .ellipse()
                                .major())
                        .as(Role.MAJOR),
                Column.of("minor", "Ellipse b", speed, i -> velocity.apply(i)
                                .ellipse()
                                .minor())
                        .as(Role.MINOR),
                Column.of("direction", "Ellipse from x", Quantity.ANGLE, i -> velocity.apply(i)
                                .ellipse()
                                .direction())
                        .as(Role.DIRECTION),
                Column.of("detectable", "Detectable", speed, i -> velocity.apply(i)
                        .detectable()),
                Column.of("pValue", "p-value", Quantity.PROBABILITY, i -> velocity.apply(i)
                        .pValue()),
                Column.of("alarm", "Alarm", Quantity.FLAG, i -> rows.get(i).alarm)
                        .as(Role.ALARM),
                Column.of("overLimit", "Over the limit", Quantity.FLAG, i -> rows.get(i).overLimit)
                        .as(Role.ALARM),
                Column.of("displacement", "Displacement", length, i -> rows.get(i).displacement),
                Column.of("lastSpeed", "Last speed", speed, i -> rows.get(i).lastSpeed),
                Column.of("detectableStep", "Detectable step", length, i -> rows.get(i).detectableStep)));
        return new Table("points", "Movement of the points", Table.Subject.POINT, rows.size(), columns);
    }
}
