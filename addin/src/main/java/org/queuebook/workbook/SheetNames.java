package org.queuebook.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells a sheet's name before the {@code !} of a reference. Excel must repair a file in which a name such as {@code
 * C1_Sales} stands bare, and its rule for which names may do so is not published. Quotes are always allowed, so every
 * name that goes into a file has them.
 */
public final class SheetNames {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");
    private static final Pattern READS_AS_SOMETHING_ELSE =
            Pattern.compile("(?i)[A-Z]{1,3}[0-9]+|(R|C|RC)([0-9].*)?|TRUE|FALSE");

    private static final String WORD = "[\\w.\\\\?$[^\\x00-\\x7F]]++";

    /** A linked workbook's number, a sheet, and the last sheet of a span. Only the sheet must be there. */
    private static final Pattern BARE = Pattern.compile("(?:\\[[0-9]++])?(" + WORD + ")(:" + WORD + ")?(?=!)");

    /** A word, an error value, or the address that follows a sheet's name. */
    private static final Pattern NO_SHEET = Pattern.compile("#[A-Za-z/0]++|!?" + WORD);

    private SheetNames() {}

    /** The name as a file holds it: {@code 'Plan'}. */
    public static String quoted(String sheet) {
        return "'" + sheet.replace("'", "''") + "'";
    }

    /** The name as a person reads it, in a message or from {@code ADDRESS}: in quotes only where it needs them. */
    public static String shown(String sheet) {
        boolean plain = PLAIN.matcher(sheet).matches()
                && !READS_AS_SOMETHING_ELSE.matcher(sheet).matches();
        return plain ? sheet : quoted(sheet);
    }

    /** A formula with quotes around each sheet's name. This is for text that the user or POI has spelled. */
    public static String quotedIn(String formula) {
        if (formula.indexOf('!') < 0) {
            return formula;
        }
        StringBuilder result = new StringBuilder();
        Matcher bare = BARE.matcher(formula);
        Matcher other = NO_SHEET.matcher(formula);
        for (int at = 0, end; at < formula.length(); at = end) {
            if (bare.region(at, formula.length()).lookingAt() && !startsWithACell(bare)) {
                end = bare.end();
                result.append(quoted(bare.group()));
            } else {
                end = other.region(at, formula.length()).lookingAt() ? other.end() : FormulaSpans.skip(formula, at);
                result.append(formula, at, end);
            }
        }
        return result.toString();
    }

    /** In {@code A1:Plan!B2} the first word is a cell, and no span of sheets starts there. */
    private static boolean startsWithACell(Matcher bare) {
        return bare.group(2) != null && CellAddress.parse(bare.group(1)).isPresent();
    }
}
