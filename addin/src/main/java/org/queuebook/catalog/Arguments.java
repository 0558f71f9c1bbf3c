package org.queuebook.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;

/** The checked arguments of one call, with defaults filled in, as a declaration hands them to its model. */
public final class Arguments {
    private final List<Parameter> parameters;
    private final Value[] values;

    private Arguments(List<Parameter> parameters, Value[] values) {
        this.parameters = parameters;
        this.values = values;
    }

    /** Reads arguments given in the parameters' order; those missing at the end are left out. */
    static Arguments inOrder(String function, List<Parameter> parameters, List<Value> given, Origin origin) {
        if (given.size() > parameters.size()) {
            throw QueuebookException.wrongType(
                    parameters.get(parameters.size() - 1).name(),
                    function + " takes at most " + parameters.size() + " arguments; got " + given.size());
        }
        Value[] values = new Value[parameters.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parameters.get(i).read(i < given.size() ? given.get(i) : Value.blank(), origin);
        }
        return new Arguments(parameters, values);
    }

    /** Reads arguments given by name, in any letter case and with hyphens or underscores. */
    public static Arguments byName(
            String function, List<Parameter> parameters, Map<String, Value> given, Origin origin) {
        Value[] ordered = new Value[parameters.size()];
        boolean[] seen = new boolean[ordered.length];
        Arrays.fill(ordered, Value.blank());
        given.forEach((name, value) -> {
            int index = indexOf(function, parameters, name);
            if (seen[index]) {
                throw givenTwice(parameters.get(index).name());
            }
            seen[index] = true;
            ordered[index] = value;
        });
        return inOrder(function, parameters, Arrays.asList(ordered), origin);
    }

    /** Splits words of the form {@code name=value}, as typed on a command line. */
    public static Map<String, Value> pairs(List<String> words) {
        Map<String, Value> named = new LinkedHashMap<>();
        for (String word : words) {
            int equals = word.indexOf('=');
            if (equals <= 0) {
                throw QueuebookException.invalid(
                        Spelling.quote(word) + " is not an argument; write name=value, with no space around the '='");
            }
            String name = word.substring(0, equals);
            if (named.put(name, Value.of(word.substring(equals + 1))) != null) {
                throw givenTwice(name);
            }
        }
        return named;
    }

    static int indexOf(String function, List<Parameter> parameters, String name) {
        String wanted = name.strip().replace('-', '_');
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equalsIgnoreCase(wanted)) {
                return i;
            }
        }
        throw Spelling.unknown(
                "parameter",
                name,
                " in " + function,
                parameters.stream().map(Parameter::name).toList());
    }

    private static QueuebookException givenTwice(String name) {
        return QueuebookException.invalid(name, name + " is given twice; give it once");
    }

    /** Whether the function has this parameter and it has a value, given or by default. */
    public boolean has(String name) {
        int index = find(name);
        return index >= 0 && !values[index].isBlank();
    }

    /** A parameter's value as it was read. */
    public Value value(String name) {
        int index = find(name);
        if (index < 0) {
            throw new IllegalArgumentException("undeclared parameter " + name);
        }
        return values[index];
    }

    public double number(String name) {
        return ((Value.Numeric) value(name)).number();
    }

    public OptionalDouble optionalNumber(String name) {
        return value(name).isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(name));
    }

    /** A whole number; one that does not fit an {@code int} is {@code too_large}. */
    public int whole(String name) {
        double number = number(name);
        Check.limit(name, Math.abs(number), Integer.MAX_VALUE);
        return (int) number;
    }

    public boolean flag(String name) {
        return number(name) == 1;
    }

    /** One of the parameter's choices, spelled as declared. */
    public String choice(String name) {
        return ((Value.Text) value(name)).text();
    }

    public double[] list(String name) {
        return matrix(name)[0];
    }

    /** A list of whole numbers. */
    public int[] wholes(String name) {
        double[] list = list(name);
        int[] wholes = new int[list.length];
        for (int i = 0; i < list.length; i++) {
            Check.limit(name, Math.abs(list[i]), Integer.MAX_VALUE);
            wholes[i] = (int) list[i];
        }
        return wholes;
    }

    public double[][] matrix(String name) {
        List<double[]> rows = new ArrayList<>();
        for (List<Value> row : ((Value.Grid) value(name)).rows()) {
            rows.add(row.stream()
                    .mapToDouble(item -> ((Value.Numeric) item).number())
                    .toArray());
        }
        return rows.toArray(double[][]::new);
    }

    private int find(String name) {
        for (int i = 0; i < values.length; i++) {
            if (parameters.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
