package org.queuebook.workbook.imported;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.queuebook.failure.Check;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.number.WrittenNumber;

/** What a pass down a sheet shows of its columns: how wide they are, and which of them hold numbers written as text. */
final class TextColumns {
    private static final int WIDEST = 40;
    private static final int NUMBER_WIDTH = 9;

    /** More digits than this are not exact in a double, and are an identifier. */
    private static final int MOST_DIGITS = 15;

    private final NavigableMap<Integer, Integer> widths = new TreeMap<>();
    private final BitSet points = new BitSet();
    private final BitSet commas = new BitSet();
    private final BitSet ambiguous = new BitSet();
    private final BitSet other = new BitSet();

    TextColumns(Rows rows) {
        while (rows.next()) {
            Row row = rows.row();
            for (int i = 0; i < row.size(); i++) {
                Cell cell = row.at(i);
                // A title alone in its row runs on over the empty cells beside it.
                int width = cell.format().isTemporal()
                        ? cell.format().code().length()
                        : row.size() > 1 ? cell.text().length() : 0;
                widths.merge(cell.column(), Math.min(WIDEST, Math.max(NUMBER_WIDTH, width + 2)), Math::max);
                note(cell.column(), cell.text().strip());
            }
            Check.notInterrupted();
        }
    }

    NavigableMap<Integer, Integer> widths() {
        return widths;
    }

    /** The number that a cell's text is, if all the figures of its column can be read in one way only; else NaN. */
    double number(Cell cell) {
        int column = cell.column();
        boolean isSure = !other.get(column)
                && (points.get(column) != commas.get(column) || !(points.get(column) || ambiguous.get(column)));
        return isSure ? WrittenNumber.parse(cell.text().strip(), commas.get(column) ? ',' : '.') : Double.NaN;
    }

    private void note(int column, String text) {
        if (!WrittenNumber.isNumber(text)) {
            return;
        }
        char sign = WrittenNumber.decimalSign(text);
        // 0800 and 08.30 are times or codes, +4412345 is a phone number, and 12E3 may be a name.
        boolean isCode = text.length() > MOST_DIGITS || text.matches("0\\d.*|\\+.*|.*[eE].*");
        other.set(column, other.get(column) || isCode);
        points.set(column, points.get(column) || sign == '.');
        commas.set(column, commas.get(column) || sign == ',');
        ambiguous.set(column, ambiguous.get(column) || sign == WrittenNumber.AMBIGUOUS);
    }
}
