package org.queuebook.templates;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Value;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.Forecast;
import org.queuebook.table.InputTable;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.values.ColumnValues;
import org.queuebook.templates.kit.OwnTable;
import org.queuebook.templates.kit.Values;
import org.queuebook.workbook.CellValue;

/** The user's forecast, whose rows take the place of a template's example. Once read, it says what it found. */
public final class ForecastFile {
    private static final String ROSTER = "agents";

    private final OwnTable file;

    public ForecastFile(Path path, Overrides options, Supplier<Optional<String>> password) {
        file = new OwnTable(path, options, password);
    }

    /** What was taken from where. */
    public List<ReadingNotes.Entry> sources() {
        return file.sources();
    }

    /** Readings to check, and the cells that could not be read. */
    public List<String> warnings() {
        return file.warnings();
    }

    /** The file, for a template whose rows are not intervals. */
    OwnTable table() {
        return file;
    }

    /**
     * Puts the forecast among a template's values. What it lacks takes the catalog's default and not the example's
     * value, so that the agents are those of {@code staff}.
     */
    Forecast copyTo(Values values, int mostRows, Message remedy) {
        if (values.isGiven("calls") || values.isGiven("rostered")) {
            throw QueuebookException.invalid(
                    "calls",
                    Message.of(
                            Remedy.of("from"),
                            " gives the rows; leave out ",
                            Remedy.of("set", "calls", ""),
                            " and rostered"));
        }
        List<Parameter> parameters =
                new ArrayList<>(Catalog.function("staffing").parameters());
        Set<String> given =
                parameters.stream().map(Parameter::name).filter(values::isGiven).collect(Collectors.toSet());
        parameters.add(Catalog.function("service").parameter(ROSTER).optional());
        Forecast forecast = read(parameters, given, values);
        InputTable table = forecast.table();
        if (table.size() > mostRows) {
            throw QueuebookException.tooLarge(Message.of(
                    file.path() + " has " + table.size() + " intervals, and this template holds " + mostRows + "; ",
                    remedy));
        }
        if (forecast.interval() <= 60) {
            throw QueuebookException.invalid(
                    "interval", Message.of("a template needs intervals above a minute; ", remedy));
        }
        file.report(table);
        IntPredicate wasRead = item -> parameters.stream()
                .flatMap(parameter -> table.column(parameter.name()).stream())
                .noneMatch(column -> Double.isNaN(column.values()[item]));
        for (Parameter parameter : parameters) {
            if (!given.contains(parameter.name())) {
                copy(parameter, table, wasRead, values);
            }
        }
        values.putByRow(
                "start",
                IntStream.range(0, table.size())
                        .mapToObj(i -> start(forecast, i))
                        .toList());
        List<CellValue> queues = IntStream.range(0, table.size())
                .mapToObj(i -> CellValue.of(forecast.queue(i)))
                .toList();
        if (queues.stream().anyMatch(queue -> !queue.text().isEmpty())) {
            values.putByRow("queue", queues);
        }
        return forecast;
    }

    private Forecast read(List<Parameter> parameters, Set<String> given, Values values) {
        OptionalDouble interval =
                given.contains("interval") ? OptionalDouble.of(values.number("interval")) : OptionalDouble.empty();
        return file.forecast(parameters, given, interval);
    }

    /** Marks what could not be read in a bad row. Where every value was read, the fault is elsewhere, and the calls bear it. */
    private static void copy(Parameter parameter, InputTable table, IntPredicate wasRead, Values values) {
        String name = parameter.name().equals(ROSTER) ? "rostered" : parameter.name();
        CellValue blank = parameter.isRequired() ? CellValue.of(0) : defaultOf(parameter);
        Optional<double[]> column = table.column(parameter.name()).map(ColumnValues::values);
        if (column.isEmpty()) {
            values.putDefault(name, blank);
            return;
        }
        double[] numbers = column.get();
        List<CellValue> cells = new ArrayList<>();
        for (int item = 0; item < numbers.length; item++) {
            boolean sound = table.problem(item) == null;
            boolean missing = Double.isNaN(numbers[item]);
            if (!sound && (missing || (name.equals("calls") && wasRead.test(item)))) {
                cells.add(OwnTable.UNREADABLE);
            } else {
                cells.add(missing ? blank : CellValue.of(numbers[item]));
            }
        }
        boolean isSetting = !Set.of("calls", "rostered", "aht").contains(name);
        if (isSetting && cells.stream().distinct().count() == 1 && !cells.contains(OwnTable.UNREADABLE)) {
            values.put(name, cells.get(0));
        } else {
            values.putByRow(name, cells);
        }
    }

    private static CellValue defaultOf(Parameter parameter) {
        return parameter.read(Value.blank(), Origin.SETTLED) instanceof Value.Numeric usual
                ? CellValue.of(usual.number())
                : CellValue.BLANK;
    }

    private static CellValue start(Forecast forecast, int item) {
        Optional<LocalDateTime> start = forecast.start(item);
        if (start.isPresent() && forecast.hasDates()) {
            return CellValue.of(DateUtil.getExcelDate(start.get()));
        }
        String label = forecast.label(item);
        return start.filter(time -> time.toLocalTime().toString().equals(label))
                .map(time -> CellValue.of(time.toLocalTime().toSecondOfDay() / (double) DateUtil.SECONDS_PER_DAY))
                .orElse(CellValue.of(label));
    }
}
