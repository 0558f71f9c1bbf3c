package org.queuebook.workbook.zip;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads the next block of another stream on a second thread, while the caller works on this one. The first block is
 * read directly, so a small part, or a look at the top of a large one, starts no thread.
 */
final class ReadAheadStream extends InputStream {
    private static final int BLOCK_BYTES = 1 << 19;

    private final InputStream source;
    private @Nullable ExecutorService worker;
    private @Nullable CompletableFuture<ByteBuffer> ahead;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long readDirectly;

    ReadAheadStream(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        if (readDirectly < BLOCK_BYTES) {
            int count = source.read(bytes, from, length);
            readDirectly += Math.max(0, count);
            return count;
        }
        if (!block.hasRemaining() && !takeNext()) {
            return -1;
        }
        int count = Math.min(length, block.remaining());
        block.get(bytes, from, count);
        return count;
    }

    /** Waits for the thread, which is never interrupted, since that would close the whole file. */
    @Override
    public void close() throws IOException {
        if (ahead != null) {
            ahead.exceptionally(unwanted -> block).join();
        }
        if (worker != null) {
            worker.shutdown();
        }
        source.close();
    }

    /** Takes the block that was read ahead, and starts on the one after. Gives false at the end. */
    private boolean takeNext() throws IOException {
        byte[] free = block.capacity() == 0 ? new byte[BLOCK_BYTES] : block.array();
        try {
            block = (ahead == null ? fillLater(new byte[BLOCK_BYTES]) : ahead).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
        if (block.hasRemaining()) {
            ahead = fillLater(free);
        }
        return block.hasRemaining();
    }

    private CompletableFuture<ByteBuffer> fillLater(byte[] bytes) {
        if (worker == null) {
            // The thread ends by itself when idle, in case this stream is never closed.
            worker = new ThreadPoolExecutor(
                    0,
                    1,
                    1,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    task -> new Thread(task, "queuebook-unpack"));
        }
        return CompletableFuture.supplyAsync(() -> fill(bytes), worker);
    }

    private ByteBuffer fill(byte[] bytes) {
        try {
            return ByteBuffer.wrap(bytes, 0, source.readNBytes(bytes, 0, bytes.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
