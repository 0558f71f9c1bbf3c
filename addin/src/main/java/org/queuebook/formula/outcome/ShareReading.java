package org.queuebook.formula.outcome;

/**
 * A number that a formula gave to one of our functions as a share. Above 1 it is read as a percentage, and else as a
 * fraction, so 1.6 is 1.6% even where it was meant as 160%.
 *
 * @param formula the place of the first formula that gave it
 * @param source the cell that holds it; empty if there is none
 */
public record ShareReading(String formula, String parameter, double number, String source, Sign sign) {
    /** What the workbook shows of how the number was meant. */
    public enum Sign {
        /** Nothing speaks against the way that it is read. */
        NONE,
        /** It is above 1, and its cell shows it as over 100% or its formula spells it so. */
        OVER_100_PERCENT,
        /** Its cell stood on the other side of 1 before the changes, or the formula computed it from fractions. */
        CROSSED_1
    }
}
