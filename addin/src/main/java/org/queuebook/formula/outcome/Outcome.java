package org.queuebook.formula.outcome;

import java.util.List;
import java.util.Map;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.DefinedName;

/**
 * What a recalculation came to. Places are written as {@code Plan!B7}, in reading order.
 *
 * @param computed how many cells were computed without a failure
 * @param updated how many stored values changed
 * @param failures the formulas that failed, could not be computed or are unconfirmed
 * @param stale the formulas whose value may be out of date: those that could not be computed, and their dependents
 * @param unconfirmed those that do not give their stored value on the old inputs
 * @param newErrors the user's own formulas that now give an error value, each with the place where that starts
 * @param outdated where everything is computed, the stored values that prove to be out of date; in manual calculation,
 *     those of inputs, which are left as they are
 * @param staleMarks the names that remember what is out of date
 * @param oldStaleMarks those that an earlier run left
 * @param shares the numbers that were given as shares, if they are above 1 or anything has changed
 * @param holdsNamed whether any formula calls a {@code QUEUE.*} function
 * @param holdsOurs whether any formula calls a function of ours, of either kind
 */
public record Outcome(
        long computed,
        long updated,
        List<Failure> failures,
        List<String> stale,
        List<String> unconfirmed,
        Map<String, String> newErrors,
        List<Outdated> outdated,
        List<DefinedName> staleMarks,
        List<DefinedName> oldStaleMarks,
        List<ShareReading> shares,
        boolean holdsNamed,
        boolean holdsOurs) {
    /** A formula with the reason why its value cannot be relied on. */
    public record Failure(String place, QueuebookException reason) {}

    /** A cell whose formula does not give its stored value. */
    public record Outdated(String place, CellValue stored, CellValue computed, boolean replaced) {}
}
