package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Lines;

/** Nikon's RAW, which Ruide and the Trimble M3 write too. */
@Component
public final class NikonReader extends InstrumentReader implements InputReader {
    private static final Pattern MARK =
            Pattern.compile("(?i)^CO,.*(raw data|units:|<JOB>|temp:)|^(SS|F1),([^,]*,){5} ?\\d\\d:\\d\\d");
    private static final Pattern RECORD = Pattern.compile("^\\*?(CO|ST|SS|F1|F2|CP|SO|MP|UP|MC|CC|RE),");

    @Override
    public String title() {
        return "Nikon RAW";
    }

    @Override
    public boolean accepts(Input input) {
        return Lines.opening(input).stream().anyMatch(MARK.asPredicate())
                && Lines.opensWith(input, RECORD.asPredicate());
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new NikonFile(diary).read();
    }
}
