package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
        levelling = new Levelling(books);
        if (!levelling.isEmpty()) {
            register.chooseKeepers();
            Map<String, PlanLayout.RoughHeight> sighted = plan.heights(register);
            levelling.reduce(
                    register,
                    name -> known.declares(name) || mentioned.contains(name),
                    name -> Double.isNaN(known.height(name))
                            ? Optional.ofNullable(sighted.get(name))
                            : Optional.of(new PlanLayout.RoughHeight(known, known.height(name))),
                    apart);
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
                if (!known.declares(kept) && register.find(kept).isEmpty()) {
                    mark.book().report(FieldMessages.NOTHING_JOINED.at(mark.location(), Names.quoted(kept), gone));
                }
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
            setUps.add(one.report.tell(mark -> plan.isCut(occupation.station(), mark)));
            double usual = usualLength(occupation);
            for (List<Sight> set : one.sets) {
                set.removeIf(sight -> !isUsable(occupation, sight));
                set.forEach(sight -> enter(occupation, sight, usual));
                reduced.apply(occupation.book())
                        .addSet(occupation.book().file(), set, sight -> observation(occupation, sight, usual));
            }
            turns.getOrDefault(occupation.station(), List.of()).forEach(turn -> add(occupation, turn));
        }
        levelling.sections.forEach(this::add);
        levelling.starts.forEach(start -> heights.startedAt(start.mark(), start.height()));
        heights.settle(roles);
        register.points().forEach(this::declare);
        announceSplits();
    }

    /** The stations over a mark that only their one set-up observes. */
    Map<String, FieldFindings.Footing> unsighted() {
        return occupations.stream()
                .filter(one -> one.station().isUsedOnce()
                        && one.pointings().get(0).shot().instrumentHeight() != 0)
                .collect(Collectors.toMap(
                        one -> one.station().id(),
                        one -> new FieldFindings.Footing(
                                one.weights().value(Figure.INSTRUMENT_CENTRING),
                                one.weights().value(Figure.HEIGHTS)),
                        (first, next) -> first));
    }

    private static double usualLength(Occupation occupation) {
        double[] lengths = new double[occupation.pointings().size()];
        int count = 0;
        for (Pointing pointing : occupation.pointings()) {
            lengths[count] = pointing.shot().distance();
            count += Double.isNaN(lengths[count]) ? 0 : 1;
        }
        return count == 0 ? USUAL_SIGHT : Dense.median(Arrays.copyOf(lengths, count));
    }

    private boolean isUsable(Occupation occupation, Sight sight) {
        FieldBook book = occupation.book();
        if (occupation.station().isSameAs(sight.target())) {
            book.reportOnce(FieldMessages.SIGHT_TO_ITSELF.at(
                    book.at(sight.first().line()), sight.target().id()));
            return false;
        }
        return sight.range().distances() > 0 || !plan.isCut(occupation.station(), sight.target());
    }

    /** The horizontal length, or NaN if neither the sight nor the layout has it. */
    private double length(Occupation occupation, Sight sight) {
        return sight.range().distances() > 0
                ? sight.range().horizontal()
                : plan.length(occupation.station(), sight.target());
    }

    /** Notes what a sight needs of its points and of the data sheet. */
    private void enter(Occupation occupation, Sight sight, double usualLength) {
        Mark station = occupation.station();
        boolean sloping = sight.kind().isSloping();
        station.observe(true, sloping);
        sight.target().observe(true, sloping);
        occupation.weights().willWeigh(sight.kind());
        if (sight.kind() == Kind.ZENITH_ANGLE) {
            Shot shot = sight.first();
            double length = length(occupation, sight);
            double rise = Double.isNaN(sight.range().rise())
                    ? shot.instrumentHeight()
                            + Sighting.rise(length / Math.sin(sight.value()), sight.value())
                            - shot.targetHeight()
                    : sight.range().rise();
            heights.tie(
                    station,
                    sight.target(),
                    rise,
                    occupation.weights().ofRise(Double.isNaN(length) ? usualLength : length));
        }
    }

    private Observation observation(Occupation occupation, Sight sight, double usualLength) {
        Kind kind = sight.kind();
        Shot shot = sight.first();
        Weights weights = occupation.weights();
        double known = length(occupation, sight);
        double length = Double.isNaN(known) ? usualLength : known;
        // A data sheet's figure is for two readings.
        double multiple = 2 * sight.share();
        Weights.Budget budget =
                switch (kind) {
                    case DIRECTION -> weights.direction(Figure.DIRECTION, multiple, length);
                    case ZENITH_ANGLE -> weights.zenithAngle(sight.value(), multiple, length);
                    default ->
                        weights.distance(
                                sight.value(), shot.zenith(), sight.range().distances());
                };
        Observation observation = Observation.of(
                        kind, occupation.station().id(), sight.target().id(), sight.value(), budget.deviation())
                .writtenAt(shot.line(), kind.isAngular() ? occupation.book().angleUnit() : Unit.METRE)
                .withVarianceTerms(budget.terms());
        return kind.isSloping() ? observation.withHeights(shot.instrumentHeight(), shot.targetHeight()) : observation;
    }

    private void add(Occupation occupation, Hinges.Turn turn) {
        Observation angle = Observation.of(
                        Kind.ANGLE, turn.at().id(), turn.target().id(), turn.angle(), Double.NaN)
                .withBacksight(turn.backsight().id())
                .writtenAt(
                        occupation.station().location().line(),
                        occupation.book().angleUnit())
                .withNames("", turn.isMeasured() ? "through the backsight" : "assumed");
        Weights.Budget budget = occupation
                .weights()
                .angle(turn.angle(), Figure.DIRECTION, ASSUMED_ANGLE, turn.backLength(), turn.foreLength());
        reduced.apply(occupation.book()).addSet(occupation.book().file(), List.of(budget.applyTo(angle)));
    }

    private void add(Levelling.Section section) {
        FieldBook book = section.book();
        if (section.from().isSameAs(section.to())) {
            book.report(FieldMessages.SIGHT_TO_ITSELF.at(
                    book.at(section.line()), section.from().id()));
            return;
        }
        Weights weights = sheets.of(book, DataSheet.EMPTY);
        section.from().observe(false, true);
        section.to().observe(false, true);
        weights.willWeigh(Kind.HEIGHT_DIFFERENCE);
        heights.tie(section.from(), section.to(), section.rise(), weights.ofLevelling(section.length()));
        Observation rise = Observation.of(
                        Kind.HEIGHT_DIFFERENCE,
                        section.from().id(),
                        section.to().id(),
                        section.rise(),
                        Double.NaN)
                .withRouteLength(section.length() > 0 ? section.length() : Double.NaN)
                .writtenAt(section.line(), Unit.METRE);
        reduced.apply(book)
                .addSet(book.file(), List.of(weights.levelled(section.length()).applyTo(rise)));
    }

    /** What another file holds is left to that file. */
    private void declare(Mark mark) {
        NetworkPoint point = NetworkPoint.named(mark.id()).at(mark.location());
        if (mark.isInPlan() && !known.isFirmInPlan(mark.id())) {
            Roles.Position position = roles.position(mark);
            point = point.withPosition(
                    position.status(), position.spot().north(), position.spot().east());
        }
        if (mark.isInHeight() && !known.isFirmInHeight(mark.id())) {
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
