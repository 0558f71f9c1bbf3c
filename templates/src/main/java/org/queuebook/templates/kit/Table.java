package org.queuebook.templates.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.kit.Column.Role;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.SheetNames;

/**
 * A sheet with one table. Its formulas reach the cell of a column as {@code row.KEY}, the one above it as {@code
 * above.KEY}, its header as {@code head.KEY} and the row's place from 0 as {@code row.index}. Anywhere in the workbook
 * the whole column is {@code SHEET_KEY}, as in {@code intervals_calls}.
 *
 * <p>A result is blank in a spare row, and #N/A where an input breaks its rule.
 */
public final class Table {
    static final int HEADER_ROW = 4;
    static final int FIRST_ROW = HEADER_ROW + 1;

    private static final Pattern PLACE = Pattern.compile("\\b(row|above|head)\\.([a-z_0-9]+)");

    final String name;
    final String title;
    final int rows;
    final List<Reply> replies = new ArrayList<>();
    String subtitle = Sentence.literal("The other inputs and the assumptions are on the Summary sheet.");
    String highlight = "";
    List<String> shaded = List.of();
    boolean isHidden;
    boolean followsSummary;

    private final Formulas kind;
    private final List<Column> columns = new ArrayList<>();
    private String prefix;
    private String group = "";
    private boolean hasSpareRows;

    Table(String name, String title, int rows, Formulas kind) {
        this.name = name;
        this.title = title;
        this.rows = rows;
        this.kind = kind;
        this.prefix = name.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** Starts the names of its columns with this, and not with the sheet's name. */
    public Table namedAs(String start) {
        prefix = start;
        return this;
    }

    /** Hides the sheet. */
    public Table hidden() {
        isHidden = true;
        return this;
    }

    /** Says that its inputs are computed from the summary's, so that a fault there is not put down to its rows. */
    public Table followingSummary() {
        followsSummary = true;
        return this;
    }

    /** How many rows it has, spare ones included. */
    public int rows() {
        return rows;
    }

    /** Makes every row spare but those for which a condition holds. Call it before adding results. */
    public void usedWhen(String condition) {
        hasSpareRows = true;
        add("used", Role.HIDDEN, "", Format.PLAIN, row -> "IF(IFERROR(" + condition + ",TRUE),row.index+1,0)");
    }

    /** Sets the line under the title, in the form of {@link Book#answer}. */
    public void subtitle(String sentence) {
        subtitle = Sentence.formula(sentence);
    }

    /** Marks the rows for which a condition holds. */
    public void highlightWhen(String condition) {
        highlight = condition;
    }

    /** Colours some neighbouring columns as a heat map. */
    public void shade(List<String> keys) {
        shaded = keys;
    }

    /** Puts a common heading over the columns that follow. */
    public void group(String heading) {
        group = heading;
    }

    /** Adds a column to type in, whose cells must follow the input's rule in a used row. */
    public Column input(String key, Input input, List<CellValue> values) {
        return input(key, input, values, row -> "");
    }

    /** The same, where cells may start with a formula that the user can type over. */
    public Column input(String key, Input input, List<CellValue> values, IntFunction<String> formula) {
        String header = input.label() + (input.unit().equals("seconds") ? " (s)" : "");
        Column column = add(key, Role.INPUT, header, input.format(), formula);
        column.values = values;
        column.input = Optional.of(input).filter(typed -> !typed.isText());
        return column;
    }

    /** The same, where each cell that has no value starts with one formula. */
    public Column overridable(String key, Input input, List<CellValue> values, String formula) {
        return input(
                key,
                input,
                values,
                row -> row < values.size() && values.get(row).kind() != CellKind.BLANK ? "" : formula);
    }

    /** Adds a column to type in that only names its rows. */
    public Column label(String key, String header, Format format, List<CellValue> values) {
        Column column = add(key, Role.INPUT, header, format, row -> "");
        column.values = values;
        return column;
    }

    /** Adds a column that numbers every row, spare ones too. */
    public Column counter(String key, String header, int first) {
        return add(key, Role.RESULT, header, Format.WHOLE, row -> "row.index+" + first);
    }

    /** Adds a computed column. */
    public Column result(String key, String header, Format format, String formula) {
        return result(key, header, format, formula, formula);
    }

    /** Adds a computed column whose first row has a formula of its own. */
    public Column result(String key, String header, Format format, String first, String rest) {
        return add(
                key,
                Role.RESULT,
                header,
                format,
                row -> unlessSpare("IF(row.check=\"\"," + (row == 0 ? first : rest) + ",NA())"));
    }

    /** Adds a hidden column. */
    public void working(String key, String formula) {
        add(key, Role.HIDDEN, "", Format.PLAIN, row -> unlessSpare(formula));
    }

    /** Asks a question in every used row, with one request. */
    public Reply ask(Question question) {
        String key = "request" + (replies.size() + 1);
        Reply reply = new Reply(question, kind, "row." + key);
        if (reply.isRequested()) {
            String request = reply.request();
            add(key, Role.REQUEST, "", Format.TEXT, row -> unlessSpare(request));
            replies.add(reply);
        }
        return reply;
    }

    /**
     * Asks a plain function for each column of a grid, with one request for the row.
     *
     * @param parameter takes the value of each column's header
     * @return the formula for each of the keys
     */
    public List<String> askAcross(Question question, String parameter, List<String> keys) {
        return askEach(question, parameter, "head.", keys).stream()
                .map(answers -> answers.get(0))
                .toList();
    }

    /**
     * Asks a question for each of some neighbouring cells of the row, with one request.
     *
     * @return for each of the keys, the formula of each measure
     */
    public List<List<String>> askForEach(Question question, String parameter, List<String> keys) {
        return askEach(question, parameter, "row.", keys);
    }

    private List<List<String>> askEach(Question question, String parameter, String place, List<String> keys) {
        Reply reply = ask(question.forEach(parameter, place + keys.get(0) + ":" + place + keys.get(keys.size() - 1)));
        int measures = question.measures().size();
        return IntStream.range(0, keys.size())
                .mapToObj(i -> IntStream.range(0, measures)
                        .mapToObj(measure -> kind == Formulas.SERVICE || kind == Formulas.VALUES
                                ? reply.number(i * measures + measure)
                                : new Reply(question.with(parameter + "=" + place + keys.get(i)), kind, "")
                                        .number(measure))
                        .toList())
                .toList();
    }

    /** The keys of a grid's columns: {@code aht_1}, {@code aht_2} and so on. */
    public static List<String> keys(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + "_" + i).toList();
    }

