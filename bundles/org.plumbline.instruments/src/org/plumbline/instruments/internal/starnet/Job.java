package org.plumbline.instruments.internal.starnet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldWork;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Lines;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.starnet.Options.Topic;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Nuisance;

/** One input with all that it draws in: a project with its data files, or a data file with the project beside it. */
final class Job {
    private static final String PROJECT_ENDING = ".snproj";

    final FieldBook book;
    final Project project = new Project();

    /** Counts the sets of directions. */
    int set;

    private final Input input;
    private final Loading loading;
    private final FieldWork field;
    private final Set<Path> opened = new HashSet<>();
    private final Map<Topic, String> assumed = new EnumMap<>(Topic.class);
    private final Map<Double, String> refractions = new HashMap<>();

    Job(Input input, Loading loading) {
        this.input = input;
        this.loading = loading;
        field = FieldWork.of(loading);
        book = new FieldBook(input.name());
    }

    void read() throws IOException {
        boolean isProject = Project.isOne(input);
        realPath(input.name()).ifPresent(opened::add);
        String sibling = input.name().replaceFirst("\\.[^./\\\\]*$", "") + PROJECT_ENDING;
        Optional<Input> settings = isProject
                ? Optional.of(input)
                : realPath(sibling).map(found -> field.open(Path.of(sibling))).filter(Project::isOne);
        if (settings.isPresent()) {
            readProject(settings.get(), isProject);
        }
        field.choices().items(FieldOption.STARNET).forEach(this::choose);
        if (project.isGrid) {
            project.options.scale = 1;
        }
        if (isProject) {
            for (Map.Entry<String, Integer> listed : project.files) {
                for (Input data : beside(input, listed.getKey(), book.at(listed.getValue())).stream()
                        .toList()) {
                    new DataFile(this).read(data);
                }
            }
        } else {
            new DataFile(this).read(input);
        }
        book.office().observations().stream()
                .map(entry -> entry.observation().unit())
                .filter(unit -> unit != Unit.METRE)
                .findFirst()
                .ifPresent(book::angleUnit);
        if (!assumed.isEmpty()) {
            book.report(StarNetMessages.PROJECT_ASSUMED.at(book.at(0), String.join("; ", assumed.values())));
        }
        field.add(book, loading);
    }

    private void readProject(Input file, boolean named) throws IOException {
        Records records = new Records(book, file.name());
        records.readAll(
                new Lines(Lines.of(file).all(), true, false), line -> project.takeLine(line.strip(), records.line()));
        project.close();
        Location place = new Location(file.name(), 0);
        if (!named) {
            book.report(StarNetMessages.PROJECT_READ.at(book.at(0), file.name()));
        }
        if (project.isGrid) {
            book.office()
                    .doubtWithoutCrs(StarNetMessages.GRID_UNNAMED.at(
                            place, "the project is in the grid " + Names.quoted(project.grid)));
        } else if (project.reducesToElevation) {
            book.report(StarNetMessages.OPTION_SKIPPED.at(
                    place,
                    "the reduction of distances to a common elevation",
                    "give that elevation with --projection-height"));
        }
        if (project.options.metres != 1 || project.options.gons) {
            records.goTo(0);
            records.unconfirmed("the project's standard errors are taken as metres and seconds, whatever its units");
        }
        records.finish();
    }

    private void choose(String setting) {
        List<String> words = List.of(setting.split("\\s+", -1));
        try {
            boolean known = setting.startsWith(".")
                    ? InlineOptions.apply(
                            InlineOptions.nameOf(words.get(0)).orElse(""),
                            words.subList(1, words.size()),
                            project.options,
                            new Options())
                    : project.set(setting);
            if (!known) {
                throw new Damage(
                        "it is neither an inline option about the layout nor a key of the project file that is read");
            }
        } catch (Damage damage) {
            throw StarNetMessages.WRONG_SETTING.refusal(Names.quoted(setting), damage.getMessage());
        }
    }

    private static Optional<Path> realPath(String name) {
        try {
            return Files.isRegularFile(Path.of(name))
                    ? Optional.of(Path.of(name).toRealPath())
                    : Optional.empty();
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    /** A file that another names. It must lie in that one's folder or below it, since a job from elsewhere may name any path. */
    Optional<Input> beside(Input naming, String written, Location place) {
        Optional<Path> folder = realPath(naming.name()).map(Path::getParent);
        String unix = written.replace('\\', '/');
        // A path on another machine means its last part here.
        String name = unix.matches("(?s)([A-Za-z]:)?/.*") ? unix.substring(unix.lastIndexOf('/') + 1) : unix;
        Optional<String> shown = folder.filter(found -> name.indexOf('\0') < 0)
                .map(found -> naming.name().replaceFirst("[^/\\\\]*$", "") + name);
        Optional<Path> real = shown.flatMap(Job::realPath);
        String fault = real.isEmpty() || !real.get().startsWith(folder.orElseThrow())
                ? "it is not in this file's folder"
                : opened.add(real.get()) ? "" : "it has been read already";
        if (!fault.isEmpty()) {
            book.report(StarNetMessages.FILE_REFUSED.at(place, Names.quoted(written), fault));
            return Optional.empty();
        }
        return Optional.of(field.open(Path.of(shown.orElseThrow())));
    }

    void relyOn(Topic topic, Options options) {
        if (!options.stated.contains(topic)) {
            assumed.putIfAbsent(topic, options.describe(topic));
        }
    }

    void unknownInstrument(String name, Location place) {
        if (field.choices().sheet("", name).figures().isEmpty()) {
            book.reportOnce(StarNetMessages.UNKNOWN_INSTRUMENT.at(place, name, name));
        }
    }

    /** The group of the zenith angles under some options. The first refraction is the job's, and any other has a group of its own. */
    String groupOf(Options options, Location place) {
        if (options.scale != 1) {
            book.office().doubtWithCrs(StarNetMessages.SCALED_TWICE.at(place));
        }
        return refractions.computeIfAbsent(options.refraction, half -> {
            String value = Words.exact(2 * half);
            String group = refractions.isEmpty() ? "" : "k " + value;
            book.office()
                    .nuisances()
                    .add(Nuisance.parse(Nuisance.Effect.REFRACTION, value).ofGroup(group));
            return group;
        });
    }
}
