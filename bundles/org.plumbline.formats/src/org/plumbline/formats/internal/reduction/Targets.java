package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.layout.Register;

/** Tells which shots of one occupation are of the same point. Those of one name are, unless they land far apart. */
final class Targets {
    /** In metres. No wrong prism constant and no leaning pole moves a shot this far. */
    static final double APART = 0.25;

    /** In metres. A wrong target height explains less. */
    private static final double HEIGHTS_APART = 3;

    /** In metres, for the sight to a target without a distance. */
    private static final double USUAL_SIGHT = 50;

    /** A point with so many shots is read in rounds, and one that differs in a single reading is a bad one. */
    private static final int IN_ROUNDS = 3;

    /** Only the first and the latest places of a name are compared, so that the cost stays linear. */
    private static final int NAMESAKES = 8;

    /** The name of a target that has none. */
    private static final String UNNAMED = "Point";

    private Targets() {}

    private static final class Place {
        Shot latest;
        int circle;
        int count;
        Place standsFor = this;

        @Nullable
        Mark mark;

        Place(Shot first, int circle) {
            latest = first;
            this.circle = circle;
        }
    }

    static List<Pointing> identify(List<List<Shot>> circles, FieldBook book, Register register) {
        Map<String, List<Place>> byName = new HashMap<>();
        List<Place> places = new ArrayList<>();
        for (int circle = 0; circle < circles.size(); circle++) {
            for (Shot shot : circles.get(circle)) {
                places.add(placeOf(
                        shot,
                        circle,
                        shot.target().isEmpty()
                                ? new ArrayList<>()
                                : byName.computeIfAbsent(shot.target(), name -> new ArrayList<>(1))));
            }
        }
        byName.values().stream().filter(namesakes -> namesakes.size() > 1).forEach(Targets::takeBackBadReadings);
        List<Pointing> pointings = new ArrayList<>();
        for (int circle = 0; circle < circles.size(); circle++) {
            for (Shot shot : circles.get(circle)) {
                Place place = places.get(pointings.size()).standsFor;
                Mark mark = place.mark;
                if (mark == null) {
                    boolean named = !shot.target().isEmpty();
                    mark = register.add(
                            named ? shot.target() : UNNAMED,
                            named ? Mark.Naming.GIVEN : Mark.Naming.INVENTED,
                            book,
                            shot.line());
                    place.mark = mark;
                }
                pointings.add(new Pointing(shot, mark, circle));
            }
        }
        return pointings;
    }

    private static Place placeOf(Shot shot, int circle, List<Place> namesakes) {
        Place found = null;
        for (Place place : namesakes) {
            boolean beside = place.circle == circle
                    && across(Pointing.direction(place.latest) - Pointing.direction(shot), place.latest, shot) > APART;
            if (!beside
                    && !(Math.abs(Pointing.horizontal(place.latest) - Pointing.horizontal(shot)) > APART)
                    && !(Math.abs(height(place.latest) - height(shot)) > HEIGHTS_APART)) {
                found = place;
                break;
            }
        }
        if (found == null) {
            found = new Place(shot, circle);
            if (namesakes.size() == NAMESAKES) {
                namesakes.remove(1);
            }
            namesakes.add(found);
        } else if (found.circle != circle || Double.isNaN(found.latest.distance())) {
            found.latest = shot;
            found.circle = circle;
        }
        found.count++;
        return found;
    }

    private static double height(Shot shot) {
        return shot.distance() * Math.cos(shot.zenith()) - shot.targetHeight();
    }

    private static double across(double angle, Shot first, Shot second) {
        double length = !Double.isNaN(first.distance())
                ? first.distance()
                : !Double.isNaN(second.distance()) ? second.distance() : USUAL_SIGHT;
        return Math.abs(Sighting.wrap(angle)) * length;
    }

    private static void takeBackBadReadings(List<Place> namesakes) {
        Place main = namesakes.stream()
                .max(Comparator.comparingInt(place -> place.count))
                .orElseThrow();
        for (Place other : namesakes) {
            Shot usual = main.latest;
            Shot odd = other.latest;
            long differing = Stream.of(
                            main.circle == other.circle
                                    ? across(Pointing.direction(usual) - Pointing.direction(odd), usual, odd)
                                    : 0,
                            across(Pointing.zenith(usual) - Pointing.zenith(odd), usual, odd),
                            Math.abs(usual.distance() - odd.distance()))
                    .filter(gap -> gap > APART)
                    .count();
            if (main.count >= IN_ROUNDS && other.count < main.count && differing <= 1) {
                other.standsFor = main;
            }
        }
    }
}
