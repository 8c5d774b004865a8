package org.plumbline.projection.internal.formula;

/** The equidistant cylindrical projection (EPSG method 1028). Proj4J has it only for a sphere. */
public record EquidistantCylindrical(Origin origin, double standardParallel) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        return new double[] {origin.arcTo(latitude), origin.parallelRadiusAt(standardParallel) * longitude};
    }
}
