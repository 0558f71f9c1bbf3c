package org.queuebook.workbook.zip;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.Refusals;

/**
 * A part's bytes, held to the size and checksum that the zip's directory states. Any fault comes out as a refusal, so
 * that an {@link IOException} during a write always means the output.
 */
final class PartStream extends InputStream {
    private final InputStream in;
    private final ZipArchiveEntry entry;
    private final @Nullable CRC32 checksum;
    private long left;

    private PartStream(InputStream in, ZipArchiveEntry entry, long size, @Nullable CRC32 checksum) {
        this.in = in;
        this.entry = entry;
        this.left = size;
        this.checksum = checksum;
    }

    static InputStream unpacked(InputStream in, ZipArchiveEntry entry) {
        return new PartStream(in, entry, entry.getSize(), new CRC32());
    }

    static InputStream packed(InputStream in, ZipArchiveEntry entry) {
        return new PartStream(in, entry, entry.getCompressedSize(), null);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) {
        int count;
        try {
            count = in.read(bytes, from, length);
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged(entry.getName() + " cannot be unpacked", e);
        }
        if (count > 0) {
            left -= count;
            if (checksum != null) {
                checksum.update(bytes, from, count);
            }
        }
        if (left < 0 || (count < 0 && left > 0)) {
            throw Refusals.damaged(entry.getName() + " is not of the size that the zip states");
        }
        if (count < 0 && checksum != null && checksum.getValue() != entry.getCrc()) {
            throw Refusals.damaged(entry.getName() + " fails its checksum");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
