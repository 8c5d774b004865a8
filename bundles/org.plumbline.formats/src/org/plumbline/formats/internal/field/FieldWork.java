package org.plumbline.formats.internal.field;

import java.nio.file.Path;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;

/** Takes the field books of one run. They are reduced together once all files have been read. */
public interface FieldWork {
    static FieldWork of(Loading loading) {
        return loading.shared(FieldWork.class).orElseThrow();
    }

    FieldChoices choices();

    /** Opens a file that another names, and lists it among the inputs of the result. */
    Input open(Path file);

    /** Whether the run has a field book. If one comes only after the answer was no, the files are read again. */
    boolean hasBooks();

    void add(FieldBook book, Loading loading);
}
