package org.queuebook.job.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.queuebook.job.columns.HeaderRun;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.workbook.ResultColumn;

/** The columns of a plan as plain values. */
final class ResultCells {
    private static final int NOTE_WIDTH = 10;
    private static final int WIDEST_NOTE = 72;

    /** Room beside a header for bold type and a filter's button. */
    private static final int HEADER_MARGIN = 4;

    /** Followed by the name of a group that shares queues. */
    private static final String GROUP = "Group agents" + HeaderRun.BEFORE_NAME;

    private ResultCells() {}

    /** Every header that the job may write in a text file, in order. */
    static HeaderRun headerRun() {
        List<String> headers = new ArrayList<>();
        Set<String> optional = new HashSet<>();
        for (Figure figure : Figure.values()) {
            headers.add(figure.header());
            if (!figure.always()) {
                optional.add(figure.header());
            }
        }
        headers.add(GROUP);
        optional.add(GROUP);
        headers.add(AssumptionsColumn.HEADER);
        optional.add(AssumptionsColumn.HEADER);
        headers.add(NewColumn.NOTE);
        return new HeaderRun(headers, optional);
    }

    /** A column for each figure, and then the notes. */
    static List<NewColumn> of(Staffed staffed) {
        List<NewColumn> columns = new ArrayList<>();
        for (Figure figure : staffed.figures()) {
            double[] values = staffed.values(figure);
            boolean fractional =
                    figure == Figure.SURPLUS && Arrays.stream(values).anyMatch(each -> Math.abs(each % 1) > 0);
            columns.add(new NewColumn(
                    figure.header(),
                    fractional ? "0.0#" : figure.numberFormat(),
                    width(figure.header()),
                    NewColumn.Cells.numbers(values)));
        }
        staffed.groups()
                .forEach((name, agents) -> columns.add(
                        new NewColumn(GROUP + name, "0", width(GROUP + name), NewColumn.Cells.numbers(agents))));
        int longest = NOTE_WIDTH;
        for (int item = 0; item < staffed.size(); item++) {
            longest = Math.max(longest, staffed.note(item).map(String::length).orElse(0));
        }
        columns.add(new NewColumn(
                NewColumn.NOTE,
                ResultColumn.TEXT,
                Math.min(longest, WIDEST_NOTE),
                (item, cell) -> staffed.note(item).ifPresent(cell::setText)));
        return columns;
    }

    static int width(String header) {
        return header.length() + HEADER_MARGIN;
    }
}