    Column add(String key, Role role, String header, Format format, IntFunction<String> formula) {
        Column column = new Column(key, role, header.isEmpty() ? key : header, format, formula);
        column.group = role.compareTo(Role.RESULT) <= 0 ? group : "";
        columns.add(column);
        columns.sort(Comparator.comparingInt(Column::rank));
        return column;
    }

    String unlessSpare(String formula) {
        return hasSpareRows ? "IF(row.used=0,\"\"," + formula + ")" : formula;
    }

    boolean hasInputs() {
        return columns.stream().anyMatch(column -> column.input.isPresent());
    }

    boolean hasSpareRows() {
        return hasSpareRows;
    }

    List<Column> columns() {
        return columns;
    }

    int indexOf(String key) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).key.equals(key)) {
                return i;
            }
        }
        throw new IllegalArgumentException("no column " + key + " in " + name);
    }

    /** A column that has been added. */
    public Column column(String key) {
        return columns.get(indexOf(key));
    }

    /** The defined name of a whole column. */
    String all(String key) {
        return prefix + "_" + key;
    }

    /** The cells of some neighbouring columns, with their sheet. */
    public String range(String firstKey, String lastKey) {
        return SheetNames.quoted(name) + "!" + new CellAddress(FIRST_ROW, indexOf(firstKey)).absolute() + ":"
                + new CellAddress(FIRST_ROW + rows - 1, indexOf(lastKey)).absolute();
    }

    /** The first cell below the table, with its sheet. */
    String cellBelow() {
        return SheetNames.quoted(name) + "!" + new CellAddress(FIRST_ROW + rows, 0).absolute();
    }

    /** The cells from there to the last column of inputs. */
    String rowBelow() {
        return cellBelow() + ":" + new CellAddress(FIRST_ROW + rows, lastInput()).absolute();
    }

    private int lastInput() {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).role == Role.INPUT)
                .max()
                .orElse(0);
    }

    /** A column's header cell, with its sheet. */
    public String header(String key) {
        return SheetNames.quoted(name) + "!" + address("head", key, 0);
    }

    /** A formula as it stands in a row. */
    String resolve(String formula, int row) {
        return PLACE.matcher(formula)
                .replaceAll(place -> Matcher.quoteReplacement(address(place.group(1), place.group(2), row)));
    }

    private String address(String place, String key, int row) {
        if (key.equals("index")) {
            return "(ROW()-ROW(" + new CellAddress(HEADER_ROW, 0).absolute() + ")-1)";
        }
        String letters = CellAddress.letters(indexOf(key));
        return switch (place) {
            case "head" -> "$" + letters + "$" + (HEADER_ROW + 1);
            case "above" -> "$" + letters + (FIRST_ROW + row);
            default -> "$" + letters + (FIRST_ROW + row + 1);
        };
    }
}
