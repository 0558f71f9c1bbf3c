package org.queuebook.job.staff.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;
import org.queuebook.job.run.Findings;
import org.queuebook.table.InputTable;

/** All the inputs of a forecast: the parameters of {@code staffing}, and the roster. */
public final class ForecastInputs {
    /** The parameter of {@code service} that a column of rostered agents stands for. */
    public static final String ROSTER = "agents";

    private final Map<String, RowInput> byName = new LinkedHashMap<>();
    private final List<String> lacked;

    ForecastInputs(Settings settings, InputTable table) {
        lacked = settings.kind().lacks();
        parameters().forEach(parameter -> byName.put(parameter.name(), new RowInput(parameter, settings, table)));
    }

    /** What to look for in a table. */
    public static List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(Settings.parameters());
        all.add(Catalog.function("service").parameter(ROSTER).optional());
        return all;
    }

    public Collection<RowInput> all() {
        return byName.values();
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    public RowInput get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** Reports the flags and the defaults. The table reports its columns. */
    void report(Findings findings) {
        byName.values().stream()
                .filter(RowInput::given)
                .forEach(input -> findings.source(
                        input.parameter().name(),
                        Message.of(
                                value(input),
                                ", from ",
                                Remedy.of(input.parameter().name()))));
        String defaults = byName.values().stream()
                .filter(input -> !input.given() && input.column().isEmpty() && !Double.isNaN(input.constant()))
                .filter(input -> !isNeutral(input))
                .map(input -> input.parameter().name() + " " + value(input))
                .collect(Collectors.joining(", "));
        if (!defaults.isEmpty()) {
            findings.source("defaults", defaults);
        }
    }

    /** Whether a default only says that a refinement is off, which the report need not list. */
    private boolean isNeutral(RowInput input) {
        String name = input.parameter().name();
        return name.equals("min_agents") || Settings.STEADY_ONLY.contains(name) || lacked.contains(name);
    }

    private static String value(RowInput input) {
        return FigureText.value(input.constant(), input.parameter().unit());
    }
}
