package org.queuebook.job.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.queuebook.failure.Check;

/** Repeats a step while another program holds its file, as a virus scanner or OneDrive does with a new one. */
final class Retry {
    /** The pause doubles from the first to the last, which makes about five seconds in all. */
    private static final long FIRST_PAUSE_MILLISECONDS = 10;

    private static final long LAST_PAUSE_MILLISECONDS = 2560;

    /** What is tried. It must do no harm when it fails. */
    @FunctionalInterface
    interface Step<T> {
        T take() throws IOException;
    }

    private Retry() {}

    static <T> T whileHeld(Step<T> step) throws IOException {
        for (long pause = FIRST_PAUSE_MILLISECONDS; ; pause *= 2) {
            try {
                return step.take();
            } catch (FileSystemException failure) {
                if (pause > LAST_PAUSE_MILLISECONDS || !mayPass(failure)) {
                    throw failure;
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            Check.notInterrupted();
        }
    }

    /** A held file gives denied access, or a sharing violation, which has no class of its own. */
    private static boolean mayPass(FileSystemException failure) {
        return failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
    }
}
