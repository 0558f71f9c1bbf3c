package org.queuebook.table.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.number.NumberFormat;

/**
 * A column's cells before they are understood, at ten bytes each. Text is trimmed and shares one buffer, in which a run
 * of equal texts stands once. A formula with no stored value is computed when its value is first asked for.
 */
public final class RawColumn {
    private static final CellKind[] KINDS = CellKind.values();
    private static final byte UNCOMPUTED = -1;

    private final IntFunction<CellAddress> places;
    private final SheetSource source;
    private final StringBuilder texts;
    private final List<NumberFormat> formats;
    private final Map<Integer, Integer> lenders = new HashMap<>();
    private byte[] kinds = new byte[0];
    private byte[] formatNumbers = new byte[0];
    /** The bits of a number, or a text's offset and length. */
    private long[] contents = new long[0];

    private int size;
    private String lastText = "";
    private long lastTextContent;

    public RawColumn(IntFunction<CellAddress> places, SheetSource source) {
        this(places, source, new StringBuilder(), new ArrayList<>(List.of(NumberFormat.GENERAL)));
    }

    private RawColumn(
            IntFunction<CellAddress> places, SheetSource source, StringBuilder texts, List<NumberFormat> formats) {
        this.places = places;
        this.source = source;
        this.texts = texts;
        this.formats = formats;
    }

    /** Sets a cell; those before it that were never set are blank. */
    void set(int at, Cell cell) {
        extendTo(at + 1);
        formatNumbers[at] = numberOf(cell.format());
        if (source.mustCompute(cell)) {
            kinds[at] = UNCOMPUTED;
        } else {
            store(at, cell.kind(), cell.number(), cell.text());
        }
    }

    /** Sets a cell to one of another column. */
    public void set(int at, RawColumn from, int index) {
        extendTo(at + 1);
        formatNumbers[at] = numberOf(from.format(index));
        store(at, from.kind(index), from.number(index), from.text(index));
    }

    public void set(int at, CellValue value, NumberFormat format) {
        extendTo(at + 1);
        formatNumbers[at] = numberOf(format);
        store(at, value.kind(), value.number(), value.text());
    }

    /** A column with the same addresses and no cells yet. */
    public RawColumn emptyTwin() {
        return new RawColumn(places(), source);
    }

    /** Makes a cell stand for another, with its value and its address, as a merged cell does. */
    public void borrow(int at, int from) {
        set(at, this, from);
        lenders.put(at, from);
    }

    void extendTo(int newSize) {
        if (newSize > kinds.length) {
            int capacity = Math.max(newSize, Math.max(64, kinds.length + kinds.length / 2));
            kinds = Arrays.copyOf(kinds, capacity);
            formatNumbers = Arrays.copyOf(formatNumbers, capacity);
            contents = Arrays.copyOf(contents, capacity);
        }
        size = Math.max(size, newSize);
    }

    /** The cells at some positions. */
    public RawColumn select(int[] positions) {
        if (positions.length == size && IntStream.range(0, size).allMatch(i -> positions[i] == i)) {
            return this;
        }
        IntFunction<CellAddress> all = places();
        RawColumn chosen = new RawColumn(at -> all.apply(positions[at]), source, texts, formats);
        chosen.extendTo(positions.length);
        for (int i = 0; i < positions.length; i++) {
            chosen.kinds[i] = kinds[positions[i]];
            chosen.formatNumbers[i] = formatNumbers[positions[i]];
            chosen.contents[i] = contents[positions[i]];
        }
        return chosen;
    }

    public int size() {
        return size;
    }

    /** Whether the file is text, in which even a number was written by someone's rules. */
    public boolean isFromText() {
        return source.file().format() == FileFormat.CSV;
    }

    public boolean isDate1904() {
        return source.file().date1904();
    }

    /** The cells' addresses, which may be kept after the cells are gone. */
    public IntFunction<CellAddress> places() {
        IntFunction<CellAddress> own = places;
        Map<Integer, Integer> lent = lenders;
        return at -> own.apply(lent.getOrDefault(at, at));
    }

    public CellAddress place(int at) {
        return places.apply(lenders.getOrDefault(at, at));
    }

