package org.plumbline.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The standard streams; {@code interactive} if a person watches standard error. */
public record Terminal(InputStream in, OutputStream out, PrintStream errors, boolean interactive) {
    void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
