package org.plumbline.instruments.internal.starnet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.InstrumentMessages;
import org.plumbline.instruments.internal.diary.Lines;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.starnet.Options.Topic;
import org.plumbline.instruments.internal.starnet.Sights.Turn;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** Takes the lines of one data file, with those that it includes. */
final class DataFile {
    private static final Set<String> WITH_LINES = Set.of("M", "SS", "DM", "T", "BM", "DV");

    private final Job job;
    private final FieldBook book;
    private final Options options;
    private final Vectors vectors = new Vectors();
    private DataSheet sheet;
    private boolean off;

    /** The station of the open set of directions, and where that began. */
    private String station = "";

    private Location setBegun = Location.NOWHERE;
    private @Nullable Traverse traverse;

    DataFile(Job job) {
        this.job = job;
        book = job.book;
        options = job.project.options.copy();
        sheet = job.project.sheet("").orElse(DataSheet.EMPTY);
    }

    void read(Input input) throws IOException {
        include(input);
        Traverse open = traverse;
        if (!station.isEmpty()) {
            book.report(InstrumentMessages.END_MISSING.at(setBegun, "this set of directions"));
        }
        if (open != null || vectors.isOpen()) {
            book.report(StarNetMessages.WRONG_LINE.at(
                    new Location(input.name(), open == null ? 0 : open.line),
                    open == null ? "the file ends within a vector" : "this traverse has no TE"));
        }
    }

    private void include(Input input) throws IOException {
        Lines lines = Lines.of(input);
        if (!options.stated.contains(Topic.LAYOUT)
                && lines.all().stream()
                        .takeWhile(line -> !line.strip().matches("(?i)\\.[23].*"))
                        .anyMatch(this::showsHeights)) {
            options.layout = Options.Layout.SPACE;
        }
        Records records = new Records(book, input.name());
        // A file that was typed often lacks its last line break, and its numbers have any count of decimals.
        records.readAll(new Lines(lines.all(), true, false), line -> {
            try {
                take(uncommented(line), input, records);
            } catch (Damage damage) {
                book.report(StarNetMessages.WRONG_LINE.at(records.place(), damage.getMessage()));
            }
        });
        if (lines.isCutOff()) {
            book.report(InstrumentMessages.END_MISSING.at(
                    records.place(), "this line, which is shorter than the one before,"));
        }
        records.finish();
    }

    private static String uncommented(String line) {
        int comment = line.indexOf('#');
        return (comment < 0 ? line : line.substring(0, comment)).strip();
    }

    /** Heights of instrument and target, or an angle after the distance, give a line of three dimensions away. */
    private boolean showsHeights(String line) {
        Items items = new Items(uncommented(line), options, topic -> {});
        String code = items.count() == 0 ? "" : items.code();
        return "V".equals(code)
                || "DV".equals(code)
                || ((WITH_LINES.contains(code) || "D".equals(code))
                        && items.peek(Math.max(1, items.count() - 1)).contains("/"))
                || (WITH_LINES.contains(code) && Items.isSexagesimal(items.peek(3)));
    }

    private void take(String line, Input input, Records records) {
        if (line.startsWith(".")) {
            option(List.of(line.split("[\\s,]+", -1)), line, input, records);
        } else if (off && !line.isEmpty()) {
            records.setAside("under .DATA OFF");
        } else if (!line.isEmpty()) {
            Items items = new Items(line, options, topic -> job.relyOn(topic, options));
            if (items.count() > 0) {
                record(items.code(), items, records);
            }
        }
    }

    private void option(List<String> all, String line, Input input, Records records) {
        String name = InlineOptions.nameOf(all.get(0)).orElse("");
        List<String> words =
                all.stream().skip(1).filter(word -> !word.isEmpty()).toList();
        if ("DATA".equals(name)) {
            off = !InlineOptions.isOn(words);
        } else if (off) {
            records.setAside("under .DATA OFF");
        } else if (InlineOptions.apply(name, words, options, job.project.options)) {
            if (Set.of("SCALE", "PACKED").contains(name)) {
                records.unconfirmed(
                        "SCALE".equals(name)
                                ? ".SCALE is taken to multiply the horizontal distances"
                                : ".PACKED is taken for angles such as 12.3456");
            }
        } else {
            otherOption(name, words, line.substring(all.get(0).length()).strip(), input, records);
            if (name.isEmpty()
                    || Set.of("ALIAS", "COORD", "PRISM", "VLEVEL").contains(name)
                    || ("CURVE".equals(name) && !InlineOptions.isOn(words))) {
                book.report(StarNetMessages.OPTION_REFUSED.at(records.place(), Names.quoted(all.get(0))));
            }
        }
    }

