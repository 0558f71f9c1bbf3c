package org.queuebook.job.schedule;

import static org.queuebook.job.schedule.NeedTable.NEED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.Task;
import org.queuebook.job.staff.StaffDeclaration;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.StaffingRows;
import org.queuebook.job.tables.CatalogColumns;
import org.queuebook.table.Forecast;
import org.queuebook.table.TableReader;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.TableRequest;
import org.queuebook.workbook.WorkbookFile;

/** Finds the table with a column of need or, failing that, a forecast to staff. */
final class NeedReader {
    private static final Parameter COLUMN = Parameter.of(NEED, Unit.NUMBER, "People needed at work")
            .spelled(
                    Figure.AGENTS.header(),
                    "Agents required",
                    "Agents needed",
                    "Needed",
                    "Required",
                    "Requirement",
                    "Required staff",
                    "Staff needed");

    private NeedReader() {}

    static Forecast read(Task task, OptionValues given, List<String> flags) {
        WorkbookFile file = task.workbook();
        Overrides overrides = TableOptions.overrides(given);
        List<Parameter> withNeed = new ArrayList<>(List.of(COLUMN));
        StaffingRows.parameters()
                .forEach(each -> withNeed.add(each.name().equals("interval") ? each : each.optional()));
        // The staff job puts its results for a grid on a sheet of its own, which the reader would pass over.
        List<String> staffed = file.marks().sheets().stream()
                .filter(own -> own.job().equals(StaffDeclaration.JOB.name()))
                .map(own -> file.sheets().get(own.sheet()).name())
                .toList();
        Optional<String> sheet = overrides
                .sheet()
                .or(() -> staffed.stream().filter(name -> staffed.size() == 1).findFirst());
        TableReader reader = reader(file, withNeed, flags, overrides.onSheet(sheet));
        try {
            String named = overrides.columns().getOrDefault(NEED, "");
            Optional<Forecast> found =
                    named.equalsIgnoreCase(Overrides.NO_COLUMN) ? Optional.empty() : withNeed(reader, given, named);
            return found.orElseGet(() -> staffable(file, given, flags));
        } catch (QueuebookException refusal) {
            try {
                task.show(reader::survey);
            } catch (QueuebookException unreadable) {
                refusal.addSuppressed(unreadable);
            }
            throw refusal;
        }
    }

    /** The reader offers one value for all rows only where it finds no column. */
    static boolean lacksColumn(QueuebookException refusal, String name) {
        return refusal.remedies().stream().anyMatch(remedy -> remedy.option().equals(name));
    }

    private static Optional<Forecast> withNeed(TableReader reader, OptionValues given, String named) {
        try {
            return Optional.of(reader.withTimeline(StaffingRows.interval(given)));
        } catch (QueuebookException refusal) {
            if (named.isEmpty() && lacksColumn(refusal, NEED)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private static Forecast staffable(WorkbookFile file, OptionValues given, List<String> flags) {
        OptionValues others = new OptionValues(
                given.given().stream()
                        .filter(each -> !OptionValues.key(each.name()).equals(NEED))
                        .toList(),
                List.of());
        try {
            return reader(file, StaffingRows.parameters(), flags, TableOptions.overrides(others))
                    .withTimeline(StaffingRows.interval(given));
        } catch (QueuebookException refusal) {
            if (refusal.parameter().equals(Optional.of("calls"))) {
                throw QueuebookException.invalid(
                                NEED,
                                Message.of(
                                        "no column is headed Need or Required agents; name it with ",
                                        Remedy.of("column", NEED, Remedy.LETTER),
                                        ". Nor is this a forecast to staff: ",
                                        refusal.message()))
                        .causedBy(refusal);
            }
            throw refusal;
        }
    }

    private static TableReader reader(
            WorkbookFile file, List<Parameter> columns, List<String> flags, Overrides overrides) {
        TableRequest request = CatalogColumns.forecast(columns, Set.copyOf(flags), overrides, Remedy::of);
        return new TableReader(file, request, OwnColumns.NONE);
    }
}
