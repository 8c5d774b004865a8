package org.plumbline.instruments.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.instruments.internal.diary.Diary;

/** The survey observations of LandXML. */
@Component
public final class LandXmlReader extends InstrumentReader implements InputReader {

    @Override
    public String title() {
        return "LandXML";
    }

    @Override
    public boolean accepts(Input input) {
        return input.rootElement().filter("LandXML"::equals).isPresent();
    }

    @Override
    void fill(Diary diary, Input input) throws IOException {
        new LandXmlFile(diary).read(input);
    }
}
