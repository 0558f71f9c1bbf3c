package org.queuebook.templates.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuebook.catalog.Parameter;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.tables.CatalogColumns;
import org.queuebook.table.Forecast;
import org.queuebook.table.InputTable;
import org.queuebook.table.TableReader;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.values.ColumnValues;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.WorkbookFile;

/** The user's file, whose table takes the place of a template's example. Once read, it says what it found. */
public final class OwnTable {
    /** Stands for a value that could not be read, so that its row fails and is never taken for 0. */
    public static final CellValue UNREADABLE = CellValue.of("?");

    private final Path path;
    private final Overrides options;
    private final Supplier<Optional<String>> password;
    private final List<ReadingNotes.Entry> sources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public OwnTable(Path path, Overrides options, Supplier<Optional<String>> password) {
        this.path = path;
        this.options = options;
        this.password = password;
    }

    /** What was taken from where. */
    public List<ReadingNotes.Entry> sources() {
        return List.copyOf(sources);
    }

    /** Readings to check, and the cells that could not be read. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Reads a table whose rows have no time of day. */
    public InputTable read(List<WantedColumn> columns, Set<String> given) {
        return read(
                new TableRequest(TableRequest.RowKind.CASE, columns, given, options, OwnTable::giving),
                TableReader::table);
    }

    /** Reads a forecast by interval. */
    public Forecast forecast(List<Parameter> parameters, Set<String> given, OptionalDouble interval) {
        return read(
                CatalogColumns.forecast(parameters, given, options, OwnTable::giving),
                reader -> reader.withTimeline(interval));
    }

    /** Keeps what the reader said of a table that is used. */
    public void report(InputTable table) {
        sources.addAll(table.report());
        table.warnings().forEach(this::warn);
        IntStream.range(0, table.size())
                .mapToObj(table::problem)
                .filter(problem -> problem != null)
                .forEach(problem -> warn(path.getFileName() + ", " + problem));
    }

    public void source(String label, String text) {
        sources.add(new ReadingNotes.Entry(label, text));
    }

    public void warn(CharSequence warning) {
        warnings.add(warning.toString());
    }

    /** Whether the user has left the order of day and month to be found. */
    public boolean leavesDateOrder() {
        return options.dateOrder().isEmpty();
    }

    /** A refusal that names the file. */
    public QueuebookException refusal(String cause) {
        return QueuebookException.invalid(cause).at(path.toString());
    }

    public Path path() {
        return path;
    }

    /** Some items of a column of numbers; none if the table lacks it. What a bad row lacks is {@link #UNREADABLE}. */
    public static List<CellValue> cells(InputTable table, String name, List<Integer> items) {
        return table.column(name).map(ColumnValues::values).stream()
                .flatMap(numbers -> items.stream().map(item -> {
                    if (Double.isNaN(numbers[item])) {
                        return table.problem(item) == null ? CellValue.BLANK : UNREADABLE;
                    }
                    return CellValue.of(numbers[item]);
                }))
                .toList();
    }

    /** The header of a column that was read, in quotes. */
    public static String header(InputTable table, String name) {
        return table.report().stream()
                .filter(line -> line.label().equals(name))
                .map(line -> line.text().toString().replaceFirst("^column [A-Z]+ ", ""))
                .findFirst()
                .orElse("");
    }

    private <T> T read(TableRequest wanted, Function<TableReader, T> reading) {
        try (WorkbookFile file = TableReader.open(path, password, options)) {
            return reading.apply(new TableReader(file, wanted, OwnColumns.NONE));
        } catch (QueuebookException refusal) {
            throw refusal.at(path.toString());
        }
    }

    private static Remedy giving(String name, String value) {
        return Remedy.of("set", name, value);
    }
}
