package org.plumbline.projection.internal.formula;

import org.plumbline.network.earth.Projection;

/**
 * The grid of S-JTSK/05 (EPSG methods 1042 and 1043): Krovak's, less a polynomial that follows the distortions of the old Czech network.
 *
 * @param krovak the plain grid, with no false origin and with its central meridian at zero
 */
public record ModifiedKrovak(Projection krovak) implements Formula {
    /** The southing and the westing from which the polynomial counts. */
    private static final double[] CENTRE = {1_089_000, 654_000};

    /** Complex coefficients, by rising power of southing + i westing. */
    private static final double[][] DISTORTION = {
        {2.946_529_277e-2, 2.515_965_696e-2},
        {1.193_845_912e-7, -4.668_270_147e-7},
        {9.233_980_362e-12, 1.523_735_715e-12},
        {1.696_780_024e-18, 4.408_314_235e-18},
        {-3.689_471_323e-24, -8.331_083_518e-24}
    };

    @Override
    public double[] project(double latitude, double longitude) {
        double[] grid = krovak.toGrid(latitude, longitude);
        double south = -grid[0] - CENTRE[0];
        double west = -grid[1] - CENTRE[1];
        for (int power = 0; power < DISTORTION.length; power++) {
            double size = Math.pow(Math.hypot(south, west), power);
            // The definition takes the conjugate in its last term.
            double turn = (power == DISTORTION.length - 1 ? -power : power) * Math.atan2(west, south);
            grid[0] += size * (DISTORTION[power][0] * Math.cos(turn) - DISTORTION[power][1] * Math.sin(turn));
            grid[1] += size * (DISTORTION[power][0] * Math.sin(turn) + DISTORTION[power][1] * Math.cos(turn));
        }
        return grid;
    }
}
