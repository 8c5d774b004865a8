package org.plumbline.ui.views;

import java.io.File;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;
import org.plumbline.report.internal.view.ShownTable;
import org.plumbline.report.internal.view.Tables;
import org.plumbline.ui.session.Choice;
import org.plumbline.ui.session.Session;

/** A virtual table that sorts and filters in the background, and shares its selection with the session. */
final class RowGrid {
    /** Native tables slow down beyond this. The filter and the order reach all rows. */
    private static final int MOST_SHOWN = 10_000;

    private final Session session;
    private final org.eclipse.swt.widgets.Table grid;
    private final Label count;
    private @Nullable RowQuery query;
    private int[] shown = {};

    RowGrid(Composite area, Label count, Session session) {
        this.session = session;
        this.count = count;
        grid = SessionView.filling(new org.eclipse.swt.widgets.Table(area, SWT.VIRTUAL | SWT.FULL_SELECTION));
        grid.setHeaderVisible(true);
        grid.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        grid.addListener(SWT.Selection, event -> {
            if (query != null && grid.getSelectionIndex() >= 0) {
                session.select(Choice.of(query.table().table(), shown[grid.getSelectionIndex()]));
            }
        });
    }

    Control control() {
        return grid;
    }

    void show(@Nullable ShownTable table, String filter) {
        RowQuery old = query;
        if (old != null && old.table() == table) {
            if (!old.filter().equals(filter)) {
                ask(new RowQuery(table, filter, old.column(), old.descending()));
            }
            return;
        }
        query = null;
        replace(new int[0]);
        count.setText("");
        Arrays.stream(grid.getColumns()).forEach(Widget::dispose);
        if (table == null) {
            return;
        }
        GC metrics = new GC(grid);
        try {
            for (Column column : table.columns()) {
                int widest = IntStream.range(0, Math.min(60, table.table().rowCount()))
                        .map(row -> metrics.stringExtent(text(table, column, row)).x)
                        .max()
                        .orElse(0);
                TableColumn heading = new TableColumn(grid, column.quantity() == Quantity.TEXT ? SWT.LEFT : SWT.RIGHT);
                heading.setText(SessionView.plain(table.heading(column)));
                heading.setWidth(
                        Math.min(320, Math.max(widest + 10, metrics.stringExtent(table.heading(column)).x) + 22));
                heading.addListener(SWT.Selection, event -> sortBy(heading));
            }
        } finally {
            metrics.dispose();
        }
        ask(new RowQuery(table, filter, -1, false));
    }

    private static String text(ShownTable table, Column column, int row) {
        return "file".equals(column.name()) ? new File(column.text(row)).getName() : table.cell(column, row);
    }

    private void sortBy(TableColumn heading) {
        if (query == null) {
            return;
        }
        boolean descending = grid.getSortColumn() == heading && !query.descending();
        grid.setSortColumn(heading);
        grid.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        ask(new RowQuery(query.table(), query.filter(), grid.indexOf(heading), descending));
    }

    @SuppressWarnings("ReferenceEquality") // Only the latest request counts, even if an earlier one was equal.
    private void ask(RowQuery asked) {
        query = asked;
        Display display = grid.getDisplay();
        Job.createSystem("Sorting", (ICoreRunnable) monitor -> {
                    int[] rows = asked.rows();
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            if (query == asked && !grid.isDisposed()) {
                                answer(asked, rows);
                            }
                        });
                    }
                })
                .schedule();
    }

    private void answer(RowQuery asked, int[] rows) {
        replace(Arrays.copyOf(rows, Math.min(MOST_SHOWN, rows.length)));
        count.setText((shown.length < rows.length ? "the first " + shown.length + " of " : "")
                + Words.count(rows.length, "row")
                + (asked.column() < 0
                                && asked.table().table().column(Role.URGENCY).isPresent()
                        ? ", worst first"
                        : ""));
        count.getParent().layout();
        follow();
    }

    private void replace(int[] rows) {
        grid.setItemCount(0);
        shown = rows;
        grid.setItemCount(rows.length);
    }

    private void fill(TableItem item, int index) {
        RowQuery current = query;
        if (current == null) {
            return;
        }
        item.setText(current.table().columns().stream()
                .map(column -> text(current.table(), column, shown[index]))
                .toArray(String[]::new));
        if (Tables.marks(current.table().table(), shown[index]) > 0) {
            item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
    }

    /** Selects the session's choice, and puts its row on top if it is not among those shown. */
    void follow() {
        if (query == null || session.choice().equals(Choice.NOTHING)) {
            return;
        }
        Table table = query.table().table();
        if ((table.subject() == Table.Subject.POINT) == session.choice().point().isEmpty()) {
            grid.deselectAll();
            return;
        }
        IntPredicate chosen = row -> Choice.of(table, row).equals(session.choice());
        if (grid.getSelectionIndex() >= 0 && chosen.test(shown[grid.getSelectionIndex()])) {
            return;
        }
        if (shown.length >= MOST_SHOWN && Arrays.stream(shown).noneMatch(chosen)) {
            replace(IntStream.concat(
                            IntStream.range(0, table.rowCount()).filter(chosen).limit(1), Arrays.stream(shown))
                    .toArray());
        }
        IntStream.range(0, shown.length)
                .filter(i -> chosen.test(shown[i]))
                .findFirst()
                .ifPresentOrElse(grid::setSelection, grid::deselectAll);
    }
}
