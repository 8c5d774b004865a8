package org.plumbline.instruments.internal;

import java.io.IOException;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;
import org.plumbline.instruments.internal.diary.Diary;

/** A reader that only fills a field book. */
abstract class InstrumentReader implements InputReader {
    /** Never certain, so that a plug-in for the same format keeps its files. */
    @Override
    public final Confidence confidence(Input input) {
        return Confidence.LIKELY;
    }

    @Override
    public final void read(Input input, Loading loading) throws IOException {
        Diary diary = new Diary(input, loading);
        fill(diary, input);
        diary.finish();
    }

    abstract void fill(Diary diary, Input input) throws IOException;
}
