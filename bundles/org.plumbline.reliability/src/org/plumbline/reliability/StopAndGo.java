package org.plumbline.reliability;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;

/** The plan of a GNSS baseline from double differences with fixed ambiguities (R12). */
public final class StopAndGo {
    private StopAndGo() {}

    /**
     * Where a satellite stands.
     *
     * @param azimuth clockwise from north, in radians
     * @param elevation above the horizon, in radians
     */
    public record Satellite(double azimuth, double elevation) {
        double[] lineOfSight() {
            return new double[] {
                Math.cos(elevation) * Math.cos(azimuth), Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation)
            };
        }
    }

    /**
     * The model for north, east and up.
     *
     * @param epochs the satellites of each independent epoch, the reference satellite first
     * @param phaseDeviation of one undifferenced phase, in metres
     */
    public static Model model(List<List<Satellite>> epochs, double phaseDeviation) {
        int count = epochs.stream().mapToInt(sky -> sky.size() - 1).sum();
        SparseMatrix.Builder covariance = SparseMatrix.builder(count, count);
        List<double[]> design = new ArrayList<>();
        for (List<Satellite> sky : epochs) {
            int first = design.size();
            for (int i = 1; i < sky.size(); i++) {
                design.add(DenseAlgebra.difference(
                        sky.get(0).lineOfSight(), sky.get(i).lineOfSight()));
                for (int j = 1; j < sky.size(); j++) {
                    covariance.add(first + i - 1, first + j - 1, (i == j ? 4 : 2) * phaseDeviation * phaseDeviation);
                }
            }
        }
        return Model.builder()
                .design(design.toArray(double[][]::new))
                .misclosures(new double[count])
                .covariance(covariance.build())
                .build();
    }
}
