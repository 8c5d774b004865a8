package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Lines;

/** Topcon's GTS-7. */
@Component
public final class Gts7Reader extends InstrumentReader implements InputReader {
    private static final Pattern MARK = Pattern.compile("^(UNITS\\s+[MF] *,|STN\\s+[^,]+, *-?[\\d.]+)");
    private static final Pattern RECORD = Pattern.compile(
            "^(JOB|DATE|NAME|INST|UNITS|SCALE|TEMP|ATMOS|NOTE|CTL|STN|XYZ|BKB|BS|FS|SS|HV|SD|HD|OFFSET)(\\s|$)");

    @Override
    public String title() {
        return "Topcon GTS-7";
    }

    @Override
    public boolean accepts(Input input) {
        return Lines.opening(input).stream().anyMatch(MARK.asPredicate())
                && Lines.opensWith(input, RECORD.asPredicate());
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new Gts7File(diary).read();
    }
}
