package org.plumbline.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Setup;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.ui.session.Session;

/** The estimators now in the registry, and a form for the options of the selected one. */
public final class EstimatorsView extends SessionView {
    public static final String ID = "org.plumbline.ui.estimators";

    @Override
    protected Consumer<Session.Change> create(Composite area) {
        SashForm halves = filling(new SashForm(area, SWT.VERTICAL));
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(halves, SWT.SINGLE);
        ScrolledComposite scroller = new ScrolledComposite(halves, SWT.V_SCROLL);
        halves.setWeights(2, 5);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Map<String, Estimator> offered = new HashMap<>();
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(id -> id + ": "
                + Optional.ofNullable(offered.get(id)).map(Estimator::title).orElse("chosen, but not installed")));
        list.addCheckStateListener(event -> choose((String) event.getElement(), event.getChecked()));
        list.addSelectionChangedListener(event ->
                form(scroller, offered.get(list.getStructuredSelection().getFirstElement())));
        return change -> {
            if (change == Session.Change.ESTIMATORS || change == Session.Change.SETUP) {
                offered.clear();
                session.registry().estimators().forEach(estimator -> offered.put(estimator.id(), estimator));
                List<String> ids = Stream.concat(
                                offered.keySet().stream(), session.setup().estimators().keySet().stream())
                        .distinct()
                        .sorted()
                        .toList();
                if (change == Session.Change.ESTIMATORS || !ids.equals(list.getInput())) {
                    list.setInput(ids);
                    form(scroller, offered.get(list.getStructuredSelection().getFirstElement()));
                }
                list.setCheckedElements(session.setup().estimators().keySet().toArray());
            }
        };
    }

    private void choose(String id, boolean chosen) {
        Setup setup = session.setup();
        Map<String, Map<String, String>> estimators = new HashMap<>(setup.estimators());
        if (chosen) {
            estimators.putIfAbsent(id, Map.of());
        } else {
            estimators.remove(id);
        }
        session.change(setup.withEstimators(estimators));
    }

    private void form(ScrolledComposite scroller, @Nullable Estimator estimator) {
        if (scroller.getContent() != null) {
            scroller.getContent().dispose();
        }
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 3).applyTo(form);
        if (estimator == null) {
            new Label(form, SWT.NONE).setText("Select an estimator to set its options.");
        } else {
            estimator.options().forEach(option -> field(form, estimator.id(), option));
        }
        scroller.setContent(form);
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private void field(Composite form, String id, Option option) {
        Label label = new Label(form, SWT.NONE);
        label.setText(option.name());
        label.setToolTipText(plain(option.help()));
        String value = session.setup()
                .estimators()
                .getOrDefault(id, Map.of())
                .getOrDefault(option.name(), option.defaultValue());
        Control control;
        Supplier<String> entered;
        if (option.type() == Option.Type.CHOICE || option.type() == Option.Type.FLAG) {
            Combo combo = new Combo(form, SWT.READ_ONLY);
            combo.setItems(
                    option.type() == Option.Type.FLAG
                            ? new String[] {"true", "false"}
                            : option.choices().toArray(String[]::new));
            combo.setText(value);
            control = combo;
            entered = combo::getText;
        } else {
            Text text = new Text(form, SWT.BORDER);
            text.setText(value);
            control = text;
            entered = () -> text.getText().strip();
        }
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(control);
        control.setToolTipText(plain(option.help()));
        control.addListener(SWT.Modify, event -> {
            Optional<String> objection = option.objection(entered.get());
            label.setForeground(objection.isPresent() ? form.getDisplay().getSystemColor(SWT.COLOR_RED) : null);
            control.setToolTipText(
                    plain(objection.map(text -> option.name() + " " + text).orElse(option.help())));
            session.change(session.setup().with(id, Map.of(option.name(), entered.get())));
        });
    }
}
