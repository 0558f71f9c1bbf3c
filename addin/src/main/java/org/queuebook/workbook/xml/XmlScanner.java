package org.queuebook.workbook.xml;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.queuebook.workbook.CellAddress;

/**
 * Walks a document element by element, allocating nothing until a string is asked for. Elements are told by local name
 * and place, so any prefix will do, and so will the Strict namespaces.
 *
 * <p>After {@link #nextChild()} gives true, read the attributes, and then pass the element in one of three ways: call
 * {@link #nextChild()} until it gives false, {@link #skip()} it, or read its content.
 */
public final class XmlScanner extends XmlTokens implements AutoCloseable {
    private final ByteNumbers numbers = new ByteNumbers();

    /** Starts before the root element of a part, which is named in refusals. */
    public XmlScanner(InputStream in, String part) {
        super(in, part);
    }

    /** Moves to the root element. */
    public void enterRoot() {
        if (!next()) {
            throw malformed();
        }
    }

    /** Moves to the next child of the open element; false on reaching that element's end tag. */
    public boolean nextChild() {
        return next();
    }

    /** Moves to the next start tag at any depth; false at the end of the document. */
    public boolean nextElement() {
        while (!next()) {
            if (depth == 0) {
                finish();
                return false;
            }
        }
        return true;
    }

    /** Moves to the end tag of the open element. */
    public void skip() {
        int level = depth;
        while (depth >= level) {
            next();
        }
    }

    /** Reads on from the root's end tag to the last byte, which lets the stream verify its checksum. */
    public void finish() {
        if (next()) {
            throw malformed();
        }
        copyUpToTag();
    }

    /** The number of open elements, counting the current one. */
    public int depth() {
        return depth;
    }

    /** Whether the current start tag has this local name. */
    public boolean is(String localName) {
        int length = nameEnd - localStart;
        return length == localName.length()
                && window.bytes[localStart] == localName.charAt(0)
                && (length == 1 || matches(localStart, localName));
    }

    /** The current start tag's name as written. */
    public String name() {
        return literal(start + 1, nameEnd);
    }

    /** The current start tag's prefix with its colon, or nothing. */
    public String prefix() {
        return literal(start + 1, localStart);
    }

    public boolean has(String attribute) {
        return slot(attribute) >= 0;
    }

    /** Whether an attribute has exactly this value. */
    public boolean has(String attribute, String value) {
        int slot = slot(attribute);
        return slot >= 0
                && attributes[slot + 3] - attributes[slot + 2] == value.length()
                && matches(attributes[slot + 2], value);
    }

    /** The value of an attribute if that is one ASCII character, and otherwise 0. */
    public char letter(String attribute) {
        int slot = slot(attribute);
        return slot >= 0 && attributes[slot + 3] - attributes[slot + 2] == 1
                ? (char) window.bytes[attributes[slot + 2]]
                : 0;
    }

    /** Whether a boolean attribute is there and true. */
    public boolean flag(String attribute) {
        return has(attribute) && (has(attribute, "1") || has(attribute, "true"));
    }

    /** An attribute's value, or nothing if it is absent. */
    public String attribute(String attribute) {
        int slot = slot(attribute);
        return slot < 0 ? "" : valueAt(slot);
    }

    /** An attribute that is a whole number from 0 up. */
    public int whole(String attribute, int absent) {
        int slot = slot(attribute);
        if (slot < 0) {
            return absent;
        }
        int value = ByteNumbers.whole(window.bytes, attributes[slot + 2], attributes[slot + 3]);
        return value >= 0 ? value : XmlText.whole(valueAt(slot), absent, part);
    }

    /** The column, from 0, of an attribute that holds a cell address. */
    public int column(String attribute, int absent) {
        int slot = slot(attribute);
        if (slot < 0) {
            return absent;
        }
        byte[] bytes = window.bytes;
        int number = 0;
        for (int at = attributes[slot + 2]; bytes[at] >= 'A' && number <= CellAddress.MAX_COLUMNS; at++) {
            number = 26 * number + (bytes[at] & 0x1F);
        }
        return number > 0
                ? number - 1
                : CellAddress.parse(valueAt(slot)).map(CellAddress::column).orElse(absent);
    }

    /** All attributes of the current start tag, in order. */
    public Map<String, String> attributes() {
        Map<String, String> all = new LinkedHashMap<>();
        for (int slot = 0; slot < 4 * attributeCount; slot += 4) {
            all.put(literal(attributes[slot], attributes[slot + 1]), valueAt(slot));
        }
        return all;
    }

    /** Passes the open element, and returns its text. */
    public String content() {
        String text = textRun();
        skip();
        return text;
    }

    /**
     * Passes the open element and returns its number, if it holds just a plain one. Otherwise gives NaN and stays, for
     * {@link #content()} to read it.
     */
    public double numberContent() {
        int end = endOfText();
        if (selfClosed || end == window.fence || window.bytes[end + 1] != '/') {
            return Double.NaN;
        }
        double number = numbers.parse(window.bytes, position, end);
        if (!Double.isNaN(number)) {
            position = end;
            next();
        }
        return number;
    }

    /** Copies all that follows the current tag to a buffer as it is passed, until {@link #cut()}. */
    public void copyTo(XmlBuffer out) {
        copyInto(out);
    }

    /** Stops copying before the current tag. */
    public void cut() {
        copyInto(null);
    }

    /** Brings the copy up to the current tag, so that what is written to it now goes before that tag. */
    public void makeRoom() {
        copyUpToTag();
    }

    /** Writes the current start tag without one attribute, and without its closing bracket. */
    public void writeTagWithout(String attribute, XmlBuffer out) {
        int end = attributeCount == 0 ? nameEnd : attributes[4 * attributeCount - 1] + 1;
        int slot = slot(attribute);
        if (slot < 0) {
            out.bytes(window.bytes, start, end - start);
        } else {
            out.bytes(window.bytes, start, (slot == 0 ? nameEnd : attributes[slot - 1] + 1) - start);
            out.bytes(window.bytes, attributes[slot + 3] + 1, end - attributes[slot + 3] - 1);
        }
    }

    /** Gives an attribute of the current start tag a new value in the copy. */
    public void replaceAttribute(String attribute, String value, XmlBuffer out) {
        cut();
        writeTagWithout(attribute, out);
        out.attribute(attribute, value).markup(selfClosed ? "/>" : ">");
        copyTo(out);
    }

    @Override
    public void close() {
        window.close();
    }

    private int slot(String attribute) {
        int length = attribute.length();
        int key = key(length, attribute.charAt(0));
        for (int i = 0; i < attributeCount; i++) {
            if (attributeKeys[i] == key && (length == 1 || matches(attributes[4 * i], attribute))) {
                return 4 * i;
            }
        }
        return -1;
    }

    private String valueAt(int slot) {
        return XmlText.decode(window.bytes, attributes[slot + 2], attributes[slot + 3], true, part);
    }
}
