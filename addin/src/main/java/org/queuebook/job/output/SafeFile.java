package org.queuebook.job.output;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;

/**
 * Writes a file beside its target, flushes it to the disk and only then renames it. Whatever happens, the target holds
 * either all of its old bytes or all of the new ones. Every failure is a {@link QueuebookException}.
 */
public final class SafeFile {
    private SafeFile() {}

    /** Writes a file that is made from no other, and replaces what stands under that name. */
    public static void write(Path target, Content content) {
        try (DraftFile draft = DraftFile.beside(Target.check(target), Optional.empty())) {
            draft.write(content);
            Target.check(target);
            draft.replaceTarget();
        } catch (IOException cause) {
            throw FileFailure.writing(target, cause);
        }
    }

    /**
     * Writes a result, unless its source has changed meanwhile. A new result is no more public than its source, and
     * keeps its Mark of the Web.
     *
     * @return the backup of what stood under the target's name, if that may have held someone's work
     */
    public static Optional<Path> writeResult(Source source, Path target, Content content) {
        try (NewNames names = new NewNames()) {
            return writeResult(source, target, content, names);
        }
    }

    /** The same for one of many results. One that needs a backup is still flushed at once. */
    public static Optional<Path> writeResult(Source source, Path target, Content content, NewNames names) {
        Source.refuseAsTarget(source.path(), target);
        try (DraftFile draft = DraftFile.beside(Target.check(target), Optional.of(source.path()))) {
            draft.write(content);
            draft.label(Label.RESULT, ResultStamp.of(draft.path()));
            draft.markLike(source.path());
            source.checkUnchanged();
            Target.check(target);
            if (mayHoldWork(target) && Files.mismatch(target, draft.path()) >= 0) {
                return Optional.of(replaceAfterBackup(Source.of(target), draft));
            }
            draft.replaceTarget(names);
            return Optional.empty();
        } catch (IOException cause) {
            throw FileFailure.writing(target, cause);
        }
    }

    /**
     * Replaces a source with its result.
     *
     * @param release closes the source once the content is written, since Windows cannot replace an open file
     * @return the backup, which stands under the first free backup name
     */
    public static Path replace(Source source, Content content, Runnable release) {
        Path file = source.path();
        try (DraftFile draft = DraftFile.beside(Target.check(file), Optional.empty())) {
            draft.write(content);
            draft.markLike(file);
            release.run();
            return replaceAfterBackup(source, draft);
        } catch (IOException cause) {
            throw FileFailure.writing(file, cause);
        }
    }

    /** Whether a file stands under this name that is not known to be a result as it was written. */
    public static boolean mayHoldWork(Path target) {
        return Files.isRegularFile(target) && Source.of(target).size() > 0 && !ResultStamp.holds(target);
    }

    /** Whether a source has the Mark of the Web and its result has not, since its disk cannot keep one. */
    public static boolean lostMark(Path source, Path result) {
        return Label.ZONE.read(source).isPresent() && Label.ZONE.read(result).isEmpty();
    }

    /** Refuses a target that cannot be written, so that a long job can fail before its work and not after. */
    public static void checkWritable(Path target) {
        try {
            Target.check(target);
        } catch (IOException cause) {
            throw FileFailure.writing(target, cause);
        }
    }

    /** Makes a folder and its parents, where they are missing. */
    public static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException cause) {
            throw QueuebookException.invalid(Message.of(
                            "cannot write into " + folder + ": it is a file; name a folder with ", Remedy.of("output")))
                    .causedBy(cause);
        } catch (IOException cause) {
            throw FileFailure.writing(folder, cause);
        }
    }

    private static Path replaceAfterBackup(Source old, DraftFile draft) throws IOException {
        Path backup = backUp(old);
        try {
            // This check may wait for the file, so it comes first.
            Target.check(old.path());
            old.checkUnchanged();
            draft.replaceTarget();
        } catch (IOException | QueuebookException failure) {
            Files.deleteIfExists(backup);
            throw failure;
        }
        return backup;
    }

    private static Path backUp(Source source) throws IOException {
        Path file = source.path();
        try (DraftFile copy = DraftFile.beside(file.toAbsolutePath(), Optional.empty())) {
            copy.write(stream -> Files.copy(file, stream));
            copy.markLike(file);
            copy.setModified(source.modified());
            for (int number = 1; ; number++) {
                Path backup = FileNames.backup(file, number);
                if (copy.takeFreeName(backup)) {
                    return backup;
                }
            }
        }
    }
}
