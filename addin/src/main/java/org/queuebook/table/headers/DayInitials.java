package org.queuebook.table.headers;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuebook.table.times.Timeline;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/** Days headed M T W T F S S, which only their order tells apart. */
final class DayInitials {
    /** From Monday, in English, Spanish (twice, the second as in French), German and Portuguese. */
    private static final List<String> WEEKS = List.of("MTWTFSS", "LMXJVSD", "LMMJVSD", "MDMDFSS", "STQQSSD");

    private static final int WORKING_WEEK = 5;
    private static final int WEEK = 7;

    private DayInitials() {}

    /** The first run of headers of one or two letters that spells a working week or more. */
    static Optional<GridAxis> in(HeaderRow header) {
        List<Heading> run = new ArrayList<>();
        for (Heading heading : header.headings().values()) {
            boolean isShort = heading.name().matches("\\p{L}{1,2}");
            if (!isShort || (!run.isEmpty() && run.get(run.size() - 1).column() + 1 < heading.column())) {
                if (run.size() >= WORKING_WEEK) {
                    break;
                }
                run.clear();
            }
            if (isShort) {
                run.add(heading);
            }
        }
        if (run.size() < WORKING_WEEK
                || run.stream().allMatch(heading -> heading.name().length() > 1)) {
            return Optional.empty();
        }
        StringBuilder initials = new StringBuilder();
        run.forEach(heading ->
                initials.append(heading.name().toUpperCase(Locale.ROOT).charAt(0)));
        return WEEKS.stream()
                .map(week -> week.repeat(run.size() / WEEK + 2).indexOf(initials.toString()))
                .filter(first -> first >= 0)
                .findFirst()
                .map(first -> named(header, run, DayOfWeek.MONDAY.plus(first)));
    }

    private static GridAxis named(HeaderRow header, List<Heading> run, DayOfWeek first) {
        List<CallGrid.Label> labels = new ArrayList<>();
        for (Heading heading : run) {
            String name = Timeline.shortName(first.plus(labels.size()).name());
            labels.add(new CallGrid.Label(header.row(), heading.column(), CellValue.of(name), NumberFormat.GENERAL));
        }
        return new GridAxis(run, true, labels);
    }
}
