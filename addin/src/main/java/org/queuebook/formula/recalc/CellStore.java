package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.recalc.FormulaCell.Stored;
import org.queuebook.workbook.CalculationSettings;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.ResultColumn;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.CsvWorkbook;
import org.queuebook.workbook.number.NumberFormat;

/** Every cell of a workbook, read in one pass. The file's values stay beside the new ones. */
final class CellStore {
    private static final int CELL_BYTES = 28;
    private static final int FORMULA_BYTES = 128;

    private final WorkbookFile file;
    private final BookStructure structure;
    private final CalculationSettings settings;
    private final boolean marked;
    private final List<FormulaCell> inFile = new ArrayList<>();
    private final HeapBudget budget = new HeapBudget("computing the workbook's formulas");
    private final @Nullable TextCells text;
    private List<FormulaCell> formulas = inFile;
    private boolean holdsResults;
    private boolean changed;

    CellStore(WorkbookFile file, Macros macros) {
        this.file = file;
        structure = new BookStructure(file, macros);
        settings = file.calculation();
        marked = file.recalculatesOnOpening();
        text = file instanceof CsvWorkbook csv ? new TextCells(csv.decimalSign()) : null;
        for (Sheet sheet : file.worksheets()) {
            try (Rows rows = file.rows(sheet.index())) {
                read(rows, structure.sheets().get(sheet.index()));
            }
        }
        StaleMarks.recall(file, structure);
    }

    WorkbookFile file() {
        return file;
    }

    BookStructure structure() {
        return structure;
    }

    CalculationSettings settings() {
        return settings;
    }

    /** The formulas that stay, sheet by sheet in reading order. */
    List<FormulaCell> formulas() {
        return formulas;
    }

    /** Whether any value or name differs from the file's. */
    boolean hasChanged() {
        return changed;
    }

    /** Whether any stored value can show how the owner's spreadsheet program computes. */
    boolean holdsEvidence() {
        return holdsResults && !marked && !settings.manual();
    }

    /** Whether a formula's stored value is what that program made of the stored inputs. */
    boolean isEvidence(FormulaCell cell) {
        return holdsEvidence() && (cell.stored == Stored.TRUSTED || (cell.stored == Stored.ZERO && settings.stated()));
    }

    /** Starts afresh from the file, and takes over the values that are about to be written, in place of any formulas. */
    void start(Changes changes) {
        structure.sheets().forEach(SheetCells::reset);
        inFile.forEach(FormulaCell::reset);
        structure.redefine(changes.names());
        changed = structure.redefinesAny();
        changes.sheets().forEach((index, content) -> apply(structure.sheets().get(index), content));
        formulas = inFile.stream().filter(cell -> !cell.replaced).toList();
        formulas.stream()
                .filter(cell -> cell.stored != Stored.TRUSTED)
                .forEach(cell -> cell.mark(CellMark.PENDING, true));
    }

    /** Notes that a cell's value is no longer the file's. */
    void changed(SheetCells sheet, CellRange cells) {
        sheet.mark(CellMark.CHANGED, cells, true);
        changed = true;
    }

    /** Lets a formula spill into more cells from the next start on. */
    void claim(FormulaCell cell, CellRange range) {
        budget.spend(CELL_BYTES * range.size());
        cell.claimed = range;
        cell.sheet.place(cell.claimed, cell);
    }

    /** Takes back what spills have claimed, before a start with other changes. */
    void unclaim() {
        for (FormulaCell cell : inFile) {
            if (!cell.claimed.equals(cell.range)) {
                budget.spend(-CELL_BYTES * cell.claimed.size());
                cell.sheet.place(cell.claimed, null);
                cell.claimed = cell.range;
                cell.sheet.place(cell.range, cell);
            }
        }
    }

    private void apply(SheetCells sheet, SheetChanges content) {
        for (int column = 0; content.isCleared() && column < sheet.width(); column++) {
            CellColumn cells = sheet.column(column);
            for (int i = 0; cells != null && i < cells.size(); i++) {
                replace(sheet, cells.row(i), column, CellValue.BLANK);
            }
        }
        content.cells().forEach((cell, change) -> replace(sheet, cell.row(), cell.column(), change.value()));
        ResultColumns results = content.results().orElse(ResultColumns.NONE);
        Cell cell = new Cell();
        for (ResultColumn column : results.columns()) {
            budget.spend(2L * CELL_BYTES * results.rangeOf(column).rows());
            for (int row = results.headerRow(); row <= results.lastRow(); row++) {
                if (results.covers(row)) {
                    results.fill(column, row, cell);
                    replace(sheet, row, column.column(), cell.value());
                }
            }
        }
    }

    private void replace(SheetCells sheet, int row, int column, CellValue value) {
        FormulaCell formula = sheet.formula(row, column);
        if (formula != null) {
            formula.replaced = true;
        }
        CellValue old = sheet.value(row, column);
        // In manual calculation, what reads a cell may lag behind it even if it is set to the value that it has.
        if (!old.equals(value) || settings.manual()) {
            sheet.setValue(row, column, value);
            changed(sheet, CellRange.of(row, column));
        }
        if (old.kind() == CellKind.NUMBER && value.kind() == CellKind.TEXT) {
            sheet.mark(CellMark.RETYPED, CellRange.of(row, column), true);
        }
    }

    private void read(Rows rows, SheetCells sheet) {
        Shapes shapes = new Shapes(structure, sheet, budget);
        while (rows.next()) {
            Check.notInterrupted();
            Row row = rows.row();
            if (row.hidden()) {
                sheet.hiddenRows().set(row.index());
            }
            long bytes = 0;
            for (int i = 0; i < row.size(); i++) {
                Cell cell = row.at(i);
                Formula formula = text != null ? text.formula(cell, row.index()) : cell.formula();
                sheet.store(row.index(), cell.column(), text != null ? text.value(cell) : cell.value());
                if (cell.format().meaning() == NumberFormat.Meaning.PERCENT) {
                    sheet.showPercent(row.index(), cell.column());
                }
                bytes += CELL_BYTES + cell.text().length();
                if (formula != null) {
                    add(sheet, row.index(), cell.column(), formula, shapes.of(formula, row.index(), cell.column()));
                }
            }
            budget.spend(bytes);
        }
    }

    private void add(SheetCells sheet, int row, int column, Formula formula, Shape shape) {
        boolean shared = formula.kind() == Formula.Kind.SHARED;
        CellRange range = shared ? CellRange.of(row, column) : formula.range();
        budget.spend(FORMULA_BYTES + (shared ? 0 : formula.text().length()) + CELL_BYTES * (range.size() - 1));
        FormulaCell cell = new FormulaCell(sheet, range, formula, shape, trustIn(sheet.stored(row, column), shape));
        holdsResults |= cell.stored == Stored.TRUSTED;
        inFile.add(cell);
        sheet.place(range, cell);
    }

    private Stored trustIn(CellValue value, Shape shape) {
        boolean zero = value.kind() == CellKind.NUMBER && value.number() == 0;
        if (value.kind() == CellKind.BLANK || (zero && marked)) {
            return Stored.MISSING;
        }
        if (shape.has(Trait.VOLATILE)) {
            return Stored.TRUSTED; // Its old value is as good as a new one, and other cells agree with it.
        }
        return marked || settings.manual() ? Stored.DOUBTFUL : zero ? Stored.ZERO : Stored.TRUSTED;
    }
}
