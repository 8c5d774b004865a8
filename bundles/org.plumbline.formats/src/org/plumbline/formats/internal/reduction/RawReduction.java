package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldChoices;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.HeightLayout;
import org.plumbline.formats.internal.layout.Hinges;
import org.plumbline.formats.internal.layout.KnownPoints;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.layout.PlanLayout;
import org.plumbline.formats.internal.layout.Register;
import org.plumbline.formats.internal.layout.Roles;
import org.plumbline.formats.internal.layout.StoredPoints;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Geolocation;

/** Takes the shots and the staff readings of all books to named points and weighted means. */
final class RawReduction {
    /** In metres. Between epochs a point may really move, so its name is split only beyond this, as in any other format. */
    private static final double APART_IN_TIME = 1;

    /** In metres, for the centring of a sight whose length nothing shows. */
    private static final double USUAL_SIGHT = 50;

    /** An assumed angle is weighted like one that was turned through a common backsight: four readings, each twice the data sheet's variance. */
    private static final int ASSUMED_ANGLE = 8;

    final Register register = new Register();
    final Roles roles = new Roles();
    final List<FieldFindings.SetUpRow> setUps = new ArrayList<>();

    private final KnownPoints known;
    private final Sheets sheets;
    private final Function<FieldBook, ReducedBook> reduced;
    private final StoredPoints stored;
    private final HeightLayout heights;
    private final List<Occupation> occupations = new ArrayList<>();
    private final Set<Mark> inPlan = new HashSet<>();
    private final Set<Mark> inHeight = new HashSet<>();
    private final double apart;
    private List<Rounds> rounds;
    private PlanLayout plan;
    private final Levelling levelling;

    /** Takes each book with its epoch, and settles which names are one point. */
    RawReduction(
            Map<FieldBook, Double> books,
            KnownPoints known,
            FieldChoices choices,
            Sheets sheets,
            Function<FieldBook, ReducedBook> reduced) {
        this.known = known;
        this.sheets = sheets;
        this.reduced = reduced;
        apart = books.values().stream().distinct().count() > 1 ? APART_IN_TIME : Targets.APART;
        String use = choices.word(FieldOption.STORED_POINTS);
        List<FieldBook> listsFirst = new ArrayList<>(books.keySet());
        listsFirst.sort(Comparator.comparing(FieldBook::hasObservations));
        stored = new StoredPoints(
                listsFirst,
                use.isEmpty() ? StoredPoints.Use.AUTO : StoredPoints.Use.valueOf(use.toUpperCase(Locale.ROOT)));
        heights = new HeightLayout(known, stored);
        Map<Double, Copies> copies = new HashMap<>();
        books.forEach((book, epoch) -> {
            copies.computeIfAbsent(epoch, time -> new Copies()).removeFrom(book);
            occupations.addAll(Occupations.of(book, register, sheet -> sheets.of(book, sheet)));
        });
        rounds = occupations.stream().map(Rounds::new).toList();
        plan = layOut(rounds, known, stored, apart);
        Set<String> mentioned =
                choices.samePoints().stream().flatMap(List::stream).collect(Collectors.toSet());
        levelling =
                new Levelling(List.copyOf(books.keySet()), name -> known.declares(name) || mentioned.contains(name));
        if (!levelling.isEmpty()) {
            levelling.reduce(register, register.keepers(), apart);
        }
        register.name(known);
    }

    private static PlanLayout layOut(List<Rounds> rounds, KnownPoints known, StoredPoints stored, double apart) {
        return new PlanLayout(
                rounds.stream().flatMap(one -> one.bodies().stream()).toList(), known, stored, apart);
    }

    /** Makes points the same that the user has declared so. A name that another file has is the one that stays. */
    void declareSame(List<List<String>> pairs, Set<String> otherNames) {
        boolean any = false;
        for (List<String> pair : pairs) {
            boolean reversed = known.declares(pair.get(0)) && !known.declares(pair.get(1));
            String gone = pair.get(reversed ? 1 : 0);
            String kept = pair.get(reversed ? 0 : 1);
            Mark mark = register.find(gone).orElse(null);
            if (mark != null) {
                register.declareSame(mark, kept);
                any = true;
            } else if (!otherNames.contains(gone)) {
                throw FieldMessages.UNKNOWN_SAME_POINT.refusal(
                        Names.quoted(gone),
                        Words.suggestion(
                                gone, register.points().stream().map(Mark::id).toList()));
            }
        }
        if (any) {
            rounds = occupations.stream().map(Rounds::new).toList();
            plan = layOut(rounds, known, stored, apart);
        }
    }

    /** Chooses the datum, and fills the reduced books. */
    void finish() {
        plan.settle(roles);
        Map<Mark, List<Hinges.Turn>> turns = plan.turns().stream().collect(Collectors.groupingBy(Hinges.Turn::station));
        for (Rounds one : rounds) {
            Occupation occupation = one.occupation;
            setUps.add(one.report(occupation.book()::report, mark -> plan.isCut(occupation.station(), mark)));
            double[] lengths = occupation.pointings().stream()
                    .mapToDouble(pointing -> Pointing.horizontal(pointing.shot()))
                    .filter(Double::isFinite)
                    .toArray();
            double usual = lengths.length == 0 ? USUAL_SIGHT : Dense.median(lengths);
            for (List<Rounds.Sight> set : one.sets) {
                List<Observation> observations = reduced.apply(occupation.book())
                        .newSet(occupation.book().file());
                set.forEach(sight -> add(one, sight, usual, observations));
            }
            turns.getOrDefault(occupation.station(), List.of()).forEach(turn -> add(occupation, turn));
        }
        levelling.sections.forEach(this::add);
        levelling.starts.forEach(start -> heights.startedAt(start.mark(), start.height()));
        heights.settle(roles);
        register.points().forEach(this::declare);
        announceSplits();
    }

