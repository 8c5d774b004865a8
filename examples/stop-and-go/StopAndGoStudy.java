package org.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.reliability.Reliability;
import org.plumbline.reliability.StopAndGo;

/** How many epochs should a rover stay? Reads satellite directions, and prints the reliability for each length of stay. */
public final class StopAndGoStudy {
    /** Metres: 0.05 cycles of 19 cm. */
    private static final double PHASE_DEVIATION = 0.0095;

    /** In epochs at one point. The study shows every stay up to this. */
    private static final int LONGEST_STAY = 6;

    private StopAndGoStudy() {}

    /** Takes the file of directions. */
    public static void main(String[] arguments) throws IOException {
        List<StopAndGo.Satellite> sky = Files.readAllLines(Path.of(arguments[0])).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+"))
                .map(words -> new StopAndGo.Satellite(
                        Math.toRadians(Double.parseDouble(words[0])), Math.toRadians(Double.parseDouble(words[1]))))
                .toList();
        System.out.println("epochs  least internal  largest MDB (mm)  largest external  bound on height (mm)");
        for (int epochs = 1; epochs <= LONGEST_STAY; epochs++) {
            Model model = StopAndGo.model(Collections.nCopies(epochs, sky), PHASE_DEVIATION);
            Reliability reliability = new Reliability(model.solve(), Reliability.nonCentrality(0.001, 0.8));
            double[] bounds = reliability.boundsOn(new double[] {0, 0, 1});
            ToDoubleFunction<IntToDoubleFunction> largest = figure ->
                    IntStream.range(0, bounds.length).mapToDouble(figure).max().orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "%6d  %14.3f  %16.1f  %16.2f  %20.1f%n",
                    epochs,
                    -largest.applyAsDouble(i -> -reliability.internal(i)),
                    1000 * largest.applyAsDouble(reliability::detectableBias),
                    largest.applyAsDouble(reliability::external),
                    1000 * largest.applyAsDouble(i -> bounds[i]));
        }
    }
}
