package org.queuebook.templates;

import static org.queuebook.templates.kit.Format.FINE_PERCENT;
import static org.queuebook.templates.kit.Format.MONEY;
import static org.queuebook.templates.kit.Format.PROBABILITY;
import static org.queuebook.templates.kit.Format.TWO_DECIMALS;
import static org.queuebook.templates.kit.Format.WHOLE;
import static org.queuebook.templates.kit.Sentence.count;

import java.util.List;
import org.queuebook.catalog.Unit;
import org.queuebook.templates.kit.Book;
import org.queuebook.templates.kit.Input;
import org.queuebook.templates.kit.Question;
import org.queuebook.templates.kit.Reply;
import org.queuebook.templates.kit.Table;

/** Machines, spares and repairers. */
final class SparesTemplate extends Template {
    private static final String MODEL = "repair";
    private static final int ROWS = 16;
    private static final List<String> CREWS = Table.keys("crew", 6);

    SparesTemplate() {
        super("spares", "Spares and repairers", "Machines, spares and repairers: availability and cost");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of(MODEL, "machines", "Machines", "that should be running", "20"),
                Input.of(MODEL, "failure_rate", "Failure rate", "a day, for one running machine", "0.01"),
                Input.of(MODEL, "repair_rate", "Repair rate", "a day, for one repairer", "0.16"),
                Input.of(MODEL, "repairers", "Repairers", "", "2"),
                Input.of(MODEL, "spares", "Spares", "", "2"),
                Input.own("spare_cost", Unit.NUMBER, "Cost of a spare", "a day", "45"),
                Input.own("repairer_cost", Unit.NUMBER, "Cost of a repairer", "a day", "320"),
                Input.own("downtime_cost", Unit.NUMBER, "Cost of a missing machine", "a day", "900"));
    }

    @Override
    void describe(Book book) {
        Question shop = Question.of(MODEL, "machines", "failure_rate", "repair_rate", "repairers", "spares");
        Reply reply = book.ask(shop.get("availability", "p_short", "p_down", "mean"));
        book.result("availability", "Availability", FINE_PERCENT, "of machines running", reply.number("availability"));
        book.result("p_short", "Short of machines", PROBABILITY, "of the time", reply.number("p_short"));
        book.result("p_down", "None running", PROBABILITY, "of the time", reply.number("p_down"));
        book.result("broken", "Mean number broken", TWO_DECIMALS, "machines and spares", reply.number("mean"));
        book.result("daily_cost", "Cost", MONEY, "a day", cost("spares", "repairers", "availability"));
        book.result(
                "best_spares",
                "Cheapest choice: spares",
                WHOLE,
                "on the Choices sheet",
                Steps.cheapest("choices_spares", "choices_least"));
        book.result(
                "best_repairers",
                "Cheapest choice: repairers",
                WHOLE,
                "on the Choices sheet",
                Steps.cheapest("choices_crew", "choices_least"));
        book.result("best_cost", "Cheapest choice: cost", MONEY, "a day", "MIN(choices_least)");
        book.answer("{availability:2%} of machines are running, at a cost of " + book.currency()
                + "{daily_cost:0} a day. The cheapest choice"
                + " nearby is {" + count("best_spares", "spare") + "} and {" + count("best_repairers", "repairer")
                + "}, at " + book.currency() + "{best_cost:0}."
                + Steps.atEdge(
                        "best_spares=MAX(choices_spares)",
                        "AND(best_spares=first_spares,best_spares>0)",
                        "best_repairers=first_crew+" + (CREWS.size() - 1),
                        "AND(best_repairers=first_crew,best_repairers>1)"));
        Table bySpares = bySpares(book, shop);
        choices(book, shop);
        book.chart("Availability by number of spares", bySpares, "spares", "Spares", "Machines running")
                .line("availability")
                .wholeShare()
                .zoomed();
        book.chart("Cost by number of spares", bySpares, "spares", "Spares", "Cost a day")
                .bars("cost")
                .line("downtime");
        book.notes(
                "Running machines fail at random, and idle spares do not fail. A spare takes over at once. Each repairer"
                        + " mends one machine at a time, in an exponential time. The results hold in the long run.",
                "A rate is 1 over a mean time: a machine that runs 100 days between failures has a failure rate of 0.01."
                        + " Any other unit of time will do, if all rates and costs use it.");
    }

    private static Table bySpares(Book book, Question shop) {
        book.working("first_spares", "MAX(0,spares-6)");
        Table table = book.table("Spares", "Availability and cost by number of spares", ROWS);
        table.subtitle("With {" + count("repairers", "repairer")
                + "}. Costs are for a day. The row with your spares is marked.");
        table.result("spares", "Spares", WHOLE, "first_spares+row.index").strong();
        Reply reply = table.ask(shop.with("spares=row.spares").get("availability", "p_short", "mean"));
        table.result("availability", "Availability", FINE_PERCENT, reply.number("availability"))
                .wide(14);
        table.result("short", "Time short of machines", PROBABILITY, reply.number("p_short"))
                .wide(15);
        table.result("broken", "Mean number broken", TWO_DECIMALS, reply.number("mean"))
                .wide(16);
        table.result("downtime", "Cost of missing machines", MONEY, downtime("row.availability"))
                .wide(17);
        table.result("cost", "Total cost", MONEY, cost("row.spares", "repairers", "row.availability"))
                .strong();
        table.highlightWhen("row.spares=spares");
        return table;
    }

    private static void choices(Book book, Question shop) {
        book.working("first_crew", "MAX(1,SUM(repairers)-2)");
        Table table = book.table("Choices", "Cost by spares and repairers", ROWS);
        table.subtitle("The total cost for a day. The row with the cheapest choice is marked.");
        table.result("spares", "Spares", WHOLE, "first_spares+row.index").strong();
        table.group("Repairers");
        List<String> available =
                table.askAcross(shop.with("spares=row.spares").get("availability"), "repairers", CREWS);
        for (int i = 0; i < CREWS.size(); i++) {
            table.result(CREWS.get(i), "", MONEY, cost("row.spares", "head." + CREWS.get(i), available.get(i)))
                    .headedBy("first_crew+" + i, WHOLE);
        }
        String costs = "row." + CREWS.get(0) + ":row." + CREWS.get(CREWS.size() - 1);
        table.working("least", "MIN(" + costs + ")");
        table.working("crew", "head." + CREWS.get(0) + "+MATCH(row.least," + costs + ",0)-1");
        table.highlightWhen("row.spares=best_spares");
    }

    private static String cost(String spares, String repairers, String availability) {
        return spares + "*spare_cost+" + repairers + "*repairer_cost+" + downtime(availability);
    }

    private static String downtime(String availability) {
        return "machines*(1-" + availability + ")*downtime_cost";
    }
}
