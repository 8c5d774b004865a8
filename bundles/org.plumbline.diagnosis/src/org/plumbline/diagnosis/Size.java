package org.plumbline.diagnosis;

import org.plumbline.model.result.Quantity;

/**
 * An estimate of a mistake, in metres, in radians or as a ratio.
 *
 * @param name what it is, such as "correction to x"
 * @param quantity {@link Quantity#LENGTH}, {@link Quantity#SMALL_ANGLE}, {@link Quantity#SCALE_FACTOR} for a share, or {@link Quantity#NUMBER}
 * @param value the estimate
 * @param deviation its standard deviation
 */
public record Size(String name, Quantity quantity, double value, double deviation) {}
