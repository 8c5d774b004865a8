package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.reduction.Series.Mean;
import org.plumbline.formats.internal.reduction.Series.Reading;
import org.plumbline.network.Kind;

/** The zenith angles and distances from one occupation to one point. Only those with the same heights are repeats. */
final class Target {
    /** Only so many of the latest heights are compared with a shot's, so that the cost stays linear. */
    private static final int HEIGHTS_SEARCHED = 16;

    final List<Prism> prisms = new ArrayList<>(1);
    Sight.Range range = Sight.Range.UNMEASURED;

    /** Whether a circle began with it. */
    boolean isBacksight;

    private boolean listed;

    /** The readings at one height of the prism, or the horizontal distances. */
    record Prism(Shot first, Series zeniths, Series distances) {
        boolean isLevel() {
            return Double.isNaN(first.zenith());
        }

        boolean takes(Shot shot) {
            return isLevel()
                    ? Double.isNaN(shot.zenith())
                    : !Double.isNaN(shot.zenith())
                            && shot.instrumentHeight() == first.instrumentHeight()
                            && shot.targetHeight() == first.targetHeight();
        }
    }

    void add(Pointing pointing) {
        Shot shot = pointing.shot();
        if (Double.isNaN(shot.zenith()) && Double.isNaN(shot.distance())) {
            return;
        }
        Prism prism = prismOf(shot);
        if (!prism.isLevel()) {
            prism.zeniths.readings.add(new Reading(pointing, pointing.zenith()));
        }
        if (!Double.isNaN(shot.distance())) {
            prism.distances.readings.add(new Reading(pointing, shot.distance()));
        }
    }

    private Prism prismOf(Shot shot) {
        for (int k = prisms.size() - 1; k >= Math.max(0, prisms.size() - HEIGHTS_SEARCHED); k--) {
            if (prisms.get(k).takes(shot)) {
                return prisms.get(k);
            }
        }
        prisms.add(new Prism(shot, new Series(), new Series()));
        return prisms.get(prisms.size() - 1);
    }

    /** Takes the geometry from the first prism with a distance, once the series are screened. */
    void measure() {
        int count = 0;
        for (int k = prisms.size() - 1; k >= 0; k--) {
            Prism prism = prisms.get(k);
            if (!prism.distances.readings.isEmpty()) {
                double distance =
                        prism.distances.mean(prism.distances.groups.get(0)).value();
                double zenith = prism.isLevel()
                        ? Double.NaN
                        : prism.zeniths.mean(prism.zeniths.groups.get(0)).value();
                range = new Sight.Range(
                        prism.isLevel() ? distance : distance * Math.sin(zenith),
                        prism.first.instrumentHeight() + Sighting.rise(distance, zenith) - prism.first.targetHeight(),
                        ++count);
            }
        }
    }

    boolean hasDistance() {
        return range.distances() > 0;
    }

    /** A backsight that is read in one face and without a distance is aimed anywhere along the pole, and its height is a stale one. */
    boolean isMerePointing(Prism prism) {
        return prism.distances.readings.isEmpty()
                && (hasDistance() || isBacksight)
                && prism.zeniths.readings.stream().noneMatch(reading -> reading.pointing.isSecondFace());
    }

    /** Adds its means to a set, unless an earlier one has them. */
    void listIn(List<Sight> sights) {
        for (int k = 0; !listed && k < prisms.size(); k++) {
            Prism prism = prisms.get(k);
            if (!prism.isLevel() && !isMerePointing(prism)) {
                list(Kind.ZENITH_ANGLE, prism.zeniths, sights);
            }
            if (!prism.distances.readings.isEmpty()) {
                list(prism.isLevel() ? Kind.DISTANCE : Kind.SLOPE_DISTANCE, prism.distances, sights);
            }
        }
        listed = true;
    }

    private void list(Kind kind, Series series, List<Sight> sights) {
        for (List<Reading> group : series.groups) {
            Mean mean = series.mean(group);
            sights.add(new Sight(
                    kind,
                    mean.first().mark(),
                    mean.value(),
                    mean.share(),
                    mean.first().shot(),
                    range));
        }
    }
}
