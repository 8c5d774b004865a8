package org.plumbline.dynadjust.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;

/** DynAdjust's station, measurement and combined files in XML. */
@Component
public final class DynaMlReader implements InputReader {
    @Override
    public String title() {
        return "DynaML";
    }

    @Override
    public boolean accepts(Input input) {
        return input.rootElement().filter("DnaXmlFormat"::equals).isPresent();
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        DynaMlFile.read(input, loading);
    }
}
