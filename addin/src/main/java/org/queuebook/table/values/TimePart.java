package org.queuebook.table.values;

import java.util.stream.Stream;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.request.Role;
import org.queuebook.table.values.ColumnNumbers.Form;

/**
 * A handle time, or one of its parts, in seconds.
 *
 * @param saysItsBasis whether its header, and not its numbers or the user, told a total from an average
 */
record TimePart(Role role, Heading heading, ColumnNumbers numbers, boolean isTotal, boolean saysItsBasis) {
    /** Whether its calls last for hours and never for odd seconds. */
    boolean seemsStoredAsHours() {
        return (numbers.has(Form.TIME_CELL) || numbers.has(Form.WITH_UNIT))
                && typical() >= 3600
                && numbers.areWholeMinutes();
    }

    /** The median for one call. */
    double typical() {
        return Stream.of(Form.BARE, Form.TWO_PARTS, Form.WITH_UNIT, Form.TIME_CELL)
                .mapToDouble(form -> numbers.median(form, 0))
                .filter(median -> median > 0)
                .findFirst()
                .orElse(Double.NaN);
    }
}
