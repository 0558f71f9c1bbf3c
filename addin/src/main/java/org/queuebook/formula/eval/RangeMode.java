package org.queuebook.formula.eval;

/** What becomes of a range where one value is wanted. */
enum RangeMode {
    /** It gives its cell in the formula's own row or column. So an ordinary formula computes. */
    CELL,
    /** It is taken item by item. */
    ARRAY,
    /** The same, but only because the argument of a function such as {@code SUMPRODUCT} is. */
    FORCED,
    /** Excel takes one cell, though the formula was surely meant to take them all, as LibreOffice does. */
    DISPUTED
}
