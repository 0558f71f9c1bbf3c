package org.queuebook.templates.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuebook.Queuebook;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.ServiceCost;
import org.queuebook.formula.lambda.LambdaUse;
import org.queuebook.formula.lambda.Lambdas;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.Marks;

/**
 * A finished template, with every formula's value stored. The same description always gives the same bytes.
 *
 * @param problems why results are missing, each with its place; none if all were computed
 * @param warnings what its user should know before opening it
 */
public record BookFile(byte[] bytes, List<String> problems, List<Message> warnings) {
    private static final String FROZEN = "OK. These are fixed values: changing an input changes no result.";

    /** Lays out, computes and packs a book, whose service formulas call this address. */
    public static BookFile of(Book book, String url) {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            // Sheets refer to names that later ones define. Computing parses every formula anyway.
            workbook.setCellFormulaValidation(false);
            TemplateStyles styles = new TemplateStyles(workbook, book.currency);
            String status = Status.complete(book);
            Page summary = new Page(workbook, styles, SummarySheet.NAME);
            List<XSSFChart> frames = new SummarySheet(summary, book).write(status, url);
            for (Table table : book.tables) {
                new TableSheet(new Page(workbook, styles, table.name), table).write();
                workbook.setSheetHidden(workbook.getSheetIndex(table.name), table.isHidden);
            }
            WorkingsSheet workings = new WorkingsSheet(new Page(workbook, styles, WorkingsSheet.NAME));
            book.replies.forEach(reply -> workings.add(reply.cell(), reply.request()));
            book.workings.forEach(working -> workings.add(working.name(), working.formula()));
            List<ChartDrawing> charts = book.charts.stream()
                    .map(chart -> new ChartDrawing(chart, workings))
                    .toList();
            book.ranges.forEach(range -> summary.name(range.name(), range.formula()));
            workbook.setSheetHidden(workbook.getSheetIndex(WorkingsSheet.NAME), true);
            summary.name(Marks.VERSION_NAME, Integer.toString(Marks.VERSION));

            compute(workbook);
            List<String> problems = problems(workbook, book);
            for (int i = 0; i < charts.size(); i++) {
                charts.get(i).draw(frames.get(i), workbook);
            }
            if (book.kind == Formulas.VALUES) {
                freeze(workbook);
            }
            ServiceCost cost = new ServiceCost();
            formulas(workbook).forEach(cell -> cost.add(cell.getCellFormula()));
            return new BookFile(
                    Packing.pack(workbook, book.title, hiddenNames(book), lambdas(workbook, book)),
                    problems,
                    cost.warning().stream().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void compute(XSSFWorkbook workbook) {
        Queuebook.register(workbook);
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        for (Cell cell : formulas(workbook)) {
            Check.notInterrupted();
            evaluator.evaluateFormulaCell(cell);
        }
    }

    /** A line for each run of rows that fail for one reason. */
    private static List<String> problems(XSSFSheet sheet, Table table) {
        int column = table.indexOf("reason");
        IntFunction<String> reason = row -> sheet.getRow(row).getCell(column).getStringCellValue();
        List<String> problems = new ArrayList<>();
        int end = Table.FIRST_ROW + table.rows;
        int first = Table.FIRST_ROW;
        for (int next = first + 1; next <= end; next++) {
            if (next < end && reason.apply(next).equals(reason.apply(first))) {
                continue;
            }
            if (!reason.apply(first).isEmpty()) {
                String rows = next == first + 1 ? "row " + next : "rows " + (first + 1) + " to " + next;
                problems.add(table.name + ", " + rows + ": " + reason.apply(first));
            }
            first = next;
        }
        return problems;
    }

    private static List<String> problems(XSSFWorkbook workbook, Book book) {
        List<String> problems = new ArrayList<>();
        for (Table table : book.tables) {
            problems.addAll(problems(workbook.getSheet(table.name), table));
        }
        CellReference place = new CellReference(workbook.getName(Status.NAME).getRefersToFormula());
        String status = workbook.getSheetAt(0)
                .getRow(place.getRow())
                .getCell(place.getCol())
                .getStringCellValue();
        // Where a row is at fault the status repeats its reason, after the place.
        String reason = status.substring(status.indexOf(':') + 1);
        if (!status.equals(Status.OK) && problems.stream().noneMatch(problem -> problem.endsWith(":" + reason))) {
            problems.add(0, status);
        }
        return List.copyOf(problems);
    }

    /** Totals are frozen too: were they live beside fixed results, a changed input would mix old and new. */
    private static void freeze(XSSFWorkbook workbook) {
        for (Cell cell : formulas(workbook)) {
            boolean isStatus = cell.getCachedFormulaResultType() == CellType.STRING
                    && cell.getStringCellValue().equals(Status.OK);
            cell.removeFormula();
            if (isStatus) {
                cell.setCellValue(FROZEN);
            } else if (cell.getCellType() == CellType.STRING
                    && cell.getStringCellValue().isEmpty()) {
                cell.setBlank();
            }
        }
    }

    private static List<Cell> formulas(XSSFWorkbook workbook) {
        List<Cell> formulas = new ArrayList<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                row.forEach(formulas::add);
            }
        }
        formulas.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
        return formulas;
    }

    private static List<DefinedName> lambdas(XSSFWorkbook workbook, Book book) {
        return book.kind != Formulas.LAMBDA
                ? List.of()
                : Lambdas.neededBy(formulas(workbook).stream()
                        .flatMap(cell -> LambdaUse.callsIn(cell.getCellFormula()).stream())
                        .collect(Collectors.toSet()));
    }

    private static Set<String> hiddenNames(Book book) {
        Set<String> names = new HashSet<>(Set.of(Marks.VERSION_NAME));
        book.replies.forEach(reply -> names.add(reply.cell()));
        book.workings.forEach(working -> names.add(working.name()));
        book.tables.forEach(table ->
                table.columns().stream().filter(Column::isHidden).forEach(column -> names.add(table.all(column.key))));
        return names;
    }
}
