package org.plumbline.projection.internal.formula;

/** Bonne's projection (EPSG methods 9827 and 9828), of Portugal's old maps. Proj4J's is thousands of kilometres off. */
public record Bonne(Origin origin) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double apex = origin.primeVerticalRadiusAt(origin.latitude()) / Math.tan(origin.latitude());
        double fromApex = apex - origin.arcTo(latitude);
        double turn = origin.parallelRadiusAt(latitude) * longitude / fromApex;
        return new double[] {apex - fromApex * Math.cos(turn), fromApex * Math.sin(turn)};
    }
}
