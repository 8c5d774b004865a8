package org.plumbline.ui.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plumbline.report.internal.view.ShownTable;
import org.plumbline.ui.session.Outcome;
import org.plumbline.ui.session.Session;

/** The points, the observations, or a table chosen from the findings; the view's id decides which. */
public final class TableView extends SessionView {
    public static final String POINTS = "org.plumbline.ui.points";
    public static final String OBSERVATIONS = "org.plumbline.ui.observations";
    public static final String FINDINGS = "org.plumbline.ui.findings";

    @Override
    protected Consumer<Session.Change> create(Composite area) {
        Composite bar = bar(area, 4);
        Combo chooser = new Combo(bar, SWT.READ_ONLY);
        boolean choosing = FINDINGS.equals(getSite().getId());
        GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).exclude(!choosing).applyTo(chooser);
        chooser.setVisible(choosing);
        Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(filter);
        Button toggle =
                button(bar, "Switch off", () -> session.toggle(session.choice().observation()));
        toggle.setToolTipText("Switch the selected observation off or on, and run again. The file is not changed.");
        GridDataFactory.swtDefaults().exclude(POINTS.equals(getSite().getId())).applyTo(toggle);
        RowGrid grid = new RowGrid(area, new Label(bar, SWT.NONE), session);
        grid.control().addListener(SWT.DefaultSelection, event -> session.outcome()
                .flatMap(outcome -> outcome.locationOf(session.choice()))
                .ifPresent(this::reveal));
        Runnable refresh = () -> grid.show(
                chooser.getSelectionIndex() < 0 ? null : tables().get(chooser.getSelectionIndex()),
                filter.getText().strip());
        chooser.addListener(SWT.Selection, event -> refresh.run());
        filter.addListener(SWT.Modify, event -> refresh.run());
        return change -> {
            toggle.setEnabled(session.choice().observation() > 0);
            toggle.setText(
                    session.setup().excluded().contains(session.choice().observation()) ? "Switch on" : "Switch off");
            if (change == Session.Change.SELECTION) {
                grid.follow();
            }
            if (change != Session.Change.RUN) {
                return;
            }
            String before = chooser.getText();
            chooser.setItems(
                    tables().stream().map(table -> table.table().title()).toArray(String[]::new));
            chooser.select(Math.max(0, chooser.indexOf(before)));
            refresh.run();
        };
    }

    /** The adjustment's own two tables come first. */
    private List<ShownTable> tables() {
        return session.outcome()
                .map(Outcome::tables)
                .map(all -> switch (getSite().getId()) {
                    case POINTS -> all.subList(0, 1);
                    case OBSERVATIONS -> all.subList(1, 2);
                    default -> all.subList(2, all.size());
                })
                .orElse(List.of());
    }
}
