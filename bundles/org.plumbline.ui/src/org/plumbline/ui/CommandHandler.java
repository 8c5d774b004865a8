package org.plumbline.ui;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.plumbline.ui.session.Session;

/** Carries out the commands of the Plumbline menu. */
public final class CommandHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Session session = Session.get();
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        Consumer<String> hint = text -> MessageDialog.openInformation(shell, "Plumbline", text);
        try {
            window.getWorkbench().showPerspective(Perspective.ID, window);
        } catch (WorkbenchException failure) {
            throw new ExecutionException("The Plumbline perspective cannot be shown", failure);
        }
        switch (event.getCommand().getId().substring("org.plumbline.ui.".length())) {
            case "open" -> FileCommands.open(shell, session);
            case "save" -> {
                if (session.setup().files().isEmpty()) {
                    hint.accept("Open a network first.");
                } else {
                    FileCommands.saveSetup(shell, session);
                }
            }
            case "export" ->
                session.outcome()
                        .filter(outcome -> !session.isStale())
                        .ifPresentOrElse(
                                outcome -> FileCommands.export(
                                        shell, outcome, session.registry().writers()),
                                () -> hint.accept("Run the present set-up first."));
            case "toggle" -> {
                if (session.choice().observation() == 0) {
                    hint.accept("Select an observation first.");
                } else {
                    session.toggle(session.choice().observation());
                }
            }
            case "install" -> FileCommands.install(shell);
            default -> session.run();
        }
        return null;
    }
}
