package io.github.gjsp.io;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.sheet.SheetException;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.InvalidProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Runs a reader on a file or a stream, and turns each way in which that fails into an {@link InputException}. */
final class InputFiles {
    /** What is done with a source. */
    interface Reading<T> {
        T read(ByteSource source) throws IOException;
    }

    interface Attempt<T> {
        T run() throws IOException;
    }

    private InputFiles() {}

    static <T> T read(Path file, Reading<T> reading) throws InputException {
        return explained(file.toString(), () -> reading.read(ByteSource.of(file)));
    }

    static <T> T read(InputStream in, String name, Reading<T> reading) throws InputException {
        return explained(name, () -> reading.read(ByteSource.of(in, name)));
    }

    static <T> T explained(String name, Attempt<T> attempt) throws InputException {
        try {
            return attempt.run();
        } catch (InputException e) {
            throw e;
        } catch (BadInputException e) {
            // It takes the refusal's place, so that a log does not show a long message twice.
            InputException refusal = new InputException(e.messages(), e.getCause());
            refusal.setStackTrace(e.getStackTrace());
            throw refusal;
        } catch (SheetException | InvalidProblemException e) {
            throw new InputException(Messages.at(Messages.inFile(name), e), e);
        } catch (LinkageError e) {
            throw SharedLibraries.tooOld(e);
        } catch (NoSuchFileException e) {
            throw new InputException(Message.of("file.notFound").with("file", name), e);
        } catch (IOException e) {
            throw new InputException(
                    Message.of("file.unreadable").with("file", name).with("reason", OutputFiles.reason(e)), e);
        }
    }
}
