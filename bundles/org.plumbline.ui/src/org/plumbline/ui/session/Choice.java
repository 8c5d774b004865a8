package org.plumbline.ui.session;

import org.plumbline.model.result.Table;

/** What is selected: a point by its name, or an observation by its number. */
public record Choice(String point, int observation) {
    public static final Choice NOTHING = new Choice("", 0);

    public static Choice ofPoint(String id) {
        return new Choice(id, 0);
    }

    public static Choice ofObservation(int number) {
        return new Choice("", number);
    }

    /** What a row refers to. */
    public static Choice of(Table table, int row) {
        return switch (table.subject()) {
            case POINT -> ofPoint(table.column("id").text(row));
            case OBSERVATION -> ofObservation((int) table.column("number").number(row));
            case OTHER -> NOTHING;
        };
    }
}
