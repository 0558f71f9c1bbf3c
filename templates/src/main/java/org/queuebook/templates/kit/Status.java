package org.queuebook.templates.kit;

import static java.util.stream.Collectors.joining;
import static org.queuebook.templates.kit.Sentence.literal;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Call;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.kit.Column.Role;

/**
 * The formulas that say what is wrong: each row's note, and the status at the top of every sheet. The service's own
 * reason comes first, then a broken rule. Only without either is a request's error value put down to the service,
 * because a request that is built from a failed cell is an error value too.
 */
final class Status {
    static final String NAME = "QueuebookStatus";
    static final String INPUT_PROBLEM = "input_problem";
    static final String OK = "OK. Every result is computed.";
    static final String SEE_STATUS = "Not computed: see the status above.";

    private static final String STORED = "OK. These are the stored results. Before you change an input, see \"How this"
            + " workbook calculates\" on the Summary sheet.";

    /** A wildcard matches no longer text in Excel. */
    private static final int LONGEST_REASON = 250;

    private static final int NOTE_WIDTH = 32;

    /** The note widens a narrow table to this, so that the status above it fits two lines. */
    private static final int STATUS_WIDTH = 112;

    private Status() {}

    /** Adds the hidden cells and the notes to a finished description, and returns the formula of the status. */
    static String complete(Book book) {
        List<String> reasons = new ArrayList<>();
        List<String> silent = new ArrayList<>(List.of("0"));
        List<String> failed = new ArrayList<>();
        addRules(book);
        for (Table table : book.tables) {
            addNotes(table);
            if (table.hasSpareRows()) {
                book.working(table.all("last"), "MAX(1," + table.all("used") + ")");
            }
            String first = "MATCH(\"?*\"," + table.all("reason") + ",0)";
            reasons.add("IFERROR(" + literal(table.name + ", row ") + "&(" + first + "+" + Table.FIRST_ROW
                    + ")&\": \"&INDEX(" + table.all("reason") + "," + first + "),\"\")");
            table.columns().stream()
                    .filter(column -> column.role == Role.REQUEST)
                    .forEach(column -> silent.add("SUMPRODUCT(--ISERROR(" + table.all(column.key) + "))"));
            failed.add("COUNTIF(" + table.all("note") + "," + literal(SEE_STATUS) + ")");
        }
        // A fault in a table of inputs names its row, so it goes before what the service says of the whole list.
        int afterInputs = (int) book.tables.stream().takeWhile(Table::hasInputs).count();
        reasons.addAll(afterInputs, book.replies.stream().map(Reply::message).toList());
        book.replies.forEach(reply -> silent.add("ISERROR(" + reply.cell() + ")"));
        book.results.forEach(result -> failed.add("ISERROR(" + result.name() + ")"));
        reasons.add(INPUT_PROBLEM);
        if (book.kind == Formulas.SERVICE || book.kind.isNamed()) {
            reasons.add(FreezeCheck.add(book));
        }
        if (book.kind == Formulas.LAMBDA) {
            // In a cell of its own, since freezing replaces every formula that holds a call, and the status must stay
            // live.
            book.working("lambda_trial", Reply.trial(book.kind));
            silent.add("ISERROR(lambda_trial)");
        }
        // LibreOffice repeats the requests on opening a file, but keeps the stored results until an input changes.
        String isSilent = String.join("+", silent) + ">0";
        reasons.add("IF(" + String.join("+", failed) + ">0,IF(" + isSilent + "," + noReply(book.kind) + ","
                + noResult(book.kind) + "),IF(" + isSilent + "," + literal(STORED) + "," + literal(OK) + "))");
        String status = "\"\"";
        for (int i = 0; i < reasons.size(); i++) {
            String name = "status_" + (i + 1);
            book.working(
                    name, i == 0 ? reasons.get(i) : "IF(" + status + "=\"\"," + reasons.get(i) + "," + status + ")");
            status = name;
        }
        return status;
    }

    private static void addRules(Book book) {
        List<Book.Rule> rules = new ArrayList<>();
        book.values().singles().forEach(input -> rules.add(new Book.Rule(input.holdsIn(input.name()), input.rule())));
        for (Table table : book.tables) {
            if (table.hasInputs()) {
                rules.addAll(shapeRules(table));
            }
            for (Column column : table.columns()) {
                String cell = table.header(column.key);
                column.headerInput.ifPresent(input -> rules.add(new Book.Rule(input.holdsIn(cell), input.rule())));
            }
        }
        rules.addAll(book.rules);
        String problem = "\"\"";
        for (int i = rules.size() - 1; i >= 0; i--) {
            String name = i == 0 ? INPUT_PROBLEM : INPUT_PROBLEM + "_" + i;
            Book.Rule rule = rules.get(i);
            book.working(
                    name, "IF(IFERROR(" + rule.condition() + ",TRUE)," + problem + "," + literal(rule.message()) + ")");
            problem = name;
        }
    }

