package org.queuebook.job.output;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * Tells a result that nobody has touched from one that may hold someone's work. A result carries its size and checksum
 * in a {@link Label}, so that this serves every format. An edit changes the checksum or drops the label. On a disk that
 * keeps no labels no result has a stamp, and each counts as edited.
 */
final class ResultStamp {
    private ResultStamp() {}

    static boolean holds(Path file) {
        return Label.RESULT.read(file).filter(stored -> stored.equals(of(file))).isPresent();
    }

    static ByteBuffer of(Path file) {
        Source now = Source.of(file);
        return ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(now.size())
                .putLong(now.checksum())
                .flip();
    }
}
