package org.queuebook.templates;

import static org.queuebook.templates.kit.Format.ONE_DECIMAL;
import static org.queuebook.templates.kit.Format.TEXT;
import static org.queuebook.templates.kit.Format.WHOLE;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.catalog.functions.Catalog;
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
import org.queuebook.workbook.CellValue;

/** The patients present through a week of hourly arrivals, with the band that chance puts around them. */
final class CensusTemplate extends Template {
    private static final String MODEL = "census";
    private static final String RATES = "arrival_rates";

    /** LibreOffice shows as many labels as fit, so spaces that it does not trim keep them apart. */
    private static final String PADDING = "\"\u00A0\u00A0\u00A0\"";

    /** The synthetic example is this day, scaled for each weekday. */
    private static final double[] DAY = {
        2.4, 1.9, 1.5, 1.3, 1.2, 1.3, 1.7, 2.6, 4.0, 5.3, 6.0, 6.2, 6.0, 5.8, 5.6, 5.5, 5.6, 5.8, 5.8, 5.5, 5.0, 4.3,
        3.6, 2.9
    };

    private static final double[] WEEKDAYS = {1.15, 1.05, 1, 1, 1, 0.9, 0.9};

    CensusTemplate() {
        super(
                MODEL,
                "Patients present through the week",
                "Patients present in each hour of the week, with a band, and the beds for its peak");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of(MODEL, "stay_mean", "Mean stay", "hours", "4.5"),
                Input.of(MODEL, "stay_sd", "Its standard deviation", "hours; blank for the same as the mean", ""),
                Input.of(MODEL, "law", "Shape of the stay", "gamma, lognormal or weibull", "gamma"),
                new Input(
                        Parameter.of("risk", Unit.SHARE, "Risk")
                                .positive()
                                .below(1)
                                .guarding(UnitTrap.SMALL_GOAL),
                        "Risk allowed",
                        "of more patients than beds at the peak",
                        "5%"),
                Input.of(MODEL, RATES, "Arrivals", "in each hour from Monday 00:00", example()));
    }

    private static String example() {
        return IntStream.range(0, HourlyProfile.WEEK)
                .mapToObj(hour ->
                        String.format(Locale.ROOT, "%.1f", DAY[hour % DAY.length] * WEEKDAYS[hour / DAY.length]))
                .collect(Collectors.joining(";"));
    }

    @Override
    void take(ForecastFile file, Values values) {
        if (values.isGiven(RATES)) {
            throw QueuebookException.invalid(
                    RATES,
                    Message.of(Remedy.of("from"), " gives the arrivals; leave out ", Remedy.of("set", RATES, "")));
        }
        Declaration staffing = Catalog.function("staffing");
        Forecast history = file.table()
                .forecast(
                        List.of(staffing.parameter("calls"), staffing.parameter("interval")),
                        Set.of(),
                        OptionalDouble.empty());
        file.table().report(history.table());
        HourlyProfile profile = new HourlyProfile(history, file.table());
        values.putByRow(RATES, profile.rates());
        values.putByRow("start", profile.labels());
        // These are settings, and make no claim that the data are an example.
        List.of("law", "risk")
                .forEach(name -> values.putDefault(name, values.list(name).get(0)));
        if (!values.isGiven("stay_mean")) {
            file.table()
                    .warn(Message.of(
                            "The mean stay is the example's " + Check.show(values.number("stay_mean"))
                                    + " hours, as arrivals say nothing of it. Type your own, or give ",
                            Remedy.of("set", "stay_mean", "HOURS"),
                            "."));
        }
    }

    @Override
    void describe(Book book) {
        Table table = hours(book);
        Question census = Question.of(MODEL, RATES + "=hours_rate", "step=1", "stay_mean", "stay_sd", "law");
        Reply reply = book.ask(census.get(
                "beds_needed:=risk", "occupied:1..=cycle_hours", "low:1..=cycle_hours", "high:1..=cycle_hours"));
        // An hour starts with those who were present at the end of the one before.
        String before = "MOD(row.index+cycle_hours-1,cycle_hours)";
        table.group("Patients present at the start");
        table.result("present", "Mean", ONE_DECIMAL, reply.item("1+" + before)).strong();
        String low = reply.item("1+cycle_hours+" + before);
        String high = reply.item("1+2*cycle_hours+" + before);
        table.result("low", "Low (5%)", WHOLE, low);
        table.result("high", "High (95%)", WHOLE, high);
        // It reads the reply and not the two cells, so that LibreOffice computes it on one thread too.
        table.working("width", high + "-" + low);
        table.working("label", PADDING + "&row.start&" + PADDING);
        table.highlightWhen("row.present=MAX(hours_present)");

        book.result("beds_needed", "Beds needed", WHOLE, "at the peak", reply.item("0"));
        book.result("peak", "Mean present at the peak", ONE_DECIMAL, "patients", "MAX(hours_present)");
        book.result("peak_hour", "The peak is at", TEXT, "", "INDEX(hours_start,MATCH(peak,hours_present,0))&\"\"");
        book.result("trough", "Mean present at the quietest", ONE_DECIMAL, "patients", "MIN(hours_present)");
        book.result(
                "mean_present",
                "Mean present over all hours",
                ONE_DECIMAL,
                "patients",
                "SUM(hours_present)/cycle_hours");
        book.answer(
                "The peak is at {peak_hour}, with {peak:1} patients on average. {beds_needed} beds are then exceeded"
                        + " with a chance of at most {risk:1%}.");
        // A single day is stretched over the width of a week, and gets a label every three hours.
        int labelStep = book.values().list(RATES).size() > 2 * DAY.length ? DAY.length : HourlyProfile.WEEK / 8;
        book.chart("Patients present", table, "label", "", "Patients")
                .band("low", "width", "9 days in 10")
                .line("present")
                .named("Mean")
                .labelEvery(labelStep);
        book.chart("Arrivals", table, "label", "", "Patients an hour")
                .area("rate")
                .labelEvery(labelStep);
        book.notes(
                "Type the mean arrivals of each hour on the Hours sheet. They repeat for ever, so for a single day"
                        + " keep 24 rows and clear the rest.",
                "Patients come at random, nobody is turned away, and stays do not depend on the hour or on the crowd."
                        + " The number present is then Poisson. The band holds it on at least 9 days in 10; seasons and"
                        + " epidemics make the real range wider.");
    }

    private static Table hours(Book book) {
        Values values = book.values();
        List<CellValue> rates = values.list(RATES);
        Check.limit(RATES + " in items", rates.size(), HourlyProfile.WEEK);
        Table table = book.table("Hours", "Arrivals and patients present, hour by hour", HourlyProfile.WEEK);
        table.group("Arrivals");
        table.label(
                        "start",
                        "Hour",
                        TEXT,
                        values.isByRow("start") ? values.list("start") : HourlyProfile.labels(rates.size()))
                .wide(14);
        table.input("rate", values.input(RATES), rates);
        table.usedWhen("COUNTA(row.start:row.rate)>0");
        book.working("cycle_hours", "MAX(1,hours_used)");
        book.require("MAX(hours_used)>0", "The Hours sheet is empty. Type the arrivals of at least one hour.");
        book.require(
                "COUNT(hours_rate)=cycle_hours",
                "Every hour on the Hours sheet needs its arrivals, with no gap. Type 0 for none.");
        book.requireShort("hours_rate");
        return table;
    }
}
