package org.queuebook.job.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.TotalLabels;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.CsvWorkbook;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * A table of groups of agents: their name, their cost, and a column for each queue with 1 for a first choice, 2 for a
 * second and 0 or nothing where the group cannot take it. Queues are the user's own names, so their headers are matched
 * whole, in any letter case, and not by the meaning of their words.
 */
public final class SkillGroups {
    private static final Set<String> GROUP = Set.of("group", "groups", "team", "agent group", "skill group");
    private static final Set<String> COST = Set.of("cost", "costs", "cost per hour", "hourly cost");
    private static final Set<String> TICKS = Set.of("x", "y", "yes");
    private static final Set<String> DASHES = Set.of("", "-", "n", "no");
    private static final int ROWS_SEARCHED = 50;
    private static final int MOST_GROUPS = 32;
    private static final int LAST_CHOICE = 1000;

    /** One group, with its choice for each of the queues that were asked for. */
    public record Group(String name, double cost, List<Integer> choices) {}

    private final List<String> queues;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<String> headers = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<Integer> totalRows = new ArrayList<>();
    private final boolean decimalComma;

    private SkillGroups(List<String> queues, boolean decimalComma) {
        this.queues = queues;
        this.decimalComma = decimalComma;
    }

    /** Reads the first table that has a column Group. */
    public static SkillGroups read(WorkbookFile file, List<String> queues) {
        for (Sheet sheet : file.worksheets()) {
            if (!sheet.hidden()) {
                SkillGroups table =
                        new SkillGroups(queues, file instanceof CsvWorkbook text && text.decimalSign() == ',');
                try (Rows rows = file.rows(sheet.index())) {
                    if (table.findHeaders(rows)) {
                        table.readGroups(rows);
                        return table;
                    }
                }
            }
        }
        throw QueuebookException.invalid(
                "no column is headed Group; give the columns Group and Cost, and one for each queue: "
                        + String.join(", ", queues));
    }

    public List<Group> groups() {
        return List.copyOf(groups);
    }

    /** The rows, from 1, that hold totals and no group. */
    public List<Integer> totalRows() {
        return List.copyOf(totalRows);
    }

    public boolean hasCosts() {
        return column(COST).isPresent();
    }

    /** The headers that name no queue of the forecast. */
    public List<String> unusedHeaders() {
        return headers.stream()
                .filter(header -> !GROUP.contains(key(header)) && !COST.contains(key(header)))
                .filter(header -> queues.stream().noneMatch(queue -> key(queue).equals(key(header))))
                .toList();
    }

    private boolean findHeaders(Rows rows) {
        while (rows.next() && rows.row().index() < ROWS_SEARCHED) {
            Row row = rows.row();
            for (int i = 0; i < row.size(); i++) {
                if (GROUP.contains(key(shown(row.at(i))))) {
                    readHeaders(row);
                    return true;
                }
            }
        }
        return false;
    }

    private void readHeaders(Row row) {
        for (int i = 0; i < row.size(); i++) {
            String header = shown(row.at(i));
            if (!header.isEmpty()) {
                headers.add(header);
                if (columns.put(key(header), row.at(i).column()) != null) {
                    throw refusal(row, row.at(i).column(), Spelling.quote(header) + " heads two columns; keep one");
                }
            }
        }
        for (String queue : queues) {
            if (!columns.containsKey(key(queue))) {
                throw QueuebookException.invalid("the queue " + Spelling.quote(queue) + " has no column; "
                        + Spelling.nearest(queue, unusedHeaders())
                                .map(near -> "is it " + Spelling.quote(near) + "? Spell it as the forecast does")
                                .orElse("add one, with a 1 for each group that takes it"));
            }
        }
    }

    private void readGroups(Rows rows) {
        TotalLabels labels = new TotalLabels();
        while (rows.next()) {
            Row row = rows.row();
            if (labels.of(shown(row.cell(column(GROUP).orElseThrow()))) == TotalLabels.Sign.LABEL) {
                totalRows.add(row.index() + 1);
            } else if (columns.values().stream()
                    .anyMatch(column -> !shown(row.cell(column)).isEmpty())) {
                Check.limit("skills in groups", groups.size() + 1.0, MOST_GROUPS);
                groups.add(group(row));
            }
        }
        for (int queue = 0; queue < queues.size(); queue++) {
            int index = queue;
            if (groups.stream().allMatch(group -> group.choices.get(index) == 0)) {
                throw QueuebookException.invalid(
                        "no group takes the queue " + Spelling.quote(queues.get(queue)) + "; put a 1 in its column");
            }
        }
    }

    private Group group(Row row) {
        int nameColumn = column(GROUP).orElseThrow();
        String name = shown(row.cell(nameColumn));
        if (name.isEmpty() || groups.stream().anyMatch(other -> key(other.name).equals(key(name)))) {
            throw refusal(row, nameColumn, "each group needs a name of its own");
        }
        double cost = column(COST).map(column -> cost(row, column)).orElse(1.0);
        List<Integer> choices = queues.stream()
                .map(queue -> choice(row, Objects.requireNonNull(columns.get(key(queue)))))
                .toList();
        return new Group(name, cost, choices);
    }

    private double cost(Row row, int column) {
        double cost = number(row.cell(column));
        if (!(cost > 0)) {
            throw refusal(
                    row,
                    column,
                    "a cost must be a plain number above 0, with no mark for thousands; got "
                            + Spelling.quote(shown(row.cell(column))));
        }
        return cost;
    }

    private int choice(Row row, int column) {
        Cell cell = row.cell(column);
        String text = key(shown(cell));
        if (!cell.lacksStoredValue() && (TICKS.contains(text) || DASHES.contains(text))) {
            return TICKS.contains(text) ? 1 : 0;
        }
        double choice = number(cell);
        if (!(choice >= 0 && choice <= LAST_CHOICE && choice == Math.rint(choice))) {
            throw refusal(
                    row,
                    column,
                    "write 1 for a first choice, 2 for a second, or nothing if the group cannot take"
                            + " the queue; got " + Spelling.quote(shown(cell)));
        }
        return (int) choice;
    }

    /**
     * Text may have a currency sign. A mark that could separate thousands is refused, unless it is a point in a file
     * that has no decimal commas.
     */
    private double number(Cell cell) {
        if (cell.kind() == CellKind.NUMBER) {
            return cell.number();
        }
        String text = shown(cell).replaceAll("\\p{Sc}", "").strip();
        char sign = WrittenNumber.decimalSign(text);
        boolean unclear = sign == WrittenNumber.AMBIGUOUS && (decimalComma || text.contains(","));
        return unclear || text.isEmpty() ? Double.NaN : WrittenNumber.parse(text, sign == ',' ? sign : '.');
    }

    private Optional<Integer> column(Set<String> spellings) {
        return columns.entrySet().stream()
                .filter(column -> spellings.contains(column.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static String shown(Cell cell) {
        return cell.kind() == CellKind.NUMBER
                ? Check.show(cell.number())
                : cell.text().strip();
    }

    private static String key(String text) {
        return text.replaceAll("[\\s\\u00A0]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static QueuebookException refusal(Row row, int column, String problem) {
        return QueuebookException.invalid(new CellAddress(row.index(), column) + ": " + problem);
    }
}
