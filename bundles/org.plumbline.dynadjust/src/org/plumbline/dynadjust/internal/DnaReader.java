package org.plumbline.dynadjust.internal;

import java.io.IOException;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;

/** DynAdjust's station and measurement files in fixed columns. */
@Component
public final class DnaReader implements InputReader {
    static final String MARK = "!#=DNA";

    @Override
    public String title() {
        return "DNA";
    }

    @Override
    public boolean accepts(Input input) {
        String name = input.name().toLowerCase(Locale.ROOT);
        String opening = input.opening();
        // A file without a header has only its name to show, and a table or an XML file may be called anything.
        return opening.startsWith(MARK)
                || ((name.endsWith(".stn") || name.endsWith(".msr"))
                        && opening.lines()
                                .filter(line -> !line.startsWith("*") && !line.isBlank())
                                .limit(1)
                                .anyMatch(line -> line.matches("[^<,;\\t]{3,} {2}.*")));
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        new DnaFile(input, loading).read();
    }
}
