package org.queuebook.job.staff;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.Parameter;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.staff.plan.ForecastInputs;
import org.queuebook.job.staff.plan.PlanKind;
import org.queuebook.job.staff.plan.RowInput;
import org.queuebook.job.staff.plan.StaffOptions;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.workbook.ResultColumn;

/** The goals that each row was staffed for. As a column they go wherever the row goes, and a CSV file stays a table. */
final class AssumptionsColumn {
    /** A header with "goal" in it would be taken for an input by the next job. */
    static final String HEADER = "Assumptions";

    private static final Set<String> ALWAYS = Set.of("target", "within");
    private static final Set<String> DATA = Set.of("calls", "interval", "aht", ForecastInputs.ROSTER);

    private AssumptionsColumn() {}

    /** A grid has the same goals throughout, and only its first cell says them. */
    static NewColumn of(Staffed staffed, OptionValues options) {
        List<RowInput> inputs = staffed.inputs().all().stream()
                .filter(AssumptionsColumn::isTold)
                .filter(input ->
                        !staffed.kind().lacks().contains(input.parameter().name()))
                .toList();
        String kind = kindInWords(staffed.kind(), options);
        boolean isGrid = staffed.forecast().grid().isPresent();
        int width = Math.max(ResultCells.width(HEADER), text(kind, inputs, 0).length());
        return new NewColumn(HEADER, ResultColumn.TEXT, width, (item, cell) -> {
            if (item == 0 || !isGrid) {
                cell.setText(text(kind, inputs, item));
            }
        });
    }

    private static boolean isTold(RowInput input) {
        String name = input.parameter().name();
        return ALWAYS.contains(name) || (DATA.contains(name) ? input.given() : input.isUsed());
    }

    private static String kindInWords(PlanKind kind, OptionValues options) {
        return switch (kind) {
            case STEADY -> "";
            case CARRY_OVER -> "queue carried over";
            case SKILLS -> "groups share the queues";
            case DEADLINE ->
                "deadline "
                        + FigureText.duration(options.get(StaffOptions.DEADLINE).orElseThrow())
                        + options.get(StaffOptions.BACKLOG)
                                .map(items -> " / backlog " + FigureText.number(items, 2))
                                .orElse("");
        };
    }

    private static String text(String kind, List<RowInput> inputs, int item) {
        StringJoiner text = new StringJoiner(" / ");
        for (RowInput input : inputs) {
            Parameter parameter = input.parameter();
            if (Double.isFinite(input.at(item))) {
                text.add(parameter.name().replace('_', ' ') + " " + FigureText.value(input.at(item), parameter.unit()));
            }
        }
        return (kind.isEmpty() ? text : text.add(kind)).toString();
    }
}
