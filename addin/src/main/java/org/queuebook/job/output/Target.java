package org.queuebook.job.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;

/** Decides whether a name may be written. A rename would pass over protections that plain writing respects. */
final class Target {
    private static final Remedy OUTPUT = Remedy.of("output");

    /** Linux gives up on a chain of symbolic links at the same length. */
    private static final int MOST_LINKS = 40;

    private Target() {}

    /** Refuses a name that must not be written, and otherwise gives the file behind it, past any symbolic links. */
    static Path check(Path name) throws IOException {
        if (Files.isDirectory(name)) {
            throw refusal(name, "it is a folder; name a file with ", OUTPUT);
        }
        if (Files.exists(name) && !Files.isRegularFile(name)) {
            throw refusal(name, "it is a device or a pipe; name a file with ", OUTPUT);
        }
        Path file = followLinks(name);
        Path folder = file.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(name, "there is no folder " + folder + "; make it, or name another file with ", OUTPUT);
        }
        if (!Files.isWritable(folder)) {
            throw refusal(name, "its folder is read-only; name a file in another folder with ", OUTPUT);
        }
        if (Files.exists(file)) {
            checkReplaceable(name, file);
        }
        return file;
    }

    private static void checkReplaceable(Path name, Path file) throws IOException {
        if (Permissions.readOnly(file)) {
            throw refusal(name, "it is read-only; allow writing, or name another file with ", OUTPUT);
        }
        // Excel and LibreOffice mark an open workbook so, and would later save their copy over ours.
        for (String mark : List.of("~$" + file.getFileName(), ".~lock." + file.getFileName() + "#")) {
            if (Files.exists(file.resolveSibling(mark))) {
                throw refusal(
                        name,
                        "it is open in a spreadsheet program; close it, or name another file with ",
                        OUTPUT,
                        " (if it is not open, delete the lock file " + mark + ")");
            }
        }
        if (locked(file)) {
            throw refusal(name, "another program has locked it; close it there, or name another file with ", OUTPUT);
        }
    }

    private static boolean locked(Path file) throws IOException {
        try (FileChannel channel = Retry.whileHeld(() -> FileChannel.open(file, StandardOpenOption.WRITE))) {
            try {
                return channel.tryLock() == null;
            } catch (OverlappingFileLockException heldInThisProgram) {
                return true;
            } catch (IOException diskWithoutLocks) {
                return false;
            }
        }
    }

    private static Path followLinks(Path name) throws IOException {
        Path file = name.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw refusal(name, "its symbolic links form a loop; name another file with ", OUTPUT);
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    private static QueuebookException refusal(Path name, Object... reason) {
        return QueuebookException.invalid(Message.of("cannot write " + name + ": ", Message.of(reason)));
    }
}
