package org.queuebook.formula.function;

import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.operand.Operand;
import org.queuebook.workbook.CellValue;

/** The evaluator that calls a function of ours. It hears what a value cannot tell, such as the reason for an error. */
public interface Caller {
    /** A call of ours begins. */
    default void called() {}

    /** A call of ours gave an error value, for this reason. */
    default void failed(QueuebookException reason) {}

    /** A call of ours gave a reply that holds this failure, of the whole call or of one measure. */
    default void replied(QueuebookException reason, boolean whole) {}

    /** A call of ours was given this bare number for a share, which it reads as a percentage if it is above 1. */
    default void gaveShare(String parameter, double number) {}

    /** Whether the formula is an array formula that is entered across one row. */
    boolean fillsARow();

    /** What the workbook's name for the service's address stands for; blank if it has none. */
    CellValue serviceAddress();

    /** What {@code WEBSERVICE} gives for a URL that is not ours. It is never fetched. */
    Operand foreignService();
}
