package org.queuebook.job.forecast;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.Task;
import org.queuebook.table.InputTable;
import org.queuebook.table.TableReader;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.times.MomentText;
import org.queuebook.workbook.WorkbookFile;

/** A small table that an option names, such as the holidays. A fault in any of its rows refuses the run. */
final class SideTable {
    private final String place;
    private final InputTable table;

    /** Reads it; the first column is the one that tells it from other tables. */
    SideTable(Task task, Path file, String what, List<WantedColumn> columns) {
        this.place = "the " + what + " in " + file.getFileName();
        Overrides given = TableOptions.overrides(task.options().given());
        // What was said of the history's layout does not hold for this file, but its order of dates does.
        Overrides overrides = new Overrides(
                Optional.empty(),
                OptionalInt.empty(),
                Map.of(),
                Map.of(),
                given.dateOrder(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        TableRequest request = new TableRequest(
                TableRequest.RowKind.CASE, columns, Set.of(), overrides, (name, value) -> Remedies.column(name));
        try (WorkbookFile workbook =
                TableReader.open(file, () -> task.options().passwords().apply(file), overrides)) {
            this.table = new TableReader(workbook, request, OwnColumns.NONE).table();
        } catch (QueuebookException refusal) {
            boolean lacksColumn = refusal.remedies().stream()
                    .anyMatch(remedy -> remedy.option().equals("column"));
            throw lacksColumn
                    ? refusal("a column was not found; its headers are "
                                    + columns.stream()
                                            .limit(4)
                                            .map(WantedColumn::name)
                                            .collect(joining(", ")))
                            .causedBy(refusal)
                    : refusal.at(place);
        }
        for (int item = 0; item < table.size(); item++) {
            CharSequence problem = table.problem(item);
            if (problem != null) {
                throw refusal(problem);
            }
        }
        table.report().stream()
                .filter(line -> Message.of(line.text()).remedies().stream()
                        .anyMatch(remedy -> remedy.option().equals("date_order")))
                .forEach(line ->
                        task.findings().warn(Message.of("In " + place + ", dates were read from ", line.text(), ".")));
        task.findings().source(what, FigureText.count(table.size(), "row") + " of " + file.getFileName());
    }

    static Parameter optional(String name, Unit unit, String... spellings) {
        return Parameter.of(name, unit, name).optional().spelled(spellings);
    }

    static WantedColumn moments(Parameter parameter) {
        return WantedColumn.of(parameter).holding(WantedColumn.Holds.MOMENTS);
    }

    int size() {
        return table.size();
    }

    boolean has(String column) {
        return table.column(column).isPresent();
    }

    /** NaN for a blank, or where the table lacks the column. */
    double number(String column, int item) {
        return table.number(column, item);
    }

    String text(String column, int item) {
        return table.label(column, item);
    }

    LocalDate date(String column, int item) {
        double seconds = number(column, item);
        if (!(seconds >= MomentText.DAY)) {
            throw refusal(item, column + " must be a date with its year, such as 2027-03-01");
        }
        return LocalDate.ofEpochDay((long) (seconds / MomentText.DAY));
    }

    QueuebookException refusal(int item, String cause) {
        return refusal("row " + (table.row(item) + 1) + ": " + cause);
    }

    QueuebookException refusal(CharSequence cause) {
        return QueuebookException.invalid(cause).at(place);
    }
}
