package org.queuebook.job.whatif;

import static org.queuebook.workbook.number.DayNumbers.SECONDS_A_DAY;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.operand.ValueOrder;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.table.request.Overrides;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.CsvWorkbook;
import org.queuebook.workbook.number.DayNumbers;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.number.WrittenNumber;

/** Reads a small sheet as the texts that one would type for its cells, so that each keeps its unit. */
final class TypedCells {
    /** A number, and any unit after it. */
    private static final Pattern AMOUNT =
            Pattern.compile("((?:[-+*/]=)? *)([-+\u2212]?[\\d.,'\u2019 \u00A0\u202F]*\\d)( *(?:%|\\p{L}{1,8}\\.?)?)");

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private TypedCells() {}

    /** The cells that are not blank, by row and column. */
    static NavigableMap<Integer, NavigableMap<Integer, String>> read(
            WorkbookFile file, Overrides overrides, int mostRows) {
        Sheet sheet = file.worksheets().stream()
                .filter(each -> !each.hidden())
                .findFirst()
                .orElseThrow(() -> QueuebookException.invalid("it has no visible worksheet"));
        Recalculation formulas = Recalculation.ofMissingValues(file);
        NavigableMap<Integer, NavigableMap<Integer, String>> cells = new TreeMap<>();
        Map<CellAddress, Matcher> amounts = new LinkedHashMap<>();
        try (Rows rows = file.rows(sheet.index())) {
            while (rows.next()) {
                for (int i = 0; i < rows.row().size(); i++) {
                    Cell cell = rows.row().at(i);
                    CellAddress at = new CellAddress(rows.row().index(), cell.column());
                    CellValue value = cell.formula() == null ? cell.value() : computed(formulas, sheet, at);
                    String text = typed(value, cell.format(), file, at);
                    Matcher amount = AMOUNT.matcher(text.strip());
                    if (value.kind() == CellKind.TEXT && amount.matches() && WrittenNumber.isNumber(amount.group(2))) {
                        amounts.put(at, amount);
                    }
                    if (!text.isBlank()) {
                        cells.computeIfAbsent(at.row(), row -> new TreeMap<>()).put(at.column(), text);
                    }
                }
                Check.limit("values in rows", cells.size(), mostRows);
            }
        }
        char sign = overrides.decimalSign().orElseGet(() -> decimalSign(file, amounts.values()));
        amounts.forEach(
                (at, amount) -> Objects.requireNonNull(cells.get(at.row())).put(at.column(), plain(amount, sign, at)));
        return cells;
    }

    private static CellValue computed(Recalculation formulas, Sheet sheet, CellAddress at) {
        try {
            return formulas.value(sheet.index(), at.row(), at.column());
        } catch (QueuebookException uncomputed) {
            throw uncomputed.at(at.toString());
        }
    }

    private static String typed(CellValue value, NumberFormat format, WorkbookFile file, CellAddress at) {
        if (value.kind() == CellKind.ERROR) {
            throw QueuebookException.invalid(at + " is " + value + "; give it a value, or leave it blank");
        }
        if (value.kind() != CellKind.NUMBER) {
            return value.toString();
        }
        long seconds = Math.round(value.number() * SECONDS_A_DAY);
        return switch (format.meaning()) {
            case PLAIN -> value.toString();
            case PERCENT ->
                ValueOrder.shown(value.number())
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "%";
            case TIME, ELAPSED ->
                String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
            case DATE, DATE_TIME ->
                MOMENT.format(DayNumbers.moment(value.number(), file.date1904()))
                        .replace(" 00:00:00", "");
        };
    }

    /** The sign that the table's own numbers show, or else the point that goes with commas between fields. */
    private static char decimalSign(WorkbookFile file, Collection<Matcher> amounts) {
        Set<Character> shown = amounts.stream()
                .map(amount -> WrittenNumber.decimalSign(amount.group(2)))
                .collect(Collectors.toSet());
        if (shown.contains('.') != shown.contains(',')) {
            return shown.contains('.') ? '.' : ',';
        }
        return file instanceof CsvWorkbook text && text.separator() == ',' && !shown.contains(',')
                ? '.'
                : WrittenNumber.NO_SIGN;
    }

    /** A number with marks is written anew with a decimal point. One without keeps its digits, since it may be a code such as 007. */
    private static String plain(Matcher amount, char tableSign, CellAddress at) {
        String digits = amount.group(2);
        char own = WrittenNumber.decimalSign(digits);
        if (own == WrittenNumber.NO_SIGN) {
            return amount.group(1) + digits.replaceAll("['\u2019 \u00A0\u202F]", "") + amount.group(3);
        }
        char sign = own == WrittenNumber.AMBIGUOUS ? tableSign : own;
        if (sign == WrittenNumber.NO_SIGN) {
            throw QueuebookException.invalid(
                    "decimal",
                    Message.of(
                            at + ": the mark in " + Spelling.quote(digits)
                                    + " could separate thousands or decimals, and nothing in the table shows which; give the decimal sign with ",
                            Remedy.of("decimal", "point").choosing("point", "comma"),
                            " or ",
                            Remedy.of("decimal", "comma")));
        }
        return amount.group(1)
                + BigDecimal.valueOf(WrittenNumber.parse(digits, sign))
                        .stripTrailingZeros()
                        .toPlainString()
                + amount.group(3);
    }
}
