package org.queuebook.templates;

import static org.queuebook.templates.kit.Format.ONE_DECIMAL;
import static org.queuebook.templates.kit.Format.PERCENT;
import static org.queuebook.templates.kit.Format.WHOLE;
import static org.queuebook.templates.kit.Sentence.count;

import java.util.List;
import java.util.stream.Stream;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.Forecast;
import org.queuebook.templates.kit.Book;
import org.queuebook.templates.kit.Input;
import org.queuebook.templates.kit.Question;
import org.queuebook.templates.kit.Reply;
import org.queuebook.templates.kit.Table;
import org.queuebook.templates.kit.Values;

/** A day planned with the queue carried over, beside the plain Erlang plan and what that really gives. */
final class DayPlanTemplate extends Template {
    private static final Message USE_STAFF = Message.of("use staff ", Remedy.of("carry_over"));

    /**
     * Of a URL's 2,048 characters, the agents take up to 480 and the rest of the query 350. Calls and handle times that
     * would take more than this are sent with four digits, which makes 12 characters a row.
     */
    private static final int ROOM_FOR_FORECAST = 1200;

    DayPlanTemplate() {
        super(
                "day-plan",
                "A day with carry-over",
                "A day's agents when the queue carries over, and what the plain Erlang plan really gives");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                ContactInputs.INTERVAL,
                ContactInputs.aht("1200"),
                ContactInputs.TARGET,
                ContactInputs.WITHIN,
                ContactInputs.SHRINKAGE,
                ContactInputs.of("max_occupancy", "Highest occupancy", "of time on the phones", "100%"),
                ContactInputs.PATIENCE,
                ContactInputs.MAX_ASA,
                ContactInputs.MAX_ABANDON,
                ContactInputs.MIN_AGENTS,
                ContactInputs.of(
                                "calls",
                                "Calls",
                                "in each interval",
                                "10;20;36;52;62;60;48;35;27;26;33;44;54;56;47;36;27;20;15;12;10;8;6;5")
                        .list());
    }

    @Override
    void take(ForecastFile file, Values values) {
        Forecast forecast = file.copyTo(values, Intervals.DAY, USE_STAFF);
        int runs = forecast.runs().size();
        if (runs > 1) {
            throw QueuebookException.invalid(Message.of(
                    "day-plan takes one run of intervals with no gap, and this forecast has " + runs + "; ",
                    USE_STAFF));
        }
        for (String name : Stream.concat(Stream.of("interval"), ContactInputs.GOALS.stream())
                .toList()) {
            if (values.has(name) ? values.isByRow(name) : values.isGiven(name)) {
                Message remedy = values.has(name)
                        ? Message.of("give one with ", Remedy.of("set", name, "VALUE"), ", or ", USE_STAFF)
                        : Message.of("leave it out with ", Remedy.of("column", name, "none"));
                throw QueuebookException.invalid(
                        name, Message.of("day-plan cannot take " + name + " from a column of the forecast; ", remedy));
            }
        }
    }

    @Override
    void describe(Book book) {
        int filled = book.values().list("calls").size();
        Check.limit("calls in items", filled, Intervals.DAY);
        Intervals intervals = Intervals.of(book, "Both plans, interval by interval", filled, Intervals.DAY);
        intervals.requireEveryStep(book);
        Table table = intervals.table();
        book.working("day_length", "intervals_last");
        book.working(
                "must_round", "LEN(_xlfn.TEXTJOIN(\";\",FALSE,intervals_calls,intervals_aht))>" + ROOM_FOR_FORECAST);
        table.working("sent_calls", sent("row.calls"));
        table.working("sent_aht", sent("row.aht"));
        table.working("goal", "target");
        Reply plain = plain(book, table);
        Reply carried = carried(book, table);
        summary(book, plain, carried);
        book.chart("Plain plan: promised against real service", table, "start", "", "Calls answered in time")
                .area("real")
                .named("Real")
                .line("promised")
                .named("Promised")
                .goal("goal", "Target")
                .wholeShare();
        book.chart("Carry-over plan: real service", table, "start", "", "Calls answered in time")
                .area("service")
                .named("Real")
                .goal("goal", "Target")
                .wholeShare();
        book.chart("Agents in each plan", table, "start", "", "Agents")
                .area("plain")
                .named("Plain plan")
                .line("agents")
                .named("Carry-over plan");
        book.notes(
                "Type up to 96 consecutive intervals on the Intervals sheet. The day starts empty, and the last"
                        + " interval's agents stay until every call is answered. An agent who leaves finishes the call.",
                "The plain plan staffs each interval as if it had gone on for ever. The carry-over plan follows the"
                        + " queue through the day, meets every goal in every interval and has no spare agent.",
                ContactInputs.ERLANG,
                "If the forecast's digits would not fit one request, calls and handle times are sent rounded to four.");
    }

    private static Reply plain(Book book, Table table) {
        Reply need = table.ask(Question.of("staffing", "calls=row.calls", "interval", "aht=row.aht")
                .with(book.values().arguments(ContactInputs.GOALS))
                .get("agents", "service_level"));
        Reply real = book.ask(wholeDay("day")
                .with("agents=intervals_plain", "within", "patience")
                .get("day_service_level", "service_level:1..=day_length"));
        table.group("Plain Erlang plan");
        table.result("plain", "Plain agents", WHOLE, need.number("agents"));
        table.result("promised", "Promised service level", PERCENT, need.number("service_level"))
                .wide(15);
        table.result("real", "Real service level", PERCENT, real.item("1+row.index"))
                .wide(15)
                .warnWhen("row.real<target");
        table.working("missed", "IF(row.real<target,1,0)");
        return real;
    }

    private static Reply carried(Book book, Table table) {
        Reply plan = book.ask(wholeDay("day_plan")
                .with(book.values().arguments(ContactInputs.GOALS))
                .get(
                        "day_service_level",
                        "agents:1..=day_length",
                        "scheduled:1..=day_length",
                        "service_level:1..=day_length",
                        "backlog:1..=day_length"));
        table.group("Carry-over plan");
        table.result("agents", "Required agents", WHOLE, plan.item("1+row.index"))
                .strong();
        table.result("scheduled", "Staff to schedule", WHOLE, plan.item("1+day_length+row.index"));
        table.result("service", "Expected service level", PERCENT, plan.item("1+2*day_length+row.index"))
                .wide(15);
        table.result("backlog", "Waiting at the end", ONE_DECIMAL, plan.item("1+3*day_length+row.index"));
        return plan;
    }

    private static void summary(Book book, Reply plain, Reply carried) {
        book.result("plain_hours", "Plain plan: agent-hours", ONE_DECIMAL, "", "SUM(intervals_plain)*interval/3600");
        book.result(
                "plain_promised",
                "Plain plan: promised service",
                PERCENT,
                "for the day",
                Intervals.byCalls("promised"));
        book.result("plain_service", "Plain plan: real service", PERCENT, "for the day", plain.item("0"));
        book.result("plain_worst", "Plain plan: worst interval", PERCENT, "real service", "MIN(intervals_real)");
        book.result("plain_missed", "Plain plan: intervals below target", WHOLE, "", "SUM(intervals_missed)");
        book.result(
                "agent_hours", "Carry-over plan: agent-hours", ONE_DECIMAL, "", "SUM(intervals_agents)*interval/3600");
        book.result("plan_service", "Carry-over plan: service", PERCENT, "for the day", carried.item("0"));
        book.result("plan_worst", "Carry-over plan: worst interval", PERCENT, "", "MIN(intervals_service)");
        book.result("peak_agents", "Carry-over plan: agents at the peak", WHOLE, "", "MAX(intervals_agents)");
        book.answer(
                "The plain Erlang plan takes {plain_hours:1} agent-hours and misses its target in {plain_missed} of {"
                        + count("day_length", "interval")
                        + "}. The carry-over plan takes {agent_hours:1} and meets it in all.");
    }

    private static Question wholeDay(String function) {
        return Question.of(function, "calls=intervals_sent_calls", "interval", "aht=intervals_sent_aht");
    }

    private static String sent(String cell) {
        return "IF(row.rule=\"\",IF(must_round,ROUND(" + cell + ",MAX(0,3-INT(LOG10(MAX(1," + cell + ")))))," + cell
                + "),NA())";
    }
}
