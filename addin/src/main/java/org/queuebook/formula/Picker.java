package org.queuebook.formula;

import static org.queuebook.formula.CellsReply.FIELD_WIDTH;
import static org.queuebook.formula.CellsReply.FIRST_FIELD;
import static org.queuebook.formula.CellsReply.MESSAGE_WIDTH;
import static org.queuebook.formula.CellsReply.STATUS_WIDTH;

/** Formulas that pick one thing out of a cell that holds a {@link CellsReply}. Measures count from 0. */
public final class Picker {
    /** What {@link #message()} shows when the request itself is an error value. */
    static final String NO_REPLY = "No answer from the service. Start it with: queuebook serve."
            + " Then allow this workbook's links and recalculate. Check too that no input is an error value.";

    private final String reply;

    private Picker(String reply) {
        this.reply = reply;
    }

    /** Picks from a cell, such as {@code $K5}, or from any expression that gives a reply. */
    public static Picker from(String reply) {
        return new Picker(reply);
    }

    /** A measure's number. A failure of any kind is an error value, never 0. */
    public String number(int index) {
        return numberAt(start(index));
    }

    /** The same, where the index is computed, as by {@code ROW()-ROW($A$9)}. */
    public String number(String index) {
        return numberAt(FIRST_FIELD + "+" + FIELD_WIDTH + "*(" + index + ")");
    }

    /** A measure that is text. A failure is an error value. */
    public String text(int index) {
        String field = "TRIM(" + field(start(index)) + ")";
        return "IF(LEFT(" + field + "&\"#\",1)=\"#\",NA()," + field + ")";
    }

    /** Empty text when all is well; else the reason for the first failure, or {@link #NO_REPLY}. */
    public String message() {
        return message(NO_REPLY);
    }

    /** The same, with other words for a request that is an error value. */
    public String message(String noReply) {
        return "IFERROR(TRIM(MID(" + reply + "," + (STATUS_WIDTH + 1) + "," + MESSAGE_WIDTH + ")),"
                + JoinedFormula.literal(noReply) + ")";
    }

    /** Past the end of a reply MID gives empty text, which NUMBERVALUE reads as 0. Only then does the # remain. */
    private String numberAt(String start) {
        return ServiceFormula.number("LEFT(" + field(start) + "&\"#\"," + FIELD_WIDTH + ")");
    }

    private String field(String start) {
        return "MID(" + reply + "," + start + "," + FIELD_WIDTH + ")";
    }

    private static String start(int index) {
        return Integer.toString(FIRST_FIELD + FIELD_WIDTH * index);
    }
}
