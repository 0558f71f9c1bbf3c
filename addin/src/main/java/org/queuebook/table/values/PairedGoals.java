package org.queuebook.table.values;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.words.HeaderGoal;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * A column of goals written like 80/20, for 80% within 20 seconds.
 *
 * @param shares the column with only the share left of each such goal
 * @param seconds each item's time; NaN where its cell gives none
 */
record PairedGoals(RawColumn shares, double[] seconds) {

    /** The goals, if any cell is written so. */
    static Optional<PairedGoals> in(RawColumn cells) {
        Matcher goal = HeaderGoal.GOAL.matcher("");
        int first = 0;
        while (first < cells.size()
                && (cells.repeats(first) || !goal.reset(cells.text(first)).matches())) {
            first++;
        }
        if (first == cells.size()) {
            return Optional.empty();
        }
        RawColumn shares = cells.emptyTwin();
        double[] seconds = new double[cells.size()];
        Arrays.fill(seconds, Double.NaN);
        for (int item = 0; item < cells.size(); item++) {
            if (goal.reset(cells.text(item)).matches()) {
                shares.set(item, CellValue.of(goal.group(1) + "%"), NumberFormat.GENERAL);
                seconds[item] = Integer.parseInt(goal.group(2));
            } else {
                shares.set(item, cells, item);
            }
        }
        return Optional.of(new PairedGoals(shares, seconds));
    }
}