    private void add(Rounds from, Rounds.Sight sight, double usualLength, List<Observation> set) {
        Occupation occupation = from.occupation;
        Mark station = occupation.station();
        Mark target = sight.target();
        Shot shot = sight.mean().first().shot();
        if (station.isSameAs(target)) {
            occupation
                    .book()
                    .reportOnce(
                            FieldMessages.SIGHT_TO_ITSELF.at(occupation.book().at(shot.line()), station.id()));
            return;
        }
        Rounds.Range range = from.range(target);
        if (Double.isNaN(range.horizontal()) && plan.isCut(station, target)) {
            return;
        }
        double horizontal = Double.isNaN(range.horizontal()) ? plan.length(station, target) : range.horizontal();
        double length = Double.isNaN(horizontal) ? usualLength : horizontal;
        Weights weights = occupation.weights();
        double value = sight.mean().value();
        Observation plain = Observation.of(sight.kind(), station.id(), target.id(), value, Double.NaN)
                .writtenAt(
                        shot.line(),
                        sight.kind().isAngular() ? occupation.book().angleUnit() : Unit.METRE);
        inPlan.add(station.point());
        inPlan.add(target.point());
        if (sight.kind().isSloping()) {
            plain = plain.withHeights(shot.instrumentHeight(), shot.targetHeight());
            inHeight.add(station.point());
            inHeight.add(target.point());
        }
        // A data sheet's figure is for two readings.
        double multiple = 2 * sight.mean().share();
        set.add(
                switch (sight.kind()) {
                    case DIRECTION -> weights.direction(plain, Figure.DIRECTION, multiple, length);
                    case ZENITH_ANGLE -> {
                        double slope = length / Math.sin(value);
                        heights.tie(
                                station,
                                target,
                                Double.isNaN(range.rise())
                                        ? shot.instrumentHeight()
                                                + Sighting.rise(horizontal / Math.sin(value), value)
                                                - shot.targetHeight()
                                        : range.rise(),
                                weights.ofRise(length));
                        yield weights.zenithAngle(plain, multiple, slope);
                    }
                    default ->
                        weights.distance(
                                plain,
                                sight.kind() == Kind.DISTANCE
                                        ? Double.NaN
                                        : sight.mean().first().zenith(),
                                sight.sharing());
                });
    }

    private void add(Occupation occupation, Hinges.Turn turn) {
        Observation angle = Observation.of(
                        Kind.ANGLE, turn.at().id(), turn.target().id(), turn.angle(), Double.NaN)
                .withBacksight(turn.backsight().id())
                .writtenAt(
                        occupation.station().location().line(),
                        occupation.book().angleUnit())
                .withNames("", turn.isMeasured() ? "through the backsight" : "assumed");
        reduced.apply(occupation.book())
                .newSet(occupation.book().file())
                .add(occupation
                        .weights()
                        .angle(angle, Figure.DIRECTION, ASSUMED_ANGLE, turn.backLength(), turn.foreLength()));
    }

    private void add(Levelling.Section section) {
        FieldBook book = section.book();
        if (section.from().isSameAs(section.to())) {
            book.report(FieldMessages.SIGHT_TO_ITSELF.at(
                    book.at(section.line()), section.from().id()));
            return;
        }
        Weights weights = sheets.of(book, DataSheet.EMPTY);
        inHeight.add(section.from().point());
        inHeight.add(section.to().point());
        heights.tie(section.from(), section.to(), section.rise(), weights.ofLevelling(section.length()));
        reduced.apply(book)
                .newSet(book.file())
                .add(weights.levelled(
                        Observation.of(
                                        Kind.HEIGHT_DIFFERENCE,
                                        section.from().id(),
                                        section.to().id(),
                                        section.rise(),
                                        Double.NaN)
                                .writtenAt(section.line(), Unit.METRE),
                        section.length()));
    }

    /** What another file holds is left to that file. */
    private void declare(Mark mark) {
        NetworkPoint point = NetworkPoint.named(mark.id()).at(mark.location());
        if (inPlan.contains(mark.point()) && !known.isFirmInPlan(mark.id())) {
            Roles.Position position = roles.position(mark);
            point = point.withPosition(
                    position.status(), position.spot().north(), position.spot().east());
        }
        if (inHeight.contains(mark.point()) && !known.isFirmInHeight(mark.id())) {
            point = point.withHeight(
                    roles.height(mark).status(), roles.height(mark).metres());
        }
        if (point.position() != Status.UNUSED || point.height() != Status.UNUSED) {
            reduced.apply(mark.book()).points.add(new OfficeRecords.Point(point, Geolocation.NONE));
        }
    }

    private void announceSplits() {
        register.split().stream()
                .collect(Collectors.groupingBy(Mark::book, LinkedHashMap::new, Collectors.toList()))
                .forEach((book, marks) -> {
                    long names = marks.stream().map(Mark::name).distinct().count();
                    Mark first = marks.get(0);
                    book.report(FieldMessages.NAME_SPLIT.at(
                            first.location(),
                            names == 1 ? "the name " + first.name() + " stands for" : names + " names stand for",
                            Words.list(
                                    marks.stream()
                                            .map(mark -> mark.id() + " (line "
                                                    + mark.location().line() + ")"),
                                    marks.size()),
                            first.id() + "=" + first.name()));
                });
    }
}
