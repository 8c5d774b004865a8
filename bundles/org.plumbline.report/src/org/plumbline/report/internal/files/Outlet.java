package org.plumbline.report.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** A stream whose reader may leave early, as {@code head} does. That is no failure: the rest is just not wanted. */
public final class Outlet extends OutputStream {
    private final OutputStream out;
    private final boolean owned;
    private boolean abandoned;

    /** Only a stream that is owned is closed with this one. */
    public Outlet(OutputStream out, boolean owned) {
        this.out = out;
        this.owned = owned;
    }

    private interface Step {
        void run() throws IOException;
    }

    @Override
    public void write(int value) throws IOException {
        attempt(() -> out.write(value));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        attempt(() -> out.write(bytes, offset, length));
    }

    @Override
    public void flush() throws IOException {
        attempt(out::flush);
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            out.close();
        } else {
            flush();
        }
    }

    private void attempt(Step step) throws IOException {
        try {
            if (!abandoned) {
                step.run();
            }
        } catch (IOException failure) {
            abandoned = isClosedPipe(String.valueOf(failure.getMessage()));
            if (!abandoned) {
                throw failure;
            }
        }
    }

    /** Java gives only the system's words, in the user's language, so a pipe is broken on purpose to learn them. */
    private static boolean isClosedPipe(String message) throws IOException {
        if (message.matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*")) {
            return true;
        }
        Pipe trial = Pipe.open();
        trial.source().close();
        try (Pipe.SinkChannel sink = trial.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }
}
