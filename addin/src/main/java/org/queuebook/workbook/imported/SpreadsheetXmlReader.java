package org.queuebook.workbook.imported;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.number.WrittenNumber;

/** Reads the values of an "XML Spreadsheet 2003", which many reporting tools write under the name of an xls. */
final class SpreadsheetXmlReader {
    /** The formats that have a name in place of a code, and say what a number means. */
    private static final Map<String, String> NAMED = Map.of(
            "Percent",
            "0.00%",
            "General Date",
            "yyyy-mm-dd hh:mm",
            "Short Date",
            "yyyy-mm-dd",
            "Medium Date",
            "yyyy-mm-dd",
            "Long Date",
            "yyyy-mm-dd",
            "Short Time",
            "h:mm",
            "Medium Time",
            "h:mm AM/PM",
            "Long Time",
            "h:mm:ss AM/PM");

    private static final Set<String> PLAIN = Set.of(
            "",
            "General",
            "General Number",
            "Fixed",
            "Standard",
            "Currency",
            "Euro Currency",
            "Scientific",
            "Yes/No",
            "True/False",
            "On/Off");

    /** This format's day 1 is 1 January 1900, and it has no 29 February of that year. */
    private static final int MARCH_1900 = 61;

    private final XmlEvents xml;
    private final HeapBudget budget = new HeapBudget("the XML spreadsheet");
    private final Map<String, NumberFormat> styles = new HashMap<>();
    private final Map<Long, String> columnStyles = new HashMap<>();

    private SpreadsheetXmlReader(XmlEvents xml) {
        this.xml = xml;
    }

    static List<HeldSheet> read(InputStream in) throws IOException, XMLStreamException {
        try (XmlEvents xml = new XmlEvents(in)) {
            return new SpreadsheetXmlReader(xml).sheets();
        }
    }

    private List<HeldSheet> sheets() throws XMLStreamException {
        List<HeldSheet> sheets = new ArrayList<>();
        String style = "";
        while (xml.nextWithin(0)) {
            if (xml.name().equals("Style")) {
                style = budget.keep(xml.attribute("ID"));
                styles.put(style, styles.getOrDefault(xml.attribute("Parent"), NumberFormat.GENERAL));
            } else if (xml.name().equals("NumberFormat")) {
                String code = budget.keep(xml.attribute("Format"));
                styles.put(
                        style,
                        PLAIN.contains(code) ? NumberFormat.GENERAL : NumberFormat.of(NAMED.getOrDefault(code, code)));
            } else if (xml.name().equals("Worksheet")) {
                sheets.add(sheet());
            }
        }
        return sheets;
    }

    private HeldSheet sheet() throws XMLStreamException {
        HeldSheet sheet = new HeldSheet(budget.keep(xml.attribute("Name")), false, budget);
        columnStyles.clear();
        long row = -1;
        long column = -1;
        for (int level = xml.depth(); xml.nextWithin(level); ) {
            if (xml.name().equals("Column")) {
                column = position(column);
                for (long last = column + xml.count("Span", 0);
                        column <= Math.min(last, CellAddress.MAX_COLUMNS);
                        column++) {
                    columnStyles.put(column, xml.attribute("StyleID"));
                }
                column--;
            } else if (xml.name().equals("Row")) {
                row = position(row);
                int span = xml.count("Span", 0);
                cells(sheet, row);
                row += span;
            }
        }
        return sheet;
    }

    private void cells(HeldSheet sheet, long row) throws XMLStreamException {
        long column = -1;
        for (int level = xml.depth(); xml.nextWithin(level); ) {
            column = position(column);
            int across = Math.min(xml.count("MergeAcross", 0), CellAddress.MAX_COLUMNS);
            sheet.merge(row, column, Math.min(xml.count("MergeDown", 0), CellAddress.MAX_ROWS) + 1, across + 1);
            String style = xml.attribute("StyleID").isEmpty()
                    ? columnStyles.getOrDefault(column, "")
                    : xml.attribute("StyleID");
            for (int cell = xml.depth(); xml.nextWithin(cell); ) {
                if (xml.name().equals("Data")) {
                    data(sheet, row, column, styles.getOrDefault(style, NumberFormat.GENERAL));
                } else {
                    xml.skip();
                }
            }
            column += across;
        }
    }

    private void data(HeldSheet sheet, long row, long column, NumberFormat format) throws XMLStreamException {
        String type = xml.attribute("Type");
        String text = xml.text(Map.of());
        double number = type.equals("Number") ? WrittenNumber.parse(text.strip(), '.') : Double.NaN;
        if (type.equals("DateTime") && !text.isBlank()) {
            double days = Serials.ofDate(text);
            days -= days >= 1 && days < MARCH_1900 ? 1 : 0;
            boolean isLong = days >= 1 && text.startsWith("1899") && format.meaning() != NumberFormat.Meaning.ELAPSED;
            String code = isLong ? "[h]:mm:ss" : format.isTemporal() ? format.code() : Serials.dateFormat(days, false);
            sheet.add(row, column, CellValue.of(days), NumberFormat.of(code));
        } else if (!Double.isNaN(number)) {
            sheet.add(row, column, CellValue.of(number), format);
        } else {
            CellValue value = type.equals("Boolean")
                    ? CellValue.of(text.equals("1"))
                    : type.equals("Error") ? CellValue.error(text) : CellValue.of(text);
            sheet.add(row, column, value, NumberFormat.GENERAL);
        }
    }

    /** The place of the open row, column or cell, which is that after the last unless it states one. */
    private long position(long last) {
        return xml.attribute("Index").isEmpty() ? last + 1 : Math.max(1, xml.count("Index", 1)) - 1L;
    }
}
