package org.plumbline.formats.internal.archive;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.Confidence;
import org.plumbline.formats.Input;
import org.plumbline.formats.InputReader;
import org.plumbline.formats.Loading;

/** The station positions of the Plate Boundary Observatory and of GAGE, which GAMIT and other programs write too. */
@Component
public final class PosReader implements InputReader {
    @Override
    public String title() {
        return "PBO and GAGE pos";
    }

    @Override
    public boolean accepts(Input input) {
        return input.opening().contains(PosFile.TITLE) || input.opening().contains(PosFile.COLUMNS);
    }

    /** Never certain, so that a plug-in for the same format keeps its files. */
    @Override
    public Confidence confidence(Input input) {
        return Confidence.LIKELY;
    }

    @Override
    public void read(Input input, Loading loading) throws IOException {
        new PosFile(new StationFile(input, loading)).read();
    }
}
