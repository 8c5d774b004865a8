package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.io.Writer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.result.Result;
import org.plumbline.report.ResultWriter;

/** One page that needs nothing else. */
@Component
public final class HtmlWriter implements ResultWriter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public String title() {
        return "a self-contained report, with map and charts";
    }

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        Writer out = Markup.open(destination);
        new HtmlReport(result, out).write();
        out.flush();
    }
}
