package org.queuebook.workbook;

/** What a cell holds. A date or a time is a number with a {@code NumberFormat} that says so. */
public enum CellKind {
    BLANK,
    NUMBER,
    TEXT,
    BOOLEAN,
    ERROR
}
