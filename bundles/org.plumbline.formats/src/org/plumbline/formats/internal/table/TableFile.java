package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.List;
import org.plumbline.formats.Loading;
import org.plumbline.model.Location;

/** Reads the pages of one file, each as a survey: once to learn how it is spelt, and once for its content. */
public final class TableFile {
    /** In place of a separator, for cells that come separate. */
    public static final char NO_SEPARATOR = 0;

    private TableFile() {}

    public static void read(List<? extends Page> pages, char separator, Loading loading) throws IOException {
        Spelling spelling = new Spelling(separator, loading.knowsCrs());
        for (Page page : pages) {
            spelling.learn(page);
        }
        int first = loading.network().surveyCount();
        FileSettings settings = new FileSettings(loading, spelling);
        for (Page page : pages) {
            new Sheet(page, loading, spelling, settings).read();
        }
        if (loading.network().surveyCount() == first && !pages.isEmpty()) {
            throw TableMessages.NO_HEADER.refusalAt(new Location(pages.get(0).name(), 0), Header.NEEDED);
        }
        settings.apply(first);
    }
}
