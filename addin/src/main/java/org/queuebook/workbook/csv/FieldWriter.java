package org.queuebook.workbook.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.Decimals;

/** Writes new fields in a file's dialect, among stretches of the file's own bytes. */
final class FieldWriter {
    private static final int FLUSH_AT = 1 << 16;

    private final EncodedText text;
    private final Dialect dialect;
    private final OutputStream out;
    private byte[] buffer = new byte[2 * FLUSH_AT];
    private int length;
    private byte last = '\n';

    FieldWriter(EncodedText text, Dialect dialect, OutputStream out) {
        this.text = text;
        this.dialect = dialect;
        this.out = out;
    }

    void copy(int from, int to) {
        append(text.bytes(), from, to);
    }

    void separator() {
        reserve(1);
        last = (byte) dialect.separator();
        buffer[length++] = last;
    }

    void line(String content) {
        String line = content + dialect.lineEnd();
        // A bare LF after a line that ends in CR would join it as one line end, and the empty line would be lost.
        append(last == '\r' && line.equals("\n") ? "\r\n" : line);
    }

    /** Ends the last line of a file that has no line end there. */
    void finishLine() {
        if (last != '\n' && last != '\r') {
            line("");
        }
    }

    void cell(Cell cell) {
        if (cell.formula() != null) {
            throw QueuebookException.invalid(Message.of(
                    "a text file cannot hold formulas; use ",
                    Remedy.of("formulas", "values"),
                    ", or save the file as xlsx first"));
        }
        if (cell.kind() == CellKind.NUMBER) {
            field(Decimals.print(cell.number()).replace('.', dialect.decimalSign()));
        } else if (cell.kind() != CellKind.BLANK) {
            field(CsvText.inert(cell.value().toString()));
        }
    }

    /** Passes on what has gathered, if that is much. Call it between records. */
    void drain() throws IOException {
        if (length >= FLUSH_AT) {
            flush();
        }
    }

    void flush() throws IOException {
        text.write(buffer, length, out);
        length = 0;
    }

    private void field(String content) {
        append(dialect.quotesAll() ? CsvText.quoted(content) : CsvText.field(content, dialect.separator()));
    }

    private void append(String content) {
        byte[] bytes = content.getBytes(text.charset());
        append(bytes, 0, bytes.length);
    }

    private void append(byte[] bytes, int from, int to) {
        if (to > from) {
            reserve(to - from);
            System.arraycopy(bytes, from, buffer, length, to - from);
            length += to - from;
            last = bytes[to - 1];
        }
    }

    private void reserve(int more) {
        if (length + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, length + more + FLUSH_AT);
        }
    }
}
