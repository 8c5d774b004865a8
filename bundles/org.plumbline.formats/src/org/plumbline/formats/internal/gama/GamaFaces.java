package org.plumbline.formats.internal.gama;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.field.SetFaces;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** Brings the directions of each cluster onto one face, and says at the end how many it has turned. */
final class GamaFaces {
    private final NetworkBuilder network;
    private final String file;
    private int turned;
    private int firstLine;

    GamaFaces(NetworkBuilder network, String file) {
        this.network = network;
        this.file = file;
    }

    /** Changes the cluster in place. */
    void align(List<Observation> cluster) {
        int[] directions = IntStream.range(0, cluster.size())
                .filter(i -> cluster.get(i).kind() == Kind.DIRECTION
                        && !Double.isNaN(cluster.get(i).value()))
                .toArray();
        if (directions.length < 2) {
            return;
        }
        double[] zeniths = zenithsOf(cluster, directions);
        SetFaces faces = new SetFaces();
        // A target that is read in one face alone may come before those that show how the faces lie.
        for (int k = 0; zeniths.length > 0 && k < directions.length; k++) {
            faces.next(
                    cluster.get(directions[k]).to(), cluster.get(directions[k]).value(), zeniths[k]);
        }
        faces.again();
        Set<String> read = new HashSet<>();
        List<Observation> assumed = new ArrayList<>();
        int before = turned;
        for (int k = 0; k < directions.length; k++) {
            Observation direction = cluster.get(directions[k]);
            SetFaces.Treatment treatment =
                    faces.next(direction.to(), direction.value(), zeniths.length > 0 ? zeniths[k] : Double.NaN);
            // Until the telescope is first turned over, all readings are of one face.
            if (read.add(direction.to()) && turned > before && (zeniths.length == 0 || Double.isNaN(zeniths[k]))) {
                assumed.add(direction);
            }
            if (treatment == SetFaces.Treatment.TURNED) {
                cluster.set(directions[k], direction.withReading(Kind.DIRECTION, SetFaces.turn(direction.value())));
                firstLine = turned++ == 0 ? direction.line() : firstLine;
            } else if (treatment == SetFaces.Treatment.DOUBTFUL) {
                network.report(GamaMessages.FACE_UNTURNED.at(new Location(file, direction.line()), direction));
            }
        }
        if (!assumed.isEmpty()) {
            network.report(GamaMessages.FACE_ASSUMED.at(
                    new Location(file, assumed.get(0).line()),
                    assumed.get(0).from(),
                    Words.list(assumed.stream().map(Observation::to).toList())));
        }
    }

    /** The zenith angle of each direction, if any is of the second face. Those of one target go with its directions in order, if they are as many. */
    private static double[] zenithsOf(List<Observation> cluster, int[] directions) {
        if (cluster.stream().noneMatch(one -> one.kind() == Kind.ZENITH_ANGLE && one.value() > Math.PI)) {
            return new double[0];
        }
        Map<String, List<Observation>> zeniths = cluster.stream()
                .filter(one -> one.kind() == Kind.ZENITH_ANGLE)
                .collect(Collectors.groupingBy(Observation::to));
        double[] paired = new double[directions.length];
        IntStream.range(0, directions.length)
                .boxed()
                .collect(Collectors.groupingBy(k -> cluster.get(directions[k]).to()))
                .forEach((target, own) -> {
                    List<Observation> theirs = zeniths.getOrDefault(target, List.of());
                    IntStream.range(0, own.size())
                            .forEach(k -> paired[own.get(k)] =
                                    theirs.size() == own.size() ? theirs.get(k).value() : Double.NaN);
                });
        return paired;
    }

    void finish() {
        if (turned > 0) {
            network.report(
                    GamaMessages.FACES_TURNED.at(new Location(file, firstLine), Words.count(turned, "direction")));
        }
    }
}
