package org.queuebook.workbook.xlsx;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.Decimals;
import org.queuebook.workbook.patch.ChartSources;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.xml.XmlText;

/** Refreshes the copies of cell values that a chart keeps, from which previews and Protected View draw it. */
final class ChartPatch {
    private final XmlScanner xml;
    private final XmlBuffer out;
    private final ChartSources sources;
    private boolean changed;

    private ChartPatch(XmlScanner xml, XmlBuffer out, ChartSources sources) {
        this.xml = xml;
        this.out = out;
        this.sources = sources;
    }

    /** Copies a chart part with its values refreshed, closes the scanner, and tells whether any value changed. */
    static boolean apply(XmlScanner xml, XmlBuffer out, ChartSources sources) {
        try (xml) {
            ChartPatch patch = new ChartPatch(xml, out, sources);
            xml.copyTo(out);
            while (xml.nextElement()) {
                if (xml.is("numRef") || xml.is("strRef")) {
                    patch.reference();
                }
            }
            return patch.changed;
        }
    }

    private void reference() {
        String formula = "";
        while (xml.nextChild()) {
            if (xml.is("f")) {
                formula = xml.content();
            } else if (xml.is("numCache") || xml.is("strCache")) {
                cache(formula, xml.is("numCache"), xml.prefix());
            } else {
                xml.skip();
            }
        }
    }

    private void cache(String formula, boolean numeric, String prefix) {
        NavigableMap<Integer, CellValue> points = new TreeMap<>();

        while (xml.nextChild()) {
            int index = xml.is("pt") ? xml.whole("idx", 0) : Integer.MAX_VALUE;
            addPoints(points.headMap(index, false), numeric, prefix);
            CellValue value = points.remove(index);
            if (xml.is("ptCount")) {
                points = sources.changedPoints(formula, xml.whole("val", 0));
                xml.skip();
            } else if (value != null) {
                xml.cut();
                String format = xml.attribute("formatCode");
                changed |= !isSame(pointText(), value, numeric);
                writePoint(index, format, textOf(value, numeric), prefix);
                xml.copyTo(out);
            } else {
                xml.skip();
            }
        }
        addPoints(points, numeric, prefix);
    }

    private String pointText() {
        String text = "";
        while (xml.nextChild()) {
            text = xml.content();
        }
        return text;
    }

    /** Writes points that the chart had none for, and takes them out of the map. */
    private void addPoints(Map<Integer, CellValue> points, boolean numeric, String prefix) {
        xml.makeRoom();
        points.forEach((index, value) -> {
            changed |= !textOf(value, numeric).isEmpty();
            writePoint(index, "", textOf(value, numeric), prefix);
        });
        points.clear();
    }

    private void writePoint(int index, String format, String text, String prefix) {
        if (!text.isEmpty()) {
            out.markup("<" + prefix + "pt").attribute("idx", Integer.toString(index));
            if (!format.isEmpty()) {
                out.attribute("formatCode", format);
            }
            out.markup("><" + prefix + "v>").text(text).markup("</" + prefix + "v></" + prefix + "pt>");
        }
    }

    /** A series of numbers has a gap for anything else, but for the {@code #N/A} that lines are drawn across. */
    private static String textOf(CellValue value, boolean numeric) {
        boolean shown = !numeric || value.kind() == CellKind.NUMBER || value.equals(CellValue.error("#N/A"));
        return shown ? XmlText.escape(value.toString()) : "";
    }

    private static boolean isSame(String before, CellValue value, boolean numeric) {
        try {
            return value.kind() == CellKind.NUMBER
                    ? Decimals.parse(before) == value.number()
                    : before.equals(textOf(value, numeric));
        } catch (NumberFormatException wasText) {
            return false;
        }
    }
}
