package org.queuebook.workbook.xlsx;

import java.util.HashMap;
import java.util.Map;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.patch.StyleChange;

/** The styles of a sheet's result columns, which follow the style of the neighbouring cell in each row. */
final class ResultStyles {
    /** The styles beside one style of neighbour. */
    private record Look(int[] byColumn, boolean showsWhenEmpty) {}

    private final ResultColumns block;
    private final Styles styles;
    private final Map<Integer, Look> looks = new HashMap<>();
    private int lastNeighbour = -1;
    private Look last = new Look(new int[0], false);

    ResultStyles(ResultColumns block, Styles styles) {
        this.block = block;
        this.styles = styles;
    }

    /** The user's column whose style is followed, or -1. */
    int likeColumn() {
        return block.likeColumn();
    }

    /** The style of the result column at a place. */
    int of(int place, int row, int neighbour) {
        if (row == block.headerRow()) {
            return styles.derive(neighbour, StyleChange.of(block.columns().get(place), true));
        }
        return look(neighbour).byColumn[place];
    }

    /** Whether an empty result needs a cell all the same, to carry on its neighbour's fill or borders. */
    boolean showsWhenEmpty(int neighbour) {
        return look(neighbour).showsWhenEmpty;
    }

    private Look look(int neighbour) {
        if (neighbour != lastNeighbour) {
            lastNeighbour = neighbour;
            last = looks.computeIfAbsent(neighbour, this::derive);
        }
        return last;
    }

    private Look derive(int neighbour) {
        int[] byColumn = block.columns().stream()
                .mapToInt(column -> styles.derive(neighbour, StyleChange.of(column, false)))
                .toArray();
        return new Look(byColumn, styles.showsWhenEmpty(neighbour));
    }
}
