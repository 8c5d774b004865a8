package org.plumbline.formats.internal.reduction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldChoices;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.field.StoredPoint;
import org.plumbline.formats.internal.layout.KnownPoints;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Axes;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/** The one reduction of all field books of a run, in the light of what its other files say. */
public final class Reduction {
    private final Map<FieldBook, ReducedBook> reduced = new LinkedHashMap<>();
    private final Survey model;
    private final List<Nuisance> usualRefraction;
    private final FieldFindings findings;

    /** Takes each book with its epoch, which may be NaN, and the network of the other files. */
    public Reduction(Map<FieldBook, Double> books, Network others, FieldChoices choices) {
        books.keySet().forEach(book -> reduced.put(book, new ReducedBook(book)));
        Survey first = others.surveys().get(0);
        model = others.crs().isPresent() ? first.withAxes(Axes.NE, true) : first;
        usualRefraction = others.surveys().stream()
                        .flatMap(survey -> survey.nuisances().stream())
                        .anyMatch(nuisance -> nuisance.effect() == Nuisance.Effect.REFRACTION
                                && nuisance.group().isEmpty())
                ? List.of()
                : List.of(Nuisance.parse(Nuisance.Effect.REFRACTION, Words.exact(Sighting.REFRACTION)));
        try {
            findings = reduce(books, others, choices, model.axes(), reduced);
        } catch (AdjustmentException refusal) {
            DiagnosticLog earlier = new DiagnosticLog();
            books.keySet().forEach(book -> book.messages().forEach(earlier));
            throw earlier.before(refusal);
        }
    }

    private static FieldFindings reduce(
            Map<FieldBook, Double> books,
            Network others,
            FieldChoices choices,
            Axes axes,
            Map<FieldBook, ReducedBook> reduced) {
        requireObservations(books.keySet(), others);
        KnownPoints known = new KnownPoints(others.crs());
        List<NetworkPoint> points = others.points();
        points.forEach(point -> known.add(point, axes));
        IntStream.range(0, others.observationCount())
                .mapToObj(others::observation)
                .forEach(known::add);
        Set<String> officeNames = choices.samePoints().isEmpty()
                ? Set.of()
                : books.keySet().stream()
                        .flatMap(book -> book.office().observations().stream())
                        .flatMap(entry -> OfficeReduction.names(entry.observation()))
                        .collect(Collectors.toSet());
        Sheets sheets = new Sheets(choices);
        OfficeReduction office = new OfficeReduction(List.copyOf(books.keySet()), known, choices.samePoints());
        RawReduction raw =
                new RawReduction(books, known, choices, sheets, book -> Objects.requireNonNull(reduced.get(book)));
        raw.declareSame(choices.samePoints(), officeNames);
        raw.finish();
        office.finish(book -> Objects.requireNonNull(reduced.get(book)), sheets, others.crs(), raw.roles);
        choices.requireApplied();
        sheets.announceDefaults();
        Set<String> names = office.observedNames();
        List<NetworkPoint> control = points.stream()
                .filter(point -> point.position() == Status.FIXED || point.height() == Status.FIXED)
                .toList();
        if (!control.isEmpty()
                && others.observationCount() == 0
                && control.stream()
                        .noneMatch(point -> names.contains(point.id())
                                || raw.register.find(point.id()).isPresent())) {
            raw.roles
                    .messages()
                    .add(
                            0,
                            FieldMessages.CONTROL_UNUSED.at(
                                    control.get(0).location(),
                                    Words.list(control.stream()
                                            .map(NetworkPoint::id)
                                            .toList())));
        }
        if (others.crs().isEmpty()
                && !raw.setUps.isEmpty()
                && others.nuisances().stream().noneMatch(one -> one.effect() == Nuisance.Effect.SCALE)) {
            control.stream()
                    .filter(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())) > Sighting.GRID_SIZED)
                    .findFirst()
                    .ifPresent(point -> raw.roles.messages().add(FieldMessages.CONTROL_IN_GRID.at(point.location())));
        }
        Map<String, FieldBook> byFile = new LinkedHashMap<>();
        books.keySet().forEach(book -> byFile.put(book.file(), book));
        FieldBook firstBook = books.keySet().iterator().next();
        for (Diagnostic message : raw.roles.messages()) {
            byFile.getOrDefault(message.location().file(), firstBook).report(message);
        }
        return new FieldFindings(raw.setUps, sheets.all(), raw.register.split(), raw.roles.doubts(), raw.unsighted());
    }

    private static void requireObservations(Set<FieldBook> books, Network others) {
        boolean none = others.observationCount() == 0 && books.stream().noneMatch(FieldBook::hasObservations);
        for (FieldBook book :
                books.stream().filter(one -> !one.hasObservations()).toList()) {
            long points =
                    book.stored().stream().map(StoredPoint::name).distinct().count()
                            + book.office().points().size();
            String content = points == 0 ? "and no points" : "only the coordinates of " + Words.count(points, "point");
            if (none) {
                throw FieldMessages.ONLY_COORDINATES.refusalAt(book.at(0), content);
            }
            if (book.office().points().isEmpty()) {
                book.report(FieldMessages.BOOK_OF_POINTS.at(book.at(0), content));
            }
        }
    }

    /** Adds what one book has become. */
    public void addTo(Loading loading, FieldBook book) {
        Objects.requireNonNull(reduced.get(book)).addTo(loading, model, usualRefraction);
    }

    public FieldFindings findings() {
        return findings;
    }
}
