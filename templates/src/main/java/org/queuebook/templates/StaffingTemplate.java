package org.queuebook.templates;

import static org.queuebook.templates.kit.Format.ONE_DECIMAL;
import static org.queuebook.templates.kit.Format.PERCENT;
import static org.queuebook.templates.kit.Format.SIGNED;
import static org.queuebook.templates.kit.Format.WHOLE;
import static org.queuebook.templates.kit.Sentence.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.kit.Book;
import org.queuebook.templates.kit.Input;
import org.queuebook.templates.kit.Question;
import org.queuebook.templates.kit.Reply;
import org.queuebook.templates.kit.Table;
import org.queuebook.templates.kit.Values;

/** Agents for each interval, against the roster. */
final class StaffingTemplate extends Template {
    /** A month of quarter-hours. Each row is a request, so a longer sheet would be slow to recalculate. */
    private static final int MOST_ROWS = 3000;

    private static final int SPARE_ROWS = 24;

    /** These stand in the workbook only where they are given. */
    private static final List<String> RARE = List.of("concurrency", "forecast_cv", "redial");

    StaffingTemplate() {
        super("staffing", "Staffing by interval", "Agents for each interval of a day, against the roster");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                ContactInputs.INTERVAL,
                ContactInputs.aht("240"),
                ContactInputs.TARGET,
                ContactInputs.WITHIN,
                ContactInputs.SHRINKAGE,
                ContactInputs.MAX_OCCUPANCY,
                ContactInputs.PATIENCE,
                ContactInputs.MAX_ASA,
                ContactInputs.MAX_ABANDON,
                ContactInputs.MIN_AGENTS,
                ContactInputs.of("concurrency", "Concurrency", "chats that an agent holds", "1"),
                ContactInputs.of("forecast_cv", "Forecast error", "standard deviation", "0"),
                ContactInputs.of("redial", "Redials", "of lost calls; needs patience", "0"),
                ContactInputs.of(
                                "calls",
                                "Calls",
                                "in each interval",
                                "42;68;104;141;172;188;194;186;171;158;149;153;162;168;164;151;137;121;104;88;71;57;44;33")
                        .list(),
                new Input(
                        Parameter.of("rostered", Unit.NUMBER, "Rostered agents")
                                .optional()
                                .list(),
                        "Rostered agents",
                        "on the phones in each interval",
                        "10;14;19;24;28;30;30;30;28;25;24;25;27;28;28;27;24;22;19;16;14;12;10;8"));
    }

    @Override
    List<Formulas> selfContainedKinds() {
        return List.of(Formulas.NATIVE, Formulas.LAMBDA);
    }

    @Override
    void take(ForecastFile forecast, Values values) {
        forecast.copyTo(
                values,
                MOST_ROWS,
                Message.of("use staff, whose ", Remedy.of("formulas", "service"), " makes the results live"));
    }

    @Override
    void describe(Book book) {
        Values values = book.values();
        RARE.stream().filter(name -> !values.isGiven(name)).forEach(values::drop);
        int filled = values.isByRow("start") ? values.list("calls").size() : values.rows("calls", "rostered");
        Check.limit("calls in items", filled, MOST_ROWS);
        Intervals intervals =
                Intervals.of(book, "Agents for each interval", filled, Math.max(Intervals.DAY, filled + SPARE_ROWS));
        intervals.requireSomeStep(book);
        Table table = intervals.table();
        Stream.concat(Stream.of("interval"), ContactInputs.GOALS.stream())
                .filter(values::isByRow)
                .forEach(name -> table.input(name, values.input(name), values.list(name)));
        Reply need = need(book, table);
        roster(book, table, need);
        summary(book, intervals);
        charts(book, intervals);
        book.notes(
                "Type the forecast and the roster on the Intervals sheet, where a row may have its own handle time."
                        + " Rostered agents are those on the phones, after shrinkage. " + ContactInputs.SCHEDULING,
                ContactInputs.ERLANG,
                "Each interval is staffed as if it had gone on for ever. Where handle times are long against the"
                        + " interval the queue carries over: use the day-plan template.");
    }

    /** Several days with no roster need only the chart of their agents. */
    private static void charts(Book book, Intervals intervals) {
        Optional<DayGrid> days = DayGrid.add(book, intervals);
        boolean hasLines = days.isPresent() && days.get().chart(book);
        boolean hasRoster = days.isEmpty() || book.values().isByRow("rostered");
        if (!hasLines || hasRoster) {
            book.chart("Agents needed and rostered", intervals.table(), "start", "", "Agents")
                    .area("agents")
                    .line("rostered");
        }
        if (hasRoster) {
            book.chart("Service level of the roster", intervals.table(), "start", "", "Calls answered in time")
                    .area("roster_service")
                    .goal("goal", "Target")
                    .wholeShare();
        }
    }

    private static Reply need(Book book, Table table) {
        Values values = book.values();
        // An uncertain volume may overload the agents, and then there is no mean wait.
        boolean hasAsa = !values.has("forecast_cv");
        List<String> measures = new ArrayList<>(List.of("agents", "scheduled", "service_level", "occupancy"));
        measures.addAll(List.of("p_abandon", "service_level_at:=SUM(row.rostered)"));
        if (hasAsa) {
            measures.add("asa");
        }
        Reply need = table.ask(forRow(values, "staffing")
                .with(values.arguments(ContactInputs.GOALS))
                .get(measures.toArray(String[]::new)));
        table.group("Needed to meet the goals");
        table.result("agents", "Required agents", WHOLE, need.number("agents")).strong();
        table.result("scheduled", "Staff to schedule", WHOLE, need.numberAt("row.agents", "scheduled"));
        table.result("service", "Expected service level", PERCENT, need.numberAt("row.agents", "service_level"))
                .wide(15);
        if (hasAsa) {
            table.result("asa", "Expected ASA (s)", ONE_DECIMAL, need.numberAt("row.agents", "asa"));
        }
        table.result("occupancy", "Expected occupancy", PERCENT, need.numberAt("row.agents", "occupancy"));
        if (!book.isNative()) {
            String abandon = "IF(" + values.cell("patience") + "=\"\",\"\"," + need.number("p_abandon") + ")";
            table.result("abandon", "Expected abandon rate", PERCENT, abandon).wide(15);
        }
        table.working("goal", values.cell("target"));
        table.working("hours", "row.agents*" + values.cell("interval") + "/3600");
        table.working("paid_hours", "row.scheduled*" + values.cell("interval") + "/3600");
        return need;
    }

    private static void roster(Book book, Table table, Reply need) {
        Values values = book.values();
        String service = book.isNative()
                ? table.ask(forRow(values, "service_level")
                                .with("agents=row.rostered", "within=" + values.cell("within")))
                        .value()
                : need.number("service_level_at:");
        table.group("Roster");
        table.input("rostered", values.input("rostered"), values.list("rostered"));
        table.result("roster_service", "Rostered service level", PERCENT, ifRostered(service))
                .wide(15)
                .warnWhen("row.roster_service<row.goal");
        table.result("surplus", "Surplus agents", SIGNED, ifRostered("row.rostered-row.agents"))
                .warnWhen("row.surplus<0");
        table.working("short", "IF(row.surplus=\"\",0,IF(row.surplus<0,1,0))");
    }

    private static void summary(Book book, Intervals intervals) {
        String rosteredCalls = "SUMIF(intervals_rostered,\">=0\",intervals_calls)";
        book.result("peak_agents", "Agents at the peak", WHOLE, "on the phones", "MAX(intervals_agents)");
        book.result(
                "peak_start",
                "The peak starts at",
                intervals.startFormat(),
                "",
                "INDEX(intervals_start,MATCH(peak_agents,intervals_agents,0))");
        book.result("peak_scheduled", "Staff to schedule at most", WHOLE, "with shrinkage", "MAX(intervals_scheduled)");
        book.result("total_calls", "Calls", WHOLE, "in all", "IF(ISNUMBER(peak_agents),SUM(intervals_calls),NA())");
        book.result("agent_hours", "Agent-hours", ONE_DECIMAL, "on the phones", "SUM(intervals_hours)");
        book.result("scheduled_hours", "Hours to schedule", ONE_DECIMAL, "with shrinkage", "SUM(intervals_paid_hours)");
        book.result(
                "plan_service",
                "Service level as required",
                PERCENT,
                "weighted by calls",
                Intervals.byCalls("service"));
        book.result(
                "roster_service",
                "Service level as rostered",
                PERCENT,
                "weighted by calls",
                "IF(total_calls*" + rosteredCalls
                        + "=0,\"no roster\",SUMPRODUCT(intervals_calls,intervals_roster_service)/" + rosteredCalls
                        + ")");
        book.result(
                "short_intervals",
                "Intervals short of agents",
                WHOLE,
                "of those rostered",
                "IF(COUNT(intervals_rostered)=0,\"no roster\",SUM(intervals_short))");
        book.answer("You need {" + count("peak_agents", "agent") + "} at the peak, and {agent_hours:1} agent-hours in"
                + " all.{IF(ISNUMBER(roster_service),\" The roster is short in \"&"
                + count("short_intervals", "interval")
                + "&\" and answers \"&FIXED(100*roster_service,1)&\"% of calls in time.\",\"\")}");
    }

    private static Question forRow(Values values, String function) {
        return Question.of(function, "calls=row.calls", "aht=row.aht", "interval=" + values.cell("interval"));
    }

    private static String ifRostered(String formula) {
        return "IF(row.rostered=\"\",\"\"," + formula + ")";
    }
}
