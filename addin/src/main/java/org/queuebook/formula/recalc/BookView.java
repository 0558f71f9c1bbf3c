package org.queuebook.formula.recalc;

import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuebook.formula.eval.Interpreter;
import org.queuebook.formula.eval.Surroundings;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.formula.operand.SheetView;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.syntax.Node;
import org.queuebook.formula.syntax.Qualifier;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.ExcelTable;
import org.queuebook.workbook.Formula;

/**
 * A workbook as formulas see it through one source of values. It keeps what has been worked out from large ranges, so
 * that a column of formulas over the same cells does not read them again for each row.
 */
final class BookView implements Surroundings {
    /** What is kept may stand for so many cells. The least recently used goes first. */
    private static final long MOST_KEPT = 4_000_000;

    /** A remembered result counts as so many cells. */
    private static final int RESULT_WEIGHT = 64;

    private final BookStructure structure;
    private final CellSource source;
    private final LocalDateTime now;
    private final List<View> sheets;
    private final Map<Object, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);
    private long weight;

    private record Kept(Object value, long weight) {}

    private record Derived(int sheet, CellRange range, Class<?> kind) {}

    private record Remembered(String function, List<Operand> arguments) {}

    BookView(BookStructure structure, CellSource source, LocalDateTime now) {
        this.structure = structure;
        this.source = source;
        this.now = now;
        sheets = structure.sheets().stream().map(View::new).toList();
    }

    /**
     * A formula's values. A fixed array gets the shape of its range, and a dynamic one keeps its own.
     *
     * @throws Uncomputable if they are not known
     */
    ItemArray evaluate(FormulaCell cell) {
        Node tree = cell.shape.parsed();
        try {
            if (!cell.isArray()) {
                CellValue value = shown(interpreter(cell).value(tree));
                return ItemArray.of(1, 1, (row, column) -> value);
            }
            Rectangle result = interpreter(cell).array(tree);
            if (cell.isReading) {
                return ItemArray.of(result.rows(), result.columns(), result::at);
            }
            return ItemArray.of(
                    cell.spills() ? result.rows() : cell.range.rows(),
                    cell.spills() ? result.columns() : cell.range.columns(),
                    (row, column) -> shown(result.stretchedAt(row, column)));
        } catch (StackOverflowError tooDeep) {
            throw new Uncomputable("its formula is nested too deeply");
        }
    }

    /** What a name stands for, as a formula sees it. */
    CellValue valueOf(String name, FormulaCell cell) {
        return interpreter(cell).value(new Node.Name(Qualifier.NONE, name));
    }

    private Interpreter interpreter(FormulaCell cell) {
        return new Interpreter(this, new Area(sheets.get(cell.sheet.index()), cell.range));
    }

    /** A formula that gives a blank or -0 shows 0. */
    private static CellValue shown(CellValue value) {
        boolean zero = value.kind() == CellKind.BLANK || (value.kind() == CellKind.NUMBER && value.number() == 0);
        return zero ? CellValue.of(0) : value;
    }

    @Override
    public List<? extends SheetView> sheets() {
        return sheets;
    }

    @Override
    public @Nullable SheetView sheet(String name) {
        SheetCells found = structure.sheet(name);
        return found == null ? null : sheets.get(found.index());
    }

    @Override
    public @Nullable Definition definition(String name, int scope) {
        DefinedName found = source.name(name, scope);
        return found == null ? null : new Definition(structure.tree(found), found.scope());
    }

    @Override
    public List<ExcelTable> tables() {
        return structure.tables();
    }

    @Override
    public DateSystem dates() {
        return structure.dates();
    }

    @Override
    public LocalDateTime now() {
        return now;
    }

    @Override
    public Caller caller() {
        return source.caller();
    }

    @Override
    public @Nullable BuiltIn function(Node.FunctionCall call) {
        BuiltIn declared = structure.function(call);
        return declared != null ? declared : source.standIn(MacroName.of(call));
    }

    /** An error value is not kept, since each cell is the start of its own. */
    @Override
    public Operand remembered(BuiltIn function, List<Operand> arguments, Supplier<Operand> result) {
        Remembered key = new Remembered(function.name(), arguments);
        Kept known = kept.get(key);
        Operand value = known == null ? result.get() : (Operand) known.value;
        boolean keeps = known == null
                && value instanceof Scalar scalar
                && scalar.value().kind() != CellKind.ERROR;
        for (Operand argument : arguments) {
            if (argument instanceof Area area) {
                SheetCells sheet = structure.sheets().get(area.sheet().index());
                keeps = keeps && source.isSettled(sheet, area.range());
                if (known != null) {
                    source.require(sheet, area.range());
                }
            }
        }
        if (keeps) {
            keep(key, new Kept(value, RESULT_WEIGHT));
        }
        return value;
    }

    private void keep(Object key, Kept value) {
        kept.put(key, value);
        weight += value.weight;
        for (Iterator<Kept> eldest = kept.values().iterator(); weight > MOST_KEPT && kept.size() > 1; eldest.remove()) {
            weight -= eldest.next().weight;
        }
    }

    private final class View implements SheetView {
        private final SheetCells cells;

        View(SheetCells cells) {
            this.cells = cells;
        }

        @Override
        public int index() {
            return cells.index();
        }

        @Override
        public String name() {
            return cells.name();
        }

        @Override
        public int lastRow() {
            return cells.lastRow();
        }

        @Override
        public CellValue value(int row, int column) {
            return source.read(cells, row, column);
        }

        @Override
        public @Nullable Formula formula(int row, int column) {
            FormulaCell formula = cells.formula(row, column);
            return formula == null ? null : formula.formula;
        }

        @Override
        public @Nullable CellRange spill(int row, int column) {
            FormulaCell formula = cells.formula(row, column);
            boolean starts = formula != null && formula.isArray() && formula.row() == row && formula.column() == column;
            return formula == null || !starts || ErrorValue.SPILL.is(value(row, column)) ? null : source.spill(formula);
        }

        @Override
        public boolean isHidden(int row) {
            return cells.hiddenRows().get(row);
        }

        @Override
        public boolean isSubtotal(int row, int column) {
            FormulaCell formula = cells.formula(row, column);
            return formula != null && formula.shape.has(Trait.SUBTOTAL);
        }

        @Override
        public <T> T derived(CellRange range, Class<T> kind, Supplier<T> maker) {
            source.require(cells, range);
            Derived key = new Derived(index(), range, kind);
            Kept known = kept.get(key);
            if (known == null) {
                known = new Kept(maker.get(), (long) new Area(this, range).variedRows() * range.columns());
                keep(key, known);
            }
            return kind.cast(known.value);
        }
    }
}
