package org.queuebook.workbook.xml;

import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.Refusals;

/**
 * Splits a document into tags, checks that they are well formed and nest, and can copy the bytes that it passes. It
 * refuses a document type declaration, so no entity is ever expanded or fetched.
 */
class XmlTokens {
    static final int DEEPEST = 100;

    private static final int MOST_ATTRIBUTES = 256;
    private static final String CDATA = "<![CDATA[";

    final String part;
    final XmlWindow window;

    /** The current tag runs from {@code start} up to {@code position}. */
    int start;

    int position;
    int localStart;
    int nameEnd;
    int depth;

    /** Four offsets for each attribute: where its name starts and ends, and where its value does. */
    final int[] attributes = new int[4 * MOST_ATTRIBUTES];

    /** For each attribute, the {@link #key} of its name. */
    final int[] attributeKeys = new int[MOST_ATTRIBUTES];

    int attributeCount;

    /** Whether the current tag is {@code <a/>}, whose end is still to be reported. */
    boolean selfClosed;

    private final long[] openNames = new long[DEEPEST];
    private @Nullable XmlBuffer copy;
    private int copied;

    XmlTokens(InputStream in, String part) {
        this.part = part;
        window = new XmlWindow(in, part);
    }

    /** Moves to the next tag: true if it starts an element, false if it ends one or the document is over. */
    final boolean next() {
        if (selfClosed) {
            selfClosed = false;
            start = position;
            depth--;
            return false;
        }
        while (true) {
            position = endOfText();
            if (!reachMarkup()) {
                if (depth > 0) {
                    throw Refusals.damaged(part + " is cut short");
                }
                return false;
            }
            byte second = window.bytes[start + 1];
            if (second == '/') {
                endTag();
                return false;
            } else if (second != '!' && second != '?') {
                startTag();
                return true;
            }
            passSpecial();
        }
    }

    /** The character data from here to the next tag, which is not passed. */
    final String textRun() {
        if (selfClosed) {
            return "";
        }
        String first = plainText();
        if (!atSpecial()) {
            return first;
        }
        StringBuilder text = new StringBuilder(first);
        do {
            text.append(passSpecial()).append(plainText());
            if (text.length() > XmlWindow.LONGEST_TOKEN) {
                throw XmlWindow.tooLong(part);
            }
        } while (atSpecial());
        return text.toString();
    }

    final int endOfText() {
        byte[] bytes = window.bytes;
        int at = position;
        while (bytes[at] != '<') {
            at++;
        }
        return at;
    }

    /** Copies from after the current tag to a buffer, or stops copying before the current tag if given none. */
    final void copyInto(@Nullable XmlBuffer target) {
        copyUpToTag();
        copy = target;
        copied = position;
    }

    final void copyUpToTag() {
        if (copy != null && copied < start) {
            copy.bytes(window.bytes, copied, start - copied);
            copied = start;
        }
    }

    final QueuebookException malformed() {
        return Refusals.damaged(part + " is not well-formed XML");
    }

    final String literal(int from, int to) {
        return XmlText.literal(window.bytes, from, to, part);
    }

    private String plainText() {
        int from = position;
        position = endOfText();
        return XmlText.decode(window.bytes, from, position, false, part);
    }

    private boolean atSpecial() {
        return reachMarkup() && (window.bytes[start + 1] == '!' || window.bytes[start + 1] == '?');
    }

    /** Brings the whole tag at the position into the window; false at the end of the document. */
    private boolean reachMarkup() {
        start = position;
        while (start == window.fence && !window.ended) {
            slide();
        }
        return start < window.fence;
    }

    private void slide() {
        copyUpToTag();
        window.slide(start);
        position -= start;
        copied = 0;
        start = 0;
    }

    private void startTag() {
        byte[] bytes = window.bytes;
        if (depth == DEEPEST) {
            throw Refusals.pastLimit(part + " nests elements over " + DEEPEST + " deep");
        }
        openNames[depth++] = name(start + 1);
        attributeCount = 0;
        int at = afterSpace(nameEnd);
        while (bytes[at] != '>' && bytes[at] != '/') {
            at = afterSpace(attribute(at));
        }
        selfClosed = bytes[at] == '/';
        if (selfClosed && bytes[++at] != '>') {
            throw malformed();
        }
        position = at + 1;
    }

