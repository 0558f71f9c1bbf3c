package org.queuebook.libreoffice.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuebook.catalog.Value;
import org.queuebook.failure.QueuebookException;

/**
 * What the place of a formula adds to the values that Calc passes.
 *
 * @param blanks the positions whose 0 is a blank cell
 * @param crossings by position, the one item of a range that a plain formula takes: that in its own row or column
 * @param across whether a run is entered across one row
 */
record PlaceEffects(Set<Integer> blanks, Map<Integer, Integer> crossings, boolean across) {
    /** The crossing of a range that has no cell in the formula's row or column. */
    static final int NO_CROSSING = -1;

    static final PlaceEffects AS_PASSED = new PlaceEffects(Set.of(), Map.of(), false);

    /** The operands as {@code fill} would read them. */
    List<Value> operands(List<Value> passed) {
        List<Value> operands = new ArrayList<>(passed);
        blanks.forEach(position -> operands.set(position, Value.blank()));
        crossings.forEach((position, index) -> {
            if (index == NO_CROSSING) {
                throw QueuebookException.wrongType(
                        "formula",
                        "argument " + (position + 1) + " is a range where one value belongs; refer to one cell, or"
                                + " enter the formula as an array with Ctrl+Shift+Enter");
            }
            List<List<Value>> rows = ((Value.Grid) passed.get(position)).rows();
            operands.set(
                    position,
                    rows.size() == 1 ? rows.get(0).get(index) : rows.get(index).get(0));
        });
        return operands;
    }
}
