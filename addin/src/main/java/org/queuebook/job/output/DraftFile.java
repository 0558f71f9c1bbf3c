package org.queuebook.job.output;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.queuebook.failure.Check;

/** A hidden file beside a target, which takes the target's name once it is whole and is deleted otherwise. */
final class DraftFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** The drafts to delete if the program is told to stop, as by Ctrl+C. */
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        BestEffort.attempt(() -> Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> UNFINISHED.forEach(DraftFile::delete), "queuebook-drafts")));
    }

    private final Path target;
    private final Path path;
    private final FileChannel channel;
    private final Map<Label, ByteBuffer> labels = new EnumMap<>(Label.class);

    private DraftFile(Path target, Path path, FileChannel channel) {
        this.target = target;
        this.path = path;
        this.channel = channel;
    }

    /** Starts an empty draft with the permissions of the target or, if that is new, at most those of the source. */
    static DraftFile beside(Path target, Optional<Path> source) throws IOException {
        String mark = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path path = target.resolveSibling(".queuebook-" + mark + ".tmp");
        boolean replaces = Files.exists(target);
        FileChannel channel = FileChannel.open(
                path, Set.of(CREATE_NEW, WRITE), Permissions.atMost(replaces ? Optional.of(target) : source, path));
        UNFINISHED.add(path);
        if (replaces) {
            Permissions.copy(target, path);
        }
        return new DraftFile(target, path, channel);
    }

    /** Writes the content and waits until the disk has it. */
    void write(Content content) throws IOException {
        OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(stream);
        stream.flush();
        channel.force(true);
        channel.close();
        Check.notInterrupted();
    }

    Path path() {
        return path;
    }

    void setModified(FileTime time) {
        BestEffort.attempt(() -> Files.setLastModifiedTime(path, time));
    }

    /** Labels the draft, where the disk keeps labels. */
    void label(Label label, ByteBuffer bytes) {
        labels.put(label, bytes);
        BestEffort.attempt(() -> label.write(path, bytes));
    }

    /** Gives the draft the Mark of the Web of the file that it is made from. */
    void markLike(Path source) {
        Label.ZONE.read(source).ifPresent(mark -> label(Label.ZONE, mark));
    }

    void replaceTarget() throws IOException {
        try (NewNames names = new NewNames()) {
            replaceTarget(names);
        }
    }

    /** Renames the draft, and leaves it to {@code names} to flush the new name to the disk. */
    void replaceTarget(NewNames names) throws IOException {
        long modified = target.toFile().lastModified();
        Retry.whileHeld(() -> {
            // The program that holds the target may be saving someone's work in it.
            if (target.toFile().lastModified() != modified) {
                throw new IOException("another program has just changed it");
            }
            return Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        });
        settle(target);
        names.add(target);
    }

    /** Gives the draft this name in the target's folder, unless something has it already. */
    boolean takeFreeName(Path name) throws IOException {
        try {
            // Linking fails atomically on a taken name. Moving looks first, so it only serves disks without links.
            if (!BestEffort.attempt(() -> Files.createLink(name, path))) {
                Retry.whileHeld(() -> Files.move(path, name));
            }
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
        settle(name);
        NewNames.flush(name);
        return true;
    }

    @Override
    public void close() {
        BestEffort.attempt(channel::close);
        delete(path);
        // Some disks keep a label as a file of its own, which a rename leaves behind.
        if (!labels.isEmpty() && Files.notExists(path)) {
            labels.keySet().forEach(label -> BestEffort.attempt(() -> label.delete(path)));
        }
        UNFINISHED.remove(path);
    }

    /** Sees that the mark came along to the new name, as it must not be lost with a label that was left behind. */
    private void settle(Path name) {
        ByteBuffer mark = labels.get(Label.ZONE);
        if (mark != null && Label.ZONE.read(name).isEmpty()) {
            BestEffort.attempt(() -> Label.ZONE.write(name, mark));
        }
    }

    private static void delete(Path draft) {
        BestEffort.attempt(() -> Retry.whileHeld(() -> Files.deleteIfExists(draft)));
    }
}
