package org.plumbline.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.plumbline.report.internal.files.Outlet;

/** The standard streams; {@code interactive} if a person watches standard error. */
public record Terminal(InputStream in, OutputStream out, PrintStream errors, boolean interactive) {
    void print(String text) throws IOException {
        try (OutputStream outlet = new Outlet(out, false)) {
            outlet.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
