package org.queuebook.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.queuebook.catalog.Parameter;
import org.queuebook.failure.Check;

/** Writes the {@code WEBSERVICE} call for a {@link Call}. {@link Query} reads what it sends. */
final class ServiceFormula {
    /** The decimal sign of whichever locale the spreadsheet runs in. */
    private static final String DECIMAL_SIGN = "MID(1/2,2,1)";

    private static final int LONGEST_URL = 2048;

    private final JoinedFormula url = new JoinedFormula();
    private String separator = "?";

    private ServiceFormula() {}

    /** Reads text with a decimal point as a number, in any locale. */
    static String number(String text) {
        return "_xlfn.NUMBERVALUE(" + text + ",\".\",\",\")";
    }

    static String request(Call call, List<MeasureText> measures, boolean cells) {
        ServiceFormula formula = new ServiceFormula();
        formula.url.expression(Call.URL_NAME).text(Query.ROUTE + call.function().name());
        for (Parameter parameter : call.function().parameters()) {
            Argument given = call.arguments().get(parameter.name());
            if (given != null) {
                formula.argument(parameter, given, parameter.name().equals(call.each()));
            }
        }
        if (!call.function().isPlain()) {
            formula.measures(measures);
        }
        if (!call.each().isEmpty()) {
            formula.field(Query.EACH).text(call.each());
        }
        if (cells) {
            formula.field(Query.FORMAT).text(Query.CELLS);
        }
        if (!call.refresh().isEmpty()) {
            formula.field(Query.REFRESH).expression(encoded(JoinedFormula.operand(call.refresh())));
        }
        Check.limit(
                "URL length, in characters,", Call.DEFAULT_URL.length() + formula.url.constantLength(), LONGEST_URL);
        return JoinedFormula.withinLimit("_xlfn.WEBSERVICE(" + formula.url + ")");
    }

    private void argument(Parameter parameter, Argument given, boolean swept) {
        String source = given.source();
        field(parameter.name());
        if (given.isConstant()) {
            url.text(constant(source));
        } else if (parameter.shape() == Parameter.Shape.SINGLE && !swept) {
            url.expression(encoded(withPoints(source)));
        } else {
            // Semicolons need no encoding, and a long list has no room for it.
            String items = withPoints("_xlfn.TEXTJOIN(\";\",FALSE," + source + ")");
            url.expression("SUBSTITUTE(" + encoded(items) + ",\"%3B\",\";\")");
            if (parameter.shape() == Parameter.Shape.MATRIX) {
                field(parameter.name() + Query.COLUMNS).expression("COLUMNS(" + source + ")");
            }
        }
    }

    private void measures(List<MeasureText> measures) {
        field(Query.GET);
        String comma = "";
        for (MeasureText measure : measures) {
            url.text(comma).text(constant(measure.text()));
            String expression = measure.expression();
            if (!expression.isEmpty()) {
                // The commas of a whole measure may separate several, so they stay.
                url.expression(
                        encoded(measure.text().isEmpty() ? JoinedFormula.operand(expression) : withPoints(expression)));
            }
            comma = ",";
        }
    }

    private JoinedFormula field(String name) {
        url.text(separator + name + "=");
        separator = "&";
        return url;
    }

    /** Only the locale's own sign is replaced, so the text 1,250 still reaches the service's check in English. */
    private static String withPoints(String value) {
        return "SUBSTITUTE(" + value + "," + DECIMAL_SIGN + ",\".\")";
    }

    /** LibreOffice's ENCODEURL fails on empty text, so a space goes with every value. */
    private static String encoded(String text) {
        return "_xlfn.ENCODEURL(" + text + "&\" \")";
    }

    private static String constant(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("%3B", ";")
                .replace("%3A", ":")
                .replace("%2C", ",");
    }
}
