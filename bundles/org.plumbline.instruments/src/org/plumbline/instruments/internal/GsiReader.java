package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Lines;

/** Leica's GSI-8 and GSI-16, from total stations and digital levels. */
@Component
public final class GsiReader extends InstrumentReader implements InputReader {
    private static final Pattern BLOCK = Pattern.compile("^\\s*\\*?\\d\\d[\\d.]{4}[+-]");

    @Override
    public String title() {
        return "Leica GSI";
    }

    @Override
    public boolean accepts(Input input) {
        return Lines.opensWith(input, BLOCK.asPredicate());
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new GsiFile(diary).read();
    }
}
