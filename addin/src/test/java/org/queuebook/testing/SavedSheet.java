package org.queuebook.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.xml.XmlText;

/**
 * A sheet, Data, as a spreadsheet program saved it: each formula with whatever value the test says that it stored. It
 * can hold what POI cannot write, such as dynamic arrays and newer functions.
 */
public final class SavedSheet {
    private static final String DYNAMIC_ARRAYS = """
            <metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" cellMeta="1"/></metadataTypes>\
            <cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>""";

    private final NavigableMap<CellAddress, String> cells = new TreeMap<>();
    private final Set<Integer> hidden = new HashSet<>();
    private final StringBuilder names = new StringBuilder();
    private String calculation = "calcId=\"191029\"";
    private String afterRows = "";

    /** Sets numbers or texts from a place downwards. */
    public SavedSheet down(String place, Object... values) {
        CellAddress top = CellAddress.parse(place).orElseThrow();
        for (int i = 0; i < values.length; i++) {
            put(new CellAddress(top.row() + i, top.column()), "", "", values[i]);
        }
        return this;
    }

    /** Sets a formula with its stored value, which may be null. Text that starts with # is an error value. */
    public SavedSheet formula(String place, String text, Object stored) {
        return put(CellAddress.parse(place).orElseThrow(), "", "<f>" + XmlText.content(text) + "</f>", stored);
    }

    /** Sets a dynamic array formula that has spilled down one column. */
    public SavedSheet spill(String place, String text, Object... stored) {
        CellAddress top = CellAddress.parse(place).orElseThrow();
        CellRange range = new CellRange(top.row(), top.column(), top.row() + stored.length - 1, top.column());
        return down(place, stored)
                .put(
                        top,
                        " cm=\"1\"",
                        "<f t=\"array\" ref=\"" + range + "\">" + XmlText.content(text) + "</f>",
                        stored[0]);
    }

    public SavedSheet name(String name, String formula) {
        names.append("<definedName name=\"%s\">%s</definedName>".formatted(name, XmlText.content(formula)));
        return this;
    }

    /** Hides a row, counted from 1. */
    public SavedSheet hide(int row) {
        hidden.add(row - 1);
        return this;
    }

    public SavedSheet merge(String range) {
        afterRows = "<mergeCells><mergeCell ref=\"" + range + "\"/></mergeCells>";
        return this;
    }

    /** Sets the attributes of the workbook's {@code calcPr}. */
    public SavedSheet calculation(String attributes) {
        calculation = attributes;
        return this;
    }

    public Path saveIn(Path folder) throws IOException {
        Map<Integer, StringBuilder> rows = new TreeMap<>();
        cells.forEach((place, xml) ->
                rows.computeIfAbsent(place.row(), row -> new StringBuilder()).append(xml));
        StringBuilder sheet = new StringBuilder("<sheetData>");
        rows.forEach((row, xml) -> sheet.append(
                        "<row r=\"" + (row + 1) + (hidden.contains(row) ? "\" hidden=\"1\">" : "\">"))
                .append(xml)
                .append("</row>"));
        String defined = names.isEmpty() ? "" : "<definedNames>" + names + "</definedNames>";
        return new RawXlsx(sheet + "</sheetData>" + afterRows)
                .part("sheetMetadata", "metadata.xml", "metadata", DYNAMIC_ARRAYS)
                .workbook("", defined + "<calcPr " + calculation + "/>")
                .saveIn(folder);
    }

    private SavedSheet put(CellAddress place, String attributes, String formula, Object value) {
        String type = !(value instanceof String text) ? "" : text.startsWith("#") ? " t=\"e\"" : " t=\"str\"";
        String stored = value == null ? "" : "<v>" + XmlText.content(value.toString()) + "</v>";
        cells.put(place, "<c r=\"" + place + "\"" + type + attributes + ">" + formula + stored + "</c>");
        return this;
    }
}
