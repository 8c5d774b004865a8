package org.plumbline.ui.views;

import java.io.File;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Visible;
import org.plumbline.ui.session.Session;

/** The verdict, what changed since the run before, and the messages, which lead to their lines. */
public final class VerdictView extends SessionView {
    public static final String ID = "org.plumbline.ui.verdict";

    @Override
    protected Consumer<Session.Change> create(Composite area) {
        StyledText text = filling(new StyledText(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        text.setMargins(6, 4, 6, 4);
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
            if (style != null && style.data instanceof Location location) {
                reveal(location);
            }
        });
        return change -> {
            if (change == Session.Change.RUN || change == Session.Change.SETUP) {
                fill(text);
            }
        };
    }

    private void fill(StyledText text) {
        text.setText("");
        if (session.isRunning()) {
            line(text, true, "Adjusting...");
        }
        session.refusal().forEach(diagnostic -> message(text, diagnostic));
        if (session.isStale() && !session.isRunning()) {
            line(text, true, "The views show an earlier run. Run again to bring them up to date.");
        }
        session.outcome().ifPresent(outcome -> {
            outcome.changes().forEach(change -> line(text, false, "Since the run before: " + change));
            outcome.result().verdict().forEach(statement -> line(text, statement.alarming(), statement.text()));
            outcome.result().diagnostics().forEach(diagnostic -> message(text, diagnostic));
        });
    }

    private static void line(StyledText text, boolean bold, String sentence) {
        String words = Visible.line(sentence);
        int start = text.getCharCount();
        text.append("\u2022 " + words + "\n");
        if (bold) {
            text.setStyleRange(new StyleRange(start, words.length() + 2, null, null, SWT.BOLD));
        }
    }

    private static void message(StyledText text, Diagnostic diagnostic) {
        Location location = diagnostic.location();
        String place = location.file().isEmpty()
                ? ""
                : new Location(Visible.line(new File(location.file()).getName()), location.line()).toString();
        StyleRange link = new StyleRange(text.getCharCount(), place.length(), null, null);
        link.underline = true;
        link.underlineStyle = SWT.UNDERLINE_LINK;
        link.data = location;
        text.append(place + (place.isEmpty() ? "" : " ")
                + diagnostic.severity().name().toLowerCase(Locale.ROOT) + ": " + Visible.line(diagnostic.message())
                + "\n");
        text.setStyleRange(link);
    }
}
