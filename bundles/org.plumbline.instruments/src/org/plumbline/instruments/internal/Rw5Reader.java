package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Lines;

/** The raw files of Carlson's and TDS's recorders. */
@Component
public final class Rw5Reader extends InstrumentReader implements InputReader {
    private static final Pattern MARK = Pattern.compile("^(-- *)?(JB,NM|MO,(AD|UN)\\d)|^OC,OP.*,N |^SS,OP.*,FP");

    @Override
    public String title() {
        return "Carlson and TDS RW5";
    }

    @Override
    public boolean accepts(Input input) {
        return Lines.opening(input).stream().anyMatch(MARK.asPredicate());
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new Rw5File(diary).read();
    }
}
