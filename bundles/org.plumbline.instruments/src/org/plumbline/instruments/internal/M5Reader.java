package org.plumbline.instruments.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Lines;

/** Trimble's and Zeiss's M5, from total stations and DiNi levels. */
@Component
public final class M5Reader extends InstrumentReader implements InputReader {

    @Override
    public String title() {
        return "Trimble and Zeiss M5";
    }

    @Override
    public boolean accepts(Input input) {
        return Lines.opensWith(input, M5File.RECORD.asPredicate());
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new M5File(diary).read();
    }
}
