package org.queuebook.workbook.zip;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;

/** Hands what is written to another stream in blocks, on a second thread that starts only if a block fills. */
final class BackgroundStream extends OutputStream {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int BLOCKS_IN_FLIGHT = 8;

    private final OutputStream target;
    private final Deque<CompletableFuture<byte[]>> inFlight = new ArrayDeque<>();
    private @Nullable ExecutorService worker;
    private byte[] block = {};
    private int size;

    BackgroundStream(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, BLOCK_BYTES - size);
            if (size + count > block.length) {
                // Most parts are small, and come in one piece.
                block = Arrays.copyOf(block, size == 0 ? count : BLOCK_BYTES);
            }
            System.arraycopy(bytes, from + done, block, size, count);
            size += count;
            done += count;
            if (size == BLOCK_BYTES) {
                handOver();
            }
        }
    }

    /** Waits until the other stream has everything. */
    void finish() throws IOException {
        while (!inFlight.isEmpty()) {
            awaitOldest();
        }
        target.write(block, 0, size);
        size = 0;
    }

    /** Ends the thread. After this nothing more reaches the other stream, which stays open. */
    @Override
    public void close() {
        inFlight.forEach(task -> task.exceptionally(failure -> block).join());
        if (worker != null) {
            worker.shutdown();
        }
    }

    private void handOver() throws IOException {
        Check.notInterrupted();
        if (worker == null) {
            worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "queuebook-compress"));
        }
        byte[] full = block;
        // Each block waits on the one before, so that none is written after one has failed.
        CompletableFuture<byte[]> before =
                inFlight.isEmpty() ? CompletableFuture.completedFuture(full) : inFlight.getLast();
        inFlight.add(before.thenApplyAsync(written -> send(full), worker));
        block = inFlight.size() < BLOCKS_IN_FLIGHT ? new byte[BLOCK_BYTES] : awaitOldest();
        size = 0;
    }

    private byte[] send(byte[] full) {
        try {
            target.write(full);
            return full;
        } catch (IOException e) {
            throw new CompletionException(e);
        }
    }

    private byte[] awaitOldest() throws IOException {
        try {
            return inFlight.remove().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
