package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.result.Result;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.view.MapScene;

/** The map alone. */
@Component
public final class SvgWriter implements ResultWriter {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String title() {
        return "the map";
    }

    @Override
    public String extension() {
        return "svg";
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        destination.open("").write(Svg.map(new MapScene(result, true), false).getBytes(StandardCharsets.UTF_8));
    }
}
