package org.queuebook.job.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Optional;

/** What a disk can keep with a file, outside its bytes: an extended attribute, or on Windows an alternate stream. */
enum Label {
    /** The {@link ResultStamp}. */
    RESULT("queuebook.result"),

    /**
     * The Mark of the Web, which Windows puts on a download or an attachment. Excel opens a marked file in Protected View
     * and blocks its macros, so a result without its input's mark would run a stranger's code.
     */
    ZONE("Zone.Identifier");

    private final String key;

    Label(String key) {
        this.key = key;
    }

    /** The label's bytes, unless the file has none or its disk keeps none. */
    Optional<ByteBuffer> read(Path file) {
        try {
            UserDefinedFileAttributeView labels = labels(file);
            ByteBuffer bytes = ByteBuffer.allocate(labels.size(key));
            labels.read(key, bytes);
            return Optional.of(bytes.flip());
        } catch (IOException | UnsupportedOperationException none) {
            return Optional.empty();
        }
    }

    void write(Path file, ByteBuffer bytes) throws IOException {
        labels(file).write(key, bytes.duplicate());
    }

    void delete(Path file) throws IOException {
        labels(file, LinkOption.NOFOLLOW_LINKS).delete(key);
    }

    private static UserDefinedFileAttributeView labels(Path file, LinkOption... links) {
        return Optional.ofNullable(Files.getFileAttributeView(file, UserDefinedFileAttributeView.class, links))
                .orElseThrow(UnsupportedOperationException::new);
    }
}
