package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.views.VerdictView;

/** Works the real widgets, as a user's hands would. Tests run on the display's thread. */
final class Driver {
    private static final long PATIENCE_MILLIS = 180_000;

    private Driver() {}

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** Brings a view to the front, and returns its visible controls of a type. */
    static <T> List<T> controls(String view, Class<T> type) {
        try {
            IViewPart part = window().getActivePage().showView(view);
            return descendants(part.getAdapter(Control.class))
                    .filter(Control::getVisible)
                    .filter(type::isInstance)
                    .map(type::cast)
                    .toList();
        } catch (PartInitException failure) {
            throw new AssertionError(failure);
        }
    }

    private static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Driver::descendants)
                        : Stream.empty());
    }

    static Table grid(String view) {
        return controls(view, Table.class).get(0);
    }

    static List<String> rows(String view) {
        return Arrays.stream(grid(view).getItems()).map(Driver::text).toList();
    }

    static String text(TableItem item) {
        return IntStream.range(0, Math.max(1, item.getParent().getColumnCount()))
                .mapToObj(item::getText)
                .collect(Collectors.joining("|"));
    }

    static String verdict() {
        return controls(VerdictView.ID, StyledText.class).get(0).getText();
    }

    static void press(String view, String label) {
        controls(view, Button.class).stream()
                .filter(button -> button.getText().equals(label) && button.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static void select(String view, int row, boolean check) {
        Table grid = grid(view);
        Event event = new Event();
        event.item = grid.getItem(row);
        grid.setSelection(row);
        grid.notifyListeners(SWT.Selection, event);
        if (!check) {
            return;
        }
        grid.getItem(row).setChecked(!grid.getItem(row).getChecked());
        event.detail = SWT.CHECK;
        grid.notifyListeners(SWT.Selection, event);
    }

    static void mouse(Control control, int type, double x, double y) {
        Event event = new Event();
        event.x = (int) x;
        event.y = (int) y;
        event.count = 1;
        control.notifyListeners(type, event);
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        do {
            assertTrue(System.currentTimeMillis() < deadline, "waited in vain for " + what);
            while (Display.getCurrent().readAndDispatch()) {
                Thread.onSpinWait();
            }
            LockSupport.parkNanos(5_000_000);
        } while (!condition.getAsBoolean());
    }

    static void awaitRun() {
        await("the run", () -> !Session.get().isRunning());
    }

    /** Saves a picture of the window under target, for people to look at. */
    static void photograph(String name) {
        long until = System.currentTimeMillis() + 700;
        await("the painting", () -> System.currentTimeMillis() > until);
        Shell shell = window().getShell();
        Image image = new Image(shell.getDisplay(), shell.getClientArea().width, shell.getClientArea().height);
        GC surface = new GC(shell);
        surface.copyArea(image, 0, 0);
        surface.dispose();
        ImageLoader saver = new ImageLoader();
        saver.data = new ImageData[] {image.getImageData()};
        saver.save("target/" + name + ".png", SWT.IMAGE_PNG);
        image.dispose();
    }
}
