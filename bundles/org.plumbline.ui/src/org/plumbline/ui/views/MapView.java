package org.plumbline.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.plumbline.report.internal.view.MapPainter;
import org.plumbline.report.internal.view.MapScene;
import org.plumbline.report.internal.view.Palette;
import org.plumbline.report.internal.view.Surface;
import org.plumbline.report.internal.view.Viewport;
import org.plumbline.ui.session.Choice;
import org.plumbline.ui.session.Session;

/** The map: drag to pan, turn the wheel to zoom, click to select. */
public final class MapView extends SessionView {
    public static final String ID = "org.plumbline.ui.map";

    /** In pixels: about as near as a hand puts the pointer. */
    private static final double PICK_RADIUS = 8;

    private boolean byResidual;
    /** Null while all is to be shown. */
    private @Nullable Viewport chosenView;

    private Point pressed = new Point(0, 0);
    private boolean dragged;
    private List<Path> files = List.of();

    @Override
    protected Consumer<Session.Change> create(Composite area) {
        Canvas canvas = filling(new Canvas(area, SWT.DOUBLE_BUFFERED));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(new Action("Colour by residual", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                byResidual = isChecked();
                canvas.redraw();
            }
        });
        tools.add(new Separator());
        tools.add(new Action("Show all") {
            @Override
            public void run() {
                chosenView = null;
                canvas.redraw();
            }
        });
        canvas.addPaintListener(event -> paint(new GcSurface(event.gc), canvas));
        canvas.addListener(SWT.MouseDown, event -> {
            pressed = new Point(event.x, event.y);
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) == 0
                    || (!dragged && Math.hypot(event.x - pressed.x, event.y - pressed.y) < 3)) {
                return;
            }
            move(canvas, view -> view.panned(event.x - pressed.x, event.y - pressed.y));
            pressed = new Point(event.x, event.y);
            dragged = true;
        });
        canvas.addListener(
                SWT.MouseWheel,
                event -> move(canvas, view -> view.zoomed(Math.pow(1.3, Math.signum(event.count)), event.x, event.y)));
        canvas.addListener(SWT.MouseUp, event -> {
            if (!dragged) {
                scene().ifPresent(scene -> session.select(pick(scene, view(scene, canvas), event.x, event.y)));
            }
        });
        return change -> {
            if (!files.equals(session.setup().files())) {
                chosenView = null;
            }
            files = session.setup().files();
            if (change == Session.Change.SELECTION) {
                follow(canvas);
            }
            canvas.redraw();
        };
    }

    private Optional<MapScene> scene() {
        return session.outcome()
                .map(outcome -> byResidual ? outcome.byResidual() : outcome.byControl())
                .filter(scene -> !scene.marks.isEmpty());
    }

    private Viewport view(MapScene scene, Canvas canvas) {
        Point size = canvas.getSize();
        return chosenView == null
                ? Viewport.fitting(scene, size.x, size.y)
                : new Viewport(chosenView.east(), chosenView.north(), size.x, size.y, chosenView.scale());
    }

    private void move(Canvas canvas, UnaryOperator<Viewport> change) {
        scene().ifPresent(scene -> chosenView = change.apply(view(scene, canvas)));
        canvas.redraw();
    }

    /** Brings the selection into view. */
    private void follow(Canvas canvas) {
        scene().ifPresent(scene -> selected(scene).stream()
                .findFirst()
                .filter(mark -> !view(scene, canvas).shows(mark))
                .ifPresent(mark -> move(
                        canvas,
                        view -> new Viewport(mark.east(), mark.north(), view.width(), view.height(), view.scale()))));
    }

    private List<MapScene.Mark> selected(MapScene scene) {
        Choice choice = session.choice();
        List<String> ids = session.outcome()
                .flatMap(outcome -> outcome.observation(choice.observation()))
                .map(one -> List.of(one.from(), one.to(), one.backsight()))
                .orElse(List.of(choice.point()));
        return ids.stream().flatMap(id -> scene.mark(id).stream()).toList();
    }

    private void paint(Surface surface, Canvas canvas) {
        if (scene().isEmpty()) {
            surface.text(
                    12,
                    24,
                    session.outcome().isEmpty()
                            ? "There is no result yet."
                            : "No point has a plane position, so there is no map.",
                    Palette.MUTED,
                    0);
            return;
        }
        MapScene scene = scene().get();
        Viewport view = view(scene, canvas);
        List<MapScene.Mark> marks = selected(scene);
        for (MapScene.Mark mark : marks) {
            surface.line(view.x(marks.get(0)), view.y(marks.get(0)), view.x(mark), view.y(mark), 0xF0E442, 8, false);
        }
        MapPainter painter = new MapPainter(scene, view);
        painter.paint(surface);
        for (MapScene.Mark mark : marks) {
            for (int radius = 11; radius < 13; radius++) {
                surface.ellipse(view.x(mark), view.y(mark), radius, radius, 0, Palette.INK);
            }
        }
        painter.legend(surface);
        painter.scales(surface, 1);
    }

    private static Choice pick(MapScene scene, Viewport view, double x, double y) {
        ToDoubleFunction<MapScene.Mark> toMark = mark -> Math.hypot(view.x(mark) - x, view.y(mark) - y);
        ToDoubleFunction<MapScene.Sight> toLine = sight -> {
            double dx = view.x(sight.to()) - view.x(sight.from());
            double dy = view.y(sight.to()) - view.y(sight.from());
            double along = Math.max(
                    0,
                    Math.min(
                            1,
                            ((x - view.x(sight.from())) * dx + (y - view.y(sight.from())) * dy) / (dx * dx + dy * dy)));
            return Math.hypot(view.x(sight.from()) + along * dx - x, view.y(sight.from()) + along * dy - y);
        };
        return scene.marks.stream()
                .filter(mark -> toMark.applyAsDouble(mark) < PICK_RADIUS)
                .min(Comparator.comparingDouble(toMark))
                .map(mark -> Choice.ofPoint(mark.id()))
                .or(() -> scene.sights.stream()
                        .filter(sight -> toLine.applyAsDouble(sight) < PICK_RADIUS / 2)
                        .min(Comparator.comparingDouble(toLine))
                        .map(sight -> Choice.ofObservation(sight.number())))
                .orElse(Choice.NOTHING);
    }
}
