package org.queuebook.workbook.number;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A number format, and what it says that a number means.
 *
 * @param code the format as the file spells it, such as {@code 0.0%} or {@code [h]:mm}
 */
public record NumberFormat(String code, Meaning meaning) {
    public static final NumberFormat GENERAL = new NumberFormat("General", Meaning.PLAIN);

    /** Quoted text, escaped and padding characters, and colours, conditions and locales in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]");

    /** What a number stands for. Dates, times and elapsed times are all counted in days. */
    public enum Meaning {
        PLAIN,
        /** A share: 0.8 shows as 80%. */
        PERCENT,
        DATE,
        DATE_TIME,
        /** A time of day, or a short duration such as {@code mm:ss}. */
        TIME,
        /** A duration that does not wrap, such as {@code [h]:mm}. */
        ELAPSED
    }

    /** The format with a code. */
    public static NumberFormat of(String code) {
        return new NumberFormat(code, meaningOf(code));
    }

    /** Whether numbers in this format are days: dates, times of day or durations. */
    public boolean isTemporal() {
        return meaning != Meaning.PLAIN && meaning != Meaning.PERCENT;
    }

    private static Meaning meaningOf(String code) {
        String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        String shown = bare.split(";", 2)[0].replace("general", "").replace("am/pm", "h");
        if (shown.contains("[")) {
            return Meaning.ELAPSED;
        }
        boolean time = shown.contains("h") || shown.contains("s");
        boolean date = shown.contains("y") || shown.contains("d") || shown.contains(time ? "mmm" : "m");
        if (date) {
            return time ? Meaning.DATE_TIME : Meaning.DATE;
        }
        if (time) {
            return Meaning.TIME;
        }
        return shown.contains("%") ? Meaning.PERCENT : Meaning.PLAIN;
    }
}
