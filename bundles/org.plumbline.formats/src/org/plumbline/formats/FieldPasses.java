package org.plumbline.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldChoices;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.FieldWork;
import org.plumbline.formats.internal.reduction.FieldFindings;
import org.plumbline.formats.internal.reduction.Reduction;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Words;

/**
 * Carries the field books of a run from one pass over its files to the next. Their reduction needs the control of all files, and
 * their observations must yet be numbered in the order of the files. So they are gathered first, and added in a last pass.
 */
final class FieldPasses implements FieldWork {
    private final FieldChoices choices;
    private final Function<Path, Input> opener;
    private final Map<Integer, List<FieldBook>> books = new LinkedHashMap<>();

    /** The inputs that gave nothing but books, and need no second reading. */
    private final Map<Integer, Input> done = new HashMap<>();

    private final Map<String, Result.Source> included = new LinkedHashMap<>();
    private @Nullable Reduction reduction;
    private int file;
    private int bookOfFile;
    private boolean knowsBooks;
    private boolean booksWereMissed;

    FieldPasses(Setup setup, Function<Path, Input> opener) {
        choices = new FieldChoices(setup.field());
        this.opener = opener;
    }

    @Override
    public FieldChoices choices() {
        return choices;
    }

    @Override
    public Input open(Path path) {
        Input input = opener.apply(path);
        included.put(input.name(), new Result.Source(input.name(), input.sha256(), Double.NaN));
        return input;
    }

    @Override
    public boolean hasBooks() {
        booksWereMissed |= !knowsBooks;
        return knowsBooks;
    }

    @Override
    public void add(FieldBook book, Loading loading) {
        Reduction finished = reduction;
        List<FieldBook> own = books.computeIfAbsent(file, index -> new ArrayList<>());
        if (finished != null) {
            finished.addTo(loading, own.get(bookOfFile++));
            return;
        }
        own.add(book);
        knowsBooks = true;
        book.messages().forEach(loading.network()::report);
    }

    /** The input of this index, if it has been read for good. */
    @Nullable
    Input finished(int index) {
        return done.get(index);
    }

    /** Reads one input, or adds again the books that it gave. */
    void read(int index, Input input, Loading loading, Runnable reading) {
        file = index;
        bookOfFile = 0;
        List<FieldBook> earlier = books.getOrDefault(index, List.of());
        if (reduction == null) {
            books.remove(index);
        }
        if (done.containsKey(index)) {
            earlier.forEach(book -> add(book, loading));
            return;
        }
        int surveys = loading.network().surveyCount();
        reading.run();
        if (reduction == null && books.containsKey(index) && loading.network().surveyCount() == surveys) {
            done.put(index, input);
        }
    }

    /** Whether a reader was told that there are no books, before one came. It says so once. */
    boolean needsAnotherPass() {
        boolean needed = booksWereMissed && knowsBooks;
        booksWereMissed = false;
        return needed;
    }

    boolean isEmpty() {
        return books.isEmpty();
    }

    /** Takes the pass that has gathered the books, and the epoch of each file. */
    void reduce(Loading gathered, double[] epochs) {
        Map<FieldBook, Double> dated = new LinkedHashMap<>();
        books.forEach((index, own) ->
                own.forEach(book -> dated.put(book, Double.isNaN(book.time()) ? epochs[index] : book.time())));
        reduction = new Reduction(dated, gathered.draft(), choices);
    }

    /** The files that others have named. */
    List<Result.Source> sources() {
        return List.copyOf(included.values());
    }

    /** The warning for options that have nothing to act on. */
    Stream<Diagnostic> doubts() {
        return isEmpty() && !choices.keys().isEmpty()
                ? Stream.of(FieldMessages.OPTIONS_IDLE.with(Words.list(choices.keys())))
                : Stream.empty();
    }

    Findings.Builder addTo(Findings.Builder findings, Findings adjustment) {
        Reduction finished = reduction;
        return finished == null
                ? FieldFindings.addToConverted(findings, adjustment)
                : finished.findings().addTo(findings, adjustment);
    }
}
