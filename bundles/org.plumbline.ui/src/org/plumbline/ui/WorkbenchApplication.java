package org.plumbline.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.plumbline.ui.session.Session;

/** The stand-alone workbench. Files named on its command line are opened. */
public final class WorkbenchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        try {
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            int outcome = PlatformUI.createAndRunWorkbench(
                    display, new Advisor(arguments == null ? new String[0] : arguments));
            return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static final class Advisor extends WorkbenchAdvisor {
        private final String[] arguments;

        Advisor(String[] arguments) {
            this.arguments = arguments;
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.ID;
        }

        @Override
        public void postStartup() {
            // A test harness passes arguments of its own, which begin with a dash.
            List<Path> files = Arrays.stream(arguments)
                    .takeWhile(argument -> !argument.startsWith("-"))
                    .map(Path::of)
                    .toList();
            if (!files.isEmpty()) {
                Session.get().open(files);
            }
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
            return new WorkbenchWindowAdvisor(window) {
                @Override
                public void preWindowOpen() {
                    window.setInitialSize(new Point(1500, 940));
                    window.setTitle("Plumbline");
                    window.setShowCoolBar(false);
                    window.setShowProgressIndicator(true);
                }

                @Override
                public void postWindowOpen() {
                    window.getWindow().getActivePage().hideActionSet("org.eclipse.ui.actionSet.openFiles");
                }

                @Override
                public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                    return new Menus(bars);
                }
            };
        }
    }

    private static final class Menus extends ActionBarAdvisor {
        Menus(IActionBarConfigurer bars) {
            super(bars);
        }

        @Override
        protected void fillMenuBar(IMenuManager bar) {
            IWorkbenchWindow window =
                    getActionBarConfigurer().getWindowConfigurer().getWindow();
            bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
            MenuManager menu = new MenuManager("&Window");
            for (ActionFactory factory :
                    List.of(ActionFactory.SAVE, ActionFactory.RESET_PERSPECTIVE, ActionFactory.QUIT)) {
                IAction action = factory.create(window);
                register(action);
                menu.add(action);
            }
            bar.add(menu);
        }
    }
}
