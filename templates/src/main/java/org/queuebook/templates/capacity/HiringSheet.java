package org.queuebook.templates.capacity;

import static org.queuebook.templates.capacity.PlanCalendar.same;
import static org.queuebook.templates.kit.Format.ONE_DECIMAL;
import static org.queuebook.templates.kit.Format.WHOLE;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.queuebook.templates.kit.Book;
import org.queuebook.templates.kit.Table;
import org.queuebook.templates.kit.Values;

/**
 * The classes that a queue must hire, and what they can do in each period.
 *
 * <p>A class is as large as the gap in the period when it reaches full speed. The first class also covers the periods
 * before that, at the speed that it has by then. So a period stays short only if nobody could be trained for it.
 */
final class HiringSheet {
    private HiringSheet() {}

    /** Adds the hidden cells that all queues share, in periods. */
    static void addTimes(Book book, PlanCalendar calendar) {
        String inPeriods = calendar.weekly() ? "ROUNDUP(ROUND(%s*" + PlanCalendar.WEEKS_A_MONTH + ",9),0)" : "%s";
        book.working("training_periods", inPeriods.replace("%s", "training_months"));
        book.working("ramp_periods", inPeriods.replace("%s", "ramp_months"));
        book.working("lead_periods", "training_periods+ramp_periods");
        book.working("staying", "(1-attrition)^" + calendar.months());
    }

    static Table add(Book book, PlanCalendar calendar, PlannedQueue queue) {
        Values values = book.values();
        String own = queue.hiring();
        Table table = start(book, calendar, queue.isAlone() ? "Hiring" : queue.sheet() + " hiring", own, queue.name());
        table.working("place", "row.index");
        table.group("Before any new class (FTE)");
        table.result("fte", "Needed", ONE_DECIMAL, same(queue.plan() + "_fte"));
        table.input("agreed", values.input("agreed_hires"), values.list("agreed_hires"));
        table.result(
                "base",
                "Able to take calls",
                ONE_DECIMAL,
                queue.setting("opening_fte") + "*staying^(row.place+1)+" + output(own, "agreed"));
        table.working("gap", "row.fte-row.base");
        table.working(
                "early",
                "IF(AND(row.place>=training_periods,row.place<=lead_periods),row.gap/(" + ofOneHire("row.place")
                        + "),0)");
        table.group("Class to hire");
        String later = "IF(row.place+lead_periods>=" + calendar.periods() + ",0,INDEX(" + own
                + "_gap,row.place+lead_periods+1)/staying^lead_periods-(above.pool+above.new)*staying)";
        table.result("new", "New hires", WHOLE, whole("MAX(" + own + "_early)"), whole(later))
                .strong();
        table.working("pool", "IF(row.place=0,0,SUM(above.pool,above.new)*staying)");
        finish(calendar, table, "row.base+" + output(own, "new"), "MAX(0,ROUND(row.fte-row.able,6))");
        return table;
    }

    /** Adds the sums of several queues. One queue's spare staff do not make up for another's shortfall. */
    static Table addTotal(Book book, PlanCalendar calendar, List<PlannedQueue> queues) {
        Function<String, String> sum = key ->
                queues.stream().map(queue -> same(queue.hiring() + "_" + key)).collect(Collectors.joining("+"));
        Table table = start(book, calendar, "Hiring", "hiring", "all queues");
        table.group("Before any new class (FTE)");
        table.result("fte", "Needed", ONE_DECIMAL, sum.apply("fte"));
        table.result("agreed", "Hires agreed", WHOLE, sum.apply("agreed"));
        table.result("base", "Able to take calls", ONE_DECIMAL, sum.apply("base"));
        table.group("Class to hire");
        table.result("new", "New hires", WHOLE, sum.apply("new")).strong();
        finish(calendar, table, sum.apply("able"), sum.apply("short"));
        return table;
    }

    private static Table start(Book book, PlanCalendar calendar, String sheet, String prefix, String name) {
        Table table = calendar.table(book, sheet, prefix, "When to hire" + (name.isEmpty() ? "" : ": " + name));
        table.subtitle("A class joins the payroll on the first day of its row. A " + calendar.noun()
                + " in red stays short whatever is done, since nobody can be trained in time.");
        return table;
    }

    private static void finish(PlanCalendar calendar, Table table, String able, String shortfall) {
        String ifHired = "IF(SUM(row.agreed,row.new)=0,\"\",";
        table.result(
                        "ready",
                        "Takes calls from",
                        calendar.format(),
                        ifHired + calendar.start("row.index+training_periods") + ")")
                .wide(14);
        table.result(
                        "full",
                        "At full speed from",
                        calendar.format(),
                        ifHired + calendar.start("row.index+lead_periods") + ")")
                .wide(14);
        table.group("With every class (FTE)");
        table.result("able", "Able to take calls", ONE_DECIMAL, able);
        table.result("short", "Short", ONE_DECIMAL, shortfall).strong().warnWhen("row.short>0");
        table.column("month").warnWhen("row.short>0");
    }

    /**
     * The FTE that the hires of a column give in this row's period. The factors are multiplied, because in a plan of one
     * period the column is a single cell, which may be blank, and programs differ on such an argument of SUMPRODUCT.
     */
    private static String output(String prefix, String key) {
        return "SUMPRODUCT(" + prefix + "_" + key + "*" + ofOneHire("(row.place-" + prefix + "_place)") + ")";
    }

    /** What is left of one hire so many periods later, times their speed, which rises in equal steps after training. */
    private static String ofOneHire(String age) {
        return "staying^" + age + "*((" + age + ">=lead_periods)+(" + age + ">=training_periods)*(" + age
                + "<lead_periods)*(" + age + "-training_periods+1)/(ramp_periods+1))";
    }

    private static String whole(String people) {
        return "ROUNDUP(ROUND(MAX(0," + people + "),9),0)";
    }
}