    /** The kind of a cell; a boolean counts as text. */
    public CellKind kind(int at) {
        if (kinds[at] == UNCOMPUTED) {
            CellValue value = source.compute(place(at));
            store(at, value.kind(), value.number(), value.text());
        }
        return KINDS[kinds[at]];
    }

    /** Whether a cell holds nothing. This and the next two methods compute no formula. */
    public boolean isEmpty(int at) {
        return kinds[at] == CellKind.BLANK.ordinal();
    }

    public boolean isText(int at) {
        return kinds[at] == CellKind.TEXT.ordinal();
    }

    /** Whether a cell looks like data and not like words: a number, a formula, an error or text that starts as a number. */
    public boolean isFigure(int at) {
        if (!isText(at)) {
            return !isEmpty(at);
        }
        int start = (int) (contents[at] >>> 32);
        int second = start + Math.min(1, (int) contents[at] - 1);
        char first = texts.charAt(start);
        return Character.isDigit(first)
                || ("+-\u2212.,:".indexOf(first) >= 0 && Character.isDigit(texts.charAt(second)));
    }

    /** Whether a cell is text that is more than figures, as a date or a time is not. */
    public boolean hasWords(int at) {
        int start = (int) (contents[at] >>> 32);
        return isText(at)
                && !(Character.isDigit(texts.charAt(start))
                        && Character.isDigit(texts.charAt(start + (int) contents[at] - 1)));
    }

    /** Whether a cell is the same as the one above it. */
    public boolean repeats(int at) {
        return at > 0 && kind(at) == kind(at - 1) && contents[at] == contents[at - 1];
    }

    public double number(int at) {
        return kind(at) == CellKind.NUMBER ? Double.longBitsToDouble(contents[at]) : 0;
    }

    /** The text or the error's code; else empty. */
    public String text(int at) {
        if (kind(at) != CellKind.TEXT && kind(at) != CellKind.ERROR) {
            return "";
        }
        int start = (int) (contents[at] >>> 32);
        return texts.substring(start, start + (int) contents[at]);
    }

    public NumberFormat format(int at) {
        return formats.get(formatNumbers[at]);
    }

    public CellValue value(int at) {
        return new CellValue(kind(at), number(at), text(at));
    }

    private void store(int at, CellKind kind, double number, String text) {
        if (kind == CellKind.NUMBER || kind == CellKind.BLANK) {
            kinds[at] = (byte) kind.ordinal();
            contents[at] = Double.doubleToRawLongBits(number);
            return;
        }
        String clean = kind == CellKind.BOOLEAN ? CellValue.of(number != 0).toString() : clean(text);
        if (!clean.equals(lastText)) {
            lastText = clean;
            lastTextContent = (long) texts.length() << 32 | clean.length();
            texts.append(clean);
        }
        CellKind stored = kind == CellKind.ERROR ? kind : CellKind.TEXT;
        kinds[at] = (byte) (clean.isEmpty() ? CellKind.BLANK : stored).ordinal();
        contents[at] = lastTextContent;
    }

    /** Drops what exports put around a value: spaces of any kind, and the wrappers that keep a spreadsheet from converting it. */
    public static String clean(String text) {
        String plain = Vocabulary.isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('\u200B', ' ')
                        .replace('\uFEFF', ' ');
        plain = plain.trim();
        if (plain.startsWith("=\"") && plain.endsWith("\"") && plain.length() > 2) {
            return plain.substring(2, plain.length() - 1).trim();
        }
        return plain.length() > 1 && plain.charAt(0) == '\'' && Character.isDigit(plain.charAt(1))
                ? plain.substring(1)
                : plain;
    }

    /** Past the formats that a byte can number, one with the same meaning stands in. */
    private byte numberOf(NumberFormat format) {
        int sameMeaning = -1;
        for (int i = formats.size() - 1; i >= 0; i--) {
            if (formats.get(i).code().equals(format.code())) {
                return (byte) i;
            }
            sameMeaning = formats.get(i).meaning() == format.meaning() ? i : sameMeaning;
        }
        if (sameMeaning >= 0 && formats.size() > 100) {
            return (byte) sameMeaning;
        }
        formats.add(format);
        return (byte) (formats.size() - 1);
    }
}
