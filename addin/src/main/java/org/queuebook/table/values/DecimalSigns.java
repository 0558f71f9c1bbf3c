package org.queuebook.table.values;

import static org.queuebook.workbook.number.WrittenNumber.AMBIGUOUS;
import static org.queuebook.workbook.number.WrittenNumber.NO_SIGN;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.CsvWorkbook;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * Decides the decimal sign of each column's numbers in text. The column's own cells speak first, then the table's other
 * columns, then the sizes of its numbers and the file's separator. What they leave open is refused.
 */
final class DecimalSigns {
    private final Optional<Character> given;
    private final char separator;
    private final IdentityHashMap<RawColumn, Evidence> evidence = new IdentityHashMap<>();

    /** A column's sign, and what to say of it after the column's name. */
    record Decision(char sign, String reading) {}

    private static final class Evidence {
        private int points;
        private int commas;
        private int firstAmbiguous = -1;
        private double leastAmbiguous = Double.POSITIVE_INFINITY;
        private double largestPlain;
        private boolean percentages;

        char shown() {
            return points == commas ? NO_SIGN : points > commas ? '.' : ',';
        }
    }

    DecimalSigns(WorkbookFile file, Optional<Character> given, List<RawColumn> columns) {
        this.given = given;
        this.separator = file instanceof CsvWorkbook text ? text.separator() : NO_SIGN;
        columns.forEach(cells -> evidence.put(cells, gather(cells)));
    }

    /** Decides for a column; {@code isVolume} says that it counts calls, which run into thousands and seldom have decimals. */
    Decision of(RawColumn cells, boolean isVolume) {
        Evidence own = Objects.requireNonNull(evidence.get(cells));
        char sign = given.orElse(own.shown());
        if (sign == NO_SIGN && own.firstAmbiguous >= 0) {
            sign = settle(cells, own, isVolume);
        }
        if (own.firstAmbiguous < 0) {
            return new Decision(
                    sign == NO_SIGN ? '.' : sign, sign == ',' && own.commas > 0 ? ", with a decimal comma" : "");
        }
        String example = digitsOf(cells.text(own.firstAmbiguous));
        boolean isPlain = sign == '.' && example.indexOf('.') >= 0 && own.points > 0;
        return new Decision(
                sign,
                isPlain ? "" : ", with " + example + " read as " + Check.show(WrittenNumber.parse(example, sign)));
    }

    /** A text without the unit or percent sign after its number. */
    static String digitsOf(String text) {
        int end = text.length();
        while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    private char settle(RawColumn cells, Evidence own, boolean isVolume) {
        String example = cells.text(own.firstAmbiguous);
        char mark = example.indexOf(',') >= 0 ? ',' : '.';
        char other = mark == ',' ? '.' : ',';
        // Among 870 and 990, a volume of 1.020 is a thousand; and no column that groups its digits holds a plain 1250.
        boolean looksGrouped =
                isVolume && own.largestPlain >= 100 && own.largestPlain < 1000 && own.leastAmbiguous < 10;
        char elsewhere = shownByTable();
        if (own.percentages || own.largestPlain >= 1000) {
            return mark;
        }
        if (looksGrouped && elsewhere != mark && !(separator == ',' && mark == '.')) {
            return other;
        }
        // Habit alone never turns a volume of 1.120 into one call.
        char habit = separator == ',' ? '.' : separator == ';' && mark == ',' ? ',' : NO_SIGN;
        char usual = isVolume && habit == mark ? NO_SIGN : habit;
        char sign = elsewhere != NO_SIGN ? elsewhere : usual;
        if (sign != NO_SIGN && !looksGrouped) {
            return sign;
        }
        // A count with three decimals is rare, and a time of over a thousand is too.
        boolean pointIsLikelier = (isVolume ? other : mark) == '.';
        String likelier = pointIsLikelier ? "point" : "comma";
        String unlikelier = pointIsLikelier ? "comma" : "point";
        throw QueuebookException.invalid(
                "decimal",
                Message.of(
                        cells.place(own.firstAmbiguous) + ": the " + (mark == ',' ? "comma" : "point") + " in "
                                + Spelling.quote(example)
                                + " could separate thousands or decimals, and nothing in the table shows which; give"
                                + " the decimal sign with ",
                        Remedy.of("decimal", likelier).choosing(likelier, unlikelier),
                        " or ",
                        Remedy.of("decimal", unlikelier)));
    }

    private char shownByTable() {
        boolean points = false;
        boolean commas = false;
        for (Map.Entry<RawColumn, Evidence> each : evidence.entrySet()) {
            points |= each.getValue().points > 0;
            commas |= each.getValue().commas > 0;
        }
        return points == commas ? NO_SIGN : points ? '.' : ',';
    }

    private static Evidence gather(RawColumn cells) {
        Evidence found = new Evidence();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.kind(i) == CellKind.NUMBER) {
                // A real number among texts shows nothing of how those are written, unless it was text itself.
                boolean wasText = cells.isFromText() || cells.number(i) < 1000;
                found.largestPlain = Math.max(found.largestPlain, wasText ? cells.number(i) : 0);
            } else if (cells.isFigure(i) && !cells.repeats(i)) {
                note(found, i, cells.text(i));
            }
        }
        return found;
    }

    private static void note(Evidence found, int at, String text) {
        String digits = digitsOf(text);
        char sign = WrittenNumber.decimalSign(digits);
        found.points += sign == '.' ? 1 : 0;
        found.commas += sign == ',' ? 1 : 0;
        if (sign == AMBIGUOUS) {
            found.firstAmbiguous = found.firstAmbiguous < 0 ? at : found.firstAmbiguous;
            found.percentages |= text.endsWith("%");
            found.leastAmbiguous = Math.min(found.leastAmbiguous, WrittenNumber.parse(digits.replace(',', '.'), '.'));
        } else if (sign == NO_SIGN && digits.chars().allMatch(Character::isDigit) && !digits.isEmpty()) {
            double plain = WrittenNumber.parse(digits, '.');
            found.largestPlain = plain > found.largestPlain ? plain : found.largestPlain;
        }
    }
}
