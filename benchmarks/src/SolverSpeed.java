package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.SparseFactor;
import org.plumbline.linalg.internal.SymbolicFactor;
import org.plumbline.model.Model;

/** Times the solver's steps, each for the first time in its process, and CHOLMOD on the same normal matrix. */
public final class SolverSpeed {
    private SolverSpeed() {}

    /** Takes one case of independent observations with a fixed datum. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path file = Workload.WORK.resolve("normal.bin");
        if (arguments.length > 1) {
            time(read(file));
            return;
        }
        write(normals(new Workload(arguments[0]).files()), file);
        System.gc();
        System.out.print(Timed.run(List.of(
                        "env",
                        "PLUMBLINE_PLUGINS=" + Workload.WORK.resolve("plugins"),
                        Workload.ROOT.resolve("plumbline").toString(),
                        "java",
                        "-Dplumbline.root=" + Workload.ROOT,
                        SolverSpeed.class.getName(),
                        "",
                        "timed"))
                .output());
        if (!Files.exists(Workload.WORK.resolve("cholmod"))) {
            return;
        }
        String[] figures = Timed.run(List.of(Workload.WORK.resolve("cholmod").toString(), file.toString()))
                .output()
                .strip()
                .split(" ", -1);
        System.out.println(
                "    CHOLMOD: analysis and factorisation " + figures[0] + " s, " + figures[1] + " entries in L");
    }

    private static void time(SparseMatrix lower) {
        double[] values =
                IntStream.range(0, lower.entryCount()).mapToDouble(lower::value).toArray();
        long start = System.nanoTime();
        SymbolicFactor shape = new SymbolicFactor(lower);
        long analysed = System.nanoTime();
        SparseFactor factor = new SparseFactor(shape, values, new double[lower.rowCount()]);
        long factored = System.nanoTime();
        factor.selectedInverse();
        System.out.printf(
                Locale.ROOT,
                "    Plumbline: analysis %.3f s, factorisation %.3f s, selected inverse %.3f s, %d entries in L%n",
                (analysed - start) / 1e9,
                (factored - analysed) / 1e9,
                (System.nanoTime() - factored) / 1e9,
                shape.entryCount());
    }

    /** The lower triangle; a held parameter gets a heavy diagonal. */
    private static SparseMatrix normals(List<Path> files) {
        Model model =
                Runner.installed().problem(Setup.of(files.toArray(Path[]::new))).model();
        SparseMatrix design = model.design();
        double[] whitened = new double[design.entryCount()];
        for (int row = 0; row < design.rowCount(); row++) {
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                whitened[entry] = design.value(entry) * Math.sqrt(model.weight(row));
            }
        }
        SparseMatrix.Builder lower = SparseMatrix.builder(design.columnCount(), design.columnCount());
        design.withValues(whitened)
                .transpose()
                .times(design.withValues(whitened))
                .forEach((row, column, value) -> {
                    if (column <= row) {
                        lower.add(row, column, row == column && model.isHeld(row) ? 1e6 * value : value);
                    }
                });
        return lower.build();
    }

    private static void write(SparseMatrix lower, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(12 + 4 * lower.rowCount() + 12 * lower.entryCount())
                .order(ByteOrder.nativeOrder())
                .putInt(lower.rowCount())
                .putInt(lower.entryCount())
                .putInt(0);
        IntStream.range(0, lower.rowCount()).map(lower::end).forEach(bytes::putInt);
        lower.forEach((row, column, value) -> bytes.putInt(column));
        lower.forEach((row, column, value) -> bytes.putDouble(value));
        Files.write(file, bytes.array());
    }

    private static SparseMatrix read(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder());
        int size = bytes.getInt(0);
        int columns = 12 + 4 * size;
        SparseMatrix.Builder lower = SparseMatrix.builder(size, size).expecting(bytes.getInt(4));
        for (int row = 0; row < size; row++) {
            for (int entry = bytes.getInt(8 + 4 * row); entry < bytes.getInt(12 + 4 * row); entry++) {
                lower.add(
                        row,
                        bytes.getInt(columns + 4 * entry),
                        bytes.getDouble(columns + 4 * bytes.getInt(4) + 8 * entry));
            }
        }
        return lower.build();
    }
}
