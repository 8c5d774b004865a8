package org.plumbline.network.internal.storage;

import org.plumbline.network.NetworkPoint;
import org.plumbline.network.earth.Geolocation;

/**
 * One declaration of a point.
 *
 * @param index the point's, among all that are named
 * @param survey the index of the survey in which it stands
 */
public record Declaration(int index, NetworkPoint point, Geolocation geolocation, int survey) {
    public Declaration with(NetworkPoint otherPoint, Geolocation otherGeolocation) {
        return new Declaration(index, otherPoint, otherGeolocation, survey);
    }
}
