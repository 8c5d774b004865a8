package org.plumbline.projection.internal;

import java.util.Set;
import org.plumbline.network.earth.Projection;
import org.plumbline.projection.internal.formula.Bonne;
import org.plumbline.projection.internal.formula.Cassini;
import org.plumbline.projection.internal.formula.ColombiaUrban;
import org.plumbline.projection.internal.formula.EqualEarth;
import org.plumbline.projection.internal.formula.EquidistantCylindrical;
import org.plumbline.projection.internal.formula.Formula;
import org.plumbline.projection.internal.formula.FormulaProjection;
import org.plumbline.projection.internal.formula.Guam;
import org.plumbline.projection.internal.formula.Laborde;
import org.plumbline.projection.internal.formula.LambertNearConformal;
import org.plumbline.projection.internal.formula.LocalOrthographic;
import org.plumbline.projection.internal.formula.ModifiedKrovak;
import org.plumbline.projection.internal.formula.Origin;
import org.plumbline.projection.internal.formula.Polyconic;

/** The methods of projection, by PROJ's names. Proj4J computes them, but for those that it lacks or gets wrong on an ellipsoid. */
final class Methods {
    /** Those that agree with PROJ on an ellipsoid, with all the parameters that {@code releng/projections/compare.py} makes up. */
    private static final String PROVEN =
            "utm|e?tmerc|lcca?|aea|laea|cea|merc|omerc|somerc|sterea?|aeqd|cass|poly|bonne|col_urban|ortho|eqearth|(mod_)?krovak";

    /** PROJ gives these ellipsoids and this meridian other figures than EPSG, so a string may mean either. EPSG's are taken. */
    private static final Set<String> TWO_MEANINGS = Set.of("clrk80", "mod_airy", "bess_nam", "madrid");

    private Methods() {}

    static boolean isProven(Definition definition) {
        return definition.method().matches(PROVEN)
                && !TWO_MEANINGS.contains(definition.text("ellps"))
                && !TWO_MEANINGS.contains(definition.text("pm"))
                && Ellipsoids.ofProjection(definition).flattening() > 0;
    }

    static Projection projection(Definition definition) {
        Parameters.check(definition);
        Origin origin =
                new Origin(Ellipsoids.ofProjection(definition), definition.angle("lat_0"), definition.number("k_0", 1));
        Formula formula =
                switch (definition.method()) {
                    case "cass" -> new Cassini(origin, definition.has("hyperbolic"));
                    case "bonne" -> new Bonne(new Origin(origin.ellipsoid(), definition.angle("lat_1"), 1));
                    case "poly" -> new Polyconic(origin);
                    case "col_urban" -> new ColombiaUrban(origin, definition.number("h_0", 0));
                    case "labrd" -> new Laborde(origin, definition.angle("azi"));
                    case "ortho" -> new LocalOrthographic(origin, definition.angle("alpha"));
                    case "lcca" -> new LambertNearConformal(origin);
                    case "eqc" -> new EquidistantCylindrical(origin, definition.angle("lat_ts"));
                    case "eqearth" -> new EqualEarth(origin.ellipsoid());
                    case "aeqd" -> definition.has("guam") ? new Guam(origin) : null;
                    case "mod_krovak" -> new ModifiedKrovak(plainKrovak(definition));
                    case "krovak" -> plainKrovak(definition)::toGrid;
                    default -> null;
                };
        if (formula == null) {
            return new LibraryProjection(definition);
        }
        // Krovak's false origin is a southing and a westing.
        double sign = definition.method().endsWith("krovak") ? -1 : 1;
        return new FormulaProjection(
                formula,
                origin,
                definition.angle("lon_0") + definition.primeMeridian(),
                sign * definition.number("y_0", 0),
                sign * definition.number("x_0", 0));
    }

    private static Projection plainKrovak(Definition definition) {
        return new LibraryProjection(definition.with("+proj=krovak +lon_0=0 +pm=0 +x_0=0 +y_0=0"));
    }
}
