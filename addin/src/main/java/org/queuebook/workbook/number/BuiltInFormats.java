package org.queuebook.workbook.number;

import java.util.Map;
import java.util.Set;

/** The number formats that xlsx and xls files refer to by number alone. */
public final class BuiltInFormats {
    private static final Map<Integer, String> CODES = Map.ofEntries(
            Map.entry(0, "General"),
            Map.entry(1, "0"),
            Map.entry(2, "0.00"),
            Map.entry(3, "#,##0"),
            Map.entry(4, "#,##0.00"),
            Map.entry(9, "0%"),
            Map.entry(10, "0.00%"),
            Map.entry(11, "0.00E+00"),
            Map.entry(12, "# ?/?"),
            Map.entry(13, "# ??/??"),
            Map.entry(14, "m/d/yy"),
            Map.entry(15, "d-mmm-yy"),
            Map.entry(16, "d-mmm"),
            Map.entry(17, "mmm-yy"),
            Map.entry(18, "h:mm AM/PM"),
            Map.entry(19, "h:mm:ss AM/PM"),
            Map.entry(20, "h:mm"),
            Map.entry(21, "h:mm:ss"),
            Map.entry(22, "m/d/yy h:mm"),
            Map.entry(37, "#,##0 ;(#,##0)"),
            Map.entry(38, "#,##0 ;[Red](#,##0)"),
            Map.entry(39, "#,##0.00;(#,##0.00)"),
            Map.entry(40, "#,##0.00;[Red](#,##0.00)"),
            Map.entry(45, "mm:ss"),
            Map.entry(46, "[h]:mm:ss"),
            Map.entry(47, "mm:ss.0"),
            Map.entry(48, "##0.0E+0"),
            Map.entry(49, "@"));

    private BuiltInFormats() {}

    /** The numbers of the formats that are the same in every edition of Excel. */
    public static Set<Integer> ids() {
        return CODES.keySet();
    }

    /** A format's code; the general one for an unknown number. */
    public static String codeOf(int id) {
        return CODES.getOrDefault(id, regional(id));
    }

    /** East Asian and Thai editions have further built-in dates and times, which differ only in their wording. */
    private static String regional(int id) {
        return switch (id) {
            case 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81 -> "yyyy-mm-dd";
            case 32, 75 -> "h:mm";
            case 33, 76 -> "h:mm:ss";
            case 67, 68 -> "0.0%";
            case 77 -> "yyyy-mm-dd h:mm";
            case 78, 80 -> "mm:ss";
            case 79 -> "[h]:mm:ss";
            default -> "General";
        };
    }
}
