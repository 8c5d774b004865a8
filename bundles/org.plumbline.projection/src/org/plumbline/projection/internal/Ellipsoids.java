package org.plumbline.projection.internal;

import java.util.Map;
import java.util.Optional;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Datum;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.projection.internal.formula.EqualEarth;

/** The ellipsoid that a PROJ string names or describes. */
final class Ellipsoids {
    /** The figures that Proj4J lacks or has otherwise than EPSG, by the name of the ellipsoid or of the datum. */
    private static final Map<String, Ellipsoid> CORRECTED = Map.ofEntries(
            Map.entry("clrk80", new Ellipsoid(6_378_249.145, 1 / 293.465)),
            Map.entry("clrk80ign", new Ellipsoid(6_378_249.2, 1 - 6_356_515 / 6_378_249.2)),
            Map.entry("carthage", new Ellipsoid(6_378_249.2, 1 - 6_356_515 / 6_378_249.2)),
            Map.entry("airy", new Ellipsoid(6_377_563.396, 1 / 299.324_964_6)),
            Map.entry("OSGB36", new Ellipsoid(6_377_563.396, 1 / 299.324_964_6)),
            Map.entry("mod_airy", new Ellipsoid(6_377_340.189, 1 / 299.324_964_6)),
            Map.entry("ire65", new Ellipsoid(6_377_340.189, 1 / 299.324_964_6)),
            Map.entry("bess_nam", new Ellipsoid(6_377_483.865_280_419, 1 / 299.152_812_8)),
            Map.entry("andrae", new Ellipsoid(6_377_104.43, 1 / 300.0)),
            Map.entry("NWL9D", new Ellipsoid(6_378_145, 1 / 298.25)),
            Map.entry("danish", new Ellipsoid(6_377_019.256_3, 1 / 300.0)),
            Map.entry("PZ90", new Ellipsoid(6_378_136, 1 / 298.257_84)),
            Map.entry("GSK2011", new Ellipsoid(6_378_136.5, 1 / 298.256_415_1)));

    private Ellipsoids() {}

    /** A sphere is a device of the projection, but another ellipsoid than the datum's is a contradiction. */
    static void requireThatOfDatum(Definition definition) {
        Ellipsoid stated = stated(definition);
        String datum = definition.text("datum");
        Crs.ofFrame(datum).map(Crs::ellipsoid).or(() -> byName(datum, true)).ifPresent(own -> {
            if (stated.flattening() > 0 && !own.coincidesWith(stated)) {
                throw new IllegalArgumentException("its ellipsoid is not that of +datum=" + datum);
            }
        });
    }

    /** That of the datum, on which the network is adjusted. */
    static Ellipsoid ofDatum(Definition definition) {
        Ellipsoid stated = stated(definition);
        // This is how PROJ writes the pseudo-Mercator, which projects WGS 84's latitudes as if they were a sphere's.
        return "@null".equals(definition.text("nadgrids"))
                        && stated.equals(new Ellipsoid(Ellipsoid.WGS84.semiMajor(), 0))
                ? Ellipsoid.WGS84
                : stated;
    }

    /** The one in the projection's formulas. */
    static Ellipsoid ofProjection(Definition definition) {
        Ellipsoid stated = stated(definition);
        return definition.has("R_A") ? new Ellipsoid(EqualEarth.authalicRadius(stated), 0) : stated;
    }

    /** As in PROJ, a size or a shape that is given replaces that of the named ellipsoid. */
    private static Ellipsoid stated(Definition definition) {
        if (definition.has("R")) {
            return new Ellipsoid(definition.number("R"), 0);
        }
        Ellipsoid named = definition.has("a") && !definition.has("ellps") && !definition.has("datum")
                ? new Ellipsoid(definition.number("a"), 0)
                : named(definition);
        double semiMajor = definition.number("a", named.semiMajor());
        if (definition.has("rf")) {
            return new Ellipsoid(semiMajor, 1 / definition.number("rf"));
        }
        if (definition.has("es")) {
            return new Ellipsoid(semiMajor, 1 - Math.sqrt(1 - definition.number("es")));
        }
        return new Ellipsoid(
                semiMajor,
                definition.has("b")
                        ? 1 - definition.number("b") / semiMajor
                        : definition.number("f", named.flattening()));
    }

    private static Ellipsoid named(Definition definition) {
        String datum = definition.text("datum");
        return (definition.has("ellps")
                        ? byName(definition.text("ellps"), false)
                        : byName(datum, true).or(() -> Crs.ofFrame(datum).map(Crs::ellipsoid)))
                .orElseThrow(() ->
                        new IllegalArgumentException("it names no ellipsoid that is known, as +ellps=GRS80 would"));
    }

    private static Optional<Ellipsoid> byName(String name, boolean ofDatum) {
        Registry registry = new Registry();
        return Optional.ofNullable(CORRECTED.get(name)).or(() -> (ofDatum
                        ? Optional.ofNullable(registry.getDatum(name)).map(Datum::getEllipsoid)
                        : Optional.ofNullable(registry.getEllipsoid(name)))
                .map(known -> new Ellipsoid(known.getA(), 1 - Math.sqrt(1 - known.getEccentricitySquared()))));
    }
}
