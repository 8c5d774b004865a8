package org.plumbline.ui.views;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plumbline.formats.EarthOption;
import org.plumbline.ui.session.Session;

/** A field for each of a set-up's options about the Earth. An empty one leaves the matter to the files. */
final class EarthForm {
    private final Session session;
    private final ScrolledComposite scroller;
    private final Map<EarthOption, Text> fields = new EnumMap<>(EarthOption.class);

    EarthForm(Composite area, Session session) {
        this.session = session;
        scroller = SessionView.filling(new ScrolledComposite(area, SWT.V_SCROLL));
        Composite form = SessionView.bar(scroller, 3);
        for (EarthOption option : EarthOption.values()) {
            new Label(form, SWT.NONE).setText(option.title());
            Text field = new Text(form, SWT.BORDER | SWT.SINGLE);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(50, SWT.DEFAULT)
                    .span(option == EarthOption.GEOID ? 1 : 2, 1)
                    .applyTo(field);
            field.setMessage("as in the files");
            field.setToolTipText(option.help()
                    + (option.effect().isPresent() ? " It may also be 'estimate', or 'estimate per group'." : ""));
            field.addListener(SWT.Modify, event -> set(option, field.getText()));
            field.addListener(SWT.DefaultSelection, event -> session.run());
            fields.put(option, field);
            if (option == EarthOption.GEOID) {
                SessionView.button(
                                form, "...", () -> Optional.ofNullable(new FileDialog(form.getShell(), SWT.OPEN).open())
                                        .ifPresent(field::setText))
                        .setToolTipText("Choose the geoid's file");
            }
        }
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    Composite control() {
        return scroller;
    }

    private String stated(EarthOption option) {
        return session.setup().earth().getOrDefault(option, "");
    }

    private void set(EarthOption option, String text) {
        if (!stated(option).equals(text.strip())) {
            session.change(session.setup().with(option, text.strip()));
        }
    }

    /** A field that is being typed in already agrees with the set-up, and keeps its cursor. */
    void refresh() {
        fields.forEach((option, field) -> {
            if (!stated(option).equals(field.getText().strip())) {
                field.setText(stated(option));
            }
        });
    }
}
