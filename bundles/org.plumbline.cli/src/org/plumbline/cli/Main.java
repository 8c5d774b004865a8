package org.plumbline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.plumbline.cli.internal.Program;
import org.plumbline.cli.internal.Services;
import org.plumbline.cli.internal.Terminal;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), errors, Boolean.getBoolean("plumbline.terminal"));
        System.exit(new Program(Services.onClassPath(errors), terminal).run(arguments));
    }
}
