package org.plumbline.projection.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.CrsRegistry;
import org.plumbline.network.earth.Ellipsoid;

/** The coordinate systems that come with Proj4J, and those that a PROJ string defines. */
@Component
public final class EpsgRegistry implements CrsRegistry {
    @Override
    public Optional<Crs> find(String code, Location place, Consumer<Diagnostic> warnings) {
        try {
            if (code.startsWith("+") || code.startsWith("proj=")) {
                Definition definition = new Definition(code);
                Ellipsoids.requireThatOfDatum(definition);
                Crs crs = build(code, "", definition, place, warnings);
                if (definition.isGrid() && !Methods.isProven(definition)) {
                    warnings.accept(ProjectionMessages.UNTESTED.at(place, "this PROJ string"));
                }
                return Optional.of(crs);
            }
            return EpsgFile.find(code).map(entry -> {
                Crs crs = build("EPSG:" + entry.code(), entry.name(), entry.corrected(), place, warnings);
                if (crs.projection().isPresent() && !TestedCodes.has(entry.code())) {
                    warnings.accept(ProjectionMessages.UNTESTED.at(place, crs));
                }
                return crs;
            });
        } catch (IllegalArgumentException unusable) {
            throw ProjectionMessages.UNUSABLE.refusalAt(place, "'" + code + "'", String.valueOf(unusable.getMessage()));
        }
    }

    private static Crs build(
            String code, String name, Definition definition, Location place, Consumer<Diagnostic> warnings) {
        String frame = definition.frame(name);
        // Some grids of a known frame project its latitudes as if they were a sphere's.
        Ellipsoid ellipsoid = Crs.ofFrame(frame).map(Crs::ellipsoid).orElseGet(() -> Ellipsoids.ofDatum(definition));
        Crs crs = Crs.of(code, name, frame, ellipsoid);
        if (!definition.isGrid()) {
            definition.requireGreenwich();
            return crs;
        }
        Crs grid = crs.withProjection(Methods.projection(definition), definition.unit());
        if (definition.countsSouthAndWest()) {
            warnings.accept(ProjectionMessages.SOUTH_AND_WEST.at(place, grid));
        }
        return grid;
    }
}
