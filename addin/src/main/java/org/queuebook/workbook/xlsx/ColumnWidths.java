package org.queuebook.workbook.xlsx;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.number.Decimals;
import org.queuebook.workbook.xml.XmlElement;

/** A sheet's {@code cols} element, in which each child sets the width and style of a run of columns. */
final class ColumnWidths {
    private static final double WIDEST = 255;

    private final XmlElement cols;
    private final NavigableMap<Integer, XmlElement> runs = new TreeMap<>();
    private final int[] styles;

    ColumnWidths(XmlElement cols) {
        this.cols = cols;
        cols.children("col").forEach(run -> runs.put(run.whole("min", 1) - 1, run));
        styles = new int[runs.isEmpty() ? 0 : CellAddress.MAX_COLUMNS];
        runs.forEach((first, run) -> {
            int end = Math.min(run.whole("max", 0), styles.length);
            Arrays.fill(styles, Math.min(Math.max(first, 0), end), end, run.whole("style", 0));
        });
    }

    /** The style of a column's absent cells. */
    int styleOf(int column) {
        return column >= 0 && column < styles.length ? styles[column] : 0;
    }

    /** Shows a column, at least so wide. */
    void widen(int column, double width) {
        XmlElement run = isolate(column);
        if (!run.get("width").matches("[0-9]+(\\.[0-9]*)?") || Decimals.parse(run.get("width")) < width) {
            run.set("width", Decimals.print(Math.min(width, WIDEST))).set("customWidth", 1);
        }
        run.attributes().remove("hidden");
    }

    XmlElement element() {
        cols.children().clear();
        cols.children().addAll(runs.values());
        return cols;
    }

    /** Gives a column a run of its own, splitting the run that it is in. */
    private XmlElement isolate(int column) {
        Map.Entry<Integer, XmlElement> before = runs.floorEntry(column);
        XmlElement own = new XmlElement(cols.prefix() + "col");
        if (before != null && before.getValue().whole("max", 0) > column) {
            XmlElement run = before.getValue();
            own = run.emptyCopy();
            if (run.whole("max", 0) > column + 1) {
                runs.putIfAbsent(column + 1, run.emptyCopy().set("min", column + 2));
            }
            run.set("max", column);
        }
        runs.put(column, own.set("min", column + 1).set("max", column + 1));
        return own;
    }
}
