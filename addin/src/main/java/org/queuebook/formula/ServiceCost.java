package org.queuebook.formula;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;

/**
 * Estimates how long a spreadsheet program waits for some service formulas. It makes their requests one at a time, and
 * makes them all again when it opens the workbook. For one thread at a time.
 */
public final class ServiceCost {
    private static final String REQUEST = "WEBSERVICE(";

    /** What a request takes in LibreOffice, where the answer itself takes next to nothing. */
    private static final long REQUEST_MILLISECONDS = 5;

    /** What the slow functions add to that. These are round figures from the benchmarks. */
    private static final Map<String, Long> SLOW_MILLISECONDS =
            Map.of(Query.ROUTE + "day?", 50L, Query.ROUTE + "day_plan?", 400L, Query.ROUTE + "skills?", 100L);

    /** From here on the wait may be minutes on a slower machine. */
    private static final long LONG_SECONDS = 30;

    private static final long SECONDS_BEFORE_MINUTES = 90;

    private long requests;
    private long milliseconds;

    /** Counts the requests that a formula makes. */
    public void add(String formula) {
        for (int at = formula.indexOf(REQUEST); at >= 0; at = formula.indexOf(REQUEST, at + 1)) {
            requests++;
            milliseconds += REQUEST_MILLISECONDS;
        }
        SLOW_MILLISECONDS.forEach((route, time) -> milliseconds += formula.contains(route) ? time : 0);
    }

    /** The estimate and the remedy, if the wait would be long. */
    public Optional<Message> warning() {
        long seconds = milliseconds / 1000;
        if (seconds < LONG_SECONDS) {
            return Optional.empty();
        }
        String time = seconds < SECONDS_BEFORE_MINUTES
                ? 10 * Math.round(seconds / 10.0) + " seconds"
                : Math.round(seconds / 60.0) + " minutes";
        return Optional.of(Message.of(
                String.format(Locale.ROOT, "The service formulas make %,d requests, so opening or", requests),
                " recalculating the workbook will take about " + time + ", or longer on a slow machine.",
                " For a workbook that opens quickly, write ",
                Remedy.of("formulas").choosing("values", "named"),
                "."));
    }
}
