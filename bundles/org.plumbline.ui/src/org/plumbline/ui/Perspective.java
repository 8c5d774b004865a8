package org.plumbline.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.plumbline.ui.views.ChartView;
import org.plumbline.ui.views.EstimatorsView;
import org.plumbline.ui.views.InputView;
import org.plumbline.ui.views.MapView;
import org.plumbline.ui.views.TableView;
import org.plumbline.ui.views.VerdictView;

/** Input and estimators on the left, the map in the middle, the verdict on the right, and the tables below. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.plumbline.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.setEditorAreaVisible(false);
        layout.addView(InputView.ID, IPageLayout.LEFT, 0.2f, editors);
        layout.addView(EstimatorsView.ID, IPageLayout.BOTTOM, 0.3f, InputView.ID);
        IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.62f, editors);
        List.of(TableView.OBSERVATIONS, TableView.POINTS, TableView.FINDINGS).forEach(tables::addView);
        layout.addView(VerdictView.ID, IPageLayout.RIGHT, 0.66f, editors);
        layout.addView(ChartView.ID, IPageLayout.BOTTOM, 0.58f, VerdictView.ID);
        layout.addView(MapView.ID, IPageLayout.TOP, 0.6f, editors);
    }
}
