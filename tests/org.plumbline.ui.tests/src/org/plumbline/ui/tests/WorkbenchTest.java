package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Setup;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Findings;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.view.MapScene;
import org.plumbline.report.internal.view.Viewport;
import org.plumbline.report.internal.view.WorkbenchMessages;
import org.plumbline.testkit.internal.GamaText;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.ui.FileCommands;
import org.plumbline.ui.Perspective;
import org.plumbline.ui.session.Choice;
import org.plumbline.ui.session.Registry;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.views.EstimatorsView;
import org.plumbline.ui.views.InputView;
import org.plumbline.ui.views.MapView;
import org.plumbline.ui.views.TableView;
import org.plumbline.ui.views.VerdictView;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchTest {
    private static final Path BLUNDERS =
            Path.of(System.getProperty("plumbline.root"), "examples", "bridge-blunders.gkf");

    private final Session session = Session.get();
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @BeforeEach
    void listen() {
        Platform.addLogListener(log);
    }

    @AfterEach
    void nothingWasLogged() {
        Platform.removeLogListener(log);
        Driver.window().getActivePage().closeAllEditors(false);
        Driver.window().getActivePage().setEditorAreaVisible(false);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.getSeverity() == IStatus.ERROR)
                        .toList());
    }

    private void open(Path file) {
        session.open(List.of(file));
        Driver.awaitRun();
    }

    @Test
    @Order(1)
    void theFirstStartOffersTheDamAndSelectionIsLinked() {
        assertEquals(
                Perspective.ID, Driver.window().getActivePage().getPerspective().getId());
        Driver.photograph("first-start");
        Driver.controls(InputView.ID, Link.class).get(0).notifyListeners(SWT.Selection, new Event());
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("9 of 18 points move"), Driver.verdict());
        Driver.await("the points", () -> Driver.rows(TableView.POINTS).size() == 18);
        Canvas map = Driver.controls(MapView.ID, Canvas.class).get(0);
        MapScene scene = session.outcome().orElseThrow().byControl();
        Viewport view = Viewport.fitting(scene, map.getSize().x, map.getSize().y);
        Driver.mouse(
                map,
                SWT.MouseUp,
                view.x(scene.mark("C5").orElseThrow()),
                view.y(scene.mark("C5").orElseThrow()));
        assertTrue(Driver.text(Driver.grid(TableView.POINTS).getSelection()[0]).startsWith("C5|"));
        Driver.await("the velocities", () -> Driver.grid(TableView.FINDINGS).getSelectionCount() == 1);
        selectRobust(false);
        Driver.photograph("dam");
        // Zooming about a point keeps it under the pointer, and moves the others away.
        Driver.mouse(
                map,
                SWT.MouseWheel,
                view.x(scene.mark("C5").orElseThrow()),
                view.y(scene.mark("C5").orElseThrow()));
        Viewport zoomed = view.zoomed(
                1.3,
                view.x(scene.mark("C5").orElseThrow()),
                view.y(scene.mark("C5").orElseThrow()));
        Driver.mouse(
                map,
                SWT.MouseUp,
                zoomed.x(scene.mark("R1").orElseThrow()),
                zoomed.y(scene.mark("R1").orElseThrow()));
        assertEquals(Choice.ofPoint("R1"), session.choice());
    }

    @Test
    @Order(2)
    void theWorstObservationIsSwitchedOffAndTheChangeShown(@TempDir Path folder) throws Exception {
        String before = Files.readString(BLUNDERS);
        open(BLUNDERS);
        Driver.await(
                "the observations", () -> Driver.rows(TableView.OBSERVATIONS).size() == 40);
        assertTrue(Driver.rows(TableView.OBSERVATIONS).get(0).contains("distance|C|Pier2"));
        Driver.select(TableView.OBSERVATIONS, 0, false);
        Driver.press(TableView.OBSERVATIONS, "Switch off");
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("degrees of freedom from 26 to 25"), Driver.verdict());
        Driver.await(
                "the new rows",
                () -> Driver.rows(TableView.OBSERVATIONS).toString().contains("switched-off"));
        Driver.photograph("switched-off");
        assertEquals(before, Files.readString(BLUNDERS));
        FileCommands.saveSetup(session.setup(), folder.resolve("a.plumbline")).join();
        assertEquals(session.setup(), Setup.load(folder.resolve("a.plumbline")));
        for (ResultWriter writer : session.registry().writers()) {
            FileCommands.export(session.outcome().orElseThrow(), writer, folder.resolve(writer.id()))
                    .join();
            assertTrue(Files.size(folder.resolve(writer.id())) > 0);
        }
    }

    private static void selectRobust(boolean check) {
        List<String> ids = Driver.rows(EstimatorsView.ID).stream()
                .map(row -> row.split(":", -1)[0])
                .toList();
        Driver.select(EstimatorsView.ID, ids.indexOf("robust"), check);
    }

    @Test
    @Order(3)
    void tablesSortAndFilter() {
        open(BLUNDERS);
        Text filter = Driver.controls(TableView.OBSERVATIONS, Text.class).get(0);
        filter.setText("direction abut");
        Driver.await("the filter", () -> Driver.rows(TableView.OBSERVATIONS).size() == 3);
        for (int click = 0; click < 2; click++) {
            Driver.grid(TableView.OBSERVATIONS).getColumn(2).notifyListeners(SWT.Selection, new Event());
        }
        Driver.await("the order", () -> Driver.rows(TableView.OBSERVATIONS).stream()
                .map(row -> row.split("\\|", -1)[2])
                .toList()
                .equals(List.of("D", "C", "B")));
        filter.setText("");
    }

    @Test
    @Order(4)
    void theFormSetsOptionsAndAMessageLeadsToItsLine() {
        open(BLUNDERS);
        selectRobust(true);
        Driver.controls(EstimatorsView.ID, Text.class).get(1).setText("5");
        Driver.press(InputView.ID, "Run");
        Driver.awaitRun();
        assertEquals(
                5,
                session.outcome()
                        .orElseThrow()
                        .result()
                        .sections()
                        .get(0)
                        .findings()
                        .figure("k1"));
        StyledText verdict = Driver.controls(VerdictView.ID, StyledText.class).get(0);
        int offset = verdict.getText().indexOf("bridge-blunders.gkf:") + 3;
        verdict.setSelection(offset);
        Driver.mouse(
                verdict,
                SWT.MouseUp,
                verdict.getLocationAtOffset(offset).x + 1,
                verdict.getLocationAtOffset(offset).y + 4);
        ISelection line = ((ITextEditor) Driver.window().getActivePage().getActiveEditor())
                .getSelectionProvider()
                .getSelection();
        assertTrue(((ITextSelection) line).getText().contains("<distance to=\"Pier2\""));
        Driver.photograph("message");
    }

    @Test
    @Order(5)
    void stoppingABundleChangesTheListAtOnce() throws BundleException {
        Bundle vce = Platform.getBundle("org.plumbline.vce");
        vce.stop();
        Driver.await(
                "vce to go", () -> !Driver.rows(EstimatorsView.ID).toString().contains("vce"));
        vce.start();
        Driver.await("vce to return", () -> Driver.rows(EstimatorsView.ID).contains("vce: Are my weights right?"));
    }

    static Stream<String> badEndings() {
        return Stream.concat(
                Stream.of("estimator-failed"),
                new WorkbenchMessages().messages().stream().map(Message::code));
    }

    /** Raises every entry of the workbench's catalogue. */
    @ParameterizedTest
    @Order(6)
    @MethodSource("badEndings")
    void aRunThatEndsBadlyHarmsNothing(String code) {
        open(BLUNDERS);
        Estimator odd = new OddEstimator(context -> {
            if ("out-of-memory".equals(code)) {
                throw new OutOfMemoryError();
            }
            while (!"estimator-failed".equals(code)) {
                context.progress("Waiting");
            }
        });
        boolean internal = "internal".equals(code);
        ServiceRegistration<?> registration = internal
                ? Registry.context().registerService(InputReader.class, new BrokenReader(), null)
                : Registry.context().registerService(Estimator.class, odd, null);
        session.change(internal ? session.setup() : session.setup().with("odd"));
        session.run();
        long until = System.currentTimeMillis() + 500;
        Driver.await("the start", () -> System.currentTimeMillis() > until);
        if ("cancelled".equals(code)) {
            Driver.press(InputView.ID, "Cancel");
        }
        if (!"estimator-vanished".equals(code)) {
            Driver.awaitRun();
        }
        registration.unregister();
        Driver.awaitRun();
        Diagnostic said = session.refusal().get(session.refusal().size() - 1);
        assertEquals(code, said.code());
        assertTrue(
                Driver.verdict().contains(said.message()) && Driver.verdict().contains("The model does not fit"),
                Driver.verdict());
        assertEquals(internal, logged.removeIf(status -> status.getSeverity() == IStatus.ERROR));
    }

    @Test
    @Order(6)
    void aNewRunWaitsForTheCancelledOneToEnd() {
        open(BLUNDERS);
        AtomicInteger started = new AtomicInteger();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        Estimator deaf = new Estimator() {
            @Override
            public String id() {
                return "deaf";
            }

            @Override
            public String title() {
                return "Deaf";
            }

            @Override
            public Set<Phase> phases() {
                return Set.of();
            }

            @Override
            public Analysis start(Settings settings, Context context) {
                started.incrementAndGet();
                released.join();
                return solution -> Findings.builder().build();
            }
        };
        ServiceRegistration<Estimator> registration = Registry.context().registerService(Estimator.class, deaf, null);
        try {
            session.start(session.setup().with("deaf"));
            Driver.await("the first run", () -> started.get() == 1);
            session.run();
            long until = System.currentTimeMillis() + 1000;
            Driver.await("a chance to start", () -> System.currentTimeMillis() > until);
            assertEquals(1, started.get());
        } finally {
            released.complete(true);
            Driver.awaitRun();
            registration.unregister();
        }
        assertEquals(2, started.get());
        assertTrue(session.outcome().isPresent());
    }

    @Test
    @Order(6)
    void whatIsSwitchedOffStaysSoWhenItsFileIsEdited(@TempDir Path folder) throws IOException {
        Path file = Files.copy(BLUNDERS, folder.resolve("net.gkf"));
        open(file);
        String chosen = session.outcome().orElseThrow().observation(9).toString();
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst("<obs ", "<obs><distance from=\"A\" to=\"B\" val=\"431.95\"/></obs>\n$0"));
        session.toggle(9);
        Driver.awaitRun();
        assertEquals(Set.of(10), session.setup().excluded());
        assertEquals(chosen, session.outcome().orElseThrow().observation(10).toString());
        assertFalse(session.isStale());
    }

    /** Set the property plumbline.points to try any size; the longest pause of the display's thread is printed. */
    @Test
    @Order(7)
    void aLargeNetworkShowsItsWorstRows(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.gkf");
        try (Writer out = Files.newBufferedWriter(file)) {
            GamaText.write(
                    new Simulation(Simulation.Kind.PLANE, Integer.getInteger("plumbline.points", 3000), 1).network(),
                    0,
                    out);
        }
        Driver.grid(TableView.OBSERVATIONS);
        long[] beat = {System.nanoTime(), 0};
        BooleanSupplier pulse = () -> {
            beat[1] = Math.max(beat[1], System.nanoTime() - beat[0]);
            beat[0] = System.nanoTime();
            return true;
        };
        session.start(Setup.of(file).with("reliability"));
        Driver.await(
                "the rows",
                () -> pulse.getAsBoolean()
                        && Driver.grid(TableView.OBSERVATIONS).getItemCount() == 10_000);
        Driver.select(TableView.OBSERVATIONS, 0, false);
        Driver.await("the map", pulse);
        System.out.println("Longest pause of the display: " + beat[1] / 1_000_000 + " ms");
        assertTrue(Math.abs(Double.parseDouble(
                        Driver.grid(TableView.OBSERVATIONS).getItem(0).getText(8)))
                > 3.5);
        Driver.photograph("large");
    }
}
