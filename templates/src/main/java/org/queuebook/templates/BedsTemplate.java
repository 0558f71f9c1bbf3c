package org.queuebook.templates;

import static org.queuebook.templates.kit.Format.ONE_DECIMAL;
import static org.queuebook.templates.kit.Format.PERCENT;
import static org.queuebook.templates.kit.Format.PROBABILITY;
import static org.queuebook.templates.kit.Format.SIGNED;
import static org.queuebook.templates.kit.Format.TEXT;
import static org.queuebook.templates.kit.Format.WHOLE;
import static org.queuebook.templates.kit.Sentence.count;

import java.util.List;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Check;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.kit.Book;
import org.queuebook.templates.kit.Input;
import org.queuebook.templates.kit.Question;
import org.queuebook.templates.kit.Table;
import org.queuebook.templates.kit.Values;

/** Beds for a blocking target, in separate wards and pooled. */
final class BedsTemplate extends Template {
    private static final int MOST_WARDS = 200;
    private static final int SPARE_ROWS = 4;

    BedsTemplate() {
        super("beds", "Beds", "Beds for a blocking target, in separate wards and in pooled ones");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of("lines", "max_block", "Highest blocking", "of patients find no free bed", "2%"),
                new Input(
                        Parameter.of("wards", Unit.TEXT, "Ward").optional().list(),
                        "Ward",
                        "a name for each",
                        "Medical;Surgical;Cardiac;Stroke;Trauma;Cancer;Elderly;Renal"),
                Input.own("arrivals", Unit.NUMBER, "Patients a day", "for each ward", "6.2;5.1;3.4;1.6;2.9;1.8;2.4;1.2")
                        .list(),
                Input.positive("stay", Unit.NUMBER, "Mean stay (days)", "for each ward", "5.1;4.2;4.5;8.5;6;6.5;11;5.5")
                        .list(),
                new Input(
                        Parameter.of("beds", Unit.WHOLE, "Beds").optional().list(),
                        "Beds today",
                        "in each ward",
                        "36;28;20;18;24;16;30;12"));
    }

    @Override
    List<Formulas> selfContainedKinds() {
        return List.of(Formulas.LAMBDA);
    }

    @Override
    void take(ForecastFile forecast, Values values) {
        WardRows.copy(forecast.table(), values);
    }

    @Override
    void describe(Book book) {
        Table wards = wards(book);
        today(book, wards.rows());
        book.result("total_load", "Beds in use if nobody is refused", ONE_DECIMAL, "on average", "SUM(wards_load)");
        book.result("separate_beds", "Beds needed in separate wards", WHOLE, "", "SUM(wards_needed)");
        book.result(
                "pooled_beds",
                "Beds needed if pooled",
                WHOLE,
                "",
                book.ask(Question.of("lines", "load=total_load", "max_block")).value());
        book.result("saved_beds", "Beds saved by pooling", WHOLE, "", "separate_beds-pooled_beds");
        book.working("all_given", "COUNT(wards_beds)=COUNT(wards_load)");
        book.result("beds_today", "Beds today", WHOLE, "", ifGiven("SUM(wards_beds)"));
        book.result(
                "separate_blocking",
                "Blocking today",
                PROBABILITY,
                "of all patients",
                ifGiven("IF(SUM(wards_arrivals)=0,0,SUM(today_refused)/365/SUM(wards_arrivals))"));
        String pooled = book.ask(Question.of("erlang_b", "load=total_load", "servers=SUM(beds_today)"))
                .value();
        book.result(
                "pooled_blocking",
                "Blocking with today's beds pooled",
                PROBABILITY,
                "of all patients",
                ifGiven(pooled));
        book.answer("For at most {max_block:1%} blocking, separate wards need {" + count("separate_beds", "bed")
                + "}. One pool needs {pooled_beds:0}, which is {saved_beds:0} fewer.");
        book.chart("Beds by ward", wards, "name", "", "Beds").bars("needed").bars("beds");
        book.chart("Blocking in one pool", pool(book), "beds", "Beds", "Patients refused")
                .curve("blocking")
                .goal("goal", "Highest blocking");
        book.notes(
                "Type each ward's patients, stay and beds on the Wards sheet. Count the patients who ask for a bed,"
                        + " those who are refused too.",
                "Patients arrive at random at a steady rate, and one who finds no free bed goes elsewhere (Erlang B)."
                        + " Only the mean stay matters, not its spread. Weekly and seasonal peaks need more beds.",
                "In a pool any patient can take any bed. That is the most that sharing can save.");
    }

    private static Table wards(Book book) {
        Values values = book.values();
        int filled = values.rows("arrivals", "stay", "beds", "wards");
        Check.limit("arrivals in items", filled, MOST_WARDS);
        Table table = book.table("Wards", "Beds for each ward", Math.max(12, filled + SPARE_ROWS));
        table.input("name", values.input("wards"), values.list("wards")).wide(22);
        for (String name : List.of("arrivals", "stay", "beds")) {
            table.input(name, values.input(name), values.list(name));
        }
        table.usedWhen("COUNTA(row.name:row.beds)>0");
        table.result("load", "Load (beds)", ONE_DECIMAL, "row.arrivals*row.stay");
        table.result(
                        "needed",
                        "Beds needed",
                        WHOLE,
                        table.ask(Question.of("lines", "load=row.load", "max_block"))
                                .value())
                .strong();
        table.result("surplus", "Surplus beds", SIGNED, "IF(row.beds=\"\",\"\",row.beds-row.needed)")
                .warnWhen("row.surplus<0");
        book.require("MAX(wards_used)>0", "The Wards sheet is empty. Type at least one ward.");
        return table;
    }

    private static void today(Book book, int rows) {
        Table table = book.table("Today", "Each ward with the beds that it has", rows);
        table.usedWhen("ISNUMBER(" + ofWard("beds") + ")");
        table.result("name", "Ward", TEXT, ofWard("name") + "&\"\"").wide(22);
        table.result("beds", "Beds today", WHOLE, ofWard("beds"));
        table.working("load", ofWard("load"));
        table.result(
                        "blocking",
                        "Patients refused",
                        PROBABILITY,
                        table.ask(Question.of("erlang_b", "load=row.load", "servers=row.beds"))
                                .value())
                .strong()
                .warnWhen("row.blocking>max_block");
        table.result("refused", "Refused in a year", WHOLE, "365*" + ofWard("arrivals") + "*row.blocking");
        table.result("occupancy", "Occupancy", PERCENT, "row.load*(1-row.blocking)/MAX(1,row.beds)");
        book.require(
                "ROWS(today_used)>=ROWS(wards_used)",
                "The Wards sheet has gained rows. Insert as many on the Today sheet, and copy a whole row into them.");
    }

    private static Table pool(Book book) {
        book.working("pool_step", "ROUNDUP(SQRT(MAX(1,total_load))/5,0)");
        Table table = book.table("One pool", "All wards as one pool", 21);
        table.subtitle("For a load of {total_load:1} beds. The row with the beds needed is marked.");
        table.result("beds", "Beds", WHOLE, "MAX(1,pooled_beds-10*pool_step)+row.index*pool_step")
                .strong();
        table.result(
                        "blocking",
                        "Patients refused",
                        PROBABILITY,
                        table.ask(Question.of("erlang_b", "load=total_load", "servers=row.beds"))
                                .value())
                .warnWhen("row.blocking>max_block");
        table.result("occupancy", "Occupancy", PERCENT, "total_load*(1-row.blocking)/row.beds");
        table.working("goal", "max_block");
        table.highlightWhen("row.beds=pooled_beds");
        return table;
    }

    private static String ofWard(String key) {
        return "INDEX(wards_" + key + ",row.index+1)";
    }

    private static String ifGiven(String formula) {
        return "IF(ISNUMBER(total_load),IF(all_given," + formula + ",\"not given\"),NA())";
    }
}
