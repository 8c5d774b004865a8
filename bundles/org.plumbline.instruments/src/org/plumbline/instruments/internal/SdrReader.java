package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Lines;

/** Sokkia's SDR33 and SDR2x. */
@Component
public final class SdrReader extends InstrumentReader implements InputReader {
    private static final Pattern HEADER = Pattern.compile("^00[A-Z]{2} ?SDR");

    @Override
    public String title() {
        return "Sokkia SDR";
    }

    @Override
    public boolean accepts(Input input) {
        return Lines.opening(input).stream().anyMatch(HEADER.asPredicate());
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new SdrFile(diary).read(input);
    }
}
