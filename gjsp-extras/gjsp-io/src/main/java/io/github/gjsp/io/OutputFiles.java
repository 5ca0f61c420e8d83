package io.github.gjsp.io;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.message.internal.Messages;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name. */
public final class OutputFiles {
    private static final int MAX_LINKS = 40;
    private static final Map<PosixFilePermission, PosixFilePermission> OTHERS_FOR_GROUP = Map.of(
            PosixFilePermission.GROUP_READ, PosixFilePermission.OTHERS_READ,
            PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE,
            PosixFilePermission.GROUP_EXECUTE, PosixFilePermission.OTHERS_EXECUTE);

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes it all, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Change {
        void make() throws IOException;
    }

    private OutputFiles() {}

    /** Fails now if {@link #write} would fail later for want of a folder or a permission. Changes nothing. */
    public static void requireWritable(Path file) throws IOException {
        try {
            Path target = target(file);
            requireReplaceable(target);
            Files.delete(Files.createFile(draftOf(target)));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /**
     * Writes a file, even on an interrupted thread. If that fails, whatever was there stays as it was.
     *
     * @throws IOException also if the file cannot be replaced, as when a spreadsheet has it open. The content is then
     *     kept beside it, under a name that the message gives.
     */
    public static void write(Path file, Content content) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            Path target;
            Path draft;
            try {
                target = target(file);
                draft = writeDraft(target, content);
            } catch (IOException e) {
                throw cannotWrite(file, e);
            }
            try {
                requireReplaceable(target);
                replace(target, draft);
            } catch (IOException e) {
                throw new FileFault(
                        Message.of("file.keptBeside")
                                .with("file", file)
                                .with("reason", reason(e))
                                .with("copy", keepBeside(target, draft)),
                        e);
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Path writeDraft(Path target, Content content) throws IOException {
        Path draft = Files.createFile(draftOf(target));
        boolean whole = false;
        try {
            try (OutputStream stream = open(draft)) {
                copyAccess(target, draft);
                OutputStream out = new BufferedOutputStream(stream);
                content.writeTo(out);
                out.flush();
                if (stream instanceof FileOutputStream onDisk) {
                    onDisk.getFD().sync();
                }
            }
            whole = true;
            return draft;
        } finally {
            if (!whole) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** An interrupt closes a channel in mid-write, but not this kind of stream. */
    private static OutputStream open(Path draft) throws IOException {
        return draft.getFileSystem().equals(FileSystems.getDefault())
                ? new FileOutputStream(draft.toFile())
                : Files.newOutputStream(draft);
    }

    /** Whoever could use the old file can use the new one, as far as this user may arrange that. */
    private static void copyAccess(Path target, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        if (!isAllowed(() -> view.setGroup(old.group()))) {
            // The rights of one group must not pass to another.
            OTHERS_FOR_GROUP.forEach((group, others) -> {
                if (!permissions.contains(others)) {
                    permissions.remove(group);
                }
            });
        }
        isAllowed(() -> view.setPermissions(permissions));
        isAllowed(() -> view.setOwner(old.owner()));
    }

    /** Only root may give a file away, and many network drives refuse any such change. Neither may cost the content. */
    private static boolean isAllowed(Change change) {
        try {
            change.make();
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    private static void replace(Path target, Path draft) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Gives the draft the first free name such as plan-2.xlsx. If even that fails, it stays as it is. */
    private static Path keepBeside(Path target, Path draft) {
        String name = String.valueOf(target.getFileName());
        int ending = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int copy = 2; ; copy++) {
            Path other = target.resolveSibling(name.substring(0, ending) + "-" + copy + name.substring(ending));
            if (!Files.exists(other, LinkOption.NOFOLLOW_LINKS)) {
                return isAllowed(() -> Files.move(draft, other)) ? other : draft;
            }
        }
    }

    /** The file itself, where {@code file} is a link to one. It need not exist yet. */
    private static Path target(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileFault(Message.of("file.linkLoop"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileFault(Message.of("file.folderOrDevice"));
        }
        return target;
    }

    private static void requireReplaceable(Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    private static Path draftOf(Path target) {
        return target.resolveSibling(".gjsp-" + UUID.randomUUID() + ".tmp");
    }

    private static IOException cannotWrite(Path file, IOException cause) {
        // The JDK has no class for it, and the system words it in its own language.
        boolean isFull =
                String.valueOf(cause.getMessage()).matches("(?is).*(no space left|not enough space|quota exceeded).*");
        return new FileFault(
                isFull
                        ? Message.of("file.diskFull").with("file", file)
                        : Message.of("file.unwritable").with("file", file).with("reason", reason(cause)),
                cause);
    }

    static Message reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Message.of("file.noSuchFolder");
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("file.permissionDenied");
        }
        return failure instanceof FileSystemException named
                ? Messages.verbatim(named.getReason())
                : Messages.first(failure);
    }
}
