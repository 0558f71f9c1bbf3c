package org.queuebook.workbook.zip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlScanner;

/** The parts of a zip package, by name in any letter case, within the limits that stop a zip bomb. */
public final class Parts implements AutoCloseable {
    public static final String CONTENT_TYPES = "[Content_Types].xml";

    private static final int MOST_PARTS = 50_000;
    private static final long MOST_BYTES = 4_000L << 20;

    /** Sheets pack about 10 to 1 and repetitive styles 100 to 1; deflate's own limit is 1,032 to 1. */
    private static final int HIGHEST_RATIO = 200;

    private static final long ANY_RATIO_BELOW = 128L << 20;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    /** Takes over a channel, which the caller must close if this fails. */
    public Parts(SeekableByteChannel channel) {
        long packed;
        try {
            packed = channel.size();
            ZipDirectory.checkSize(channel, MOST_PARTS);
            zip = ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged("its zip directory is missing or broken", e);
        }
        long unpacked = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            unpacked += Math.min(Math.max(entry.getSize(), 0), MOST_BYTES + 1);
            checkRatio(entry.getSize(), entry.getCompressedSize());
            if (!entry.isDirectory() && entries.put(key(entry.getName()), entry) != null) {
                throw Refusals.damaged("it holds " + entry.getName() + " twice");
            }
        }
        if (unpacked > MOST_BYTES) {
            throw Refusals.pastLimit("it unpacks to over " + (MOST_BYTES >> 20) + " MB");
        }
        checkRatio(unpacked, packed);
    }

    private static void checkRatio(long unpacked, long packed) {
        if (unpacked > ANY_RATIO_BELOW && unpacked / HIGHEST_RATIO > packed) {
            throw Refusals.pastLimit("it unpacks to over " + (ANY_RATIO_BELOW >> 20) + " MB and over " + HIGHEST_RATIO
                    + " times its size, as a zip bomb does");
        }
    }

    /** A part's name in the one spelling under which it is looked up. */
    public static String key(String name) {
        String slashed = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return slashed.startsWith("/") ? slashed.substring(1) : slashed;
    }

    /** The names of all parts, in the order of the file. */
    public List<String> names() {
        return entries.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    public boolean has(String name) {
        return entries.containsKey(key(name));
    }

    ZipArchiveEntry entry(String name) {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw Refusals.damaged(name + " is missing");
        }
        return entry;
    }

    public XmlScanner scan(String name) {
        ZipArchiveEntry entry = entry(name);
        try {
            return new XmlScanner(new ReadAheadStream(PartStream.unpacked(zip.getInputStream(entry), entry)), name);
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged(name + " cannot be unpacked", e);
        }
    }

    public XmlElement tree(String name) {
        return XmlElement.readDocument(scan(name));
    }

    /** A part's bytes as they stand in the file, still compressed. */
    InputStream packed(String name) {
        ZipArchiveEntry entry = entry(name);
        try {
            if (!zip.canReadEntryData(entry)) {
                throw Refusals.damaged(name + " is packed in an unknown way");
            }
            return PartStream.packed(Objects.requireNonNull(zip.getRawInputStream(entry)), entry);
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged(name + " cannot be found in the zip", e);
        }
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
