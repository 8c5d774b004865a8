package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.plumbline.ui.session.Examples;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.views.InputView;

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

        Button unfold = Driver.controls(InputView.ID, Button.class).stream()
                .filter(button -> "Earth".equals(button.getText()))
                .findFirst()
                .orElseThrow();
        unfold.setSelection(true);
        Driver.press(InputView.ID, "Earth");
        List<Text> fields = Driver.controls(InputView.ID, Text.class);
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
        unfold.setSelection(false);
        Driver.press(InputView.ID, "Earth");
    }
}
