package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.WorkbookFile;

/**
 * Remembers, in hidden names, which formulas a run left out of date in a workbook that it could not mark to
 * recalculate. Each name covers a run of cells and holds a checksum of their values, so that it lapses once a
 * spreadsheet program has given them others.
 */
final class StaleMarks {
    private static final String PREFIX = "_Queuebook_stale_";

    /** Beyond so many runs, each column gets one name. */
    private static final int MOST_NAMES = 200;

    private record Run(SheetCells sheet, CellRange range) {}

    private StaleMarks() {}

    /** The names that an earlier run left. An xls file keeps a removed one, as a broken reference. */
    static List<DefinedName> in(WorkbookFile file) {
        return file.names().stream()
                .filter(name ->
                        name.name().startsWith(PREFIX) && name.reference().isPresent())
                .toList();
    }

    /** Tells the formulas that are still as an earlier run left them. */
    static void recall(WorkbookFile file, BookStructure structure) {
        for (DefinedName name : in(file)) {
            SheetRange cells = name.reference().orElseThrow();
            SheetCells sheet = structure.sheet(cells.sheet());
            if (sheet == null || !name.name().startsWith(PREFIX + checksum(new Run(sheet, cells.range())))) {
                continue;
            }
            for (int row = cells.range().firstRow(); row <= cells.range().lastRow(); row++) {
                FormulaCell formula = sheet.formula(row, cells.range().firstColumn());
                if (formula != null && formula.stored != FormulaCell.Stored.MISSING) {
                    formula.stored = FormulaCell.Stored.STALE;
                }
            }
        }
    }

    /** The names for some formulas. */
    static List<DefinedName> of(Collection<FormulaCell> stale) {
        List<FormulaCell> sorted = stale.stream()
                .sorted(Comparator.<FormulaCell>comparingInt(cell -> cell.sheet.index())
                        .thenComparingInt(FormulaCell::column)
                        .thenComparingInt(FormulaCell::row))
                .toList();
        List<Run> runs = runs(sorted, 1);
        List<DefinedName> names = new ArrayList<>();
        for (Run run : runs.size() <= MOST_NAMES ? runs : runs(sorted, CellAddress.MAX_ROWS)) {
            String cells = new SheetRange(run.sheet.name(), run.range).inFile();
            names.add(new DefinedName(PREFIX + checksum(run) + names.size(), cells, run.sheet.index(), true));
        }
        return names;
    }

    private static List<Run> runs(List<FormulaCell> sorted, int longestStep) {
        List<Run> runs = new ArrayList<>();
        for (FormulaCell cell : sorted) {
            Run run = new Run(cell.sheet, CellRange.of(cell.row(), cell.column()));
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null
                    && last.sheet.equals(cell.sheet)
                    && last.range.firstColumn() == cell.column()
                    && cell.row() - last.range.lastRow() <= longestStep) {
                runs.set(runs.size() - 1, new Run(cell.sheet, last.range.union(run.range)));
            } else {
                runs.add(run);
            }
        }
        return runs;
    }

    /** Single precision keeps it the same when a program saves the numbers with fewer digits. */
    private static String checksum(Run run) {
        int sum = 0;
        for (int row = run.range.firstRow(); row <= run.range.lastRow(); row++) {
            CellValue value = run.sheet.value(row, run.range.firstColumn());
            sum = 31 * sum
                    + Float.hashCode((float) value.number())
                    + value.text().hashCode();
        }
        return HexFormat.of().toHexDigits(sum) + "_";
    }
}
