package org.plumbline.instruments.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;

/** Trimble's JobXML. */
@Component
public final class JobXmlReader extends InstrumentReader implements InputReader {

    @Override
    public String title() {
        return "Trimble JobXML";
    }

    @Override
    public boolean accepts(Input input) {
        return input.rootElement().filter("JOBFile"::equals).isPresent();
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new JobXmlFile(diary).read(input);
    }
}
