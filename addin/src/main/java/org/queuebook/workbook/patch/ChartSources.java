package org.queuebook.workbook.patch;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.queuebook.failure.Check;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.WorkbookFile;

/** Tells a chart which of the values that it keeps a copy of have changed. */
public final class ChartSources {
    private final WorkbookFile file;
    private final Map<Integer, SheetChanges> changes;
    private final Map<Integer, CellRange> extents = new HashMap<>();

    public ChartSources(WorkbookFile file, Changes changes) {
        this.file = file;
        this.changes = changes.sheets();
        this.changes.forEach((sheet, each) -> each.extent().ifPresent(extent -> extents.put(sheet, extent)));
    }

    /**
     * The new values among the points of a series, by position.
     *
     * @param formula a range, a list of ranges in brackets, or a name for either
     * @param points how many points the chart keeps. If the cells are more, as when it leaves out hidden rows, they
     *     cannot be matched and none is given
     */
    public NavigableMap<Integer, CellValue> changedPoints(String formula, int points) {
        NavigableMap<Integer, CellValue> changed = new TreeMap<>();
        List<SheetRange> areas = SheetRange.parseList(resolve(formula));
        if (areas.stream().mapToLong(area -> area.range().size()).sum() != points) {
            return changed;
        }
        HeapBudget budget = new HeapBudget("a chart's series");
        int first = 0;
        for (SheetRange area : areas) {
            CellRange range = area.range();
            int sheet = file.sheet(area.sheet()).map(Sheet::index).orElse(-1);
            SheetChanges onSheet = changes.get(sheet);
            CellRange extent = extents.get(sheet);
            boolean isLine = range.rows() == 1 || range.columns() == 1;
            if (onSheet != null && extent != null && extent.intersects(range) && isLine) {
                Check.notInterrupted();
                for (int i = 0; i < range.size(); i++) {
                    int position = first + i;
                    onSheet.valueAt(range.firstRow() + i / range.columns(), range.firstColumn() + i % range.columns())
                            .ifPresent(value -> {
                                budget.spend(value.text().length());
                                changed.put(position, value);
                            });
                }
            }
            first += (int) range.size();
        }
        return changed;
    }

    /** A chart writes a name after its sheet, or after the workbook if it holds on every sheet. */
    private String resolve(String formula) {
        int bang = formula.lastIndexOf('!');
        int scope = SheetRange.parse(formula.substring(0, bang + 1) + "A1")
                .flatMap(place -> file.sheet(place.sheet()))
                .map(Sheet::index)
                .orElse(DefinedName.WORKBOOK);
        return file.names().stream()
                .filter(name -> name.name().equalsIgnoreCase(formula.substring(bang + 1)))
                .filter(name -> name.scope() == scope || name.scope() == DefinedName.WORKBOOK)
                .max(Comparator.comparingInt(DefinedName::scope))
                .map(DefinedName::formula)
                .orElse(formula);
    }
}
