package org.queuebook.workbook.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellLimits;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.patch.StyleChange;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlText;

/** Writes cells into a sheet's XML. Text goes inline, so the shared string table never changes. */
final class CellWriter {
    private static final byte[] STYLE = "\" s=\"".getBytes(UTF_8);

    private final XmlBuffer out;
    private final String prefix;
    private final Styles styles;
    private byte[][] openings = {};
    private final byte[] beforeNumber;
    private final byte[] afterValue;
    private boolean wroteFormula;
    private int numberedRow = -1;
    private byte[] rowNumber = {};

    CellWriter(XmlBuffer out, String prefix, Styles styles) {
        this.out = out;
        this.prefix = prefix;
        this.styles = styles;
        beforeNumber = ("\"><" + prefix + "v>").getBytes(UTF_8);
        afterValue = ("</" + prefix + "v></" + prefix + "c>").getBytes(UTF_8);
    }

    /** Whether a new formula has been written. */
    boolean wroteFormula() {
        return wroteFormula;
    }

    /** Writes a cell with its value and any formula. */
    void write(int row, Cell cell, int style) {
        Formula formula = cell.formula();
        if (formula == null && cell.kind() == CellKind.NUMBER) {
            open(row, cell, style);
            out.bytes(beforeNumber).number(cell.number()).bytes(afterValue);
        } else if (formula == null) {
            write(row, cell, styles.derive(style, StyleChange.guarding(cell)), null, "", false);
        } else {
            String text = CellLimits.formula(formula.withSheetsQuoted());
            XmlElement element = new XmlElement(prefix + "f").setText(XmlText.escape(text));
            if (formula.kind() == Formula.Kind.ARRAY) {
                element.set("t", "array").set("ref", formula.range().toString());
            }
            wroteFormula = true;
            write(row, cell, style, element, "", true);
        }
    }

    /**
     * Writes a cell around a formula's element.
     *
     * @param metadata the {@code cm} attribute that makes a dynamic array of it, or nothing
     * @param computed whether the value is a formula's, as it is throughout an array
     */
    void write(int row, Cell cell, int style, @Nullable XmlElement formula, String metadata, boolean computed) {
        open(row, cell, style);
        out.markup(
                switch (cell.kind()) {
                    case BLANK, NUMBER -> "\"";
                    case TEXT -> computed ? "\" t=\"str\"" : "\" t=\"inlineStr\"";
                    case BOOLEAN -> "\" t=\"b\"";
                    case ERROR -> "\" t=\"e\"";
                });
        if (!metadata.isEmpty()) {
            out.attribute("cm", metadata);
        }
        if (formula == null && cell.kind() == CellKind.BLANK) {
            out.markup("/>");
            return;
        }
        out.markup(">");
        if (formula != null) {
            formula.writeTo(out);
        }
        switch (cell.kind()) {
            case BLANK -> out.markup("</" + prefix + "c>");
            case NUMBER, BOOLEAN -> openValue().number(cell.number()).bytes(afterValue);
            case ERROR -> openValue().text(CellLimits.error(cell.text())).bytes(afterValue);
            case TEXT -> writeText(XmlText.escape(CellLimits.text(cell.text())), computed);
        }
    }

    private void writeText(String text, boolean computed) {
        String space = text.trim().length() < text.length() || text.contains("\n") ? " xml:space=\"preserve\">" : ">";
        if (computed) {
            out.markup("<" + prefix + "v" + space).text(text).bytes(afterValue);
        } else {
            out.markup("<" + prefix + "is><" + prefix + "t" + space).text(text);
            out.markup("</" + prefix + "t></" + prefix + "is></" + prefix + "c>");
        }
    }

    private XmlBuffer openValue() {
        return out.bytes(beforeNumber, 2, beforeNumber.length - 2);
    }

    /** Writes the start tag up to the closing quote of its last attribute. */
    private void open(int row, Cell cell, int style) {
        int column = cell.column();
        if (column >= openings.length) {
            openings = Arrays.copyOf(openings, 2 * column + 1);
        }
        if (openings[column] == null) {
            openings[column] = ("<" + prefix + "c r=\"" + CellAddress.letters(column)).getBytes(UTF_8);
        }
        if (row != numberedRow) {
            numberedRow = row;
            rowNumber = Integer.toString(row + 1).getBytes(ISO_8859_1);
        }
        out.bytes(openings[column]).bytes(rowNumber);
        if (style != 0) {
            out.bytes(STYLE).whole(style);
        }
    }
}
