package org.plumbline.formats;

import java.io.EOFException;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;

/** A reader's work on one input, whose failure becomes a message that names the file. */
@FunctionalInterface
interface GuardedReading<T> {
    T read() throws IOException;

    static <T> T of(Input input, String readerTitle, GuardedReading<T> reading) {
        Location file = new Location(input.name(), 0);
        try {
            return reading.read();
        } catch (IOException failure) {
            throw FileMessages.READING_ENDED.refusalAt(
                    file, failure instanceof EOFException ? "it ends too early" : failure.getMessage());
        } catch (AdjustmentException | CancellationException intended) {
            throw intended;
        } catch (RuntimeException | LinkageError failure) {
            AdjustmentException refusal = FileMessages.READER_FAILED.refusalAt(file, readerTitle, failure);
            refusal.initCause(failure);
            throw refusal;
        }
    }
}
