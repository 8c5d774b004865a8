package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.Status;

/** The part of a network around its worst misfit, which is small enough to be adjusted many times. */
final class Excerpt {
    /** In rows. A network up to this size is tried whole, in some seconds at most. */
    static final int LARGEST_WHOLE = 4000;

    /** In rows: a hundred points or more, which check each other as the whole network would. */
    private static final int SIZE = 1500;

    /** So many rows of each point are taken, or one station with thousands of sights would fill the excerpt. */
    private static final int ROWS_PER_POINT = 200;

    /** In years. Observations within a day of each other are taken for one epoch. */
    private static final double SAME_EPOCH = 1 / 365.0;

    private Excerpt() {}

    /** It is a free network wherever its fixed points do not hold it. Where points may move, it has one epoch alone. */
    static Network around(Examination evidence, Catalogue catalogue, int worst, boolean oneEpoch) {
        BitSet rows = new BitSet();
        Deque<Integer> frontier = new ArrayDeque<>(List.of(worst));
        rows.set(worst);
        for (int count = 1; !frontier.isEmpty() && count < SIZE; count = rows.cardinality()) {
            evidence.neighbours(frontier.remove(), ROWS_PER_POINT)
                    .filter(row -> !rows.get(row)
                            && !(oneEpoch && Math.abs(catalogue.time(row) - catalogue.time(worst)) > SAME_EPOCH))
                    .forEach(row -> {
                        rows.set(row);
                        frontier.add(row);
                    });
        }
        BitSet indices = new BitSet();
        rows.stream().map(evidence::indexOf).forEach(indices::set);
        Network part = evidence.network().edit().only(indices::get).build();
        NetworkEdit free = part.edit();
        part.points()
                .forEach(point -> free.point(point.withPosition(loosened(point.position()), point.x(), point.y())
                        .withHeight(loosened(point.height()), point.z())));
        return free.build();
    }

    private static Status loosened(Status status) {
        return status == Status.ADJUSTED ? Status.CONSTRAINED : status;
    }
}
