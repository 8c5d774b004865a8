package org.plumbline.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.report.internal.view.Charts;
import org.plumbline.report.internal.view.PointSeries;
import org.plumbline.report.internal.view.SeriesChart;
import org.plumbline.report.internal.view.Surface;
import org.plumbline.ui.session.Outcome;
import org.plumbline.ui.session.Session;

/** The selected point's time series, or else the histogram of the residuals. */
public final class ChartView extends SessionView {
    public static final String ID = "org.plumbline.ui.chart";

    @Override
    protected Consumer<Session.Change> create(Composite area) {
        Canvas canvas = filling(new Canvas(area, SWT.DOUBLE_BUFFERED));
        canvas.addPaintListener(event -> {
            Surface surface = new GcSurface(event.gc);
            session.outcome().ifPresent(outcome -> paint(surface, canvas.getSize(), outcome));
        });
        return change -> canvas.redraw();
    }

    private void paint(Surface surface, Point size, Outcome outcome) {
        String point = session.choice().point();
        Optional<PointSeries> series = outcome.series().stream().findFirst();
        if (series.isPresent() && !point.isEmpty()) {
            new SeriesChart(series.get(), point).paint(surface, size.x, size.y);
        } else if (outcome.residuals().length > 0) {
            Charts.histogram(surface, size.x, size.y, outcome.residuals());
        }
    }
}
