package org.queuebook.job.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.failure.QueuebookException;

class SafeFileTest {
    private static final Content NEW = text("new");

    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void writePlan() throws IOException {
        plan = Files.writeString(folder.resolve("plan.csv"), "old");
    }

    @Test
    void targetKeepsItsOldBytesUntilTheNewOnesAreWhole() {
        SafeFile.write(plan, stream -> {
            stream.write(new byte[200_000]);
            stream.close();
            assertThat(plan).hasContent("old");
        });
        assertThat(plan).hasSize(200_000);
        assertOnly("plan.csv");
    }

    @Test
    void failureHalfWayLeavesTheOriginalAndNothingElse() {
        Content failing = stream -> {
            stream.write(new byte[200_000]);
            throw new IOException("No space left on device");
        };
        assertRefused(() -> replace(failing), "No space left on device");
        assertRefused(() -> SafeFile.write(folder.resolve("result.csv"), failing), "result.csv");
        assertThat(plan).hasContent("old");
        assertOnly("plan.csv");
    }

    @Test
    void whatIsMadeFromADownloadKeepsItsMark() {
        ByteBuffer mark = ByteBuffer.wrap("[ZoneTransfer]\r\nZoneId=3\r\n".getBytes(UTF_8));
        assumeTrue(BestEffort.attempt(() -> Label.ZONE.write(plan, mark)), "this disk keeps no labels");
        Path result = folder.resolve("result.csv");
        SafeFile.write(result, NEW);
        assertThat(SafeFile.lostMark(plan, result)).isTrue();

        SafeFile.writeResult(Source.of(plan), result, NEW);
        Path backup = SafeFile.replace(Source.of(plan), NEW, () -> {});

        assertThat(List.of(result, plan, backup))
                .allSatisfy(file -> assertThat(Label.ZONE.read(file)).contains(mark));
        assertThat(SafeFile.lostMark(plan, result)).isFalse();
    }

    @Test
    void interruptWritesNothing() {
        try {
            assertThatThrownBy(() -> SafeFile.write(
                            plan, stream -> Thread.currentThread().interrupt()))
                    .isInstanceOf(QueuebookException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(plan).hasContent("old");
        assertOnly("plan.csv");
    }

    @Test
    void backupNeverReplacesAnEarlierBackup() throws IOException {
        FileTime saved = FileTime.fromMillis(1_700_000_000_000L);
        Files.setLastModifiedTime(plan, saved);
        assertThat(replace(text("second"))).hasFileName("plan.backup.csv");
        assertThat(replace(text("third"))).hasFileName("plan.backup-2.csv").hasContent("second");
        assertThat(folder.resolve("plan.backup.csv")).hasContent("old");
        assertThat(Files.getLastModifiedTime(folder.resolve("plan.backup.csv"))).isEqualTo(saved);
        assertThat(plan).hasContent("third");
        assertOnly("plan.csv", "plan.backup.csv", "plan.backup-2.csv");
    }

    @Test
    void inputChangedDuringTheRunIsKeptEvenWithTheSameSizeAndTime() throws IOException {
        FileTime before = Files.getLastModifiedTime(plan);
        assertRefused(
                () -> replace(stream -> Files.setLastModifiedTime(Files.writeString(plan, "own"), before)),
                "changed while");
        assertThat(plan).hasContent("own");
        assertOnly("plan.csv");
    }

    @Test
    void resultOfAnInputThatWasDeletedMeanwhileIsNotWritten() {
        assertRefused(
                () -> SafeFile.writeResult(Source.of(plan), folder.resolve("result.csv"), stream -> Files.delete(plan)),
                "changed while");
        assertOnly();
    }

    @Test
    void readOnlyTargetIsRefusedEvenForAnAdministrator() {
        assertThat(plan.toFile().setReadOnly()).isTrue();
        assertRefused(() -> replace(NEW), "read-only");
        assertThat(plan).hasContent("old");
        assertOnly("plan.csv");
    }

    @Test
    void targetProtectedDuringTheRunIsRefused() {
        assertRefused(() -> replace(stream -> plan.toFile().setReadOnly()), "read-only");
        assertThat(plan).hasContent("old");
        assertOnly("plan.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~$plan.csv", ".~lock.plan.csv#"})
    void targetOpenInASpreadsheetIsRefused(String lockFile) throws IOException {
        Files.createFile(folder.resolve(lockFile));
        assertRefused(() -> SafeFile.write(plan, NEW), "open in a spreadsheet");
        assertThat(plan).hasContent("old");
    }

    @Test
    void lockedTargetIsRefused() throws IOException {
        try (FileChannel channel = FileChannel.open(plan, StandardOpenOption.WRITE);
                FileLock lock = channel.lock()) {
            assertThat(lock.isValid()).isTrue();
            assertRefused(() -> SafeFile.write(plan, NEW), "locked");
        }
        assertThat(plan).hasContent("old");
    }

    @Test
    void folderOrMissingFolderIsRefused() {
        assertRefused(() -> SafeFile.write(folder, NEW), "is a folder");
        assertRefused(() -> SafeFile.write(folder.resolve("none/result.csv"), NEW), "there is no folder");
        assertRefused(() -> SafeFile.makeFolder(plan), "is a file");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void inputIsRefusedAsTargetUnderAnyName() throws IOException {
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic.csv"), plan);
        Path hard = Files.createLink(folder.resolve("hard.csv"), plan);
        for (Path name : new Path[] {plan, folder.resolve("./plan.csv"), symbolic, hard}) {
            assertRefused(() -> SafeFile.writeResult(Source.of(plan), name, NEW), "--in-place");
        }
        assertThat(plan).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void symbolicLinkStaysAndItsFileIsReplaced() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("plan.csv"));
        Path backup = SafeFile.replace(Source.of(link), NEW, () -> {});
        assertThat(link).isSymbolicLink();
        assertThat(plan).hasContent("new");
        assertThat(backup).hasContent("old");
        assertThat(Files.isSymbolicLink(backup)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-"})
    @DisabledOnOs(OS.WINDOWS)
    void replacementAndBackupKeepThePermissions(String mode) throws IOException {
        Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString(mode));
        assertThat(mode(replace(NEW))).isEqualTo(mode);
        assertThat(mode(plan)).isEqualTo(mode);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void resultOfAPrivateReadOnlyInputIsPrivateAndWritable() throws IOException {
        Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString("r--------"));
        Path result = folder.resolve("result.csv");
        SafeFile.writeResult(Source.of(plan), result, NEW);
        assertThat(mode(result)).isEqualTo("rw-------");
    }

    private Path replace(Content content) {
        return SafeFile.replace(Source.of(plan), content, () -> {});
    }

    private void assertOnly(String... names) {
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
    }

    private static void assertRefused(Runnable write, String words) {
        assertThatThrownBy(write::run).isInstanceOf(QueuebookException.class).hasMessageContaining(words);
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private static Content text(String text) {
        return stream -> stream.write(text.getBytes(UTF_8));
    }
}
