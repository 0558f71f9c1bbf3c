package org.queuebook.job.output;

import static java.nio.file.StandardOpenOption.READ;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The names that results have been given. Closing this makes them survive a power cut, so a batch waits for the disk
 * once for each folder and not once for each file. Until then a power cut can only leave a name as it was before.
 */
public final class NewNames implements AutoCloseable {
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();

    /** Makes one name survive at once. */
    static void flush(Path file) {
        flushFolder(file.resolveSibling("."));
    }

    void add(Path file) {
        folders.add(file.resolveSibling("."));
    }

    @Override
    public void close() {
        folders.forEach(NewNames::flushFolder);
    }

    /** Windows cannot open a folder, and journals the rename itself. */
    private static void flushFolder(Path folder) {
        BestEffort.attempt(() -> {
            try (FileChannel channel = FileChannel.open(folder, READ)) {
                channel.force(true);
            }
        });
    }
}
