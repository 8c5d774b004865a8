package org.plumbline.formats.internal.table;

import java.util.HashMap;
import java.util.Map;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Sighting;

/** Brings the directions of one set onto one face, where the readings themselves show that it has two. Every row stays. */
final class Faces {
    /** In radians. The two faces of one target are half a turn apart within far less. */
    private static final double OPPOSITE = 0.01;

    private final Map<String, Double> seen = new HashMap<>();
    private boolean opensInSecondFace;

    /** Whether a repeated target has shown that the other face is turned, and whether one has shown that it is not. */
    private boolean turned;

    private boolean unturned;

    /** Whether two directions to one target are its two faces. */
    static boolean areOpposite(double reading, double earlier) {
        return Math.abs(Sighting.wrap(reading + Math.PI - earlier)) < OPPOSITE;
    }

    void newSet() {
        if (!seen.isEmpty()) {
            seen.clear();
        }
        turned = false;
        unturned = false;
    }

    /** Takes the zenith angle of the same row, or NaN. */
    double direction(Row row, double reading, double zenith) {
        opensInSecondFace = seen.isEmpty() ? zenith > Math.PI : opensInSecondFace;
        boolean otherFace = !Double.isNaN(zenith) && zenith > Math.PI != opensInSecondFace;
        Double earlier = seen.get(row.text("to"));
        boolean turning = earlier == null ? otherFace && turned : areOpposite(reading, earlier);
        turned |= turning && otherFace;
        unturned |= earlier != null && otherFace && !turning;
        if (turning) {
            row.columns().remark(FieldMessages.FACES_TURNED.at(row.location()));
        } else if (otherFace && earlier == null && !unturned) {
            row.columns().remark(FieldMessages.FACE_UNTURNED.at(row.location()));
        }
        double direction = turning ? Sighting.turn(reading + Math.PI) : reading;
        seen.putIfAbsent(row.text("to"), direction);
        return direction;
    }
}
