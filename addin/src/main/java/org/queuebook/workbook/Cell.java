package org.queuebook.workbook;

import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.number.NumberFormat;

/**
 * A cell on its way in or out. One object serves many cells in turn, so that a large sheet costs no allocation for
 * each: keep its {@link #value()}, not the cell. Readers and {@link ColumnCells} call the setters.
 */
public final class Cell {
    private int column;
    private CellKind kind = CellKind.BLANK;
    private double number;
    private String text = "";
    private NumberFormat format = NumberFormat.GENERAL;
    private @Nullable Formula formula;

    public int column() {
        return column;
    }

    /** The kind of the value; for a formula, that of its stored value, or {@code BLANK} if it has none. */
    public CellKind kind() {
        return kind;
    }

    /** The number, with dates as days in the workbook's own date system; 1 or 0 for a boolean; else 0. */
    public double number() {
        return number;
    }

    /** The text, or an error's code such as {@code #N/A}; else empty. */
    public String text() {
        return text;
    }

    public NumberFormat format() {
        return format;
    }

    /** The formula, or null. Of an array formula or a data table, only the top left cell has it. */
    public @Nullable Formula formula() {
        return formula;
    }

    /** Whether this is a formula that was saved without its value. */
    public boolean lacksStoredValue() {
        return formula != null && kind == CellKind.BLANK;
    }

    /** Whether the cell holds neither a value nor a formula. */
    public boolean isEmpty() {
        return formula == null && kind == CellKind.BLANK;
    }

    /** A copy of the value that may be kept. */
    public CellValue value() {
        return kind == CellKind.BLANK ? CellValue.BLANK : new CellValue(kind, number, text);
    }

    /** Makes this an empty cell of a column, in the general format. */
    public void reset(int column) {
        this.column = column;
        format = NumberFormat.GENERAL;
        formula = null;
        set(CellKind.BLANK, 0, "");
    }

    /** Sets a number. NaN and infinity, which no file can hold, become {@code #NUM!}. */
    public void setNumber(double value) {
        if (Double.isFinite(value)) {
            set(CellKind.NUMBER, value, "");
        } else {
            setError("#NUM!");
        }
    }

    /** Sets text, which stays text whatever it begins with. */
    public void setText(String value) {
        set(CellKind.TEXT, 0, value);
    }

    public void setBoolean(boolean value) {
        set(CellKind.BOOLEAN, value ? 1 : 0, "");
    }

    /** Sets an error value by its code, such as {@code #VALUE!}. */
    public void setError(String code) {
        set(CellKind.ERROR, 0, code);
    }

    public void setValue(CellValue value) {
        set(value.kind(), value.number(), value.text());
    }

    public void setFormat(NumberFormat format) {
        this.format = format;
    }

    /** Sets the formula; the cell's value is then its stored value. */
    public void setFormula(@Nullable Formula formula) {
        this.formula = formula;
    }

    private void set(CellKind kind, double number, String text) {
        this.kind = kind;
        this.number = number;
        this.text = text;
    }
}
