package org.plumbline.projection.internal.formula;

/** The American polyconic (EPSG method 9818), of Brazil and Panama. Proj4J has it only for a sphere. */
public record Polyconic(Origin origin) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        // Each parallel is a circular arc. By its chord, the equator needs no formula of its own.
        double halfTurn = longitude * Math.sin(latitude) / 2;
        double chord =
                origin.parallelRadiusAt(latitude) * longitude * (halfTurn == 0 ? 1 : Math.sin(halfTurn) / halfTurn);
        return new double[] {origin.arcTo(latitude) + chord * Math.sin(halfTurn), chord * Math.cos(halfTurn)};
    }
}
