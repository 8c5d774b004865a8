package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.text.Words;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Site;
import org.plumbline.network.internal.ground.Placement;
import org.plumbline.network.internal.storage.NetworkData;

/** What the table of points gains in a network with a CRS. */
final class GeodeticColumns {
    /** No grid that is meant for surveys is this far from true scale within its own area. */
    private static final double STRANGE_SCALE = 0.01;

    /** 2 mm in a kilometre, which setting out would notice. Rounding stays well below it. */
    private static final double NOTABLE_SPREAD = 2e-6;

    /** Parts per million in one. */
    private static final double PPM = 1e6;

    private final NetworkData data;
    private final double[] latitudes;
    private final double[] longitudes;
    private final double[] heights;
    private final double[][] geocentric;
    private final double[] separations;
    private final double[] scaleFactors;
    private final double[] convergences;
    private final double[] spreads;

    GeodeticColumns(Placement placement, IntPredicate heightIsAuxiliary) {
        data = placement.data();
        latitudes = unknown();
        longitudes = unknown();
        heights = unknown();
        geocentric = new double[][] {unknown(), unknown(), unknown()};
        separations = unknown();
        scaleFactors = unknown();
        convergences = unknown();
        spreads = unknown();
        Parallel.rows(latitudes.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                fill(row, placement, !heightIsAuxiliary.test(data.declared()[row]));
            }
        });
    }

    private double[] unknown() {
        double[] cells = new double[data.declared().length];
        Arrays.fill(cells, Double.NaN);
        return cells;
    }

    private void fill(int row, Placement placement, boolean withHeight) {
        int point = data.declared()[row];
        Site site = placement.site(point).orElseThrow();
        if (!site.hasPosition()) {
            return;
        }
        latitudes[row] = site.axes().latitude();
        longitudes[row] = site.axes().longitude();
        boolean known = placement.knowsSeparation(point, site);
        separations[row] = known ? site.separation() : Double.NaN;
        if (withHeight && site.hasHeight() && (known || data.earth().isEllipsoidal(point))) {
            heights[row] = site.foot().height();
            IntStream.range(0, Places.AXES)
                    .forEach(axis -> geocentric[axis][row] = site.place().part(axis));
        }
        placement.inGrid(site).ifPresent(place -> {
            scaleFactors[row] = place.scaleFactor();
            convergences[row] = place.convergence();
            spreads[row] = place.scaleSpread();
        });
    }

    /** Swapped north and east, a wrong unit or a wrong zone put the points where the grid was never meant to be. */
    Optional<Diagnostic> doubt() {
        Crs crs = Objects.requireNonNull(data.earth().crs());
        return IntStream.range(0, crs.projection().isPresent() ? latitudes.length : 0)
                .filter(row -> !Double.isNaN(latitudes[row]) && !(Math.abs(scaleFactors[row] - 1) < STRANGE_SCALE))
                .mapToObj(row -> EarthMessages.STRANGE_SCALE.at(
                        data.points().get(data.declared()[row]).location(),
                        data.id(data.declared()[row]),
                        Words.fixed(Math.toDegrees(latitudes[row]), 2),
                        Words.fixed(Math.toDegrees(longitudes[row]), 2),
                        crs,
                        Words.number(scaleFactors[row], 4)))
                .findFirst()
                .or(() -> notConformal(crs));
    }

    private Optional<Diagnostic> notConformal(Crs crs) {
        return IntStream.range(0, spreads.length)
                .filter(row -> spreads[row] > NOTABLE_SPREAD)
                .boxed()
                .max(Comparator.comparingDouble(row -> spreads[row]))
                .map(row -> EarthMessages.NOT_CONFORMAL.at(
                        data.points().get(data.declared()[row]).location(),
                        crs,
                        data.id(data.declared()[row]),
                        Words.fixed(spreads[row] * PPM, 0)));
    }

    /** Without a grid, latitude and longitude are the position, and not a detail of it. */
    List<Column> position() {
        Role role = data.earth().grid() == null ? Role.NONE : Role.GEODETIC;
        return List.of(
                Column.of("latitude", "Latitude", Quantity.GEOGRAPHIC, row -> latitudes[row])
                        .as(role),
                Column.of("longitude", "Longitude", Quantity.GEOGRAPHIC, row -> longitudes[row])
                        .as(role));
    }

    List<Column> details() {
        Stream<Column> axes = IntStream.range(0, Places.AXES).mapToObj(axis -> Column.of(
                        "geocentric" + "XYZ".charAt(axis),
                        "XYZ".substring(axis, axis + 1),
                        Quantity.COORDINATE,
                        row -> geocentric[axis][row])
                .inList("geocentric"));
        return Stream.of(
                        Stream.of(
                                Column.of(
                                        "ellipsoidalHeight",
                                        "Ellipsoidal height",
                                        Quantity.COORDINATE,
                                        row -> heights[row]),
                                Column.of("geoid", "Geoid", Quantity.COORDINATE, row -> separations[row])),
                        axes,
                        Stream.of(
                                Column.of(
                                        "scaleFactor", "Scale factor", Quantity.SCALE_FACTOR, row -> scaleFactors[row]),
                                Column.of("convergence", "Convergence", Quantity.GEOGRAPHIC, row -> convergences[row])))
                .flatMap(columns -> columns)
                .map(column -> column.as(Role.GEODETIC))
                .toList();
    }
}
