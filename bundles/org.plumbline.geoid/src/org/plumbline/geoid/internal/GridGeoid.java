package org.plumbline.geoid.internal;

import java.util.Comparator;
import java.util.List;
import org.plumbline.model.Location;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Undulation;

/** A geoid of one or more lattices, of which the finest that covers a place counts. */
final class GridGeoid implements Geoid {
    private final String name;
    private final List<Lattice> finestFirst;

    GridGeoid(String name, List<Lattice> lattices) {
        if (lattices.isEmpty() || !lattices.stream().allMatch(Lattice::isPlausible)) {
            throw GeoidMessages.DAMAGED.refusalAt(
                    new Location(name, 0), "its header describes no grid of latitudes and longitudes");
        }
        this.name = name;
        finestFirst = lattices.stream()
                .sorted(Comparator.comparingDouble(lattice -> lattice.latitudeStep() * lattice.longitudeStep()))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public Undulation at(double latitude, double longitude, Ellipsoid ellipsoid) {
        for (Lattice lattice : finestFirst) {
            Undulation found = lattice.at(latitude, longitude, ellipsoid);
            if (!Double.isNaN(found.separation())) {
                return found;
            }
        }
        return Undulation.UNKNOWN;
    }
}
