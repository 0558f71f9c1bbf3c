package org.queuebook.workbook.xlsx;

import java.util.List;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.ExcelTable;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlText;
import org.queuebook.workbook.zip.Parts;
import org.queuebook.workbook.zip.Relationship;

/** An Excel table, and the part that defines it. */
record TablePart(String part, ExcelTable table) {
    /** The tables of one sheet. */
    static List<TablePart> of(Parts parts, String sheetPart, int sheet) {
        return Relationship.targets(parts, Relationship.from(parts, sheetPart), "table").stream()
                .map(part -> new TablePart(part, read(parts.tree(part), sheet)))
                .toList();
    }

    private static ExcelTable read(XmlElement table, int sheet) {
        String name =
                XmlText.unescape(table.get("displayName").isEmpty() ? table.get("name") : table.get("displayName"));
        return new ExcelTable(
                name,
                sheet,
                CellRange.parse(table.get("ref"))
                        .orElseThrow(() -> Refusals.damaged("the table " + name + " has no range")),
                table.whole("headerRowCount", 1),
                table.whole("totalsRowCount", 0),
                table.items("tableColumns", "tableColumn").stream()
                        .map(column -> XmlText.unescape(column.get("name")))
                        .toList());
    }
}
