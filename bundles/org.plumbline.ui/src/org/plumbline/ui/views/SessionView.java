package org.plumbline.ui.views;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Location;
import org.plumbline.model.text.Visible;
import org.plumbline.ui.session.Session;

/** A view that follows the session. */
abstract class SessionView extends ViewPart {
    protected final Session session = Session.get();
    private @Nullable Composite body;

    @Override
    public final void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        body = area;
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(area);
        Consumer<Session.Change> listener = create(area);
        session.listen(area, listener);
        Arrays.stream(Session.Change.values()).forEach(listener);
    }

    /** Makes the widgets, and returns what keeps them up to date. */
    protected abstract Consumer<Session.Change> create(Composite area);

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(body) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        if (body != null) {
            body.setFocus();
        }
    }

    static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
        return control;
    }

    static Composite bar(Composite area, int columns) {
        Composite bar = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(columns).margins(4, 2).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** SWT reads an ampersand as a shortcut. */
    static String plain(String text) {
        return text.replace("&", "&&");
    }

    /** Shows a line of an input in a text editor. */
    void reveal(Location location) {
        if (location.file().isEmpty()) {
            return;
        }
        if (!new File(location.file()).isFile()) {
            MessageDialog.openInformation(
                    getSite().getShell(),
                    "Plumbline",
                    Visible.line(location.toString()) + " cannot be shown here. Open it in the program that wrote it.");
            return;
        }
        try {
            IEditorPart part = IDE.openEditor(
                    getSite().getPage(), Path.of(location.file()).toUri(), EditorsUI.DEFAULT_TEXT_EDITOR_ID, true);
            if (part instanceof ITextEditor editor) {
                IRegion line = editor.getDocumentProvider()
                        .getDocument(editor.getEditorInput())
                        .getLineInformation(Math.max(0, location.line() - 1));
                editor.selectAndReveal(line.getOffset(), line.getLength());
            }
        } catch (PartInitException | BadLocationException failure) {
            MessageDialog.openWarning(
                    getSite().getShell(),
                    "Plumbline",
                    location + " cannot be shown. Has the file changed since the run?");
        }
    }
}
