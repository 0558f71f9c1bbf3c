package org.queuebook.workbook.zip;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.xml.XmlBuffer;

/** Writes a package whose parts are copied from another, still compressed, or written anew. */
public final class ZipWriter {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Every part gets the same time, as in Excel's files, so that the same input always gives the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 12, 0);

    private final Parts source;
    private final ZipArchiveOutputStream zip;
    private final Set<String> done = new HashSet<>();

    /** Starts a package on a stream, which is left open. */
    public ZipWriter(Parts source, OutputStream out) {
        this.source = source;
        zip = new ZipArchiveOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(out), BUFFER_BYTES));
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** Copies a part, unless it has been written or left out. */
    public void copy(String part) throws IOException {
        if (!done.add(Parts.key(part))) {
            return;
        }
        ZipArchiveEntry original = source.entry(part);
        ZipArchiveEntry entry = entryFor(part);
        entry.setMethod(original.getMethod());
        entry.setCrc(original.getCrc());
        entry.setSize(original.getSize());
        entry.setCompressedSize(original.getCompressedSize());
        try (InputStream packed = source.packed(part)) {
            zip.addRawArchiveEntry(entry, packed);
        }
    }

    /** Writes a part, compressing on a second thread while this one produces it. */
    public void write(String part, Consumer<XmlBuffer> content) throws IOException {
        if (!done.add(Parts.key(part))) {
            throw Refusals.damaged(part + " serves two purposes");
        }
        zip.putArchiveEntry(entryFor(part));
        try (BackgroundStream compressor = new BackgroundStream(zip)) {
            XmlBuffer out = new XmlBuffer(compressor);
            content.accept(out);
            out.flush();
            compressor.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        zip.closeArchiveEntry();
    }

    public void leaveOut(String part) {
        done.add(Parts.key(part));
    }

    /** Writes the zip's directory. A package that failed never gets one, so what there is of it cannot open. */
    public void finish() throws IOException {
        zip.close();
    }

    private ZipArchiveEntry entryFor(String part) {
        ZipArchiveEntry entry =
                new ZipArchiveEntry(source.has(part) ? source.entry(part).getName() : part);
        // The library turns the instant back into a local time.
        entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        return entry;
    }
}
