package org.queuebook.workbook.xlsx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.number.BuiltInFormats;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.xml.XmlText;

/** The number formats of a workbook: those that every file has by number, and its own. */
final class NumberFormats {
    /** Numbers below this are reserved for built-in formats. */
    private static final int FIRST_CUSTOM = 164;

    private final Map<Integer, String> custom = new TreeMap<>();
    private final List<NumberFormat> byStyle = new ArrayList<>();
    private int nextId = FIRST_CUSTOM;

    /** Reads the formats and the cell styles that use them from the styles part. */
    static NumberFormats read(XmlScanner xml) {
        NumberFormats formats = new NumberFormats();
        HeapBudget budget = new HeapBudget("the workbook's styles");
        List<Integer> ids = new ArrayList<>();
        try (xml) {
            boolean inFormats = false;
            boolean inStyles = false;
            while (xml.nextElement()) {
                if (xml.depth() == 2) {
                    inFormats = xml.is("numFmts");
                    inStyles = xml.is("cellXfs");
                } else if (xml.is("numFmt")) {
                    // Conditional formats draw their numbers from the same series.
                    int id = xml.whole("numFmtId", 0);
                    formats.nextId = Math.max(formats.nextId, id + 1);
                    if (inFormats) {
                        formats.custom.put(id, budget.keep(XmlText.unescape(xml.attribute("formatCode"))));
                    }
                } else if (xml.is("Choice")) {
                    // Some programs write a style twice, in their own markup and as a fallback, which alone counts.
                    xml.skip();
                } else if (inStyles && xml.is("xf")) {
                    budget.spend(0);
                    ids.add(xml.whole("numFmtId", 0));
                }
            }
        }
        Map<Integer, NumberFormat> byId = new HashMap<>();
        ids.forEach(id -> formats.byStyle.add(byId.computeIfAbsent(id, same -> NumberFormat.of(formats.codeOf(id)))));
        return formats;
    }

    /** The format of a cell style. */
    NumberFormat ofStyle(int style) {
        return style < byStyle.size() ? byStyle.get(style) : NumberFormat.GENERAL;
    }

    /** The number of a format that the workbook has, or that needs no declaration. */
    Optional<Integer> idOf(String code) {
        return Stream.concat(BuiltInFormats.ids().stream(), custom.keySet().stream())
                .filter(id -> codeOf(id).equals(code))
                .min(Comparator.naturalOrder());
    }

    /** The first number that is free for a new format. */
    int nextId() {
        return nextId;
    }

    private String codeOf(int id) {
        return custom.getOrDefault(id, BuiltInFormats.codeOf(id));
    }
}
