package org.queuebook.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;
import org.queuebook.failure.QueuebookException;

/** Makes the zip that needs no Java: the plain one, with a {@link TrimmedRuntime} in its folder {@code runtime}. */
public final class PortableZip {
    private static final int PROGRAM_MODE = 0755;

    private PortableZip() {}

    /** Takes the plain zip and a JDK, and writes the portable zip beside the plain one. */
    public static void main(String[] args) throws IOException {
        try {
            Path plain = Path.of(args[0]).toAbsolutePath();
            System.out.println("Wrote "
                    + write(plain, Path.of(args[1]), plain.resolveSibling(".").normalize()));
        } catch (QueuebookException refusal) {
            System.err.println("The portable zip was not made: " + refusal.getMessage());
            System.exit(1);
        }
    }

    /** Writes the zip into a folder, under the plain one's name with the JDK's platform, and gives its path. */
    public static Path write(Path plain, Path jdk, Path folder) throws IOException {
        if (!Files.isRegularFile(plain)) {
            throw QueuebookException.invalid(plain + " is missing; build without -Dquick");
        }
        TrimmedRuntime runtime = new TrimmedRuntime(jdk);
        String name = String.valueOf(plain.getFileName()).replaceFirst("\\.zip$", "");
        Path portable = folder.resolve(name + "-" + runtime.platform() + ".zip");
        Path scratch = Files.createTempDirectory(folder, "runtime");
        try {
            runtime.linkInto(scratch.resolve(name).resolve("runtime"));
            join(plain, scratch, portable);
        } finally {
            PathUtils.deleteDirectory(scratch, StandardDeleteOption.OVERRIDE_READ_ONLY);
        }
        return portable;
    }

    /** Links are stored as the files that they lead to, and all entries get one time, so that builds can be repeated. */
    private static void join(Path plain, Path tree, Path portable) throws IOException {
        try (ZipFile source = ZipFile.builder().setPath(plain).get();
                ZipArchiveOutputStream zip = new ZipArchiveOutputStream(portable);
                Stream<Path> files = Files.walk(tree)) {
            source.copyRawEntries(zip, entry -> true);
            long time = source.getEntries().nextElement().getTime();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                ZipArchiveEntry entry =
                        new ZipArchiveEntry(tree.relativize(file).toString().replace(File.separatorChar, '/'));
                entry.setTime(time);
                entry.setUnixMode(
                        UnixStat.FILE_FLAG | (Files.isExecutable(file) ? PROGRAM_MODE : UnixStat.DEFAULT_FILE_PERM));
                zip.putArchiveEntry(entry);
                Files.copy(file, zip);
                zip.closeArchiveEntry();
            }
        }
    }
}
