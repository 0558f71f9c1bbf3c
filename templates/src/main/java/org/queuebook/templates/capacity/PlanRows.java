package org.queuebook.templates.capacity;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.InputTable;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.values.ColumnValues;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.templates.kit.Input;
import org.queuebook.templates.kit.OwnTable;
import org.queuebook.templates.kit.Values;
import org.queuebook.workbook.CellValue;

/** Puts a planner's table of months or weeks among a plan's values, queue by queue. */
public final class PlanRows {
    static final String QUEUES = "queue_names";
    static final String AHTS = "aht_by_period";
    static final String SHRINKAGES = "shrinkage_by_period";

    private static final String PERIOD = "period";
    private static final int MOST_QUEUES = 20;
    private static final int MOST_WEEKS = 157;
    private static final int FIRST_YEAR = 1901;

    /** The inputs that no table gives, and whose examples would pass for the planner's own figures. */
    private static final List<String> TO_CHECK =
            List.of("aht", "shrinkage", "weekdays", "profile", "attrition", "wage", "hire_cost");

    private final OwnTable file;
    private final Values values;

    public PlanRows(OwnTable file, Values values) {
        this.file = file;
        this.values = values;
    }

    public void copy() {
        if (values.isGiven("volumes")) {
            throw QueuebookException.invalid("volumes", "the table gives the volumes; leave volumes out");
        }
        InputTable table = read(WantedColumn.Holds.LABELS);
        List<LocalDate> starts = byLabel(table);
        if (starts.isEmpty()) {
            InputTable dated = read(WantedColumn.Holds.MOMENTS);
            starts = byDate(table, dated);
            table = dated;
        }
        file.report(table);
        boolean weekly = isWeekly(starts);
        Map<String, Map<LocalDate, Integer>> queues = byQueue(table, starts, weekly);
        List<LocalDate> periods = periods(queues, weekly);
        List<Integer> items = queues.values().stream()
                .flatMap(rows -> periods.stream().map(rows::get))
                .toList();
        values.putByRow(QUEUES, queues.keySet().stream().map(CellValue::of).toList());
        values.putByRow("volumes", OwnTable.cells(table, "calls", items));
        values.putByRow(AHTS, OwnTable.cells(table, "aht", items));
        values.putByRow(SHRINKAGES, OwnTable.cells(table, "shrinkage", items));
        start(periods.get(0), weekly);
        file.source(
                "plan",
                periods.size() + (weekly ? " week" : " month") + (periods.size() == 1 ? "" : "s") + " from "
                        + periods.get(0) + (queues.size() > 1 ? ", for " + queues.size() + " queues" : ""));
        if (!values.isGiven("starting_fte")) {
            values.declare(
                    Input.own("starting_fte", Unit.NUMBER, "Staff at the start", "FTE; blank for the first need", ""),
                    CellValue.BLANK);
        }
        for (String name : List.of("aht", "shrinkage")) {
            if (table.column(name).isPresent()) {
                Input usual = values.input(name);
                String unit = (name.equals("aht") ? "seconds, " : "") + "where a row has none";
                values.declare(
                        new Input(usual.parameter(), usual.label(), unit, usual.example()),
                        values.list(name).get(0));
            }
        }
        warnOfExamples(table);
    }

    private InputTable read(WantedColumn.Holds periods) {
        Parameter period =
                Parameter.of(PERIOD, periods == WantedColumn.Holds.LABELS ? Unit.TEXT : Unit.SECONDS, "Month or week");
        List<WantedColumn> columns = List.of(
                WantedColumn.of(Catalog.function("staffing").parameter("calls")).playing(Role.CALLS),
                WantedColumn.of(period).holding(periods),
                WantedColumn.of(
                        Parameter.of("year", Unit.WHOLE, "Year").atMost(9000).optional()),
                WantedColumn.of(orExample("aht")).playing(Role.AHT),
                WantedColumn.of(orExample("shrinkage")).playing(Role.SHRINKAGE),
                WantedColumn.of(Parameter.of("queue", Unit.TEXT, "Queue").optional())
                        .holding(WantedColumn.Holds.LABELS)
                        .headedBy(Role.QUEUE));
        return file.read(
                columns, Stream.of("aht", "shrinkage").filter(values::isGiven).collect(Collectors.toSet()));
    }

    /** A blank cell takes the summary's value, which is the example's where the column is read at all. */
    private Parameter orExample(String name) {
        return values.input(name).parameter().orElse(values.input(name).example());
    }

    /** None unless every label is one that {@link PeriodLabels} reads. */
    private List<LocalDate> byLabel(InputTable table) {
        boolean ofWeeks = Vocabulary.tokens(OwnTable.header(table, PERIOD)).stream()
                .anyMatch(word -> Vocabulary.isListed("unit_week", word));
        PeriodLabels labels = new PeriodLabels(ofWeeks, (int) values.number("first_year"));
        Optional<double[]> years = table.column("year").map(ColumnValues::values);
        List<LocalDate> starts = new ArrayList<>();
        for (int item = 0; item < table.size(); item++) {
            double year = years.isPresent() ? years.get()[item] : Double.NaN;
            labels.read(table.label("queue", item), table.label(PERIOD, item), year)
                    .ifPresent(starts::add);
        }
        if (!starts.isEmpty() && starts.size() < table.size()) {
            int item = IntStream.range(0, table.size())
                    .filter(each -> labels.read("", table.label(PERIOD, each), Double.NaN)
                            .isEmpty())
                    .findFirst()
                    .orElse(0);
            throw unreadable(table, item);
        }
        return starts;
    }

