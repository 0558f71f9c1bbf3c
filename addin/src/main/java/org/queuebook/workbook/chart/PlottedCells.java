package org.queuebook.workbook.chart;

import java.util.List;
import java.util.function.Function;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.xml.XmlText;

/**
 * Part of a column that a chart reads. Its markup holds the values too, for viewers that do not calculate.
 *
 * @param format the cells' number format
 */
public record PlottedCells(SheetRange range, String format, List<CellValue> values) {
    int size() {
        return values.size();
    }

    String numbers() {
        return "<numRef>" + formula() + "<numCache><formatCode>" + markup(format) + "</formatCode>"
                + points(value -> value.kind() == CellKind.NUMBER ? value.toString() : "") + "</numCache></numRef>";
    }

    String texts() {
        return "<strRef>" + formula() + "<strCache>" + points(value -> markup(value.toString()))
                + "</strCache></strRef>";
    }

    /** Texts, if that is what the cells hold and the axis allows. */
    String numbersOrTexts(boolean numericAxis) {
        boolean isText = values.stream().anyMatch(value -> !value.text().isEmpty());
        return isText && !numericAxis ? texts() : numbers();
    }

    /** A chart's text as markup. It stands on one line, and a space stands for what XML cannot hold. */
    static String markup(String text) {
        return XmlText.content(text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " "));
    }

    private String formula() {
        return "<f>" + markup(range.inFile()) + "</f>";
    }

    private String points(Function<CellValue, String> content) {
        StringBuilder points = new StringBuilder("<ptCount val='" + values.size() + "'/>");
        for (int i = 0; i < values.size(); i++) {
            String value = content.apply(values.get(i));
            if (!value.isEmpty()) {
                points.append("<pt idx='" + i + "'><v>" + value + "</v></pt>");
            }
        }
        return points.toString();
    }
}
