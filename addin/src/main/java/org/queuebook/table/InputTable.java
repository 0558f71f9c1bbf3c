package org.queuebook.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.Value;
import org.queuebook.failure.Message;
import org.queuebook.table.headers.CallGrid;
import org.queuebook.table.notes.ItemProblems;
import org.queuebook.table.notes.Layout;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.search.Extent;
import org.queuebook.table.values.ColumnValues;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;

/**
 * A table as it was read. Its items are its rows of data, from the top, without totals, notes and empty rows. In a
 * {@link CallGrid} they are its cells that hold calls, day by day.
 */
public final class InputTable {
    /** A workbook of one sheet that holds a table in the usual form, and the sheet that the table came from. */
    public record Upright(WorkbookFile file, Sheet source) {}

    private final Extent extent;
    private final int[] rows;
    private final Map<String, ColumnValues> columns;
    private final ItemProblems problems;
    private final ReadingNotes notes;
    private final Layout layout;
    private final Optional<Upright> copy;

    InputTable(
            Extent extent,
            int[] rows,
            Map<String, ColumnValues> columns,
            ItemProblems problems,
            ReadingNotes notes,
            Layout layout,
            Optional<Upright> copy) {
        this.copy = copy;
        this.extent = extent;
        this.rows = rows;
        this.columns = columns;
        this.problems = problems;
        this.notes = notes;
        this.layout = layout;
    }

    public Extent extent() {
        return extent;
    }

    /** What was read in place of the file, if the table had no headers or lay on its side. */
    public Optional<Upright> copy() {
        return copy;
    }

    /** The number of items, at least 1. */
    public int size() {
        return rows.length;
    }

    /** The sheet's row of an item. Rows rise, except in a grid; those between them are not data. */
    public int row(int item) {
        return rows[item];
    }

    /** A parameter's values, unless it was given or the table has none. A required one that was not given is here. */
    public Optional<ColumnValues> column(String parameter) {
        return Optional.ofNullable(columns.get(parameter));
    }

    /** An item's number in a column; NaN if it is blank, or the table lacks the column. */
    public double number(String parameter, int item) {
        return column(parameter).map(column -> column.values()[item]).orElse(Double.NaN);
    }

    /** An item's text in a column of labels; empty if it is blank, or the table lacks the column. */
    public String label(String parameter, int item) {
        return column(parameter)
                .map(column -> column.argument(item) instanceof Value.Text text
                        ? text.text().strip()
                        : "")
                .orElse("");
    }

    /** Why an item cannot be computed, such as {@code B7: calls must be 0 or more; got -3}; null for a sound one. */
    public @Nullable CharSequence problem(int item) {
        return problems.of(item);
    }

    /** Whether an item's problem is a value that is missing or no number, and not only one out of range. */
    public boolean isWrongType(int item) {
        return problems.isWrongType(item);
    }

    /** What was taken from where, how it was read and what was left out. Flags and defaults are not among it. */
    public List<ReadingNotes.Entry> report() {
        return notes.lines();
    }

    /** Readings that the user should check. */
    public List<Message> warnings() {
        return notes.warnings();
    }

    public Layout layout() {
        return layout;
    }
}
