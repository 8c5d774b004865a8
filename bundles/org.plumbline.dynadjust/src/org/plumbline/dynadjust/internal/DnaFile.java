package org.plumbline.dynadjust.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;

/** Cuts the lines of one DNA file into records. */
final class DnaFile {
    /** Those of the header's version, type, date of writing, frame, epoch and count. */
    private static final List<Integer> HEADER = List.of(7, 13, 16, 30, 44, 58, 68);

    /** One of DynAdjust's own samples has its two heights too far right, but within these columns after the first's. */
    private static final int HEIGHTS_WIDTH = 23;

    private final Deque<DnaLine> lines = new ArrayDeque<>();
    private final DnaLayout layout;
    private final boolean isStations;
    private final Job job;
    private final NetworkBuilder network;
    private final DnaLine header;
    private int records;

    DnaFile(Input input, Loading loading) throws IOException {
        network = loading.network();
        StringWriter copy = new StringWriter();
        input.text().transferTo(copy);
        String whole = copy.toString();

        int[] number = {0};
        whole.lines().forEach(text -> {
            number[0]++;
            if (!text.replace('\u001A', ' ').isBlank() && !text.startsWith("*")) {
                lines.add(new DnaLine(text, new Location(input.name(), number[0])));
            }
        });
        boolean headed = !lines.isEmpty() && lines.getFirst().text().startsWith(DnaReader.MARK);
        header = headed ? lines.removeFirst() : new DnaLine("", new Location(input.name(), 0));
        String version = headed ? header.field(HEADER, 0) : "1.00";
        layout = DnaLayout.of(version)
                .orElseThrow(() -> header.fields().fault(version, "the version", "3.01, 3.00 or 1.00"));
        String type = (headed ? header.field(HEADER, 1) : input.name().replaceFirst("(?s).*\\.", ""))
                .toUpperCase(Locale.ROOT);
        if (!type.matches("STN|MSR")) {
            throw header.fields().fault(type, "the type of the file", "STN or MSR");
        }
        isStations = "STN".equals(type);
        if (!headed) {
            network.report(DynAdjustMessages.VERSION_ASSUMED.at(header.place()));
        }
        // A number that is cut off is still a number, but no longer reaches the end of its field.
        DnaLine last = lines.peekLast();
        if (last != null
                && whole.endsWith(last.text())
                && !layout.endsAField(last.text().length(), isStations)) {
            network.report(DynAdjustMessages.LAST_LINE_SHORT.at(last.place()));
        }
        job = new Job(loading, header.place(), header.field(HEADER, 3), header.field(HEADER, 4));
    }

    void read() {
        while (!lines.isEmpty()) {
            DnaLine line = lines.removeFirst();
            records++;
            if (!job.attempt(() -> read(line))) {
                // The rest of a broken record would only be said to be broken too.
                while (!isStations && !lines.isEmpty() && continues(lines.getFirst(), line)) {
                    lines.removeFirst();
                }
            }
        }
        String announced = header.field(HEADER, 5);
        if (announced.matches("\\d{1,9}") && records < Integer.parseInt(announced)) {
            network.report(DynAdjustMessages.RECORDS_MISSING.at(header.place(), announced, records));
        }
    }

    private boolean continues(DnaLine next, DnaLine first) {
        return next.letter() == ' '
                || (next.letter() == first.letter()
                        && (next.letter() == 'D'
                                ? next.field(layout.stations(), 0).isEmpty()
                                : "XY".indexOf(next.letter()) >= 0
                                        && next.field(layout.stations(), 2).isEmpty()));
    }

    private void read(DnaLine line) {
        if (line.text().stripTrailing().indexOf('\t') >= 0
                && line.text().indexOf('\t')
                        < layout.station().get(layout.station().size() - 1)) {
            throw DynAdjustMessages.TAB.refusalAt(line.place());
        }
        if (isStations) {
            job.add(station(line));
        } else if (Job.isCluster(line.letter())) {
            job.add(cluster(line));
        } else {
            job.add(line.letter() == 'D' ? directions(line) : single(line, names(line), false));
        }
    }

    private Station station(DnaLine line) {
        List<Integer> columns = layout.station();
        String padded = line.text() + " ".repeat(columns.get(2));
        return new Station(
                Names.tidy(line.field(columns, 0)),
                padded.substring(columns.get(1) - 1, columns.get(2) - 1),
                line.field(columns, 2),
                List.of(
                        line.figure(columns, 3),
                        line.figure(columns, 4),
                        "UTM".equals(line.field(columns, 2)) ? line.field(columns, 5) : line.figure(columns, 5)),
                line.field(columns, 6),
                line.place());
    }

    private List<String> names(DnaLine line) {
        return IntStream.range(0, 3)
                .mapToObj(i -> Names.tidy(line.field(layout.stations(), i)))
                .toList();
    }

