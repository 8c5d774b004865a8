package org.plumbline.formats.internal.reduction;

import java.util.List;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.layout.Mark;

/**
 * The time for which a tripod stood over a station. All its shots share their centring, however often the circle was set.
 *
 * @param orientations for each circle, what the recorder adds to get a bearing, or NaN
 */
record Occupation(FieldBook book, Mark station, Weights weights, List<Pointing> pointings, List<Double> orientations) {}
