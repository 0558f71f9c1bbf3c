package org.queuebook.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;

/**
 * A function with its arguments, to be written as a formula of any kind. Formulas are spelled as in the file: with
 * prefixes such as {@code _xlfn.} and without the equals sign. One that Excel could not hold is refused.
 *
 * <pre>{@code
 * Call call = Call.of("mm1").with("arrival_rate", Argument.formula("A2")).with("service_rate", Argument.number(1));
 * call.named(Measure.of("Wq")); // QUEUE.MM1("Wq",A2,1)
 * }</pre>
 */
public final class Call {
    /** The defined name that holds the service's address, with no slash at its end. */
    public static final String URL_NAME = "QueuebookUrl";

    /** Where the service listens unless it is told otherwise. */
    public static final String DEFAULT_URL = "http://127.0.0.1:8765";

    /** The defined name of a workbook's refresh cell, where it has one. */
    public static final String REFRESH_NAME = "QueuebookRefresh";

    /** What stands before a function's name in a named formula. */
    public static final String PREFIX = "QUEUE.";

    /**
     * The named function that gives a {@link CellsReply}: {@code QUEUE.CELLS(function, measures, arguments…)}. The
     * function {@code "agents:aht"} is {@code agents} for each {@code aht}.
     */
    public static final String CELLS = PREFIX + "CELLS";

    /** The named function that gives the reason for a failure: {@code QUEUE.WHY(function, arguments…)}. */
    public static final String WHY = PREFIX + "WHY";

    /** What to say whenever named formulas are written or filled. */
    public static final Message NAMED_WARNING = Message.of(
            "Excel does not know the QUEUE.* functions, and shows an error for them once it recalculates. So does"
                    + " LibreOffice until its extension is installed ('queuebook addin libreoffice'). For Excel, write ",
            Remedy.of("formulas").choosing("lambda", "service", "values"),
            ".");

    /** What to say whenever the LAMBDA names are written. */
    public static final String LAMBDA_NOTICE =
            "The QUEUE.* functions are saved in the workbook. They recalculate in Excel 365 and 2024, up to 10,000 erlangs.";

    /** How a user of Excel gets out of a request that failed. */
    public static final String ASKING_AGAIN =
            "In Excel, press Ctrl+Alt+F9 to ask the service again; F9 alone does not repeat a request.";

    /** What to say whenever service formulas are written. */
    public static final String SERVICE_WARNING =
            "These formulas call the service: run 'queuebook serve' before you recalculate. " + ASKING_AGAIN;

    private final Declaration function;
    private final Map<String, Argument> arguments;
    private final String refresh;
    private final String each;

    private Call(Declaration function, Map<String, Argument> arguments, String refresh, String each) {
        this.function = function;
        this.arguments = arguments;
        this.refresh = refresh;
        this.each = each;
    }

    /** A call of a catalog function, with no arguments yet. */
    public static Call of(String function) {
        return of(Catalog.function(function));
    }

    /** A call with no arguments yet. */
    public static Call of(Declaration function) {
        return new Call(function, Map.of(), "", "");
    }

    /** This call with one more argument, in any order. */
    public Call with(String parameter, Argument argument) {
        Map<String, Argument> more = new LinkedHashMap<>(arguments);
        more.put(function.parameter(parameter).name(), argument);
        return new Call(function, Collections.unmodifiableMap(more), refresh, each);
    }

    /**
     * Makes one request serve a row of a grid. The parameter takes each item of a range in turn, and the reply holds
     * the measures of one item after another. An item that fails does so alone. This is for the two kinds of request.
     */
    public Call forEach(String parameter, Argument items) {
        Call wider = with(parameter, items);
        return new Call(
                function,
                wider.arguments,
                refresh,
                function.parameter(parameter).name());
    }

    /** Sends a cell as the ignored parameter {@code _}. LibreOffice keeps each URL's reply until that changes. */
    public Call refreshedBy(String cell) {
        return new Call(function, arguments, cell, each);
    }

    /** A {@code QUEUE.*} formula. A plain function ignores the measure. */
    public String named(MeasureText measure) {
        List<String> leading = function.isPlain() ? List.of() : List.of(measuresText(List.of(measure)));
        return namedCall(PREFIX + function.name().toUpperCase(Locale.ROOT), leading);
    }

    /** A named formula that gives the reply which {@link #serviceRequest} would, for a {@link Picker}. */
    public String namedRequest(List<MeasureText> measures) {
        String name = each.isEmpty() ? function.name() : function.name() + ":" + each;
        return namedCall(CELLS, List.of(JoinedFormula.literal(name), measuresText(measures)));
    }

    /** A formula that asks the service for one number. Any failure is an error value. */
    public String service(MeasureText measure) {
        return JoinedFormula.withinLimit(ServiceFormula.number(serviceText(measure)));
    }

    /** A formula that asks the service for one measure as text, such as {@code limited_by}. */
    public String serviceText(MeasureText measure) {
        return ServiceFormula.request(this, List.of(measure), false);
    }

    /** A formula that asks the service for several measures at once, for a {@link Picker}. */
    public String serviceRequest(List<MeasureText> measures) {
        return ServiceFormula.request(this, measures, true);
    }

    /** A formula of built-in functions alone. All but Erlang B and C is refused as {@code invalid}. */
    public String builtIn(MeasureText measure) {
        return JoinedFormula.withinLimit(new NativeFormula(this, "").of(measure));
    }

    /** The same for {@code staffing}, where another cell already holds its {@code agents}. */
    public String builtIn(MeasureText measure, String agentsCell) {
        return JoinedFormula.withinLimit(new NativeFormula(this, agentsCell).of(measure));
    }

    /** The function that it calls. */
    public Declaration function() {
        return function;
    }

    /** The arguments that it has been given, by their parameters' names. */
    public Map<String, Argument> arguments() {
        return arguments;
    }

    String refresh() {
        return refresh;
    }

    String each() {
        return each;
    }

    private String namedCall(String name, List<String> leading) {
        List<String> all = new ArrayList<>(leading);
        for (Parameter parameter : function.parameters()) {
            Argument given = arguments.get(parameter.name());
            all.add(given == null ? "" : given.inFormula());
        }
        while (!all.isEmpty() && all.get(all.size() - 1).isEmpty()) {
            all.remove(all.size() - 1);
        }
        return JoinedFormula.withinLimit(name + "(" + String.join(",", all) + ")");
    }

    private static String measuresText(List<MeasureText> measures) {
        if (measures.size() == 1 && measures.get(0).text().isEmpty()) {
            return measures.get(0).expression();
        }
        JoinedFormula joined = new JoinedFormula();
        String separator = "";
        for (MeasureText measure : measures) {
            joined.text(separator).text(measure.text());
            if (!measure.expression().isEmpty()) {
                joined.expression(JoinedFormula.operand(measure.expression()));
            }
            separator = ",";
        }
        return joined.toString();
    }
}
