package org.queuebook.workbook.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.queuebook.workbook.number.Decimals;

/** Writes XML as UTF-8 through a buffer. A failure of the stream comes out as an {@link UncheckedIOException}. */
public final class XmlBuffer {
    private static final int SIZE = 1 << 16;
    private static final int LONGEST_WHOLE = 20;
    private static final byte[] BRACKET = {'>'};

    private final OutputStream out;
    private final byte[] buffer;
    private int size;

    public XmlBuffer(OutputStream out) {
        this(out, SIZE);
    }

    /** With a buffer of a given size, which must hold a number. */
    XmlBuffer(OutputStream out, int capacity) {
        this.out = out;
        buffer = new byte[capacity];
    }

    /** Writes bytes as they are. */
    public XmlBuffer bytes(byte[] bytes) {
        return bytes(bytes, 0, bytes.length);
    }

    public XmlBuffer bytes(byte[] bytes, int from, int length) {
        if (length > buffer.length - size) {
            flush();
            if (length > buffer.length) {
                send(bytes, from, length);
                return this;
            }
        }
        System.arraycopy(bytes, from, buffer, size, length);
        size += length;
        return this;
    }

    /** Writes tags, or other text that needs no escaping. */
    public XmlBuffer markup(String markup) {
        return bytes(markup.getBytes(UTF_8));
    }

    /** Writes the bracket that closes a tag. */
    public void endTag() {
        bytes(BRACKET);
    }

    /** Writes character data. */
    public XmlBuffer text(String text) {
        return markup(XmlText.content(text));
    }

    /** Writes an attribute, with the space before it. */
    public XmlBuffer attribute(String name, String value) {
        return markup(" ").markup(name).markup("=").markup(XmlText.quoted(value));
    }

    /** Writes a whole number from 0 up. */
    public XmlBuffer whole(long value) {
        if (buffer.length - size < LONGEST_WHOLE) {
            flush();
        }
        int end = size + 1;
        for (long bound = 10; bound <= value && end - size < LONGEST_WHOLE - 1; bound *= 10) {
            end++;
        }
        long rest = value;
        for (int at = end - 1; at >= size; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size = end;
        return this;
    }

    /** Writes a finite number so that it reads back exactly. */
    public XmlBuffer number(double value) {
        return value >= 0 && Decimals.isWhole(value)
                ? whole((long) value)
                : bytes(Decimals.print(value).getBytes(ISO_8859_1));
    }

    /** Hands all that has been written to the stream. */
    public void flush() {
        send(buffer, 0, size);
        size = 0;
    }

    private void send(byte[] bytes, int from, int length) {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
