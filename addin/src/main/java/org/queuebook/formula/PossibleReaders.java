package org.queuebook.formula;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.ExcelTable;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.WorkbookFile;

/**
 * Tells from the text of a workbook's formulas whether any could read a changed column. It errs towards yes. Mostly
 * none can, and then a job need neither load POI nor hold the workbook's cells.
 */
public final class PossibleReaders {
    private static final List<String> READ_ANYTHING = List.of("INDIRECT", "OFFSET", "TABLE");

    private final WorkbookFile file;
    private final Map<Integer, SheetChanges> changes;
    private final Map<Integer, BitSet> changedColumns = new HashMap<>();

    private PossibleReaders(WorkbookFile file, Changes all) {
        this.file = file;
        changes = all.sheets();
        changes.forEach((sheet, content) -> {
            BitSet columns = new BitSet();
            content.cells().keySet().forEach(cell -> columns.set(cell.column()));
            content.results().ifPresent(results -> results.columns().forEach(each -> columns.set(each.column())));
            columns.set(0, content.isCleared() ? file.format().maxColumns() : 0);
            changedColumns.put(sheet, columns);
        });
    }

    /** Whether a formula that the changes leave in place may read a cell that they change. */
    public static boolean exist(WorkbookFile file, Changes changes) {
        List<Sheet> withFormulas = file.worksheets().stream()
                .filter(sheet -> file.mayHoldFormulas(sheet.index()))
                .toList();
        if (withFormulas.isEmpty()) {
            return false;
        }
        PossibleReaders readers = new PossibleReaders(file, changes);
        return file.names().stream().anyMatch(readers::inName)
                || withFormulas.stream().anyMatch(readers::inSheet);
    }

    /** Print areas, filters and our marks are names too, but no formula uses them. */
    private boolean inName(DefinedName name) {
        boolean bookkeeping = name.name().startsWith("_xlnm.") || name.name().startsWith("_Queuebook_");
        return !bookkeeping && FormulaText.words(name.formula()).stream().anyMatch(word -> reads(word, -1));
    }

    private boolean inSheet(Sheet sheet) {
        SheetChanges content = changes.get(sheet.index());
        if (content != null && content.isCleared()) {
            return false;
        }
        ResultColumns results =
                content == null ? ResultColumns.NONE : content.results().orElse(ResultColumns.NONE);
        BitSet replaced = new BitSet();
        results.columns().forEach(each -> replaced.set(each.column()));
        Map<Integer, Formula> above = new HashMap<>();
        return FormulaScan.any(
                file,
                sheet,
                (formula, cell) -> !(replaced.get(cell.column()) && results.covers(cell.row()))
                        && !formula.equals(above.put(cell.column(), formula))
                        && FormulaText.words(formula.textAt(cell.row(), cell.column())).stream()
                                .anyMatch(word -> reads(word, sheet.index())));
    }

    /** The sheet is the formula's own; -1 in a name, whose relative references may land anywhere. */
    private boolean reads(FormulaText.Token word, int sheet) {
        String text = word.text();
        if (word.isFunction()) {
            return READ_ANYTHING.contains(FormulaText.bareName(text));
        }
        if (text.indexOf('!') >= 0) {
            Optional<SheetRange> elsewhere = SheetRange.parse(text).filter(range -> sheet >= 0 || text.contains("!$"));
            return elsewhere.isEmpty()
                    ? !text.contains("#REF") && !text.endsWith("!")
                    : overlaps(
                            file.sheet(elsewhere.get().sheet())
                                    .map(Sheet::index)
                                    .orElse(-1),
                            elsewhere.get().range());
        }
        Optional<CellRange> range = CellRange.parse(text);
        if (range.isPresent()) {
            return sheet < 0 || overlaps(sheet, range.get());
        }
        // A defined name has been judged by its definition.
        return (text.contains(":") && !text.contains("["))
                || file.tables().stream().anyMatch(table -> inTable(text, table));
    }

    private boolean inTable(String word, ExcelTable table) {
        String name = word.split("\\[", 2)[0];
        return name.equalsIgnoreCase(table.name()) && overlaps(table.sheet(), table.range());
    }

    private boolean overlaps(int sheet, CellRange range) {
        BitSet columns = changedColumns.get(sheet);
        int first = columns == null ? -1 : columns.nextSetBit(range.firstColumn());
        return first >= 0 && first <= range.lastColumn();
    }
}