    private List<LocalDate> byDate(InputTable labels, InputTable dated) {
        double[] seconds = dated.column(PERIOD).orElseThrow().values();
        List<LocalDate> starts = new ArrayList<>();
        for (int item = 0; item < seconds.length; item++) {
            LocalDate day = LocalDate.ofEpochDay((long) Math.floor(seconds[item] / DateUtil.SECONDS_PER_DAY));
            if (!(seconds[item] >= DateUtil.SECONDS_PER_DAY) || day.getYear() < FIRST_YEAR) {
                throw unreadable(labels, item);
            }
            starts.add(day);
        }
        // 01/02/2027 and 01/03/2027 are the firsts of months, in whichever order makes them so.
        boolean swapped = labels.label(PERIOD, 0).matches("\\d\\d?[/-]\\d\\d?[/-]\\d+")
                && file.leavesDateOrder()
                && starts.stream()
                        .allMatch(day -> day.getMonthValue() == 1 && day.getDayOfMonth() <= PlanCalendar.MONTHS_A_YEAR)
                && !isWeekly(starts);
        if (swapped) {
            file.source("dates", "taken for the firsts of months, whatever order is named below");
            starts.replaceAll(day -> LocalDate.of(day.getYear(), day.getDayOfMonth(), 1));
        }
        return starts;
    }

    private QueuebookException unreadable(InputTable table, int item) {
        return file.refusal("row " + (table.row(item) + 1) + ": " + Spelling.quote(table.label(PERIOD, item))
                + " is no month or week; write it as Jan 2027, 2027-W01 or a date with its year");
    }

    private static boolean isWeekly(List<LocalDate> starts) {
        Set<LocalDate> days = new HashSet<>(starts);
        return days.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1
                && days.stream().anyMatch(day -> days.contains(day.plusWeeks(1)));
    }

    private Map<String, Map<LocalDate, Integer>> byQueue(InputTable table, List<LocalDate> starts, boolean weekly) {
        Map<String, Map<LocalDate, Integer>> queues = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (int item = 0; item < table.size(); item++) {
            String written = table.label("queue", item);
            String queue = spellings.computeIfAbsent(written.toLowerCase(Locale.ROOT), key -> written);
            LocalDate start = weekly ? starts.get(item) : starts.get(item).withDayOfMonth(1);
            Integer earlier =
                    queues.computeIfAbsent(queue, name -> new HashMap<>()).put(start, item);
            if (earlier != null) {
                throw file.refusal("rows " + (table.row(earlier) + 1) + " and " + (table.row(item) + 1)
                        + " are both in " + describe(start, weekly)
                        + "; give each month or week one row, or one for each queue in a column headed Queue");
            }
        }
        Map<LocalDate, Integer> unnamed = queues.get("");
        if (unnamed != null && queues.size() > 1) {
            throw file.refusal(
                    "row " + (table.row(Collections.min(unnamed.values())) + 1) + " has no queue; give it one");
        }
        if (queues.size() > MOST_QUEUES) {
            throw file.refusal("it has " + queues.size() + " queues, and a plan holds " + MOST_QUEUES + "; split it");
        }
        return queues;
    }

    /** Every period from the first to the last. A missing one is refused, since it may not mean that no calls come. */
    private List<LocalDate> periods(Map<String, Map<LocalDate, Integer>> queues, boolean weekly) {
        TreeSet<LocalDate> all = new TreeSet<>();
        queues.values().forEach(rows -> all.addAll(rows.keySet()));
        List<LocalDate> periods = Stream.iterate(
                        all.first(),
                        day -> !day.isAfter(all.last()),
                        day -> weekly ? day.plusWeeks(1) : day.plusMonths(1))
                .toList();
        queues.forEach((queue, rows) -> periods.stream()
                .filter(day -> !rows.containsKey(day))
                .findFirst()
                .ifPresent(day -> {
                    throw file.refusal(
                            (queue.isEmpty() ? "it" : "the queue " + Spelling.quote(queue)) + " has no row for "
                                    + describe(day, weekly) + "; add one, with a volume of 0 if no calls come");
                }));
        if (periods.size() > (weekly ? MOST_WEEKS : CapacityPlan.MOST_MONTHS)) {
            throw file.refusal("it has " + periods.size() + (weekly ? " weeks" : " months") + ", and a plan holds "
                    + CapacityPlan.MOST_MONTHS + " months or " + MOST_WEEKS + " weeks; leave out the rest");
        }
        return periods;
    }

    private static String describe(LocalDate start, boolean weekly) {
        return weekly ? "the week of " + start : YearMonth.from(start).toString();
    }

    private void start(LocalDate first, boolean weekly) {
        Map.of("first_year", first.getYear(), "first_month", first.getMonthValue()).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(part -> {
                    if (values.isGiven(part.getKey()) && values.number(part.getKey()) != part.getValue()) {
                        throw file.refusal("it starts on " + first + "; leave " + part.getKey() + " out");
                    }
                    values.put(part.getKey(), CellValue.of(part.getValue()));
                });
        if (weekly) {
            Parameter day =
                    Parameter.of("first_day", Unit.WHOLE, "Day").atLeast(1).atMost(31);
            values.declare(
                    new Input(day, "First day", "of the first week, in its month", "1"),
                    CellValue.of(first.getDayOfMonth()));
        }
    }

    private void warnOfExamples(InputTable table) {
        List<String> examples = TO_CHECK.stream()
                .filter(name -> !values.isGiven(name) && table.column(name).isEmpty())
                .toList();
        if (!examples.isEmpty()) {
            file.warn(Message.of(
                    "These still hold the example's values: " + String.join(", ", examples)
                            + ". Type yours in the workbook, or give them with ",
                    Remedy.of("set"),
                    "."));
        }
    }
}
