package org.queuebook.formula.recalc;

import java.util.List;

/** What can be asked of all the cells in a range at once. */
enum CellMark {
    /** A formula that has no place in the order of evaluation yet. */
    UNORDERED,
    /** A formula that a change may reach, or that is to be computed in any case. */
    REACHED,
    /** A formula that must be settled before it is read. */
    PENDING,
    /** A cell whose value is no longer the one in the file. */
    CHANGED,
    /** A cell whose value is out of date, or follows from one that is. */
    STALE,
    /** A cell whose value nothing vouches for, or follows from one such: it is not to be frozen. */
    UNSURE,
    /** A cell whose value follows from the clock or from chance. */
    VOLATILE,
    /** A cell in which a change has put text in place of a number. */
    RETYPED,
    /** A formula whose value changes by more than rounding when the macros are replaced. */
    REVISED,
    /** A formula that asks for a reply in the form that pickers read. */
    REQUEST;

    /** Those that tell something about the formulas which read the cell. */
    static final List<CellMark> TELLING = List.of(CHANGED, STALE, UNSURE, VOLATILE, RETYPED);

    /** Those that pass to such a formula. */
    static final List<CellMark> INHERITED = List.of(STALE, UNSURE, VOLATILE);
}
