package org.queuebook.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.queuebook.workbook.Cell;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.patch.ChangeCursor;
import org.queuebook.workbook.patch.StyleChange;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlScanner;

/** Merges the changed cells into a sheet's rows. Every other cell is copied byte for byte. */
final class RowsPatch {
    private static final int NO_STYLE = -1;

    private final XmlScanner xml;
    private final XmlBuffer out;
    private final SheetEdit edit;
    private final Styles styles;
    private final ColumnWidths columns;
    private final String prefix;
    private final byte[] rowEnd;
    private final ChangeCursor change;
    private final SheetPosition position;
    private final FormulaGroups groups;
    private final CellWriter cells;
    private final ResultStyles resultStyles;
    private final Cell cell = new Cell();
    private int rowStyle;
    private int neighbourStyle;
    private boolean droppedFormula;

    /** Starts with a scanner that is at the start tag of {@code sheetData}, and is copying to {@code out}. */
    RowsPatch(XmlScanner xml, XmlBuffer out, SheetEdit edit, Styles styles, ColumnWidths columns) {
        this.xml = xml;
        this.out = out;
        this.edit = edit;
        this.styles = styles;
        this.columns = columns;
        prefix = xml.prefix();
        rowEnd = ("</" + prefix + "row>").getBytes(UTF_8);
        change = new ChangeCursor(edit.changes());
        position = new SheetPosition(edit.name());
        groups = new FormulaGroups(edit);
        cells = new CellWriter(out, prefix, styles);
        resultStyles = new ResultStyles(edit.changes().results().orElse(ResultColumns.NONE), styles);
    }

    /** Passes {@code sheetData}, and tells whether a formula came or went. */
    boolean apply() {
        reopenTag();
        while (xml.nextChild()) {
            if (edit.changes().isCleared()) {
                droppedFormula = true;
                xml.cut();
                xml.skip();
            } else if (xml.is("row")) {
                patchRow(position.enterRow(xml));
            } else {
                xml.skip();
            }
        }
        xml.cut();
        addRowsBefore(ChangeCursor.END);
        out.markup("</" + prefix + "sheetData>");
        xml.copyTo(out);
        return droppedFormula || cells.wroteFormula();
    }

    private void patchRow(int row) {
        if (change.row() < row) {
            xml.makeRoom();
            addRowsBefore(row);
        }
        boolean changed = change.row() == row;
        if (changed) {
            rowStyle = xml.flag("customFormat") ? xml.whole("s", 0) : NO_STYLE;
            neighbourStyle = NO_STYLE;
            reopenTag();
        }
        while (xml.nextChild()) {
            if (xml.is("c")) {
                patchCell(row, position.enterCell(xml));
            } else {
                xml.makeRoom();
                addCellsBefore(row, ChangeCursor.END);
                xml.skip();
            }
        }
        if (changed) {
            xml.cut();
            addCellsBefore(row, ChangeCursor.END);
            out.bytes(rowEnd);
            xml.copyTo(out);
        }
    }

    /** Rewrites a start tag so that it can take children, without the hint of which columns a row spans. */
    private void reopenTag() {
        xml.cut();
        xml.writeTagWithout("spans", out);
        out.endTag();
        xml.copyTo(out);
    }

    private void patchCell(int row, int column) {
        if (change.row() == row && change.column() < column) {
            xml.makeRoom();
            addCellsBefore(row, column);
        }
        if (column == resultStyles.likeColumn()) {
            neighbourStyle = xml.whole("s", 0);
        }
        if (change.row() == row && change.column() == column) {
            replaceCell(row, column);
            return;
        }
        while (xml.nextChild()) {
            if (xml.is("f")) {
                groups.copy(xml, out, row, column);
            } else {
                xml.skip();
            }
        }
    }

    private void replaceCell(int row, int column) {
        xml.cut();
        int style = xml.whole("s", 0);
        String metadata = xml.attribute("cm");
        XmlElement formula = null;
        while (xml.nextChild()) {
            if (xml.is("f")) {
                formula = XmlElement.read(xml);
            } else {
                xml.skip();
            }
        }
        if (formula != null && keepsFormula()) {
            change.fill(cell);
            Formula spill = cell.formula();
            if (spill != null) {
                formula.set("ref", spill.range().toString());
                droppedFormula = true;
            }
            cells.write(row, cell, style, groups.keep(formula, row, column), metadata, true);
            change.advance();
        } else {
            if (formula != null) {
                groups.drop(formula, row, column);
                droppedFormula = true;
            }
            writeChange(style);
        }
        xml.copyTo(out);
    }

    private void addRowsBefore(int end) {
        while (change.row() < end) {
            int row = change.row();
            rowStyle = NO_STYLE;
            neighbourStyle = NO_STYLE;
            out.markup("<" + prefix + "row r=\"").whole(row + 1L).markup("\">");
            addCellsBefore(row, ChangeCursor.END);
            out.bytes(rowEnd);
        }
    }

    private void addCellsBefore(int row, int end) {
        while (change.row() == row && change.column() < end) {
            writeChange(NO_STYLE);
        }
    }

    /** Writes the current change over a cell with a style, or where there is no cell, and moves to the next. */
    private void writeChange(int present) {
        int row = change.row();
        int column = change.column();
        int place = change.resultPlace();
        change.fill(cell);
        if (place >= 0) {
            groups.checkFree(row, column);
            writeResult(row, place, present);
        } else {
            int style =
                    styles.derive(present == NO_STYLE ? inherited(column) : present, StyleChange.of(change.single()));
            if (keepsFormula()) {
                cells.write(row, cell, style, null, "", groups.isInArray(row, column));
            } else {
                groups.checkFree(row, column);
                cells.write(row, cell, style);
            }
        }
        change.advance();
    }

    /** A column that was ours before keeps whatever look the user has since given it. */
    private void writeResult(int row, int place, int present) {
        int likeColumn = resultStyles.likeColumn();
        int neighbour = neighbourStyle != NO_STYLE ? neighbourStyle : inherited(likeColumn);
        if (present > 0 && edit.isOursAlready(cell.column())) {
            cells.write(row, cell, present);
        } else if (!cell.isEmpty() || present != NO_STYLE || resultStyles.showsWhenEmpty(neighbour)) {
            cells.write(row, cell, resultStyles.of(place, row, neighbour));
        }
    }

    /** The style that shows where there is no cell. */
    private int inherited(int column) {
        return rowStyle != NO_STYLE ? rowStyle : columns.styleOf(column);
    }

    private boolean keepsFormula() {
        return change.resultPlace() < 0 && change.single().keepsFormula();
    }
}