    private Measurement.Single single(DnaLine line, List<String> names, boolean setIgnored) {
        Kind kind = Job.kindOf(line.letter(), line.place());
        List<Integer> columns = layout.single();
        Fields fields = line.fields();
        boolean ignored = setIgnored || line.isIgnored();
        boolean sexagesimal = kind.isAngular() && !kind.isCoordinate();
        // A length that is too long for its field runs on into those of the angle.
        String text = line.between(columns.get(sexagesimal ? 1 : 0), columns.get(4));
        line.figure(columns, 3);
        String deviation = line.figure(columns, 4);
        double value;
        if (text.isEmpty()) {
            value = Double.NaN;
        } else if (sexagesimal) {
            value = fields.angle(
                    line.field(columns, 1), line.field(columns, 2), line.field(columns, 3), text, "the angle");
        } else {
            value = kind.isAngular() ? fields.packed(text, "the angle") : fields.number(text, "the value");
        }
        String[] apart = line.between(
                        columns.get(5),
                        columns.get(5)
                                + Math.min(HEIGHTS_WIDTH, layout.cluster().get(5) - columns.get(5)))
                .split(" +", -1);
        List<String> heights =
                apart.length == 2 ? List.of(apart) : List.of(line.figure(columns, 5), line.figure(columns, 6));
        boolean raised = kind.isSloping() || heights.stream().allMatch(height -> height.matches("|[-+]?\\d*\\.\\d+"));
        return new Measurement.Single(
                line.letter(),
                ignored,
                names,
                value,
                ignored
                        ? fields.number(deviation, "the standard deviation", Double.NaN)
                        : fields.number(deviation, "the standard deviation"),
                raised ? fields.number(heights.get(0), "the instrument's height", 0) : 0,
                raised ? fields.number(heights.get(1), "the target's height", 0) : 0,
                line.place().line());
    }

    private Measurement directions(DnaLine first) {
        List<String> names = names(first);
        int further = first.fields().count(names.get(2), "the number of further directions");
        List<Measurement.Single> sights = new ArrayList<>(List.of(single(first, names, false)));
        records += further;
        for (int k = 0; k < further; k++) {
            DnaLine line = next(
                    first,
                    one -> one.letter() == 'D' && names(one).get(0).isEmpty(),
                    Words.count(further, "further direction"));
            sights.add(single(line, List.of(names.get(0), names(line).get(2), ""), first.isIgnored()));
        }
        return new Measurement.Directions(sights);
    }

    private DnaLine next(DnaLine first, Predicate<DnaLine> suits, String wanted) {
        if (lines.isEmpty() || !suits.test(lines.getFirst())) {
            throw DynAdjustMessages.CUT_SHORT.refusalAt(first.place(), wanted);
        }
        return lines.removeFirst();
    }

    private Measurement cluster(DnaLine first) {
        Fields fields = first.fields();
        char letter = first.letter();
        int count = letter == 'G' ? 1 : fields.count(names(first).get(2), "the number of members");
        String coordinates = letter == 'Y' ? names(first).get(1) : "";
        if (!coordinates.matches("|XYZ|LLH") || count == 0) {
            throw count == 0
                    ? fields.fault("0", "the number of members", "at least 1")
                    : fields.fault(coordinates, "the type of the coordinates", "XYZ or LLH");
        }
        String wanted = Words.count(count, letter == 'Y' ? "point" : "baseline") + " with values and covariances";
        List<Measurement.Member> members = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            DnaLine head = k == 0 ? first : next(first, line -> line.letter() == letter, wanted);
            members.add(member(head, count - k, () -> next(first, line -> line.letter() == ' ', wanted)));
        }
        return new Measurement.Cluster(
                letter,
                first.isIgnored(),
                "LLH".equals(coordinates),
                IntStream.range(0, 4)
                        .mapToDouble(i -> fields.number(
                                i < 3 ? first.figure(layout.cluster(), i) : first.field(layout.cluster(), i),
                                "a scalar",
                                1))
                        .toArray(),
                first.field(layout.cluster(), 4),
                first.field(layout.cluster(), 5),
                members);
    }

    /** Takes the number of members from this one on. Its own block is a lower triangle, and each later one is whole. */
    private Measurement.Member member(DnaLine head, int blocks, Supplier<DnaLine> following) {
        double[][] rows = new double[3][3 * blocks];
        List<String> values = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            for (int row = 0; row < 3; row++) {
                DnaLine line = following.get();
                if (block == 0) {
                    values.add(line.figure(layout.part(), 0));
                }
                for (int column = 0; column < (block == 0 ? row + 1 : 3); column++) {
                    double covariance = line.fields().number(line.figure(layout.part(), column + 1), "a covariance");
                    rows[block == 0 ? column : row][block == 0 ? row : 3 * block + column] = covariance;
                }
            }
        }
        List<String> names = names(head);
        return new Measurement.Member(
                names.get(0),
                head.letter() == 'Y' ? "" : names.get(1),
                values,
                rows,
                head.place().line());
    }
}
