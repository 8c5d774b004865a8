package org.plumbline.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.tests.Suite;

class CommandLineTest {
    private static final Path BRIDGE = Suite.example("bridge.gkf");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--with robsut|'robust'",
                "--with vce --set vce.metod=reml|'method'",
                "--with vce --set vce.method=rmel|'reml'",
                "--with vce --set vce.groups=staton|'station'",
                "--with reliability --set reliability.alpha=2|between 0 and 1",
                "--set vce.method=reml|--with vce",
                "--jsn -|'--json'",
                "--epoch 2020 --epoch 2021|one epoch per file",
                "--exclude 999|from 1 to 40"
            })
    void wrongUsageExitsWithTwoAndSuggests(String options, String hint) {
        Suite.Run run = Suite.command(Stream.concat(Stream.of("adjust", BRIDGE), Stream.of(options.split(" ")))
                .toArray());
        assertEquals(2, run.status());
        assertTrue(run.errors().contains(hint), run.errors());
    }

    @Test
    void listsWhatIsInstalled() {
        assertTrue(Suite.command("estimators").out().contains("vce.method=reml|"));
        assertTrue(Suite.command("adjust", "--help").out().contains("kinematic: What moved"));
        assertTrue(Suite.command("completion").out().contains("--html"));
        assertEquals(
                "plumbline "
                        + FrameworkUtil.getBundle(Model.class)
                                .getVersion()
                                .toString()
                                .replaceFirst("\\.\\d{12}$", "\n"),
                Suite.command("--version").out());
    }

    @Test
    void quietPrintsNothing() {
        assertEquals(
                new Suite.Run(0, "", ""),
                Suite.command("adjust", Suite.example("bridge-blunders.gkf"), "--with", "robust", "-q"));
    }

    @Test
    void plansStandSideBySide() {
        String table = Suite.command(
                        "plan", Suite.example("plans/two-stations.gkf"), Suite.example("plans/four-stations.gkf"))
                .out();
        assertTrue(
                table.matches("(?s).*Degrees of freedom +12 +26\n.*Largest external index +[\\d.]+ +[\\d.]+\n.*"),
                table);
    }

    @Test
    void aFailingEstimatorEndsInAMessage() {
        Estimator broken = new Estimator() {
            @Override
            public String id() {
                return "broken";
            }

            @Override
            public String title() {
                return "Broken";
            }

            @Override
            public Set<Phase> phases() {
                return Set.of(Phase.ASSESS);
            }

            @Override
            public Analysis start(Settings settings, Context context) {
                return solution -> {
                    throw new IllegalStateException("oops");
                };
            }
        };
        ServiceRegistration<Estimator> registration =
                FrameworkUtil.getBundle(getClass()).getBundleContext().registerService(Estimator.class, broken, null);
        try {
            assertTrue(
                    Suite.command("adjust", BRIDGE, "--with", "broken").errors().contains("'broken' failed"));
            assertEquals(0, Suite.command("adjust", BRIDGE).status());
        } finally {
            registration.unregister();
        }
    }
}
