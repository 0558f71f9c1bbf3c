package org.queuebook.workbook;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A range on a named sheet, as a defined name or a chart refers to it. */
public record SheetRange(String sheet, CellRange range) {
    /** One reference in a list of them. */
    public static final Pattern AREA = Pattern.compile("(?:'[^']*+'|[^,'()])++");

    private static final Pattern NOT_A_SHEET = Pattern.compile("[\\[\\]:*?/\\\\]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[!'(),+&=]");

    /** Reads {@code Plan!$B$2:$B$9} or {@code 'Q1 plan'!B2}; empty for any other formula. */
    public static Optional<SheetRange> parse(String text) {
        int bang = text.lastIndexOf('!');
        if (bang <= 0) {
            return Optional.empty();
        }
        String written = text.substring(0, bang);
        boolean quoted = written.length() > 2 && written.startsWith("'") && written.endsWith("'");
        String inside = quoted ? written.substring(1, written.length() - 1) : written;
        boolean oneName = quoted
                ? !inside.replace("''", "").contains("'")
                : !NEEDS_QUOTES.matcher(inside).find();
        if (!oneName || NOT_A_SHEET.matcher(inside).find()) {
            return Optional.empty();
        }
        return CellRange.parse(text.substring(bang + 1)).map(range -> new SheetRange(inside.replace("''", "'"), range));
    }

    /** Reads references that are separated by commas, perhaps in brackets; none if any part is something else. */
    public static List<SheetRange> parseList(String text) {
        List<Optional<SheetRange>> areas =
                AREA.matcher(text).results().map(area -> parse(area.group())).toList();
        return areas.contains(Optional.empty())
                ? List.of()
                : areas.stream().map(Optional::orElseThrow).toList();
    }

    /** The reference as a file holds it: {@code 'Plan'!$B$2:$B$9}. */
    public String inFile() {
        return SheetNames.quoted(sheet) + "!" + range.absolute();
    }

    /** The reference as a message shows it: {@code Plan!$B$2:$B$9}. */
    @Override
    public String toString() {
        return SheetNames.shown(sheet) + "!" + range.absolute();
    }
}