    private void otherOption(String name, List<String> words, String rest, Input input, Records records) {
        if ("INSTRUMENT".equals(name)) {
            String instrument = Fields.name(Fields.at(words, 0));
            DataSheet usual = job.project.sheet("").orElse(DataSheet.EMPTY);
            sheet = instrument.isEmpty() || "PROJECT".equalsIgnoreCase(instrument)
                    ? usual
                    : job.project.sheet(instrument).orElseGet(() -> {
                        job.unknownInstrument(instrument, records.place());
                        return usual.named(instrument);
                    });
        } else if ("INCLUDE".equals(name)) {
            try {
                for (Input other : job.beside(input, rest.replace("\"", ""), records.place()).stream()
                        .toList()) {
                    include(other);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        } else if (Set.of("EDM", "ADDCENTERING", "LWEIGHT").contains(name)
                || ("GPS".equals(name) && !vectors.option(words))) {
            book.reportOnce(StarNetMessages.OPTION_SKIPPED.at(
                    records.place(), "." + name + " " + rest, "the weights may differ from STAR*NET's"));
        }
    }

    private void record(String code, Items items, Records records) {
        if ("DB".equals(code) || station.isEmpty()) {
            job.set++;
        }
        Sights.Context context = new Sights.Context(
                book, records.place(), sheet, job.set, job.groupOf(options, records.place()), job.project.isPlane);
        switch (code) {
            case "C", "E", "P", "CH", "EH", "PH" -> Stations.take(code, items, context);
            case "A", "M", "SS" -> angle(code, items, context);
            case "D", "V", "DV", "B", "BM" -> {
                List<String> ends = items.stations(2);
                Sights sights = new Sights(
                        items,
                        context,
                        code.startsWith("B") ? Turn.BEARING : Turn.NONE,
                        code.contains("D") || "BM".equals(code),
                        code.contains("V") || "BM".equals(code));
                sights.addBearing(ends.get(0), ends.get(1));
                sights.addLine(ends.get(0), ends.get(1));
            }
            case "L" -> level(items, context);
            case "DB" -> {
                station = items.name();
                setBegun = records.place();
            }
            case "DN", "DM" -> direction(items, context, "DM".equals(code));
            case "DE" -> station = "";
            case "TB", "T", "TE" -> traverse(code, items, context);
            case "G1", "G2", "G3" -> vectors.take(code, items, context, records);
            case "G0" -> {
                /* a description */
            }
            case "G4" -> records.notUnderstood(code);
            default -> throw Damage.of("the code", code, "one of STAR*NET's");
        }
    }

    private void angle(String code, Items items, Sights.Context context) {
        List<String> names = items.stations(3);
        Sights sights = new Sights(items, context, Turn.ANGLE, !"A".equals(code), !"A".equals(code));
        int first = book.office().observations().size();
        sights.addAngle(names.get(0), names.get(1), names.get(2));
        sights.addLine(names.get(0), names.get(2));
        if ("SS".equals(code)) {
            book.office()
                    .sideShots()
                    .add(new OfficeRecords.SideShot(
                            first, book.office().observations().size()));
        }
    }

    private void direction(Items items, Sights.Context context, boolean withLine) {
        if (station.isEmpty()) {
            throw new Damage("no DB record has begun a set");
        }
        if (!setBegun.file().equals(context.place().file())) {
            throw new Damage("its set began in another file");
        }
        String target = items.name();
        Sights sights = new Sights(items, context, Turn.ANGLE, withLine, withLine);
        sights.addDirection(station, target);
        sights.addLine(station, target);
    }

    /** Where turns are counted, the project's figure is per root turn, so a turn counts as a metre. */
    private void level(Items items, Sights.Context context) {
        List<String> ends = items.stations(2);
        double rise = items.length("the height difference");
        double length = items.count() == 0 || items.isSymbol(0)
                ? Double.NaN
                : options.countsTurns ? items.number("the count of turns") : items.length("the length");
        Items.Weight weight = items.weights("l").get(0);
        if (Double.isNaN(rise) || (Double.isNaN(weight.deviation()) && !weight.isFree() && !(length > 0))) {
            throw new Damage("a levelled line needs its height difference, and a length or a standard error");
        }
        Observation observation = Observation.of(Kind.HEIGHT_DIFFERENCE, ends.get(0), ends.get(1), rise, Double.NaN)
                .withRouteLength(length > 0 && !options.countsTurns ? length : Double.NaN)
                .writtenAt(context.place().line(), Unit.METRE);
        Sights.add(context, observation, weight, Figure.LEVELLING, false, length > 0 ? length : 1);
    }

    private void traverse(String code, Items items, Sights.Context context) {
        Traverse open = traverse;
        if ("TB".equals(code) != (open == null)) {
            traverse = null;
            throw new Damage(
                    open == null ? "no TB record has begun a traverse" : "the traverse before this one has no TE");
        }
        if (open == null) {
            traverse = new Traverse(items, context.place().line());
        } else if ("T".equals(code)) {
            open.station(items, context);
        } else {
            traverse = null;
            open.end(items, context);
        }
    }
}
