package org.queuebook.table.log;

import java.util.Locale;

/** What a column of a log may hold. */
public enum LogField {
    TIME,
    DATE,
    /** When the call was answered. */
    ANSWER,
    /** When it ended. */
    END,
    WAIT,
    AHT,
    TALK,
    HOLD,
    WRAP,
    OUTCOME,
    /** Whether it came in or went out. */
    DIRECTION,
    QUEUE,
    ID,
    /** Who took it. */
    AGENT,
    /** How many were working. */
    AGENTS;

    /** The name by which a user points to its column. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