    private void endTag() {
        long name = name(start + 2);
        int at = afterSpace(nameEnd);
        if (depth == 0 || openNames[--depth] != name || window.bytes[at] != '>') {
            throw malformed();
        }
        position = at + 1;
    }

    /** Passes an element's name, and returns its hash, which no two names of up to seven bytes share. */
    private long name(int from) {
        byte[] bytes = window.bytes;
        long hash = 0;
        int at = from;
        localStart = from;
        for (byte next = bytes[at]; isInName(next); next = bytes[++at]) {
            hash = 257 * hash + next;
            if (next == ':') {
                localStart = at + 1;
            }
        }
        if (at == localStart) {
            throw malformed();
        }
        nameEnd = at;
        return hash;
    }

    private int attribute(int from) {
        byte[] bytes = window.bytes;
        int end = from;
        while (isInName(bytes[end])) {
            end++;
        }
        int equals = afterSpace(end);
        if (end == from || bytes[equals] != '=' || attributeCount == MOST_ATTRIBUTES) {
            throw malformed();
        }
        int opening = afterSpace(equals + 1);
        byte quote = bytes[opening];
        if (quote != '"' && quote != '\'') {
            throw malformed();
        }
        int closing = opening + 1;
        for (; bytes[closing] != quote; closing++) {
            if (bytes[closing] == '<') {
                throw malformed();
            }
        }
        int slot = 4 * attributeCount++;
        int key = key(end - from, bytes[from]);
        for (int earlier = 0; earlier < slot; earlier += 4) {
            if (attributeKeys[earlier / 4] == key
                    && Arrays.equals(bytes, attributes[earlier], attributes[earlier + 1], bytes, from, end)) {
                throw malformed();
            }
        }
        attributeKeys[slot / 4] = key;
        attributes[slot] = from;
        attributes[slot + 1] = end;
        attributes[slot + 2] = opening + 1;
        attributes[slot + 3] = closing;
        return closing + 1;
    }

    /** Passes a comment, a processing instruction or a CDATA section, and returns the text of the last. */
    private String passSpecial() {
        if (matches(start, CDATA)) {
            passUntil(CDATA.length(), "]]>");
            return literal(start + CDATA.length(), position - "]]>".length());
        } else if (matches(start, "<!--")) {
            passUntil("<!--".length(), "-->");
        } else if (matches(start, "<?")) {
            passUntil("<?".length(), "?>");
        } else if (matches(start, "<!DOCTYPE")) {
            throw Refusals.damaged(part + " declares a document type or XML entities, which no workbook does");
        } else {
            throw malformed();
        }
        return "";
    }

    private void passUntil(int opening, String closing) {
        for (position = start + opening; ; position++) {
            while (position == window.fence && !window.ended) {
                slide();
            }
            if (position == window.fence) {
                throw Refusals.damaged(part + " is cut short");
            }
            if (matches(position, closing)) {
                position += closing.length();
                return;
            }
        }
    }

    /** A name's length and first letter, which tell most names apart, and are all of those that cells use most. */
    static int key(int length, int first) {
        return length << Byte.SIZE | (first & 0xFF);
    }

    /** Whether ASCII text stands at an offset. The fence ends the comparison, as only a first character may be one. */
    final boolean matches(int from, String text) {
        byte[] bytes = window.bytes;
        for (int i = 0; i < text.length(); i++) {
            if (bytes[from + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int afterSpace(int from) {
        byte[] bytes = window.bytes;
        int at = from;
        while (bytes[at] <= ' ' && bytes[at] > 0) {
            at++;
        }
        return at;
    }

    /** Bytes below 0 belong to letters beyond ASCII. */
    private static boolean isInName(byte next) {
        return next >= 'A' || next < 0 || (next >= '-' && next <= ':' && next != '/');
    }
}
