package org.queuebook.workbook.xlsx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.patch.StyleChange;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.xml.XmlText;

/**
 * Derives cell styles from those that a workbook has, and appends them to its styles part. An equal style is used
 * again, so a second run adds none.
 */
final class Styles {
    /** Excel's limit on distinct cell formats. */
    private static final int MOST_STYLES = 65_490;

    private static final List<String> FONT_ORDER = List.of(
            "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(" "));

    /** The items of one list in the part, each as XML. */
    private static final class Items {
        private final List<String> all = new ArrayList<>();
        private final Map<String, Integer> places = new HashMap<>();
        private int original;

        void addOriginal(String item) {
            places.putIfAbsent(item, all.size());
            all.add(item);
            original++;
        }

        int placeOf(XmlElement item) {
            String markup = item.toString();
            if (places.putIfAbsent(markup, all.size()) == null) {
                all.add(markup);
            }
            return places.getOrDefault(markup, 0);
        }

        XmlElement get(int place) {
            if (all.isEmpty()) {
                throw Refusals.damaged("its styles lack the default font or cell format");
            }
            return XmlElement.parse(all.get(place < all.size() ? place : 0));
        }

        List<String> added() {
            return all.subList(original, all.size());
        }
    }

    private record Derivation(int base, StyleChange change) {}

    private final Supplier<XmlScanner> part;
    private final NumberFormats formats;
    private final Items fonts = new Items();
    private final Items cellStyles = new Items();
    private final Map<String, Integer> newFormats = new LinkedHashMap<>();
    private final Map<Derivation, Integer> derived = new HashMap<>();
    private boolean loaded;
    private boolean hasFormatList;

    Styles(Supplier<XmlScanner> part, NumberFormats formats) {
        this.part = part;
        this.formats = formats;
    }

    /** The style that is like another but for a change. */
    int derive(int base, StyleChange change) {
        if (change.equals(StyleChange.NONE)) {
            return base;
        }
        return derived.computeIfAbsent(new Derivation(base, change), absent -> build(base, change));
    }

    /** Whether a style shows in an empty cell, through a fill or a border. */
    boolean showsWhenEmpty(int style) {
        load();
        XmlElement xf = cellStyles.get(style);
        return xf.whole("fillId", 0) != 0 || xf.whole("borderId", 0) != 0;
    }

    boolean hasAdditions() {
        return !cellStyles.added().isEmpty();
    }

    /** Writes the part with the additions at the ends of their lists. */
    void writeTo(XmlBuffer out) {
        try (XmlScanner xml = part.get()) {
            xml.copyTo(out);
            xml.enterRoot();
            boolean formatsDue = !hasFormatList && !newFormats.isEmpty();
            String prefix = xml.prefix();
            while (xml.nextChild()) {
                if (formatsDue) {
                    xml.makeRoom();
                    addFormats(new XmlElement(prefix + "numFmts")).writeTo(out);
                    formatsDue = false;
                }
                if (xml.is("numFmts") && !newFormats.isEmpty()) {
                    xml.cut();
                    addFormats(XmlElement.read(xml)).writeTo(out);
                    xml.copyTo(out);
                } else if (xml.is("fonts") || xml.is("cellXfs")) {
                    append(xml.is("fonts") ? fonts : cellStyles, xml, out);
                } else {
                    xml.skip();
                }
            }
            xml.finish();
        }
    }

    private static void append(Items items, XmlScanner xml, XmlBuffer out) {
        if (!items.added().isEmpty()) {
            xml.replaceAttribute("count", Integer.toString(items.all.size()), out);
        }
        xml.skip();
        xml.makeRoom();
        items.added().forEach(out::markup);
    }

    private XmlElement addFormats(XmlElement list) {
        newFormats.forEach(
                (code, id) -> list.add("numFmt").set("numFmtId", id).set("formatCode", XmlText.escape(code)));
        return list.set("count", list.children().size());
    }

    private int build(int base, StyleChange change) {
        load();
        XmlElement xf = cellStyles.get(base);
        String code = change.numberFormat();
        if (code != null) {
            int id = formats.idOf(code)
                    .orElseGet(() -> newFormats.computeIfAbsent(code, absent -> formats.nextId() + newFormats.size()));
            if (id != xf.whole("numFmtId", 0)) {
                xf.set("numFmtId", id).set("applyNumberFormat", 1);
            }
            xf.attributes().remove("quotePrefix");
        }
        if (change.bold()) {
            XmlElement font = bold(fonts.get(xf.whole("fontId", 0)));
            xf.set("fontId", fonts.placeOf(font)).set("applyFont", 1);
        }
        if (change.alignment() != StyleChange.Alignment.KEEP) {
            align(xf, change.alignment());
        }
        if (change.quoted()) {
            xf.set("quotePrefix", 1);
        }
        int style = cellStyles.placeOf(xf);
        if (style >= MOST_STYLES && style >= cellStyles.original) {
            throw Refusals.pastLimit("it has no room for another cell format, of which Excel allows " + MOST_STYLES);
        }
        return style;
    }

    /** POI and openpyxl write fonts that the Open XML SDK finds fault with, and a copy must not inherit that. */
    private static XmlElement bold(XmlElement font) {
        font.childAfter(Set.of(), "b").attributes().remove("val");
        font.children().sort(Comparator.comparingInt(child -> FONT_ORDER.indexOf(child.localName())));
        font.child("color")
                .filter(colour -> colour.get("rgb").matches("\\p{XDigit}{6}"))
                .ifPresent(colour -> colour.set("rgb", "FF" + colour.get("rgb")));
        return font;
    }

    private static void align(XmlElement xf, StyleChange.Alignment wanted) {
        XmlElement alignment = xf.set("applyAlignment", 1).childAfter(Set.of(), "alignment");
        if (wanted == StyleChange.Alignment.NOTE) {
            alignment.set("horizontal", "left").set("indent", 1);
            alignment.attributes().keySet().removeAll(Set.of("wrapText", "shrinkToFit"));
        } else if (alignment.get("horizontal").isEmpty()
                || alignment.get("horizontal").equals("general")) {
            alignment.set("horizontal", "right");
        }
    }

    private void load() {
        if (loaded) {
            return;
        }
        loaded = true;
        HeapBudget budget = new HeapBudget("the workbook's styles");
        try (XmlScanner xml = part.get()) {
            Items list = null;
            while (xml.nextElement()) {
                if (xml.depth() == 2) {
                    hasFormatList |= xml.is("numFmts");
                    list = xml.is("fonts") ? fonts : xml.is("cellXfs") ? cellStyles : null;
                } else if (xml.is("Choice")) {
                    xml.skip();
                } else if (list != null && (xml.is("font") || xml.is("xf"))) {
                    list.addOriginal(budget.keep(XmlElement.read(xml).toString()));
                }
            }
        }
    }
}
