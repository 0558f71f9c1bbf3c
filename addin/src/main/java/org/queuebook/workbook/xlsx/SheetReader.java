package org.queuebook.workbook.xlsx;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.number.Decimals;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.xml.XmlText;

/** One pass down a worksheet part. The stated dimension is ignored, as it is often wrong. */
final class SheetReader implements Rows {
    /** What a cell's {@code t} attribute says that its value is. */
    private enum Type {
        NUMBER,
        SHARED_TEXT,
        TEXT,
        BOOLEAN,
        ERROR,
        DATE
    }

    /** What the cells of every sheet refer to. */
    record Lookups(List<String> strings, NumberFormats formats, boolean date1904) {}

    private static final Pattern DECIMAL = Pattern.compile("[+-]?+[0-9]*+\\.?+[0-9]*+(?:[eE][+-]?+[0-9]++)?+");

    private final XmlScanner xml;
    private final Lookups lookups;
    private final SheetPosition position;
    private final Consumer<SheetSurvey> atEnd;
    private final FormulaReader formulas = new FormulaReader();
    private final Row row = new Row();
    private boolean inRows;
    private boolean sawFormula;

    /** Starts a pass that hands over a survey of the sheet if it reaches the end. */
    SheetReader(XmlScanner xml, String sheet, Lookups lookups, Consumer<SheetSurvey> atEnd) {
        this.xml = xml;
        this.lookups = lookups;
        this.atEnd = atEnd;
        position = new SheetPosition(sheet);
        while (!inRows && xml.nextElement()) {
            inRows = xml.depth() == 2 && xml.is("sheetData");
        }
    }

    @Override
    public boolean next() {
        while (inRows) {
            if (!xml.nextChild()) {
                inRows = false;
                atEnd.accept(SheetSurvey.ofRest(xml, sawFormula));
            } else if (xml.is("row")) {
                readRow();
                return true;
            } else {
                xml.skip();
            }
        }
        return false;
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public void close() {
        xml.close();
    }

    private void readRow() {
        row.start(position.enterRow(xml), xml.flag("hidden"));
        while (xml.nextChild()) {
            if (xml.is("c")) {
                readCell(row.add(position.enterCell(xml)));
                row.dropLastIfEmpty();
            } else {
                xml.skip();
            }
        }
    }

    private void readCell(Cell cell) {
        cell.setFormat(lookups.formats.ofStyle(xml.whole("s", 0)));
        Type type = type();
        boolean spills = xml.has("cm");
        while (xml.nextChild()) {
            if (xml.is("v")) {
                readValue(type, cell);
            } else if (xml.is("f")) {
                sawFormula = true;
                cell.setFormula(formulas.read(xml, row.index(), cell.column(), spills));
            } else if (xml.is("is")) {
                cell.setText(RichText.read(xml));
            } else {
                xml.skip();
            }
        }
    }

    private Type type() {
        return switch (xml.letter("t")) {
            case 's' -> Type.SHARED_TEXT;
            case 'n' -> Type.NUMBER;
            case 'b' -> Type.BOOLEAN;
            case 'e' -> Type.ERROR;
            case 'd' -> Type.DATE;
            default -> !xml.has("t") || xml.has("t", "") ? Type.NUMBER : Type.TEXT;
        };
    }

    private void readValue(Type type, Cell cell) {
        if (type == Type.NUMBER || type == Type.SHARED_TEXT) {
            double number = xml.numberContent();
            if (!Double.isNaN(number)) {
                setNumeric(type, number, cell);
                return;
            }
        }
        String text = xml.content();
        String bare = text.strip();
        if (bare.isEmpty() && type != Type.TEXT) {
            return;
        }
        switch (type) {
            case NUMBER, SHARED_TEXT -> readUnusualNumber(type, bare, cell);
            case TEXT -> cell.setText(XmlText.unescape(text));
            case BOOLEAN -> cell.setBoolean(bare.equals("1") || bare.equalsIgnoreCase("true"));
            case ERROR -> cell.setError(bare);
            case DATE -> IsoDates.read(bare, lookups.date1904, cell);
        }
    }

    /** What is no number though its cell says so is given as text, so that it is reported and never taken for 0. */
    private void readUnusualNumber(Type type, String text, Cell cell) {
        try {
            if (DECIMAL.matcher(text).matches()) {
                setNumeric(type, Decimals.parse(text), cell);
            } else {
                cell.setText(text);
            }
        } catch (NumberFormatException noDigits) {
            cell.setText(text);
        }
    }

    private void setNumeric(Type type, double number, Cell cell) {
        if (type == Type.NUMBER) {
            cell.setNumber(number);
        } else if (number >= 0 && number < lookups.strings.size()) {
            cell.setText(lookups.strings.get((int) number));
        } else {
            throw Refusals.damaged("the text of " + position + " is missing");
        }
    }
}
