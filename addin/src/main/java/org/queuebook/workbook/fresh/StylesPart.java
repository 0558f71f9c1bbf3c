package org.queuebook.workbook.fresh;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.queuebook.workbook.xml.XmlBuffer;

/** Numbers the styles as sheets use them, and then writes them. Each look has one font, one fill and one border. */
final class StylesPart {
    /** The ids below this are those of the built-in number formats. */
    private static final int FIRST_OWN_FORMAT = 164;

    /** A workbook must begin its fills with these two. */
    private static final String RESERVED_FILLS =
            "<fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill>";

    private static final List<Look> LOOKS = List.of(Look.values());

    private final Map<NewStyle, Integer> styles = new LinkedHashMap<>(Map.of(NewStyle.plain(NewStyle.GENERAL), 0));

    int index(NewStyle style) {
        return styles.computeIfAbsent(style, added -> styles.size());
    }

    void write(XmlBuffer xml) {
        xml.markup("<styleSheet" + XlsxPackage.NAMESPACES + ">");
        Map<String, Integer> formats = formats(xml);
        xml.markup("<fonts count=\"" + (LOOKS.size() + 1) + "\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>");
        LOOKS.forEach(look -> xml.markup("<font>" + (look.bold() ? "<b/>" : "") + "<sz val=\"" + look.points()
                + "\"/><color rgb=\"FF" + look.ink() + "\"/><name val=\"Calibri\"/></font>"));
        xml.markup("</fonts><fills count=\"" + (LOOKS.size() + 2) + "\">" + RESERVED_FILLS);
        LOOKS.forEach(look -> xml.markup(
                look.fill().isEmpty()
                        ? "<fill><patternFill patternType=\"none\"/></fill>"
                        : "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF" + look.fill()
                                + "\"/></patternFill></fill>"));
        xml.markup("</fills><borders count=\"" + (LOOKS.size() + 1) + "\"><border/>");
        LOOKS.forEach(look -> xml.markup(
                look.underline().isEmpty()
                        ? "<border/>"
                        : "<border><left/><right/><top/><bottom style=\"thin\"><color rgb=\"FF" + look.underline()
                                + "\"/></bottom></border>"));
        xml.markup("</borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs><cellXfs count=\"" + styles.size() + "\">");
        styles.keySet().forEach(style -> xml.markup(element(style, formats.getOrDefault(style.format(), 0))));
        xml.markup("</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"
                + "</cellStyles></styleSheet>");
    }

    private Map<String, Integer> formats(XmlBuffer xml) {
        List<String> codes = styles.keySet().stream()
                .map(NewStyle::format)
                .filter(code -> !code.equals(NewStyle.GENERAL))
                .distinct()
                .toList();
        Map<String, Integer> ids = new HashMap<>();
        xml.markup(codes.isEmpty() ? "" : "<numFmts count=\"" + codes.size() + "\">");
        for (String code : codes) {
            int id = FIRST_OWN_FORMAT + ids.size();
            ids.put(code, id);
            xml.markup("<numFmt numFmtId=\"" + id + "\"")
                    .attribute("formatCode", code)
                    .markup("/>");
        }
        xml.markup(codes.isEmpty() ? "" : "</numFmts>");
        return ids;
    }

    private static String element(NewStyle style, int format) {
        String start = "<xf numFmtId=\"" + format + "\" xfId=\"0\" applyNumberFormat=\"1\"";
        Look look = style.look();
        if (look == null) {
            return start + " fontId=\"0\" fillId=\"0\" borderId=\"0\"/>";
        }
        int place = LOOKS.indexOf(look) + 1;
        return start + " fontId=\"" + place + "\" fillId=\"" + (look.fill().isEmpty() ? 0 : place + 1)
                + "\" borderId=\"" + place
                + "\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"><alignment horizontal=\""
                + style.side().name().toLowerCase(Locale.ROOT) + (look.isInset() ? "\" vertical=\"center\"" : "\"")
                + (look.wraps() ? " wrapText=\"1\"" : "")
                + (style.side() == NewStyle.Side.CENTER || !look.isInset() ? "" : " indent=\"1\"") + "/></xf>";
    }
}
