package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.model.Location;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;

/** The points and the weighted observations that one field book has become. x is north. */
final class ReducedBook {
    final FieldBook book;
    final List<OfficeRecords.Point> points = new ArrayList<>();

    /** By the order of the observations. */
    final List<OfficeRecords.Covariance> covariances = new ArrayList<>();

    private final List<Run> runs = new ArrayList<>();
    private boolean hasZenithAngles;

    /** One set, which stands in one file. */
    private record Run(String file, int size, IntFunction<Observation> observations) {}

    ReducedBook(FieldBook book) {
        this.book = book;
    }

    void addSet(String file, List<Observation> observations) {
        hasZenithAngles |= observations.stream().anyMatch(observation -> observation.kind() == Kind.ZENITH_ANGLE);
        runs.add(new Run(file, observations.size(), observations::get));
    }

    /** The observations are made only as they enter the network, which stores them far more compactly. */
    void addSet(String file, List<Sight> sights, Function<Sight, Observation> weighing) {
        hasZenithAngles = hasZenithAngles || sights.stream().anyMatch(sight -> sight.kind() == Kind.ZENITH_ANGLE);
        runs.add(new Run(file, sights.size(), index -> weighing.apply(sights.get(index))));
    }

    /**
     * Adds it all to a network.
     *
     * @param model has the axes and the statistical settings of the other files
     * @param usual the refraction for a book that states none
     */
    void addTo(Loading loading, Survey model, List<Nuisance> usual) {
        NetworkBuilder network = loading.network();
        book.messages().forEach(network::report);
        book.rows().forEach(rows -> loading.countRows(rows.file(), rows.used(), rows.ignoredLines()));
        List<Nuisance> own = book.office().nuisances();
        List<Nuisance> nuisances = !hasZenithAngles ? List.of() : own.isEmpty() ? usual : own;
        String file = book.file();
        if (book.isTable()) {
            network.amend(Survey::asFieldWork);
            nuisances.forEach(nuisance -> network.amend(survey -> survey.withNuisance(nuisance)));
        } else {
            network.survey(survey(file, model, nuisances));
        }
        points.forEach(point -> network.point(inAxes(point.point(), model.axes()), point.geolocation()));
        int first = network.observationCount();
        for (Run run : runs) {
            if (!run.file.equals(file)) {
                file = run.file;
                network.survey(survey(file, model, nuisances));
            }
            network.newSet();
            for (int k = 0; k < run.size; k++) {
                Observation observation = run.observations.apply(k);
                network.add(inAxes(
                        Double.isNaN(book.time()) ? observation : observation.withTime(book.time()), model.axes()));
                OfficeRecords.Factors factors = observation.kind() == Kind.GEOCENTRIC_DZ
                        ? book.office().vectorFactors().get(new Location(file, observation.line()))
                        : null;
                if (factors != null) {
                    double level = factors.horizontal() * factors.horizontal();
                    network.scaleVariances(
                            network.observationCount() - 3, level, level, factors.vertical() * factors.vertical());
                }
            }
        }
        network.newSet();
        covariances.forEach(one -> network.covariance(first + one.first(), first + one.second(), one.value()));
    }

    private static Survey survey(String file, Survey model, List<Nuisance> nuisances) {
        Survey survey = Survey.named(file)
                .withAxes(model.axes(), true)
                .withSigma(1, model.isPosterior())
                .withConfidence(model.confidence())
                .asFieldWork();
        for (Nuisance nuisance : nuisances) {
            survey = survey.withNuisance(nuisance);
        }
        return survey;
    }

    private static Observation inAxes(Observation observation, Axes axes) {
        if (axes == Axes.NE || (observation.kind() != Kind.X && observation.kind() != Kind.Y)) {
            return observation;
        }
        boolean north = observation.kind() == Kind.X;
        double alongX = north ? axes.north(1, 0) : axes.east(1, 0);
        double alongY = north ? axes.north(0, 1) : axes.east(0, 1);
        return observation.withReading(alongX != 0 ? Kind.X : Kind.Y, (alongX + alongY) * observation.value());
    }

    private static NetworkPoint inAxes(NetworkPoint point, Axes axes) {
        return axes == Axes.NE
                ? point
                : point.withPosition(
                        point.position(),
                        point.x() * axes.north(1, 0) + point.y() * axes.east(1, 0),
                        point.x() * axes.north(0, 1) + point.y() * axes.east(0, 1));
    }
}
