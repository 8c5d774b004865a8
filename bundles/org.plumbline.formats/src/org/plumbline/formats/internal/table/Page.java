package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.plumbline.model.Diagnostic;

/** The rows of a text file, or of one sheet of a workbook. They can be gone through more than once. */
public interface Page {
    /** Its name in messages, which is also that of its survey. */
    String name();

    /** Gives each row that is not empty, without the empty cells at its end, and says what is wrong with the others. */
    void rows(Visitor visitor, Consumer<Diagnostic> messages) throws IOException;

    /** Takes rows. */
    interface Visitor {
        /**
         * Takes one, and says whether it is a header.
         *
         * @param width the number of its cells, with the empty ones that are written at its end
         * @param merged the cells above that are merged down into it, by their columns
         */
        boolean row(int line, List<Cell> cells, int width, Map<Integer, Cell> merged);
    }
}
