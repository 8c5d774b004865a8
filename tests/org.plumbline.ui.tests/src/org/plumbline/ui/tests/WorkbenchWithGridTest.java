package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.plumbline.formats.FieldOption;
import org.plumbline.ui.session.Examples;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.views.InputView;
import org.plumbline.ui.views.TableView;

/** Its name puts it after the test of the first start. */
class WorkbenchWithGridTest {
    private final Session session = Session.get();

    @Test
    void aNationalGridIsLoadedOnlyNowAndTheEarthCanBeChanged() {
        Bundle projection = Platform.getBundle("org.plumbline.projection");
        assertNotEquals(Bundle.ACTIVE, projection.getState());
        assertNotEquals(Bundle.ACTIVE, Platform.getBundle("org.plumbline.geoid").getState());
        SafeRunnable.run(() -> Examples.VALLEY.open(session));
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("EPSG:25832"), Driver.verdict());
        assertEquals(Bundle.ACTIVE, projection.getState());
        assertEquals(
                5270784.77,
                session.outcome()
                        .orElseThrow()
                        .byControl()
                        .mark("Dam1")
                        .orElseThrow()
                        .north(),
                0.01);

        List<Text> fields = showEarth(true);
        assertTrue(fields.get(1).getText().endsWith("geoid.gtx"));
        fields.get(0).setText("ETRS89");
        Driver.press(InputView.ID, "Run");
        Driver.awaitRun();
        assertTrue(
                Driver.verdict().contains("EPSG:4258") && Driver.verdict().contains("No coordinate changed"),
                Driver.verdict());
        // Without a grid the map still has all points but the benchmark.
        assertEquals(8, session.outcome().orElseThrow().byControl().marks.size());
        Driver.photograph("earth");
        showEarth(false);
    }

    /** A level sight of 1.5 km rises (1 - k) d^2 / 2R, or 154 mm, above the curved surface. */
    @Test
    void aRefractionCurvesTheEarthWithoutACrs(@TempDir Path folder) throws IOException {
        session.open(
                List.of(
                        Files.writeString(
                                folder.resolve("sight.csv"),
                                """
                deviations: apriori
                point,north (m),east (m),height (m),role,height role
                A,1000,5000,100,fixed,fixed
                B,1900,6200,,fixed,adjusted
                from,to,zenith angle (gon),stdev (mgon)
                A,B,100,0.3
                """)));
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("curvature"), Driver.verdict());
        showEarth(true).get(2).setText("0.13");
        Driver.press(InputView.ID, "Run");
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("refraction") && Driver.verdict().contains("0.13"), Driver.verdict());
        Driver.await("the height of B", () -> Driver.rows(TableView.POINTS).stream()
                .anyMatch(row -> row.matches("B\\|.*\\|100\\.15[34].*")));
        assertEquals(
                1900,
                session.outcome()
                        .orElseThrow()
                        .byControl()
                        .mark("B")
                        .orElseThrow()
                        .north(),
                1e-6);
        showEarth(false);
    }

    @Test
    void fieldFilesKeepTheirLinesAndTheirDataSheet() {
        SafeRunnable.run(() -> Examples.QUARRY.open(session));
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("day1.gsi:33"), Driver.verdict());
        Driver.await(
                "the observations", () -> Driver.rows(TableView.OBSERVATIONS).size() == 114);
        assertTrue(
                Driver.rows(TableView.OBSERVATIONS).stream()
                        .anyMatch(row -> row.matches(".*direction\\|K1\\|K2\\|.*day1\\.gsi\\|2")),
                Driver.rows(TableView.OBSERVATIONS).get(0));
        Driver.select(TableView.OBSERVATIONS, 0, false);
        Driver.press(TableView.OBSERVATIONS, "Switch off");
        Driver.awaitRun();
        assertTrue(Driver.verdict().contains("degrees of freedom from 60 to 59"), Driver.verdict());
        assertEquals("1arcsec", session.setup().field().get(FieldOption.STDEV_ANGLE));
    }

    private static List<Text> showEarth(boolean shown) {
        Driver.controls(InputView.ID, Button.class).stream()
                .filter(button -> "Earth".equals(button.getText()))
                .findFirst()
                .orElseThrow()
                .setSelection(shown);
        Driver.press(InputView.ID, "Earth");
        return Driver.controls(InputView.ID, Text.class);
    }
}
