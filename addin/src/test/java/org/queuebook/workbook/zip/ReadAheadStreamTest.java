package org.queuebook.workbook.zip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadStreamTest {
    private static final int BLOCK = 1 << 19;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK, 5 * BLOCK + 17})
    void givesEveryByteInOrderAndThenStaysAtItsEnd(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);

        try (InputStream in = new ReadAheadStream(new ByteArrayInputStream(bytes))) {
            assertThat(in.readAllBytes()).isEqualTo(bytes);
            assertThat(in.read()).isEqualTo(-1);
        }
    }

    @Test
    void aFailureOnTheOtherThreadReachesTheReaderButNotOneWhoStopsBeforeIt() throws IOException {
        IOException fault = new IOException("bad sector");

        assertThatThrownBy(() -> failingAfterTwoBlocks(fault).readAllBytes()).isSameAs(fault);
        try (InputStream in = failingAfterTwoBlocks(fault)) {
            assertThat(in.readNBytes(BLOCK + 1)).hasSize(BLOCK + 1);
        }
    }

    private static InputStream failingAfterTwoBlocks(IOException fault) {
        InputStream broken = new InputStream() {
            @Override
            public int read() throws IOException {
                throw fault;
            }
        };
        return new ReadAheadStream(new SequenceInputStream(new ByteArrayInputStream(new byte[2 * BLOCK]), broken));
    }
}
