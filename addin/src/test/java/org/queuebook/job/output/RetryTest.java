package org.queuebook.job.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class RetryTest {
    private final Queue<IOException> failures = new ArrayDeque<>();

    @Test
    void outlastsAFileThatIsHeld() throws IOException {
        failures.addAll(List.of(new AccessDeniedException("a"), new FileSystemException("a", "b", "in use")));

        assertThat(Retry.whileHeld(this::step)).isEqualTo("done");
    }

    @Test
    void doesNotRepeatWhatCannotPass() {
        failures.add(new NoSuchFileException("a"));

        assertThatThrownBy(() -> Retry.whileHeld(this::step)).isInstanceOf(NoSuchFileException.class);
    }

    private String step() throws IOException {
        if (!failures.isEmpty()) {
            throw failures.remove();
        }
        return "done";
    }
}
