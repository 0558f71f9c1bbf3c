package org.queuebook.catalog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Figures as the report shows them, in no locale. */
public final class FigureText {
    private FigureText() {}

    /** A number with thousands separators, and with at most so many decimals. */
    public static String number(double value, int decimals) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** So many of a thing whose plural ends in s: "1 row", "1,200 rows". */
    public static String count(long count, String noun) {
        return number((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String share(double fraction, int decimals) {
        return number(100 * fraction, decimals) + "%";
    }

    public static String duration(double seconds) {
        if (seconds >= 3600 && seconds % 3600 == 0) {
            return number(seconds / 3600, 0) + " h";
        }
        return seconds >= 300 && seconds % 60 == 0 ? number(seconds / 60, 0) + " min" : number(seconds, 3) + " s";
    }

    public static String value(double value, Unit unit) {
        if (unit.isFraction()) {
            return share(value, 6);
        }
        return unit == Unit.SECONDS ? duration(value) : number(value, 6);
    }
}
