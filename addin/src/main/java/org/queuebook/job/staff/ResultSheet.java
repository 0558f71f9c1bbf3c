package org.queuebook.job.staff;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Marks;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.WorkbookFile;

/**
 * The sheet that takes the results of a table which has no room for them, or its totals.
 *
 * @param source the sheet of that table
 * @param stem what its name starts with
 */
record ResultSheet(Task task, Sheet source, String stem) {
    private static final int LONGEST_NAME = 31;

    ResultSheet(Task task, Sheet source) {
        this(task, source, "Staffing");
    }

    static boolean isOurs(WorkbookFile workbook, Sheet sheet) {
        return workbook.marks().sheets().contains(new Marks.OwnSheet(Staffer.JOB, sheet.index()));
    }

    /** An obstacle to writing an earlier sheet afresh, unless each of its cells may go. */
    static Optional<String> unlessAllMayGo(WorkbookFile workbook, int earlier, BiPredicate<Row, Cell> mayGo) {
        try (Rows rows = workbook.rows(earlier)) {
            while (rows.next()) {
                Row row = rows.row();
                for (int i = 0; i < row.size(); i++) {
                    if (!mayGo.test(row, row.at(i))) {
                        return Optional.of("has cells that this run would not write again");
                    }
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Adds the sheet, or takes that of an earlier run.
     *
     * @param obstacle why the sheet with an index cannot take the results, if it cannot
     * @param emptied drops the earlier results from the sheet with an index
     */
    SheetChanges in(Changes changes, IntFunction<Optional<String>> obstacle, IntFunction<SheetChanges> emptied) {
        for (int number = 1; ; number++) {
            String name = name(number);
            Sheet existing = task.workbook().sheet(name).orElse(null);
            if (existing == null) {
                task.findings().change("add the sheet '" + name + "'");
                return changes.addSheet(name, Staffer.JOB);
            }
            if (!isOurs(task.workbook(), existing)) {
                continue;
            }
            Optional<String> cause = obstacle.apply(existing.index());
            if (cause.isEmpty()) {
                task.findings().change("update the sheet '" + name + "'");
                return emptied.apply(existing.index());
            }
            task.findings()
                    .warn("The sheet '" + name + "' " + cause.get() + ", so it was left as it is, and is out of date.");
        }
    }

    /** Each table of a workbook has results of its own, so their name repeats that of its sheet, as far as it fits. */
    String name(int number) {
        String start = stem + (number == 1 ? "" : " " + number);
        if (task.workbook().format() == FileFormat.CSV) {
            return start;
        }
        String name = start + " (" + source.name() + ")";
        return name.length() <= LONGEST_NAME ? name : start + " (sheet " + (source.index() + 1) + ")";
    }
}
