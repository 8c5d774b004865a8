package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.reduction.Series.Reading;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** What is to be said of one occupation's rounds. It waits until the points have their names. */
final class RoundsReport {
    /** In standard deviations of a reading. A smaller error of the axes is lost in the noise of a single face. */
    private static final double NOTICEABLE = 3;

    /** A spread of four degrees of freedom is so many times its true size in one set-up of 20,000. */
    private static final double WIDE = 2.5;

    private final Occupation occupation;
    private final int targets;
    private final Scatter horizontal;
    private final Scatter vertical;
    private final Scatter lengths;
    private final int fitted;
    private final List<CircleCheck.Turn> turns;
    private final List<Pointing> merePointings = new ArrayList<>();

    /** Takes the number of orientations that were fitted to the directions. */
    RoundsReport(
            Occupation occupation,
            Collection<Target> targets,
            Scatter horizontal,
            Scatter vertical,
            Scatter lengths,
            int fitted,
            List<CircleCheck.Turn> turns) {
        this.turns = turns;
        this.occupation = occupation;
        this.targets = targets.size();
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.lengths = lengths;
        this.fitted = fitted;
        for (Target target : targets) {
            for (Target.Prism prism : target.prisms) {
                if (target.isMerePointing(prism)) {
                    merePointings.add(prism.zeniths().readings.get(0).pointing);
                }
            }
        }
    }

    /** Names the readings that were not averaged in, and sums up the rest. Takes the targets of which more has been said already. */
    FieldFindings.SetUpRow tell(Predicate<Mark> isLeftOut) {
        FieldBook book = occupation.book();
        Unit angles = book.angleUnit();
        int leftOut = announce(horizontal, "direction", angles)
                + announce(vertical, "zenith angle", angles)
                + announce(lengths, "distance", Unit.METRE);
        merePointings.stream()
                .filter(pointing -> !isLeftOut.test(pointing.mark()))
                .forEach(pointing -> book.reportOnce(FieldMessages.BACKSIGHT_ZENITH.at(book.at(pointing.line()))));
        turns.forEach(turn -> book.report(FieldMessages.DETAILS_IN_DOUBT.at(
                book.at(turn.after().line()),
                occupation.station().id(),
                angles.describe(turn.angle()),
                turn.before().line(),
                Words.list(turn.doubtful().stream().map(Mark::id).toList()))));
        doubtAxis(horizontal, Figure.DIRECTION, "a collimation");
        doubtAxis(vertical, Figure.ZENITH, "an index");
        doubtSpread(horizontal, "directions");
        doubtSpread(vertical, "zenith angles");
        doubtSpread(lengths, "distances");
        return new FieldFindings.SetUpRow(
                occupation.station().id(),
                occupation.station().location(),
                angles,
                occupation.pointings().size(),
                targets,
                leftOut,
                new FieldFindings.Faces(horizontal.faceError, vertical.faceError),
                new FieldFindings.Spread(horizontal.spread(fitted), vertical.spread(0), lengths.spread(0)));
    }

    private void doubtSpread(Scatter scatter, String readings) {
        if (scatter.excess > WIDE) {
            occupation
                    .book()
                    .report(FieldMessages.SPREAD_WIDE.at(
                            occupation.station().location(),
                            occupation.station().id(),
                            readings,
                            Words.number(scatter.excess, 2)));
        }
    }

    private void doubtAxis(Scatter scatter, Figure figure, String name) {
        if (scatter.hasSingleFaces
                && Math.abs(scatter.faceError)
                        > NOTICEABLE * occupation.weights().ofReading(figure)) {
            occupation
                    .book()
                    .report(FieldMessages.AXIS_ERROR.at(
                            occupation.station().location(),
                            occupation.station().id(),
                            name,
                            occupation.book().angleUnit().describe(scatter.faceError)));
        }
    }

    private int announce(Scatter scatter, String quantity, Unit unit) {
        int leftOut = 0;
        for (Series series : scatter.repeated) {
            leftOut += announce(series, quantity, unit, occupation.book()::report);
        }
        return leftOut;
    }

    private int announce(Series series, String quantity, Unit unit, Consumer<Diagnostic> messages) {
        String station = occupation.station().id();
        double mean = Series.centre(series.groups.get(0));
        int[] rounds = new int[2];
        Set<Reading> outvoted = Set.copyOf(series.outvoted);
        for (Reading bad : outvoted.isEmpty() ? List.<Reading>of() : series.readings) {
            int round = ++rounds[bad.pointing.isSecondFace() ? 1 : 0];
            if (!outvoted.contains(bad)) {
                continue;
            }
            messages.accept(FieldMessages.BAD_ROUND.at(
                    occupation.book().at(bad.pointing.line()),
                    round,
                    bad.pointing.isSecondFace() ? 2 : 1,
                    quantity,
                    station,
                    bad.pointing.mark().id(),
                    unit.describe(bad.corrected() - mean),
                    series.groups.get(0).size()));
        }
        if (series.groups.size() > 1) {
            Pointing second = series.groups.get(1).get(0).pointing;
            messages.accept(FieldMessages.REPEATS_DISAGREE.at(
                    occupation.book().at(second.line()),
                    quantity,
                    station,
                    second.mark().id(),
                    unit.describe(Math.abs(Series.centre(series.groups.get(1)) - mean)),
                    series.groups.get(0).get(0).pointing.line()));
        }
        return series.outvoted.size();
    }
}
