package org.queuebook.job.staff.plan;

import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.FailureKind;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.run.Findings;
import org.queuebook.table.InputTable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.SheetNames;

/** Gives a row that cannot be computed its note, with the cell and the cause. Threads may share it. */
final class RowFailures {
    private final Staffed staffed;
    private final InputTable table;
    private final @Nullable FailureKind[] kinds;

    RowFailures(Staffed staffed) {
        this.staffed = staffed;
        this.table = staffed.forecast().table();
        this.kinds = new FailureKind[table.size()];
    }

    /** Puts the failures in the report, from the top, with their sheet if the file has sheets. */
    void report(Findings findings, boolean namesSheet) {
        String sheet = namesSheet ? SheetNames.shown(table.extent().sheet().name()) + "!" : "";
        for (int item = 0; item < kinds.length; item++) {
            FailureKind kind = kinds[item];
            if (kind != null) {
                String note = staffed.note(item).orElseThrow();
                Matcher parts = Note.FAILURE.matcher(note);
                String place = parts.matches() ? parts.group(1) : place(item);
                findings.fail(
                        place.startsWith("row") ? place : sheet + place, kind, parts.matches() ? parts.group(2) : note);
            }
        }
    }

    /** Fails an item that the table could not read, and tells whether this is one. */
    boolean unreadable(int item) {
        CharSequence problem = table.problem(item);
        if (problem != null) {
            fail(item, FailureKind.INVALID, problem);
        }
        return problem != null;
    }

    /** Fails an item that the model refused. A stop is no fault of the row, and goes on up. */
    void refused(int item, QueuebookException refusal) {
        Check.notInterrupted();
        staffed.clear(item);
        fail(item, refusal.kind(), place(item, refusal.parameter()) + ": " + refusal.getMessage());
    }

    /** An item's cell in a grid, and otherwise its row. */
    String place(int item) {
        return place(item, Optional.empty());
    }

    private String place(int item, Optional<String> parameter) {
        int row = table.row(item);
        return staffed.forecast()
                .grid()
                .map(grid -> new CellAddress(row, grid.column(item)).toString())
                .or(() -> table.layout().sources().stream()
                        .filter(source -> source.name().equals(parameter.orElse("")))
                        .flatMap(source -> source.letters().stream())
                        .findFirst()
                        .map(letters -> letters + (row + 1)))
                .orElse("row " + (row + 1));
    }

    private void fail(int item, FailureKind kind, CharSequence note) {
        staffed.addNote(item, note.toString());
        kinds[item] = kind;
    }
}
