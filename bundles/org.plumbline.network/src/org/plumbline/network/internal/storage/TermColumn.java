package org.plumbline.network.internal.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.estimator.VarianceTerm;

/** The terms of each observation's variance. It takes no room where there are none. */
final class TermColumn {
    private final DoubleColumn starts = new DoubleColumn(0);
    private final DoubleColumn ends = new DoubleColumn(0);
    private final IntList entries = new IntList();
    private final DoubleColumn shares = new DoubleColumn(0);
    private final List<VarianceTerm> known = new ArrayList<>();
    private final Map<VarianceTerm, Integer> indices = new HashMap<>();
    private final Map<String, Integer> latestByName = new HashMap<>();

    void set(int index, List<VarianceTerm> terms) {
        if (terms.isEmpty()) {
            return;
        }
        starts.set(index, entries.size());
        for (VarianceTerm term : terms) {
            shares.set(entries.size(), term.share());
            entries.add(indexOf(term));
        }
        ends.set(index, entries.size());
    }

    /** Nearly always there is one data sheet, whose terms differ in their names. */
    private int indexOf(VarianceTerm term) {
        Integer latest = latestByName.get(term.name());
        if (latest != null
                && known.get(latest).stated() == term.stated()
                && known.get(latest).unit().equals(term.unit())) {
            return latest;
        }
        int index = indices.computeIfAbsent(term.withShare(1), added -> {
            known.add(added);
            return known.size() - 1;
        });
        latestByName.put(term.name(), index);
        return index;
    }

    List<VarianceTerm> get(int index) {
        int start = (int) starts.get(index);
        if (start == ends.get(index)) {
            return List.of();
        }
        VarianceTerm[] terms = new VarianceTerm[(int) ends.get(index) - start];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = known.get(entries.get(start + k)).withShare(shares.get(start + k));
        }
        return List.of(terms);
    }
}
