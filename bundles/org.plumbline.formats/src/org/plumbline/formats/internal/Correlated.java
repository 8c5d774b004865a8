package org.plumbline.formats.internal;

import java.util.List;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Definite;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** Adds observations with a banded covariance matrix. */
public final class Correlated {

    /** Up to this size a dense check is quicker than setting up a sparse one, as for every vector. */
    private static final int SMALL = 24;

    private Correlated() {}

    /**
     * Adds them, or else says that the matrix is not positive definite.
     *
     * @param band row i holds the covariances of observation i with itself and those after it, in metres and radians
     */
    public static boolean add(NetworkBuilder network, List<Observation> observations, double[][] band) {
        if (!isDefinite(band)) {
            return false;
        }
        int first = network.observationCount();
        for (int i = 0; i < band.length; i++) {
            network.add(observations.get(i).withDeviation(Math.sqrt(band[i][0])));
        }
        for (int i = 0; i < band.length; i++) {
            for (int j = 1; j < band[i].length; j++) {
                network.covariance(first + i, first + i + j, band[i][j]);
            }
        }
        return true;
    }

    private static boolean isDefinite(double[][] band) {
        int size = band.length;
        if (size <= SMALL) {
            double[][] dense = new double[size + 1][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < band[i].length; j++) {
                    dense[i][i + j] = band[i][j];
                    dense[i + j][i] = band[i][j];
                }
            }
            return Double.isFinite(Dense.invertDefinite(dense, size));
        }
        SparseMatrix.Builder lower = SparseMatrix.builder(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < band[i].length; j++) {
                if (band[i][j] != 0) {
                    lower.add(i + j, i, band[i][j]);
                }
            }
        }
        return Definite.inverseDiagonal(lower.build()).isPresent();
    }
}
