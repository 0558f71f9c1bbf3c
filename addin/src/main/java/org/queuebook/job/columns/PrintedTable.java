package org.queuebook.job.columns;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuebook.catalog.NumberText;
import org.queuebook.job.output.Content;
import org.queuebook.table.InputTable;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.PlainCsv;
import org.queuebook.workbook.number.WrittenNumber;

/** A table and its results for a program to read: one header line, then the rows of data, with no titles or totals. */
record PrintedTable(WorkbookFile workbook, InputTable table, ItemRows items, Set<Integer> own, List<NewColumn> results)
        implements Content {
    @Override
    public void writeTo(OutputStream stream) throws IOException {
        int[] columns = IntStream.rangeClosed(
                        table.extent().firstColumn(), table.extent().lastColumn())
                .filter(column -> !own.contains(column))
                .toArray();
        Map<String, String> headers = new HashMap<>();
        table.layout().headers().forEach(header -> headers.put(header.letters(), header.text()));
        PlainCsv csv = new PlainCsv(stream, workbook.date1904());
        for (int column : columns) {
            csv.add(headers.getOrDefault(CellAddress.letters(column), ""));
        }
        results.forEach(result -> csv.add(result.header()));
        csv.endLine();
        Set<Integer> numeric = table.layout().sources().stream()
                .filter(source -> table.column(source.name()).isPresent())
                .flatMap(source -> source.letters().stream().map(CellAddress::columnOf))
                .collect(Collectors.toSet());
        Cell cell = new Cell();
        try (Rows rows = workbook.rows(table.extent().sheet().index())) {
            while (rows.next() && rows.row().index() <= table.extent().lastRow()) {
                int item = items.at(rows.row().index());
                if (item < 0) {
                    continue;
                }
                for (int column : columns) {
                    Cell input = rows.row().cell(column);
                    csv.add(numeric.contains(column) ? asNumber(input, cell) : input);
                }
                for (NewColumn result : results) {
                    cell.reset(0);
                    result.cells().fill(item, cell);
                    csv.add(cell);
                }
                csv.endLine();
            }
        }
        csv.flush();
    }

    /** Text such as {@code 12,5} or {@code 80%} as a plain number, where it can be read in one way only. */
    private static Cell asNumber(Cell input, Cell spare) {
        String text = input.text().strip();
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        char sign = WrittenNumber.decimalSign(digits);
        double number = WrittenNumber.parse(digits, sign == ',' ? ',' : '.');
        if (sign == WrittenNumber.AMBIGUOUS || Double.isNaN(number)) {
            return input;
        }
        spare.reset(0);
        spare.setNumber(percent ? NumberText.fromPercent(number) : number);
        return spare;
    }
}
