package org.queuebook.job.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.job.formulas.CellSetting;
import org.queuebook.job.output.FileNames;
import org.queuebook.job.run.Findings;
import org.queuebook.table.TableReader;
import org.queuebook.table.cells.TotalLabels;
import org.queuebook.table.request.Overrides;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.WorkbookFile;

/**
 * A table whose headers are places, with a row for each workbook or each scenario.
 *
 * @param labelHeader that of the column which names the rows; empty if there is none
 * @param headers those of the other columns, in order
 * @param totals the rows that only sum up the others, and are not among {@code rows}
 */
public record ValuesTable(
        Path file, String labelHeader, List<String> headers, List<ValuesRow> rows, List<ValuesRow> totals) {
    static final String FILE = "File";

    private static final int MOST_ROWS = 100_000;
    private static final Pattern LABEL = Pattern.compile("(?i)scenario|case");
    private static final Pattern AMOUNT = Pattern.compile("[-+*/=. ]*[0-9]");
    private static final Pattern CHANGE = Pattern.compile("(?s)([-+*/])=(.+)");

    /**
     * One row.
     *
     * @param number its row in the file, from 1
     * @param values as they would be typed, by header. Blank cells are left out
     */
    public record ValuesRow(int number, String label, Map<String, String> values) {
        /** A cell may hold a change, such as {@code *=1.1}, under a plain header. */
        List<CellSetting> settings() {
            List<CellSetting> settings = new ArrayList<>();
            values.forEach((header, value) -> {
                Matcher change = CHANGE.matcher(value.strip());
                CellSetting plain = CellSetting.of(header, value);
                settings.add(
                        change.matches()
                                ? new CellSetting(plain.place(), change.group(1).charAt(0), change.group(2))
                                : plain);
            });
            return settings;
        }
    }

    /** Reads the first visible worksheet. */
    public static ValuesTable read(Path path, Overrides overrides) {
        try (WorkbookFile file = TableReader.open(path, Optional::empty, overrides)) {
            return of(path, TypedCells.read(file, overrides, MOST_ROWS));
        } catch (QueuebookException refusal) {
            throw refusal.at(path.toString());
        }
    }

    /** Says that a row of totals was not run. */
    void warnOf(ValuesRow total, Findings findings) {
        findings.warn("Row " + total.number + " of " + FileNames.name(file) + " is a row of totals, so it was left out."
                + (namesFiles() ? "" : " If it is a scenario, give it another name."));
    }

    boolean namesFiles() {
        return labelHeader.equals(FILE);
    }

    /** The headers stand in the first row that is as wide as any, so a title above them does no harm. */
    private static ValuesTable of(Path path, NavigableMap<Integer, NavigableMap<Integer, String>> cells) {
        int top = cells.entrySet().stream()
                .filter(row ->
                        row.getValue().size() > 1 || cells.values().stream().allMatch(other -> other.size() == 1))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(
                        () -> invalid("it is empty; give it a row of names or addresses, and rows of values below"));
        Map<Integer, String> headers = new TreeMap<>(cells.getOrDefault(top, new TreeMap<>()));
        headers.replaceAll((column, header) -> header.strip());
        checkDistinct(headers.values());
        int label = columnOf(headers, FILE::equalsIgnoreCase)
                .orElseGet(() -> columnOf(headers, LABEL.asMatchPredicate()).orElse(-1));
        String labelHeader = headers.getOrDefault(label, "");
        List<ValuesRow> rows = new ArrayList<>();
        cells.tailMap(top, false).forEach((index, row) -> {
            Map<String, String> values = new LinkedHashMap<>();
            row.forEach((column, value) -> {
                String header = headers.get(column);
                if (header == null) {
                    throw invalid(new CellAddress(index, column) + " has no header in row " + (top + 1)
                            + "; head its column with the name or address to set");
                }
                if (column != label) {
                    values.put(header, value);
                }
            });
            rows.add(new ValuesRow(index + 1, row.getOrDefault(label, "").strip(), values));
        });
        List<ValuesRow> totals = totalsAmong(rows);
        rows.removeAll(totals);
        if (rows.isEmpty() && (totals.isEmpty() || !labelHeader.equalsIgnoreCase(FILE))) {
            throw invalid("it has headers but no values; add a row for each workbook or scenario");
        }
        headers.remove(label);
        return new ValuesTable(
                path,
                labelHeader.equalsIgnoreCase(FILE) ? FILE : labelHeader,
                List.copyOf(headers.values()),
                rows,
                totals);
    }

    /**
     * A row of totals says so in its label. With none, it may say so where every other row has a number: in a column of
     * words, "Total" could be a value.
     */
    private static List<ValuesRow> totalsAmong(List<ValuesRow> rows) {
        TotalLabels labels = new TotalLabels();
        Predicate<String> isTotal = text -> labels.of(text.strip()) == TotalLabels.Sign.LABEL;
        Set<String> ofWords = new HashSet<>();
        Set<String> ofNumbers = new HashSet<>();
        rows.forEach(row -> row.values.forEach((header, value) -> {
            if (!isTotal.test(value)) {
                (AMOUNT.matcher(value).lookingAt() ? ofNumbers : ofWords).add(header);
            }
        }));
        ofNumbers.removeAll(ofWords);
        return rows.stream()
                .filter(row -> isTotal.test(row.label)
                        || ofNumbers.stream().anyMatch(header -> isTotal.test(row.values.getOrDefault(header, ""))))
                .toList();
    }

    private static Optional<Integer> columnOf(Map<Integer, String> headers, Predicate<String> test) {
        return headers.entrySet().stream()
                .filter(header -> test.test(header.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static void checkDistinct(Collection<String> headers) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String header : headers) {
            if (!seen.add(header)) {
                throw invalid("two columns are headed " + Spelling.quote(header) + "; keep one");
            }
        }
    }

    private static QueuebookException invalid(String message) {
        return QueuebookException.invalid("values", message);
    }
}
