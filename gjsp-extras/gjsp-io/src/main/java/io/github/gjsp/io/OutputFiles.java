package io.github.gjsp.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name. */
public final class OutputFiles {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes it all, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Fails now if {@link #write} would fail later for want of a folder or a permission. Changes nothing. */
    public static void requireWritable(Path file) throws IOException {
        try {
            Files.delete(Files.createFile(draftOf(target(file))));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Writes a file. If that fails, whatever was there stays as it was. */
    public static void write(Path file, Content content) throws IOException {
        try {
            Path target = target(file);
            Path draft = draftOf(target);
            try {
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                    content.writeTo(out);
                    out.flush();
                    channel.force(false);
                }
                if (Files.exists(target)
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** The file itself, where {@code file} is a link to one. */
    private static Path target(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file;
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is a folder or a device");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return file.toRealPath();
    }

    private static Path draftOf(Path target) {
        return target.resolveSibling(".gjsp-" + UUID.randomUUID() + ".tmp");
    }

    private static IOException cannotWrite(Path file, IOException cause) {
        return new IOException(
                file + " cannot be written (" + reason(cause)
                        + "); choose a file in a folder that exists and that you may write to",
                cause);
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }
}
