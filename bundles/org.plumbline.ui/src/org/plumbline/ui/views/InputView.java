package org.plumbline.ui.views;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.plumbline.formats.Setup;
import org.plumbline.model.Location;
import org.plumbline.model.text.Visible;
import org.plumbline.model.text.Words;
import org.plumbline.ui.FileCommands;
import org.plumbline.ui.session.Examples;
import org.plumbline.ui.session.Session;

/** The files with their epochs, the Earth, the observations that are switched off, and at first the examples. */
public final class InputView extends SessionView {
    public static final String ID = "org.plumbline.ui.input";

    @Override
    protected Consumer<Session.Change> create(Composite area) {
        Composite buttons = bar(area, 4);
        button(buttons, "Open...", () -> FileCommands.open(getSite().getShell(), session));
        Button run = button(buttons, "Run", session::run);
        Button cancel = button(buttons, "Cancel", session::cancel);
        Button unfold = new Button(buttons, SWT.TOGGLE);
        unfold.setText("Earth");
        unfold.setToolTipText("Show the CRS, the geoid, the refraction and the scales");
        EarthForm earth = new EarthForm(area, session);

        Composite welcome = welcome(area);
        TableViewer files = files(area);
        Link excluded = new Link(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .indent(5, 0)
                .applyTo(excluded);
        excluded.setToolTipText("Click a number to switch that observation on again");
        excluded.addListener(SWT.Selection, event -> session.toggle(Integer.parseInt(event.text)));
        Runnable arrange = () -> {
            boolean empty = session.setup().files().isEmpty();
            show(earth.control(), unfold.getSelection());
            show(welcome, empty && !unfold.getSelection());
            show(files.getControl(), !empty && !unfold.getSelection());
            area.layout();
        };
        unfold.addListener(SWT.Selection, event -> arrange.run());
        return change -> {
            Setup setup = session.setup();
            run.setEnabled(!setup.files().isEmpty());
            cancel.setEnabled(session.isRunning());
            if (change != Session.Change.SETUP) {
                return;
            }
            earth.refresh();
            files.setInput(IntStream.range(0, setup.files().size()).boxed().toList());
            excluded.setText(
                    setup.excluded().isEmpty()
                            ? ""
                            : "Switched off: "
                                    + Words.list(setup.excluded().stream()
                                            .map(number -> "<a>" + number + "</a>")
                                            .toList()));
            arrange.run();
        };
    }

    private static void show(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    private Composite welcome(Composite area) {
        Composite welcome = bar(area, 1);
        new Label(welcome, SWT.NONE).setText("Open a network, or try an example:");
        for (Examples example : Examples.values()) {
            Link link = new Link(welcome, SWT.WRAP);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(50, SWT.DEFAULT)
                    .applyTo(link);
            link.setText("<a>" + example.title() + "</a>");
            link.addListener(SWT.Selection, event -> SafeRunnable.run(() -> example.open(session)));
        }
        return welcome;
    }

    private TableViewer files(Composite area) {
        TableViewer files = new TableViewer(area, SWT.FULL_SELECTION);
        filling(files.getTable()).setHeaderVisible(true);
        CellEditor editor = new TextCellEditor(files.getTable());
        files.setContentProvider(ArrayContentProvider.getInstance());
        column(
                files,
                "File",
                150,
                index -> Visible.line(
                        String.valueOf(session.setup().files().get(index).getFileName())));
        column(files, "Epoch", 110, index -> epoch(index).isEmpty() ? "as in the file" : epoch(index))
                .setEditingSupport(new EditingSupport(files) {
                    @Override
                    protected CellEditor getCellEditor(Object index) {
                        return editor;
                    }

                    @Override
                    protected boolean canEdit(Object index) {
                        return true;
                    }

                    @Override
                    protected Object getValue(Object index) {
                        return epoch((Integer) index);
                    }

                    @Override
                    protected void setValue(Object index, Object value) {
                        session.change(session.setup()
                                .withEpochs(IntStream.range(
                                                0, session.setup().files().size())
                                        .mapToObj(i -> index.equals(i)
                                                ? value.toString().strip()
                                                : epoch(i))
                                        .toList()));
                    }
                });
        files.addDoubleClickListener(event -> {
            if (files.getStructuredSelection().getFirstElement() instanceof Integer index) {
                reveal(new Location(session.setup().files().get(index).toString(), 1));
            }
        });
        return files;
    }

    private String epoch(int index) {
        return index < session.setup().epochs().size()
                ? session.setup().epochs().get(index)
                : "";
    }

    private static TableViewerColumn column(TableViewer viewer, String title, int width, IntFunction<String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.getColumn().setWidth(width);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(index -> text.apply((Integer) index)));
        return column;
    }
}
