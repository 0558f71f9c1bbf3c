package org.queuebook.workbook.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Refusals;

/** Looks at the size of a zip's directory before the zip library loads all of it into memory. */
final class ZipDirectory {
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END64_SIGNATURE = 0x06064b50;
    private static final int END_BYTES = 22;
    private static final int END64_AND_LOCATOR_BYTES = 56 + 20;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int COUNT_AT = 10;
    private static final int COUNT64_AT = 32;
    private static final int START_AT = 16;
    private static final int START64_AT = 48;
    private static final int MEMORY_PER_BYTE = 8;

    private ZipDirectory() {}

    /** Refuses a zip with too many entries. */
    static void checkSize(SeekableByteChannel channel, int most) throws IOException {
        int length = (int) Math.min(channel.size(), END64_AND_LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
        byte[] tail = Channels.newInputStream(channel.position(channel.size() - length))
                .readNBytes(length);
        ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
        int end = tail.length - END_BYTES;
        while (end >= 0 && bytes.getInt(end) != END_SIGNATURE) {
            end--;
        }
        int end64 = end - END64_AND_LOCATOR_BYTES;
        long count = end < 0 ? 0 : bytes.getChar(end + COUNT_AT);
        long start = end < 0 ? channel.size() : Integer.toUnsignedLong(bytes.getInt(end + START_AT));
        if (end64 >= 0 && bytes.getInt(end64) == END64_SIGNATURE) {
            count = bytes.getLong(end64 + COUNT64_AT);
            start = bytes.getLong(end64 + START64_AT);
        }
        if (count > most) {
            throw Refusals.pastLimit("it has over " + most + " parts");
        }
        // The library reads on past the stated count, so the directory's length must be bounded too.
        new HeapBudget("the list of the workbook's parts")
                .spend(MEMORY_PER_BYTE * (channel.size() - Math.max(0, Math.min(start, channel.size()))));
    }
}
