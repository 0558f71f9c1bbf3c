package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.FormulaText;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * An input as it stands, with all that could tell its unit.
 *
 * @param sheet -1 for a name that stands for a constant
 * @param name its defined name, or empty
 * @param labels the texts that may describe it, the likeliest first: those to its right and left, and the one above
 * @param array the array formula of several cells that it is part of, if any
 */
record InputCell(
        WorkbookFile file,
        int sheet,
        CellAddress address,
        String name,
        CellValue value,
        boolean hasFormula,
        NumberFormat format,
        List<String> labels,
        @Nullable CellRange array,
        AtomicReference<@Nullable Optional<CellUnit.Found>> foundUnit) {
    /** The most cells that are given values one by one. */
    private static final int SMALL = 1000;

    static InputCell ofName(WorkbookFile file, String name, CellValue value) {
        return new InputCell(
                file,
                -1,
                new CellAddress(0, 0),
                name,
                value,
                false,
                NumberFormat.GENERAL,
                List.of(),
                null,
                new AtomicReference<>());
    }

    /** The number or text that a formula is, if it is a constant. */
    static Optional<CellValue> constant(String formula) {
        boolean percent = formula.endsWith("%");
        double number = WrittenNumber.parse(percent ? formula.substring(0, formula.length() - 1) : formula, '.');
        return Double.isNaN(number)
                ? FormulaText.literal(formula).map(CellValue::of)
                : Optional.of(CellValue.of(percent ? number / 100 : number));
    }

    /** The cells of a range, row by row, in one pass. Of a large range only those that hold something are given. */
    static List<InputCell> read(WorkbookFile file, int sheet, CellRange range, String name) {
        NavigableMap<CellAddress, InputCell> cells = new TreeMap<>();
        Map<Integer, String> above = new HashMap<>();
        List<CellRange> arrays = new ArrayList<>();
        try (Rows rows = file.rows(sheet)) {
            int next = range.firstRow();
            for (boolean more = rows.next(); next <= range.lastRow() && (more || range.size() <= SMALL); ) {
                Check.notInterrupted();
                boolean isStored = more && rows.row().index() <= next;
                Row row = isStored ? rows.row() : new Row();
                int index = isStored ? row.index() : next;
                noteArrays(row, arrays);
                for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                    Cell cell = row.cell(column);
                    CellAddress address = new CellAddress(index, column);
                    if (index == next && (!cell.isEmpty() || range.size() <= SMALL)) {
                        cells.put(address, of(file, sheet, address, name, row, above.getOrDefault(column, ""), arrays));
                    } else if (cell.kind() == CellKind.TEXT) {
                        above.put(column, cell.text());
                    }
                }
                next = Math.max(next, index + 1);
                more = isStored ? rows.next() : more;
            }
        }
        return List.copyOf(cells.values());
    }

    private static InputCell of(
            WorkbookFile file,
            int sheet,
            CellAddress address,
            String name,
            Row row,
            String above,
            List<CellRange> arrays) {
        Cell cell = row.cell(address.column());
        CellValue value = cell.value();
        boolean hasFormula = cell.formula() != null;
        NumberFormat format = cell.isEmpty() ? file.formatAt(sheet, address.row(), address.column()) : cell.format();
        List<String> labels = new ArrayList<>();
        beside(row, address.column(), labels);
        labels.add(above);
        CellRange array = arrays.stream()
                .filter(each -> each.contains(address.row(), address.column()))
                .findAny()
                .orElse(null);
        return new InputCell(
                file, sheet, address, name, value, hasFormula, format, labels, array, new AtomicReference<>());
    }

    /** The same cell once it has been set to a value. */
    InputCell holding(CellValue other) {
        return new InputCell(file, sheet, address, name, other, false, format, labels, array, foundUnit);
    }

    /** The unit in which it holds a duration. Finding that may take a pass over every formula, so it is kept. */
    Optional<CellUnit.Found> unit() {
        return Objects.requireNonNull(
                foundUnit.updateAndGet(known -> Objects.requireNonNullElseGet(known, () -> CellUnit.of(this))));
    }

    /** Whether its format or a label says that it is a percentage. */
    boolean holdsAPercentage() {
        return format.code().contains("%") || labels.stream().anyMatch(text -> text.contains("%"));
    }

    void checkSettable() {
        if (array != null) {
            throw QueuebookException.invalid(address + " is part of the array formula in " + array
                    + "; set one of that formula's inputs instead");
        }
    }

    /** Only one word to the right, up to any semicolon, is a unit. More is a remark, or the next input's label. */
    private static void beside(Row row, int column, List<String> labels) {
        String right = row.cell(column + 1).text().split(";", 2)[0].strip();
        if (!right.contains(" ") && row.cell(column + 2).kind() != CellKind.NUMBER) {
            labels.add(right);
        }
        for (int left = column - 1; left >= 0 && row.cell(left).kind() != CellKind.NUMBER; left--) {
            labels.add(row.cell(left).text());
        }
    }

    private static void noteArrays(Row row, List<CellRange> arrays) {
        for (int i = 0; i < row.size(); i++) {
            Formula formula = row.at(i).formula();
            if (formula != null
                    && formula.kind() != Formula.Kind.SHARED
                    && !formula.range().isOneCell()) {
                arrays.add(formula.range());
            }
        }
    }
}
