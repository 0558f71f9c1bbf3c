package org.queuebook.job.option;

import static org.queuebook.job.option.Control.Section.READING;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.queuebook.job.option.Option.Kind;
import org.queuebook.table.request.DateOrder;
import org.queuebook.table.request.Overrides;

/** The options that override how a table is read. */
public final class TableOptions {
    public static final Option<String> SHEET =
            Option.text("sheet", Kind.VALUE, "NAME", "The sheet that holds the table.");
    public static final Option<Integer> HEADER_ROW =
            Option.count("header_row", "The number of the row that holds the headers. The top row is 1.");
    public static final Option<String> COLUMN = Option.of(
            "column",
            Kind.PAIRS,
            "NAME=COLUMN",
            "The column that holds an input. Give its letter (calls=D), its header, a sum of columns"
                    + " (calls=B+D), or none to ignore it.",
            String::strip);
    public static final Option<String> UNIT = Option.of(
            "unit",
            Kind.PAIRS,
            "NAME=UNIT",
            "A column's unit: ms, s, min, h, d, mm:ss, hh:mm, percent, fraction, /h, total or average, as in aht=min.",
            String::strip);
    public static final Option<DateOrder> DATE_ORDER = Option.of(
                    "date_order",
                    Kind.VALUE,
                    "dmy|mdy|ymd",
                    "How to read a date such as 03/04/2025. With ymd, 250403 is a date too.",
                    TableOptions::dateOrder)
            .choosing(() -> List.of("dmy", "mdy", "ymd"))
            .shownAs(Control.menu(
                    READING, "Dates", "dmy=Day first (dmy)", "mdy=Month first (mdy)", "ymd=Year first (ymd)"));
    public static final Option<Character> DECIMAL = Option.of(
                    "decimal",
                    Kind.VALUE,
                    "point|comma",
                    "The decimal sign of numbers that are stored as text.",
                    TableOptions::decimalSign)
            .choosing(() -> List.of("point", "comma"))
            .shownAs(Control.menu(READING, "Decimal sign", "point=Point", "comma=Comma"));
    public static final Option<Charset> ENCODING = Option.of(
                    "encoding",
                    Kind.VALUE,
                    "NAME",
                    "A text file's encoding, such as windows-1250.",
                    TableOptions::encoding)
            .shownAs(Control.menu(
                            READING,
                            "CSV encoding",
                            "UTF-8=UTF-8",
                            "windows-1252=Western",
                            "windows-1250=Central European",
                            "windows-1251=Cyrillic")
                    .later());
    public static final Option<Character> SEPARATOR = Option.of(
                    "separator",
                    Kind.VALUE,
                    "NAME",
                    "A text file's separator: comma, semicolon, tab or pipe.",
                    TableOptions::separator)
            .choosing(() -> List.of("comma", "semicolon", "tab", "pipe"))
            .shownAs(Control.menu(
                    READING, "CSV separator", "comma=Comma", "semicolon=Semicolon", "tab=Tab", "pipe=Pipe"));

    public static final List<Option<?>> ALL =
            List.of(SHEET, HEADER_ROW, COLUMN, UNIT, DATE_ORDER, DECIMAL, ENCODING, SEPARATOR);

    private TableOptions() {}

    /** What was given, as the table reader takes it. */
    public static Overrides overrides(OptionValues given) {
        return new Overrides(
                given.get(SHEET),
                given.get(HEADER_ROW).map(row -> OptionalInt.of(row - 1)).orElse(OptionalInt.empty()),
                byName(given, COLUMN),
                byName(given, UNIT),
                given.get(DATE_ORDER),
                given.get(DECIMAL),
                given.get(ENCODING),
                given.get(SEPARATOR));
    }

    private static Map<String, String> byName(OptionValues given, Option<String> option) {
        Map<String, String> values = new LinkedHashMap<>();
        given.pairs(option).forEach(pair -> values.put(OptionValues.key(pair.getKey()), pair.getValue()));
        return Collections.unmodifiableMap(values);
    }

    private static DateOrder dateOrder(String order) {
        return switch (OptionValues.key(order)) {
            case "dmy", "day_first" -> DateOrder.DMY;
            case "mdy", "month_first" -> DateOrder.MDY;
            case "ymd", "year_first" -> DateOrder.YMD;
            default -> throw Option.refusal("date_order", "dmy, mdy or ymd", order);
        };
    }

    private static char decimalSign(String sign) {
        return switch (OptionValues.key(sign)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw Option.refusal("decimal", "point or comma", sign);
        };
    }

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw Option.refusal("encoding", "a name such as UTF-8, UTF-16LE or windows-1252", name)
                    .causedBy(unknown);
        }
    }

    private static char separator(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> ',';
            case "semicolon", ";" -> ';';
            case "tab", "\t", "\\t" -> '\t';
            case "pipe", "|" -> '|';
            default -> throw Option.refusal("separator", "comma, semicolon, tab or pipe", name);
        };
    }
}
