package org.queuebook.formula.eval;

import org.jspecify.annotations.Nullable;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.SheetView;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.syntax.FormulaParser;
import org.queuebook.formula.syntax.Node;
import org.queuebook.formula.syntax.Operator;
import org.queuebook.formula.syntax.Qualifier;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.ExcelTable;

/**
 * Finds what the addresses, tables and defined names in one formula stand for.
 *
 * @param home the formula's sheet
 * @param here its first cell, from which relative addresses count
 */
record References(Surroundings book, SheetView home, CellAddress here) {
    /** The cells that an address names, on one sheet or on a run of sheets. */
    Operand cells(Node.Cells named) {
        CellRange range = named.range().at(here.row(), here.column());
        SheetView first = sheet(named.on(), named.on().sheet());
        if (named.on().lastSheet().isEmpty()) {
            return new Area(first, range);
        }
        SheetView last = sheet(named.on(), named.on().lastSheet());
        return new AreaList(
                book
                        .sheets()
                        .subList(Math.min(first.index(), last.index()), Math.max(first.index(), last.index()) + 1)
                        .stream()
                        .map(each -> new Area(each, range))
                        .toList());
    }

    private SheetView sheet(Qualifier on, String name) {
        SheetView sheet = name.isEmpty() ? home : book.sheet(name);
        if (sheet == null || !on.workbook().isEmpty()) {
            throw new Uncomputable("it refers to another workbook");
        }
        return sheet;
    }

    /** The defined name that is in force on the sheet which it names, or else on that of a scope. */
    Surroundings.@Nullable Definition definition(Qualifier on, String name, Scope scope) {
        return book.definition(
                name,
                on.equals(Qualifier.NONE)
                        ? scope.sheet()
                        : sheet(on, on.sheet()).index());
    }

    Operand table(Node.TablePiece piece) {
        int sheet = sheet(piece.on(), "").index();
        ExcelTable table = TableRanges.find(book.tables(), piece.table(), sheet, here)
                .orElseThrow(() -> new Uncomputable("it refers to a table that this workbook lacks"));
        return new Area(book.sheets().get(table.sheet()), TableRanges.of(table, piece, here.row()));
    }

    boolean isTable(String name) {
        return TableRanges.find(book.tables(), name, -1, here).isPresent();
    }

    /** Parses the text of a reference as {@code INDIRECT} does; {@code #REF!} if it is none. */
    Node parse(String text, Scope scope) {
        ErrorValue.REF.unless(!text.startsWith(" "));
        Node node;
        try {
            node = FormulaParser.parse(text, here);
        } catch (Uncomputable noFormula) {
            throw ErrorValue.REF.raise();
        }
        if (node instanceof Node.Cells named && named.on().workbook().isEmpty()) {
            ErrorValue.REF.unless(
                    named.on().sheet().isEmpty() || book.sheet(named.on().sheet()) != null);
        }
        ErrorValue.REF.unless(namesCells(node));
        // A name that works its reference out, as with OFFSET, is no reference to INDIRECT.
        if (node instanceof Node.Name name) {
            Surroundings.Definition definition = definition(name.on(), name.name(), scope);
            ErrorValue.REF.unless(definition == null || namesCells(definition.formula()));
        }
        return node;
    }

    private static boolean namesCells(Node node) {
        if (node instanceof Node.Chain chain) {
            return chain.operators().contains(Operator.SPAN)
                    && chain.children().stream().allMatch(References::namesCells);
        }
        return node instanceof Node.Cells || node instanceof Node.Name || node instanceof Node.TablePiece;
    }
}
