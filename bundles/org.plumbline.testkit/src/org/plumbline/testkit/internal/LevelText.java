package org.plumbline.testkit.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Lines of levels between marks of known height, as a Leica level writes them in BFFB or a DiNi in BF. */
public final class LevelText {
    /** The length of each sight, in metres. */
    private static final double SIGHT = 25;

    private final Map<String, Double> heights;
    private final boolean dini;
    private final double perRootKilometre;
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private int block;

    /** Takes the standard deviation of a kilometre in metres. */
    public LevelText(Map<String, Double> heights, boolean dini, double perRootKilometre, long seed) {
        this.heights = heights;
        this.dini = dini;
        this.perRootKilometre = perRootKilometre;
        random = new Random(seed);
    }

    /** Levels through some marks, with so many stations between each two. The turning points are counted from 1 in each line. */
    public LevelText line(int stations, String... marks) {
        if (dini) {
            record("TO  Start-Line         BF     1", "", "", "");
            record(point(marks[0]), "", "", cell("Z", 100));
        } else {
            text.append(String.format(Locale.ROOT, "*41%04d+00000000?......2 \n", ++block));
            words(marks[0], word("83..58", 100));
        }
        String back = marks[0];
        double levelled = 100;
        int count = 0;
        for (int leg = 1; leg < marks.length; leg++) {
            double left = Objects.requireNonNull(heights.get(marks[leg]))
                    - Objects.requireNonNull(heights.get(marks[leg - 1]));
            for (int station = stations; station > 0; station--) {
                double rise = left / station + (station == 1 ? 0 : 0.6 * (random.nextDouble() - 0.5));
                left -= rise;
                String fore = station == 1 ? marks[leg] : Integer.toString(++count);
                rise += perRootKilometre * Math.sqrt(2 * SIGHT / 1000) * random.nextGaussian();
                levelled += rise;
                station(back, fore, 1.5 + rise / 2, 1.5 - rise / 2, levelled);
                back = fore;
            }
        }
        if (dini) {
            record("TO  End-Line                  1", "", "", "");
        }
        return this;
    }

    private void station(String back, String fore, double backReading, double foreReading, double height) {
        if (dini) {
            record(point(back), cell("Rb", backReading), cell("HD", SIGHT), "");
            record(point(fore), cell("Rf", foreReading), cell("HD", SIGHT), "");
            record(point(fore), "", "", cell("Z", height));
            return;
        }
        double flicker = 2e-5 * random.nextInt(3);
        words(back, word("32...8", SIGHT) + word("331.08", backReading + flicker));
        words(fore, word("32...8", SIGHT) + word("332.08", foreReading));
        words(fore, word("32...8", SIGHT) + word("336.08", foreReading));
        words(back, word("32...8", SIGHT) + word("335.08", backReading - flicker));
        words(fore, word("571.08", 2 * flicker) + word("83..08", height));
    }

    private void words(String name, String more) {
        text.append(String.format(
                Locale.ROOT, "*11%04d+%s%s %s\n", ++block % 10_000, "0".repeat(16 - name.length()), name, more));
    }

    private static String word(String head, double metres) {
        return String.format(
                Locale.ROOT, "%s%s%016d ", head, metres < 0 ? "-" : "+", Math.round(1e5 * Math.abs(metres)));
    }

    private static String point(String name) {
        return String.format(Locale.ROOT, "KD1 %8s%19s", name, "1");
    }

    private static String cell(String key, double metres) {
        return String.format(Locale.ROOT, "%-2s %14.5f m   ", key, metres);
    }

    private void record(String type, String first, String second, String third) {
        text.append(String.format(
                Locale.ROOT, "For M5|Adr %5d|%-31s|%-22s|%-22s|%-22s| \n", ++block, type, first, second, third));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
