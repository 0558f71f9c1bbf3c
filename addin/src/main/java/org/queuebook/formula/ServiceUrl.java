package org.queuebook.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.number.Decimals;

/** Reads the formula that builds a service call's URL back into the call, whether we wrote it or a user did. */
final class ServiceUrl {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d+)?([eE]-?\\d{1,2})?");

    /** Stands for a computed part in the URL's text, where no formula can hold it. */
    private static final String HOLE = "\0";

    private final List<String> computed = new ArrayList<>();
    private final Map<String, Argument> fields = new LinkedHashMap<>();
    private final List<MeasureText> measures = new ArrayList<>();
    private int used;

    private ServiceUrl() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The named formula for the operand of {@code WEBSERVICE}. */
    static String toNamed(String operand) {
        return new ServiceUrl().read(operand);
    }

    private String read(String operand) {
        StringBuilder url = new StringBuilder();
        for (String part : FormulaText.split(operand, '&')) {
            Optional<String> literal = FormulaText.literal(part);
            url.append(literal.orElse(HOLE));
            if (literal.isEmpty()) {
                computed.add(unwrapped(part));
            }
        }
        int route = url.indexOf(Query.ROUTE);
        if (route < 0) {
            throw QueuebookException.invalid("its URL is put together in another cell");
        }
        used = (int)
                url.substring(0, route).chars().filter(letter -> letter == 0).count();
        String[] path = url.substring(route + Query.ROUTE.length()).split("\\?", 2);
        if (path[0].contains(HOLE)) {
            throw QueuebookException.invalid("its function's name is not constant text");
        }
        for (String field : (path.length == 1 ? "" : path[1]).split("&", -1)) {
            readField(field.split("=", 2));
        }
        return write(Call.of(path[0]));
    }

    private void readField(String[] field) {
        if (field[0].contains(HOLE)) {
            throw QueuebookException.invalid("a parameter's name in it is not constant text");
        }
        String name = field[0].toLowerCase(Locale.ROOT);
        Argument value = argument(field.length == 1 ? "" : field[1]);
        if (name.equals(Query.GET)) {
            measures.add(value.isConstant() ? MeasureText.of(value.source()) : MeasureText.from(value.source()));
        } else if (!name.isEmpty() && !name.equals(Query.REFRESH) && !name.endsWith(Query.COLUMNS)) {
            fields.put(name, value);
        }
    }

    private String write(Call bare) {
        Argument format = fields.remove(Query.FORMAT);
        Argument each = fields.remove(Query.EACH);
        Call call = bare;
        for (Map.Entry<String, Argument> field : fields.entrySet()) {
            boolean swept = each != null && each.source().equalsIgnoreCase(field.getKey());
            call = swept ? call.forEach(field.getKey(), field.getValue()) : call.with(field.getKey(), field.getValue());
        }
        if (format != null && format.source().equalsIgnoreCase(Query.CELLS)) {
            return call.namedRequest(measures);
        }
        return call.named(measures.isEmpty() ? MeasureText.VALUE : measures.get(0));
    }

    private Argument argument(String value) {
        if (!value.contains(HOLE)) {
            String text = Query.decode(value).strip();
            return isNumber(text) ? Argument.number(Decimals.parse(text)) : Argument.text(text);
        }
        if (value.equals(HOLE)) {
            return Argument.formula(computed.get(used++));
        }
        JoinedFormula joined = new JoinedFormula();
        String[] constants = value.split(HOLE, -1);
        for (int i = 0; i < constants.length; i++) {
            joined.text(Query.decode(constants[i]).strip());
            if (i + 1 < constants.length) {
                joined.expression(JoinedFormula.operand(computed.get(used++)));
            }
        }
        return Argument.formula(joined.toString());
    }

    /** A value without the functions that only prepare it for a URL. */
    private static String unwrapped(String part) {
        String bare = FormulaText.unbracketed(part.endsWith("&\" \"") ? part.substring(0, part.length() - 4) : part);
        return FormulaText.operandsOf(bare, "ENCODEURL")
                .map(operands -> operands.get(0))
                .or(() -> FormulaText.operandsOf(bare, "SUBSTITUTE")
                        .filter(operands ->
                                operands.size() == 3 && operands.get(2).matches("\"[.;]\""))
                        .map(operands -> operands.get(0)))
                .or(() -> FormulaText.operandsOf(bare, "TEXTJOIN")
                        .filter(operands ->
                                operands.size() == 3 && operands.get(0).equals("\";\""))
                        .map(operands -> operands.get(2)))
                .map(ServiceUrl::unwrapped)
                .orElse(bare);
    }
}