    /** A row with no formulas, or one that the columns' ranges did not grow to hold, would be missing from every total. */
    private static List<Book.Rule> shapeRules(Table table) {
        String checks = table.all("rule");
        return List.of(
                new Book.Rule(
                        "COUNTA(" + checks + ")=ROWS(" + checks + ")",
                        "A row on the " + table.name
                                + " sheet has no formulas. Copy a whole row into it, or delete it."),
                new Book.Rule(
                        "ROW(" + table.cellBelow() + ")-ROW("
                                + table.header(table.columns().get(0).key) + ")-1=ROWS(" + checks + ")",
                        "A row was inserted before the first or after the last row of the " + table.name
                                + " table, where it is not counted. Delete it, and insert one between two rows."),
                new Book.Rule(
                        "COUNTA(" + table.rowBelow() + ")=0",
                        "The " + table.name + " sheet has entries just below its table, where they are not counted."
                                + " Clear that row, or make a larger template with " + Remedy.of("set") + " or "
                                + Remedy.of("from") + "."));
    }

    private static void addNotes(Table table) {
        List<Column> shown =
                table.columns().stream().filter(column -> !column.isHidden()).toList();
        String rule = "\"\"";
        for (int i = shown.size() - 1; i >= 0; i--) {
            if (shown.get(i).input.isPresent()) {
                Input input = shown.get(i).input.orElseThrow();
                rule = "IF(" + input.holdsIn("row." + shown.get(i).key) + "," + rule + "," + literal(input.rule())
                        + ")";
            }
        }
        table.working("rule", table.hasInputs() ? unlessMoved(shown, rule) : rule);
        table.working("check", "row.rule&" + INPUT_PROBLEM);
        String said = table.replies.stream().map(Reply::message).collect(joining("&"));
        String own = table.followsSummary ? "IF(" + INPUT_PROBLEM + "=\"\",row.rule,\"\")" : "row.rule";
        table.working(
                "reason",
                said.isEmpty() ? own : "IF(" + said + "=\"\",row.rule,LEFT(" + said + "," + LONGEST_REASON + "))");
        String cells = "row." + shown.get(0).key + ":row." + shown.get(shown.size() - 1).key;
        String note =
                "IF(row.reason<>\"\",row.reason,IF(ISERROR(SUM(" + cells + "))," + literal(SEE_STATUS) + ",\"\"))";
        table.add("note", Role.NOTE, "Note", Format.TEXT, row -> table.unlessSpare(note))
                .wide(Math.max(
                        NOTE_WIDTH,
                        STATUS_WIDTH
                                - shown.stream()
                                        .mapToInt(column -> column.width)
                                        .sum()));
    }

    /** Formulas follow a cell that is cut and pasted, and would show its results in the row that it came from. */
    private static String unlessMoved(List<Column> columns, String rule) {
        String inPlace = columns.stream()
                .filter(column -> column.input.isPresent())
                .map(column -> "ROW(row." + column.key + ")=ROW()")
                .collect(joining(","));
        return "IF(IFERROR(AND(" + inPlace + "),FALSE)," + rule + ","
                + literal("Its inputs were cut and pasted. Undo that, and copy them instead.") + ")";
    }

    private static String noReply(Formulas kind) {
        return kind == Formulas.SERVICE
                ? Sentence.formula("The service does not answer at {" + Call.URL_NAME + "}. Start it with"
                        + " \"queuebook serve\", allow this workbook's links (Enable Content), then press Ctrl+Alt+F9 in"
                        + " Excel, or change the refresh number on the Summary sheet.")
                : literal("This program does not know the QUEUE.* functions. "
                        + (kind == Formulas.LAMBDA
                                ? "Open the workbook in Excel 365 or 2024, or"
                                : "In LibreOffice, install Queuebook's extension. Or")
                        + " save it and compute it with \"queuebook fill\".");
    }

    private static String noResult(Formulas kind) {
        return literal(
                kind == Formulas.NATIVE || kind == Formulas.LAMBDA
                        ? "Some results have no answer for these inputs. Check that durations are in seconds and that"
                                + " the goals can be met."
                        : "Some results have no answer for these inputs.");
    }
}
