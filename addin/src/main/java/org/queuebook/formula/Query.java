package org.queuebook.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.queuebook.catalog.Answer;
import org.queuebook.catalog.Ask;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Value;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;

/**
 * A call as a URL spells it: {@code /v1/mmc?arrival_rate=8&servers=10&get=Wq}. The service and evaluation in process
 * both read it here, so they cannot differ.
 *
 * <p>Beside the function's parameters there are {@code get}, which may be repeated; {@code format}; {@code _}, which is
 * ignored; {@code NAME.columns}, which folds the list in {@code NAME} into the rows of a matrix; and {@code each}.
 *
 * @param each the parameter that takes each item of its list in turn, or empty; only for {@code format=cells}
 */
public record Query(Declaration function, Map<String, Value> arguments, List<Ask> asks, String each) {
    /** What stands between the service's address and a function's name. */
    public static final String ROUTE = "/v1/";

    /** The {@link #format} that gives a {@link CellsReply}. */
    public static final String CELLS = "cells";

    /** The field that names the measures. */
    public static final String GET = "get";

    /** The field that names the form of the reply. */
    static final String FORMAT = "format";

    /** The field that names the parameter to sweep. */
    static final String EACH = "each";

    /** The field that is ignored. */
    static final String REFRESH = "_";

    /** What follows a matrix's name in the field that gives its width. */
    static final String COLUMNS = ".columns";

    /**
     * Reads a query. The arguments are checked later, by {@link #answers}.
     *
     * @param query what follows the question mark, still encoded
     */
    public static Query parse(String function, String query) {
        Declaration declaration = Catalog.function(function);
        Map<String, Value> arguments = new LinkedHashMap<>();
        Map<String, String> widths = new LinkedHashMap<>();
        List<String> get = new ArrayList<>();
        String each = "";
        for (String field : query.split("&", -1)) {
            String name = decode(nameOf(field)).strip();
            String lower = name.toLowerCase(Locale.ROOT);
            if (field.isEmpty() || lower.equals(REFRESH) || lower.equals(FORMAT)) {
                continue;
            }
            String value = decode(valueOf(field)).strip();
            if (lower.equals(GET)) {
                get.add(value);
            } else if (lower.equals(EACH) && format(query).equals(CELLS)) {
                each = declaration.parameter(value).name();
            } else if (lower.endsWith(COLUMNS)) {
                widths.put(name.substring(0, name.length() - COLUMNS.length()), value);
            } else if (arguments.put(declaration.parameter(name).name(), Value.of(value)) != null) {
                throw QueuebookException.invalid(name, name + " is given twice; give it once");
            }
        }
        widths.forEach((name, width) -> arguments.computeIfPresent(
                declaration.parameter(name).name(), (known, items) -> fold(known, (Value.Text) items, width)));
        List<Ask> asks = get.isEmpty() ? declaration.defaultAsks() : declaration.asks(String.join(",", get));
        return new Query(declaration, arguments, asks, each);
    }

    /** The {@code format} that a query asks for, in lower case; empty if it names none. This never fails. */
    public static String format(String query) {
        String format = "";
        for (String field : query.split("&", -1)) {
            if (nameOf(field).equalsIgnoreCase(FORMAT)) {
                format = valueOf(field).toLowerCase(Locale.ROOT);
            }
        }
        return format;
    }

    /** Solves the model once, and answers every ask; or does so for each item of a sweep. */
    public List<Answer> answers() {
        if (each.isEmpty()) {
            return function.solve(arguments, Origin.CELL).answers(asks);
        }
        List<Answer> answers = new ArrayList<>();
        Map<String, Value> one = new LinkedHashMap<>(arguments);
        for (Value item : sweep()) {
            one.put(each, item);
            try {
                answers.addAll(function.solve(one, Origin.CELL).answers(asks));
            } catch (QueuebookException failure) {
                Check.notInterrupted();
                asks.forEach(ask -> answers.add(new Answer.Failed(ask, failure)));
            }
        }
        return answers;
    }

    /** How many answers there will be. */
    long size() {
        return (long) asks.size() * (each.isEmpty() ? 1 : sweep().size());
    }

    /** The plain reply: the answers one a line, with no line end after the last. It fails if any of them does. */
    public static String plain(List<Answer> answers) {
        List<String> lines = new ArrayList<>(answers.size());
        for (Answer answer : answers) {
            if (answer instanceof Answer.Failed failed) {
                throw failed.failure();
            }
            lines.add(CellsReply.text(answer));
        }
        return String.join("\n", lines);
    }

    private List<Value> sweep() {
        Value given = arguments.getOrDefault(each, Value.blank());
        if (given instanceof Value.Grid grid) {
            return grid.rows().stream().flatMap(List::stream).toList();
        }
        return given instanceof Value.Text list ? items(list) : List.of(given);
    }

    private static List<Value> items(Value.Text list) {
        return Arrays.stream(list.text().split(";", -1)).map(Value::of).toList();
    }

    private static Value fold(String name, Value.Text list, String width) {
        double columns = NumberText.parse(name + COLUMNS, width);
        List<Value> items = items(list);
        if (columns == 1 && list.text().contains("|")) {
            return list;
        }
        Check.that(
                columns >= 1 && columns == Math.rint(columns) && items.size() % columns == 0,
                name + COLUMNS,
                "a whole number that divides its " + items.size() + " items",
                columns);
        List<List<Value>> rows = new ArrayList<>();
        for (int start = 0; start < items.size(); start += (int) columns) {
            rows.add(items.subList(start, start + (int) columns));
        }
        return new Value.Grid(rows);
    }

    private static String nameOf(String field) {
        int equals = field.indexOf('=');
        return equals < 0 ? field : field.substring(0, equals);
    }

    private static String valueOf(String field) {
        int equals = field.indexOf('=');
        return equals < 0 ? "" : field.substring(equals + 1);
    }

    /** People type {@code target=80%} into a browser, so a percent sign that ends a value or an item is itself. */
    public static String decode(String text) {
        try {
            String escaped = text.indexOf('%') < 0 ? text : text.replaceAll("%(?=$|[;|,])", "%25");
            return URLDecoder.decode(escaped, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw QueuebookException.invalid(Spelling.quote(text) + " is not URL-encoded; write a percent sign as %25")
                    .causedBy(malformed);
        }
    }
}
