package org.queuebook.templates;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.InputTable;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.request.WordPatterns;
import org.queuebook.table.words.TimePeriod;
import org.queuebook.templates.kit.OwnTable;
import org.queuebook.templates.kit.Values;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Puts the user's table of wards among the values of the beds template, in patients a day and days. */
final class WardRows {
    private static final WordPatterns STAY = WordPatterns.of("STAY", "AVERAGE LENGTH CALLS ACTUAL FORECAST DURATION")
            .lenient();

    private WardRows() {}

    static void copy(OwnTable file, Values values) {
        for (String name : List.of("wards", "arrivals", "stay", "beds")) {
            if (values.isGiven(name)) {
                throw QueuebookException.invalid(name, "the table gives the wards; leave " + name + " out");
            }
        }
        InputTable table = file.read(
                List.of(
                        WantedColumn.of(Parameter.of("arrivals", Unit.NUMBER, "Patients"))
                                .headedBy(Role.CALLS),
                        WantedColumn.of(Parameter.of("stay", Unit.NUMBER, "Stay")
                                        .positive())
                                .headedBy(STAY),
                        WantedColumn.of(Parameter.of("beds", Unit.WHOLE, "Beds").optional()),
                        WantedColumn.of(Parameter.of("ward", Unit.TEXT, "Ward").optional())
                                .holding(WantedColumn.Holds.LABELS)),
                Set.of());
        file.report(table);
        List<Integer> items = IntStream.range(0, table.size()).boxed().toList();
        String arrivals = OwnTable.header(table, "arrivals");
        String stay = OwnTable.header(table, "stay");
        double period = days(file, arrivals, TimePeriod.ofRate(arrivals).or(() -> TimePeriod.in(arrivals)));
        values.putByRow("arrivals", times(OwnTable.cells(table, "arrivals", items), 1 / period));
        values.putByRow("stay", times(OwnTable.cells(table, "stay", items), days(file, stay, TimePeriod.in(stay))));
        values.putByRow("beds", OwnTable.cells(table, "beds", items));
        values.putByRow(
                "wards",
                items.stream()
                        .map(item -> CellValue.of(table.label("ward", item)))
                        .toList());
    }

    private static double days(OwnTable file, String header, Optional<TimePeriod> unit) {
        double days =
                unit.map(period -> period.seconds() / DateUtil.SECONDS_PER_DAY).orElse(1.0);
        if (unit.isEmpty()) {
            file.warn("Column " + header + " names no unit of time, and was taken to count by the day; if it does not,"
                    + " put its unit in the header.");
        } else if (days != 1) {
            file.source("converted", header + " from " + unit.get().name() + "s to days");
        }
        return days;
    }

    private static List<CellValue> times(List<CellValue> cells, double factor) {
        return cells.stream()
                .map(cell -> cell.kind() == CellKind.NUMBER ? CellValue.of(cell.number() * factor) : cell)
                .toList();
    }
}
