package org.queuebook.formula.builtin.array;

import java.util.List;
import java.util.stream.IntStream;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.workbook.CellValue;

/** An array seen as a list of its rows, or of its columns. */
record ArrayLines(Rectangle array, boolean areColumns) {
    int count() {
        return areColumns ? array.columns() : array.rows();
    }

    /** The items in each. */
    int length() {
        return areColumns ? array.rows() : array.columns();
    }

    CellValue at(int line, int item) {
        return areColumns ? array.at(item, line) : array.at(line, item);
    }

    Rectangle line(int line) {
        return areColumns ? array.part(0, line, length(), 1) : array.part(line, 0, 1, length());
    }

    /** The positions of them all. */
    List<Integer> positions() {
        ItemArray.checkSize(count(), length());
        return IntStream.range(0, count()).boxed().toList();
    }

    /** The array of those at some positions; {@code #CALC!} if there are none. */
    ItemArray chosen(List<Integer> positions) {
        return areColumns
                ? ItemArray.of(length(), positions.size(), (row, column) -> at(positions.get(column), row))
                : ItemArray.of(positions.size(), length(), (row, column) -> at(positions.get(row), column));
    }
}
