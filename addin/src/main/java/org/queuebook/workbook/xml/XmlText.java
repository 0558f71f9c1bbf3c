package org.queuebook.workbook.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.workbook.Refusals;

/** The two layers of escaping in a workbook's text: XML's own, and {@code _xHHHH_} for what XML cannot hold. */
public final class XmlText {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern CHARACTER_REFERENCE = Pattern.compile("#(?:0*([0-9]{1,7})|x0*([0-9A-Fa-f]{1,6}))");

    private XmlText() {}

    /** Text as it stands between tags. A bare carriage return would be read as a line feed. */
    public static String content(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    /** An attribute's value, with its quotes. A bare line feed or tab would be read as a space. */
    public static String quoted(String value) {
        return "\""
                + content(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    /** Undoes {@code _xHHHH_} escapes. */
    public static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** Escapes as {@code _xHHHH_} what XML forbids or would alter, and an underscore that would read as an escape. */
    public static String escape(String text) {
        StringBuilder escaped = null;
        int done = 0;
        for (int at = 0; at < text.length(); at++) {
            if (needsEscape(text, at)) {
                escaped = escaped == null ? new StringBuilder() : escaped;
                escaped.append(text, done, at)
                        .append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(text.charAt(at)))
                        .append('_');
                done = at + 1;
            }
        }
        return escaped == null
                ? text
                : escaped.append(text, done, text.length()).toString();
    }

    private static boolean needsEscape(String text, int at) {
        char letter = text.charAt(at);
        if (letter == '_') {
            // Any character may follow the digits, as one that is escaped itself brings the closing underscore.
            return at + 6 < text.length()
                    && ESCAPE.matcher(text.substring(at, at + 6) + "_").matches();
        } else if (Character.isHighSurrogate(letter)) {
            return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
        } else if (Character.isLowSurrogate(letter)) {
            return at == 0 || !Character.isHighSurrogate(text.charAt(at - 1));
        }
        return letter >= 0xFFFE || (letter < ' ' && letter != '\n' && letter != '\t');
    }

    /** Text or an attribute's value, with its references resolved and its white space treated as XML requires. */
    static String decode(byte[] bytes, int from, int to, boolean attribute, String part) {
        if (from == to) {
            return "";
        }
        String text = literal(bytes, from, to, part);
        if (attribute) {
            text = text.replace('\n', ' ').replace('\t', ' ');
        }
        int ampersand = text.indexOf('&');
        if (ampersand < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length());
        int done = 0;
        for (; ampersand >= 0; ampersand = text.indexOf('&', done)) {
            int semicolon = text.indexOf(';', ampersand);
            String reference = semicolon < 0 ? "" : text.substring(ampersand + 1, semicolon);
            decoded.append(text, done, ampersand).appendCodePoint(resolve(reference, part));
            done = semicolon + 1;
        }
        return decoded.append(text, done, text.length()).toString();
    }

    /** Bytes that hold no references, with every line end a line feed. Damaged letters are refused, not replaced. */
    static String literal(byte[] bytes, int from, int to, String part) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') >= 0 && !UTF_8.encode(text).equals(ByteBuffer.wrap(bytes, from, to - from))) {
            throw Refusals.damaged(part + " has text that is not in the encoding that it declares");
        }
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A whole number from 0 up, or {@code absent} for blank text. */
    static int whole(String text, int absent, String part) {
        String digits = text.strip();
        if (digits.isEmpty()) {
            return absent;
        }
        if (!digits.matches("\\+?[0-9]{1,10}") || Long.parseLong(digits) >= Integer.MAX_VALUE) {
            throw Refusals.damaged(part + " has something else where a whole number belongs");
        }
        return Integer.parseInt(digits);
    }

    private static int resolve(String reference, String part) {
        return switch (reference) {
            case "amp" -> '&';
            case "lt" -> '<';
            case "gt" -> '>';
            case "quot" -> '"';
            case "apos" -> '\'';
            default -> numbered(reference, part);
        };
    }

    private static int numbered(String reference, String part) {
        Matcher number = CHARACTER_REFERENCE.matcher(reference);
        if (number.matches()) {
            int code =
                    number.group(1) != null ? Integer.parseInt(number.group(1)) : Integer.parseInt(number.group(2), 16);
            if (Character.isValidCodePoint(code)) {
                return code;
            }
        }
        throw Refusals.damaged(part + " uses an XML entity that is not defined");
    }
}
