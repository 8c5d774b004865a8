package org.plumbline.dynadjust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Correlated;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** Adds the GNSS baselines and positions of one file, each cluster as one block of covariances. */
final class Clusters {
    private static final List<Kind> BASELINE = List.of(Kind.GEOCENTRIC_DX, Kind.GEOCENTRIC_DY, Kind.GEOCENTRIC_DZ);
    private static final List<Kind> GEOCENTRIC = List.of(Kind.GEOCENTRIC_X, Kind.GEOCENTRIC_Y, Kind.GEOCENTRIC_Z);
    private static final List<Kind> GEOGRAPHIC = List.of(Kind.LATITUDE, Kind.LONGITUDE, Kind.Z);

    private final NetworkBuilder network;
    private final String file;
    private final String frame;
    private final double epoch;
    private boolean warned;

    Clusters(Loading loading, String file, String frame, double epoch) {
        network = loading.network();
        this.file = file;
        this.frame = frame;
        this.epoch = epoch;
    }

    void add(Measurement.Cluster cluster) {
        Location place = new Location(file, cluster.members().get(0).line());
        String ownFrame = cluster.frame().isEmpty() ? frame : cluster.frame();
        double year = cluster.epoch().isEmpty() ? epoch : new Fields(place).year(cluster.epoch());
        double[] scalars = Arrays.stream(cluster.scalars())
                .map(scalar -> scalar == 0 ? 1 : scalar)
                .toArray();
        if (Arrays.stream(scalars).anyMatch(scalar -> scalar < 0)) {
            throw new Fields(place).fault("negative", "a scalar", "a factor above zero");
        }
        List<Kind> kinds = cluster.letter() != 'Y' ? BASELINE : cluster.geographic() ? GEOGRAPHIC : GEOCENTRIC;
        List<Observation> parts = new ArrayList<>();
        List<double[]> band = new ArrayList<>();
        for (Measurement.Member member : cluster.members()) {
            Fields fields = new Fields(new Location(file, member.line()));
            for (Kind kind : kinds) {
                String text = member.values().get(kind.axis());
                double value = text.isEmpty()
                        ? Double.NaN
                        : kind.isAngular()
                                ? fields.packed(text, "the " + kind.label())
                                : fields.number(text, "the value");
                parts.add(Observation.of(kind, member.first(), member.second(), value, Double.NaN)
                        .writtenAt(member.line(), kind.isAngular() ? Unit.DEGREE : Unit.METRE)
                        .inReferenceFrame(ownFrame, year));
                band.add(Arrays.stream(member.rows()[kind.axis()])
                        .skip(kind.axis())
                        .map(entry -> scalars[0] * entry)
                        .toArray());
            }
        }
        if (cluster.ignored()) {
            IntStream.range(0, parts.size())
                    .forEach(i -> network.add(parts.get(i)
                            .withDeviation(Math.sqrt(band.get(i)[0]))
                            .ignored()));
            return;
        }
        int first = network.observationCount();
        if (!Correlated.add(network, parts, band.toArray(double[][]::new))) {
            throw DynAdjustMessages.NOT_POSITIVE_DEFINITE.refusalAt(place, parts.get(0));
        }
        if (scalars[1] != 1 || scalars[2] != 1 || scalars[3] != 1) {
            network.scaleVariances(first, scalars[1], scalars[2], scalars[3]);
            if (scalars[0] != 1 && cluster.letter() != 'Y' && !warned) {
                warned = true;
                network.report(DynAdjustMessages.SCALAR_ONCE.at(place));
            }
        }
    }
}
