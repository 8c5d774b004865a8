package org.plumbline.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.plumbline.model.Diagnostic;
import org.plumbline.report.internal.files.Outlet;

/** The standard streams; {@code interactive} if a person watches standard error. */
public record Terminal(InputStream in, OutputStream out, PrintStream errors, boolean interactive) {
    /** A message's line does not show its code, so a person is also told how to learn more. */
    void tell(List<Diagnostic> messages, Services services) {
        messages.forEach(errors::println);
        if (interactive && !messages.isEmpty()) {
            new Explanations(services.catalogues().get()).hint(messages).ifPresent(errors::println);
        }
    }

    void print(String text) throws IOException {
        try (OutputStream outlet = new Outlet(out, false)) {
            outlet.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
